//! What a randomised algorithm pays over all its coins: exactly where that can be had, and
//! otherwise as a mean of many runs.

mod average;
mod marker;
mod method;
mod runner;
mod sample;
mod states;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;

pub use average::{Average, Averages, Detail};
pub use marker::{MarkerExpectation, marker_expectation};
pub use method::{averages, expectation};
pub use sample::student_t;

use dyn_clone::DynClone;

use crate::space::Place;

/// What one request is expected to cost, and the chance that it is not covered.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Paid {
    pub cost: f64,
    pub faults: f64,
}

/// An algorithm over all its coins at once. A page is the node with its number.
pub trait Expectation: DynClone {
    /// None if it can no longer be followed exactly, as when its states grow too many.
    fn serve(&mut self, request: Place) -> Option<Paid>;

    /// The chance that the page is cached, or that a server is on the point.
    fn chance_at(&self, place: Place) -> f64;
}

dyn_clone::clone_trait_object!(Expectation);
