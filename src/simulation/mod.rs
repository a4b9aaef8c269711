//! A scenario in, steps out. Moves are checked and costs are counted here, never by an algorithm.

mod cache;
mod cache_replay;
mod failure;
mod fleet;
pub mod limits;
mod opt_reason;
mod predictions;
mod proven;
mod scenario;
pub mod schedule;
mod server_replay;
pub mod work;

pub use cache::{Cache, Served};
pub use cache_replay::{CacheFrame, CacheReplay, CacheStep};
pub use fleet::Fleet;
pub use predictions::{Predictions, Predictor};
pub use scenario::{CacheProblem, DEFAULT_SEED, Problem, Scenario, ServerProblem};
pub use server_replay::{ServerReplay, ServerStep};

use serde::{Deserialize, Serialize};

use crate::space::Total;

/// What a run has paid so far.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Tally {
    /// The weight evicted, or the distance moved.
    pub cost: Total,
    /// The requests that were not already covered.
    pub faults: u32,
}

/// Cost over OPT's cost, which has no value where OPT pays nothing.
pub fn ratio(cost: f64, opt_cost: f64) -> Option<f64> {
    (opt_cost > 0.0).then(|| cost / opt_cost)
}
