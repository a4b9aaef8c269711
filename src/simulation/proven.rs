//! The bound that holds for an algorithm on one problem. Tables, captions and proofs all ask here.

use super::{CacheProblem, Problem};
use crate::algorithm::{Algorithm, Bound, Setting};
use crate::space::SpaceKind;

impl Bound {
    /// The proofs all need d(u, v) = d(v, u).
    pub const ONE_WAY: Self = Self { formula: "none if one-way", value: None };
}

impl Problem {
    /// Whether servers move where some d(u, v) is not d(v, u). No bound, upper or lower, holds there.
    pub fn is_one_way(&self) -> bool {
        matches!(self, Self::Servers(problem) if !problem.metric.is_symmetric())
    }

    /// `setting` gives the sizes.
    pub fn bound(&self, algorithm: &Algorithm, mut setting: Setting) -> Bound {
        if self.is_one_way() && !algorithm.is_opt() {
            return Bound::ONE_WAY;
        }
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
