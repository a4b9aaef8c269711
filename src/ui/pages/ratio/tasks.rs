//! The Ratio page's work in the worker.

use serde::{Deserialize, Serialize};
use wasm_bindgen::JsValue;

use super::results::Measured;
use super::settings::Settings;
use crate::algorithm::Algorithm;
use crate::document::draft::{Draft, MAX_TYPED_REQUESTS};
use crate::error::Result;
use crate::sweep::Source;
use crate::ui::parts::worker::{Pace, Task};

#[derive(Serialize, Deserialize)]
pub struct SweepTask(pub Settings);

impl Task for SweepTask {
    const NAME: &str = "sweep";
    type Update = Result<Measured>;

    fn run(self, _: JsValue, send: &mut dyn FnMut(Self::Update)) {
        let (mut rows, mut pace) = (Vec::new(), Pace::start());
        let mut report = |share, row| {
            rows.extend(row);
            if pace.is_due() {
                send(Ok(Measured { share, rows: std::mem::take(&mut rows) }));
            }
        };
        let outcome = self.0.to_sweep().and_then(|sweep| sweep.run(&mut report));
        send(outcome.map(|()| Measured { share: 1.0, rows }));
    }
}

/// Makes the link to one point's first trial. A cruel sequence takes a whole run to make.
#[derive(Serialize, Deserialize)]
pub struct OpenTask {
    pub settings: Settings,
    pub k: usize,
    pub h: usize,
    pub algorithm: String,
}

impl OpenTask {
    fn link(&self) -> Result<String> {
        let mut sweep = self.settings.to_sweep()?;
        if let Source::Workload { length, .. } = &mut sweep.source {
            *length = MAX_TYPED_REQUESTS.min(*length);
        }
        let scenario = sweep.scenario(self.k, self.h, &Algorithm::find(&self.algorithm)?)?;
        Ok(Draft::from_scenario(&scenario).to_link().to_string())
    }
}

impl Task for OpenTask {
    const NAME: &str = "open-point";
    type Update = Result<String>;

    fn run(self, _: JsValue, send: &mut dyn FnMut(Self::Update)) {
        send(self.link());
    }
}
