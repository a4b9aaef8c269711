//! A scenario in, steps out. Moves are checked and costs are counted here, never by an algorithm.

mod advice;
mod cache;
#[cfg(feature = "web")]
mod cache_replay;
mod faults;
mod fleet;
pub mod limits;
#[cfg(feature = "front-end")]
mod proven;
mod scenario;
#[cfg(feature = "front-end")]
mod server_replay;

pub use advice::{Advice, DEFAULT_LAMBDA, Predictions, Predictor};
pub use cache::Cache;
#[cfg(feature = "web")]
pub use cache::Served;
#[cfg(feature = "web")]
pub use cache_replay::{CacheFrame, CacheReplay, CacheStep};
pub use fleet::Fleet;
#[cfg(feature = "front-end")]
pub use proven::bound_by_convention;
pub use scenario::{CacheProblem, DEFAULT_SEED, Problem, Scenario, ServerProblem};
#[cfg(feature = "front-end")]
pub use server_replay::ServerReplay;
#[cfg(feature = "web")]
pub use server_replay::ServerStep;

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
