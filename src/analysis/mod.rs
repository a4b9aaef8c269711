//! What can be said of a sequence and a run: phases, expectations, potentials and certificates.

mod expectation;
pub mod fewer_phases;
mod phases;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod practice_tests;
pub mod proof;
pub mod quiz;
pub mod row;

pub use expectation::{
    Average, Averages, Detail, Expectation, MarkerExpectation, Paid, averages, expectation,
    marker_expectation, student_t,
};
pub use phases::{Class, PhasedRequest, Phases};
