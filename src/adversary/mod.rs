//! Where requests come from: workloads, adaptive opponents and the exact game solver.

mod arena;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod bound_tests;
#[cfg(feature = "web")]
mod challenge;
mod cruel;
#[cfg(feature = "web")]
mod duel;
#[cfg(test)]
mod game_tests;
#[cfg(feature = "web")]
mod search;
mod solver;
mod standard_space;
mod workload;
#[cfg(feature = "web")]
mod yao;

pub use arena::Arena;
#[cfg(feature = "web")]
pub use challenge::{Challenge, MAX_CHALLENGE_REQUESTS, Slip, YOU};
#[cfg(feature = "web")]
pub use duel::{Duel, MAX_DUEL_REQUESTS, Score, Sight};
#[cfg(feature = "web")]
pub use search::{Find, MAX_SEARCH_LENGTH, search};
#[cfg(feature = "front-end")]
pub use solver::Solution;
#[cfg(feature = "web")]
pub use solver::{Game, Line};
pub use solver::{MAX_STATES, Ratio, solve};
pub use standard_space::StandardSpace;
pub use workload::{MAX_ZIPF_PAGES, Workload};
#[cfg(feature = "web")]
pub use yao::{MAX_YAO_LENGTH, Stage, Yao, yao};
