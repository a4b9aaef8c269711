//! What each randomised algorithm of a run pays over all its coins.

use serde::{Deserialize, Serialize};
use wasm_bindgen::JsValue;

use super::contract::Task;
use crate::analysis::{Averages, Detail, averages};
use crate::best::prepared_scenario;
use crate::document::draft::Draft;
use crate::error::Result;
use crate::simulation::Scenario;

#[derive(Serialize, Deserialize)]
pub struct AveragesTask {
    pub draft: Draft,
    /// Indices into the scenario's algorithms.
    pub lanes: Vec<usize>,
}

impl Task for AveragesTask {
    const NAME: &str = "averages";
    type Update = (usize, Result<Averages>);

    fn run(self, _: JsValue, send: &mut dyn FnMut(Self::Update)) {
        let scenario = self.draft.to_scenario();
        for lane in self.lanes {
            let found = scenario.as_ref().map_err(Clone::clone).and_then(|scenario| {
                let Scenario { problem, algorithms, k, seed, .. } = &*prepared_scenario(scenario)?;
                averages(problem, &algorithms[lane], *k, *seed, Detail::Chances)
            });
            send((lane, found));
        }
    }
}
