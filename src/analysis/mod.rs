//! What can be said of a sequence and a run: phases, expectations, potentials and certificates.

mod expectation;
#[cfg(feature = "web")]
pub mod fewer_phases;
mod phases;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod practice_tests;
#[cfg(feature = "front-end")]
pub mod proof;
#[cfg(feature = "web")]
pub mod quiz;
#[cfg(feature = "web")]
pub mod row;

pub use expectation::{MarkerExpectation, marker_expectation};
#[cfg(feature = "front-end")]
pub use phases::PhasedRequest;
pub use phases::{Class, Phases};
