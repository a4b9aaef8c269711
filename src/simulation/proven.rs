//! The bound that holds for an algorithm on one problem. Tables, captions and proofs all ask here.

use super::{CacheProblem, Problem};
use crate::algorithm::{Algorithm, Bound, Setting, clock, lambda_dc};
use crate::space::SpaceKind;

impl Problem {
    /// `setting` gives the sizes.
    pub fn bound(&self, algorithm: &Algorithm, mut setting: Setting) -> Bound {
        if *algorithm == lambda_dc::ALGORITHM {
            return lambda_dc::robustness(setting.k, self.advice().lambda);
        }
        let Self::Cache(problem) = self else { return algorithm.bound(setting) };
        if problem.has_equal_weights() {
            setting.space = SpaceKind::Paging;
        }
        bound_by_convention(algorithm, setting, problem.load_sets_bit)
    }
}

pub fn bound_by_convention(algorithm: &Algorithm, setting: Setting, load_sets_bit: bool) -> Bound {
    match *algorithm == clock::ALGORITHM && !load_sets_bit {
        true => clock::bound_with_clear_loads(setting).or_trivial(setting),
        false => algorithm.bound(setting),
    }
}

impl CacheProblem {
    pub fn has_equal_weights(&self) -> bool {
        !self.weights.are_given()
            || self.weighted_pages().all(|(_, weight)| weight == self.weights.of(0))
    }
}
