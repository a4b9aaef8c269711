//! Marker's exact expected cost, in one pass and without sampling.

use super::{Expectation, Paid};
use crate::analysis::phases::{Class, Phases};
use crate::space::{Page, Place};

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct MarkerExpectation {
    pub cost: f64,
    pub faults: f64,
    /// P(k): the phases after the first.
    pub later_phases: u32,
    /// Σm: the new pages, not counting those that fill an empty cache.
    pub new_pages: u32,
}

/// `phases` is the state before `requests`, for a cache of `k` slots with unit weights.
pub fn marker_expectation(mut phases: Phases, k: usize, requests: &[Page]) -> MarkerExpectation {
    // Whole numerators for each denominator, so that rounding does not grow with the length.
    let mut numerators = vec![0_u64; k + 1];
    let (mut new_pages, mut fills) = (0_u32, 0_u32);
    for &page in requests {
        match phases.request(page) {
            Class::Repeat => {}
            Class::Old { new, waiting } => numerators[waiting as usize] += u64::from(new),
            Class::New => new_pages += 1,
            Class::Fill => fills += 1,
        }
    }
    let old =
        (1..=k).rev().fold(0.0, |sum, waiting| sum + numerators[waiting] as f64 / waiting as f64);
    let cost = f64::from(new_pages) + old;
    MarkerExpectation {
        cost,
        faults: cost + f64::from(fills),
        later_phases: phases.phase() - 1,
        new_pages,
    }
}

impl Expectation for Phases {
    fn serve(&mut self, request: Place) -> Option<Paid> {
        let faults = 1.0 - self.chance_at(request);
        Some(Paid { cost: self.request(request.node).expected_cost(), faults })
    }

    fn chance_at(&self, place: Place) -> f64 {
        self.chance_cached(place.node)
    }
}
