//! What a panel asks about a run of servers that has already been recorded.

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use wasm_bindgen::JsValue;

use super::contract::Task;
use crate::document::draft::Draft;
use crate::simulation::schedule::{Route, ScheduleQuery};
use crate::simulation::work::{Checkpoints, WorkHistory};
use crate::simulation::{Problem, ServerProblem};

pub trait Query: Clone + PartialEq + Serialize + DeserializeOwned + 'static {
    /// Its name in the list of tasks.
    const NAME: &str;
    type Answer: Serialize + DeserializeOwned;

    fn answer(&self, problem: &ServerProblem) -> Self::Answer;
}

/// Answers a query about a draft's problem.
#[derive(Serialize, Deserialize)]
pub struct FollowUp<Q>(pub Draft, pub Q);

impl<Q: Query> Task for FollowUp<Q> {
    const NAME: &str = Q::NAME;
    type Update = Q::Answer;

    fn run(self, _: JsValue, send: &mut dyn FnMut(Q::Answer)) {
        if let Ok(Problem::Servers(problem)) = self.0.to_scenario().map(|own| own.problem) {
            send(self.1.answer(&problem));
        }
    }
}

impl Query for ScheduleQuery {
    const NAME: &str = "schedule";
    type Answer = Vec<Route>;

    fn answer(&self, problem: &ServerProblem) -> Vec<Route> {
        self.solve(problem)
    }
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct CheckpointQuery;

impl Query for CheckpointQuery {
    const NAME: &str = "work-checkpoints";
    type Answer = Checkpoints;

    fn answer(&self, problem: &ServerProblem) -> Checkpoints {
        WorkHistory::new(problem).map(|history| history.checkpoints(problem)).unwrap_or_default()
    }
}
