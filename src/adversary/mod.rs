//! Where requests come from: workloads, adaptive opponents and the exact game solver.

mod arena;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod bound_tests;
mod challenge;
mod cruel;
mod duel;
#[cfg(test)]
mod game_tests;
mod requester;
mod search;
mod solver;
mod standard_space;
mod workload;
mod yao;

pub use arena::Arena;
pub use challenge::{Challenge, MAX_CHALLENGE_REQUESTS, Mistake, YOU};
pub use duel::{Duel, MAX_DUEL_REQUESTS, Score, Snapshot};
pub use requester::Requester;
pub use search::{BadSequence, MAX_SEARCH_LENGTH, search};
pub use solver::{Game, Line, MAX_STATES, Ratio, Solution, solve};
pub use standard_space::StandardSpace;
pub use workload::{MAX_ZIPF_PAGES, Workload};
pub use yao::{MAX_YAO_LENGTH, PrefixCosts, Yao, yao};
