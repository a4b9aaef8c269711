//! The bound that holds for an algorithm on one problem. Tables, captions and proofs all ask here.

use super::{CacheProblem, Problem};
use crate::algorithm::{Algorithm, Bound, Setting};
use crate::space::SpaceKind;

impl Problem {
    /// `setting` gives the sizes.
    pub fn bound(&self, algorithm: &Algorithm, mut setting: Setting) -> Bound {
        if matches!(self, Self::Cache(problem) if problem.has_equal_weights()) {
            setting.space = SpaceKind::Paging;
        }
        algorithm.bound(setting)
    }
}

impl CacheProblem {
    pub fn has_equal_weights(&self) -> bool {
        !self.weights.are_given()
            || self.weighted_pages().all(|(_, weight)| weight == self.weights.of(0))
    }
}
