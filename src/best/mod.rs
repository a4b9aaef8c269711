//! The best competitive ratio of any randomised algorithm on a small space, with the algorithm that
//! attains it and the adversary that proves it.
//!
//! The page must never call `solve`, `prove` or `prepared`, which would link the crates for linear
//! programs and big fractions into it. It gets a `Best` from the worker, as plain data.

mod bounds;
mod certificate;
mod chain;
mod configurations;
mod equations;
mod extract;
mod fraction;
mod game;
mod instance;
mod lower;
mod program;
mod result;
mod solve;
mod symmetry;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
mod transport;
mod upper;

pub use chain::{Chain, ChainNode};
pub use instance::Instance;
pub use result::{Best, BestRatio, points_note};
pub use solve::{prepared, prepared_scenario, prove, solve};
