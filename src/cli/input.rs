//! Reading a file, or standard input for `-`.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use crate::document::json;
use crate::error::{Error, Result};
use crate::simulation::Scenario;

const MAX_SCENARIO_BYTES: u64 = 256_000_000;

/// What to call `path` in a message.
pub fn place(path: &Path) -> String {
    if path == Path::new("-") { "standard input".to_owned() } else { path.display().to_string() }
}

pub fn open(path: &Path) -> Result<Box<dyn Read>> {
    if path == Path::new("-") {
        return Ok(Box::new(io::stdin().lock()));
    }
    Ok(Box::new(File::open(path).map_err(|error| unreadable(&error).at(place(path)))?))
}

pub fn unreadable(error: &io::Error) -> Error {
    let remedy = "Give the path of a file, or - for standard input";
    Error::new(format!("it cannot be read: {error}"), remedy)
}

pub fn scenario(path: &Path) -> Result<Scenario> {
    let mut bytes = Vec::new();
    let read = open(path)?.take(MAX_SCENARIO_BYTES + 1).read_to_end(&mut bytes);
    let text = match read {
        Ok(size) if size as u64 > MAX_SCENARIO_BYTES => Err(Error::new(
            format!("it is over {} MB", MAX_SCENARIO_BYTES / 1_000_000),
            "Give a long sequence to `sweep --trace`",
        )),
        Ok(_) => json::decode(bytes),
        Err(error) => Err(unreadable(&error)),
    };
    text.and_then(|text| Scenario::from_json(&text)).map_err(|error| error.at(place(path)))
}
