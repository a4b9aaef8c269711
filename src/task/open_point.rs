//! Opening one point of the ratio plot as an animation.

use serde::{Deserialize, Serialize};
use wasm_bindgen::JsValue;

use super::contract::Task;
use super::sweep::SweepTask;
use crate::document::draft::{Draft, MAX_TYPED_REQUESTS};
use crate::document::rules;
use crate::error::Result;
use crate::sweep::{Level, Source};

/// Makes the link to one point's first trial. A cruel sequence takes a whole run to make.
#[derive(Serialize, Deserialize)]
pub struct OpenPoint {
    pub sweep: SweepTask,
    pub k: usize,
    pub h: usize,
    pub algorithm: String,
    pub level: Option<Level>,
}

impl OpenPoint {
    fn link(&self) -> Result<String> {
        let mut sweep = self.sweep.to_sweep()?.at(self.level);
        if let Source::Workload { length, .. } = &mut sweep.source {
            *length = MAX_TYPED_REQUESTS.min(*length);
        }
        let algorithm = rules::find(&self.sweep.sweep.rules, &self.algorithm)?;
        let scenario = sweep.scenario(self.k, self.h, &sweep.prepared(&algorithm, self.k)?)?;
        Ok(Draft::from_scenario(&scenario).to_link().to_string())
    }
}

impl Task for OpenPoint {
    const NAME: &str = "open-point";
    type Update = Result<String>;

    fn run(self, _: JsValue, send: &mut dyn FnMut(Self::Update)) {
        send(self.link());
    }
}
