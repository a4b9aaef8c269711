//! Reading a scenario file.

use serde::{Deserialize, Serialize};
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{File, FileReaderSync};

use super::contract::Task;
use crate::document::draft::{Draft, MAX_TYPED_REQUESTS};
use crate::document::json;
use crate::document::scenario_file::rules_in;
use crate::error::{Error, Result};
use crate::simulation::{Scenario, limits};
use crate::wording::quoted;

const LARGEST_FILE_BYTES: f64 = 8e6;

/// Reads the scenario file that is attached.
#[derive(Serialize, Deserialize)]
pub struct Open;

impl Task for Open {
    const NAME: &str = "open-file";
    type Update = Result<Draft>;

    fn run(self, attachment: JsValue, send: &mut dyn FnMut(Self::Update)) {
        let file: File = attachment.unchecked_into();
        send(read(&file).map_err(|error| error.at(quoted(&file.name()))));
    }
}

fn read(file: &File) -> Result<Draft> {
    if file.size() > LARGEST_FILE_BYTES {
        return Err(Error::new(
            "the file is over 8 MB",
            "Run it with the command line, or open a trace on the Traces page",
        ));
    }
    let unreadable = |_| Error::new("the file could not be read", "Pick it again");
    let buffer = FileReaderSync::new().and_then(|reader| reader.read_as_array_buffer(file));
    let bytes = js_sys::Uint8Array::new(&buffer.map_err(unreadable)?.into()).to_vec();
    let text = json::decode(bytes)?;
    let scenario = Scenario::from_json(&text)?;
    if scenario.problem.request_count() > MAX_TYPED_REQUESTS {
        return Err(limits::too_many_requests(MAX_TYPED_REQUESTS).at("requests"));
    }
    let rules = rules_in(&json::parse(&text)?)?.write();
    Ok(Draft { rules, ..Draft::from_scenario(&scenario) })
}
