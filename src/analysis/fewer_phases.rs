//! Young's lemma behind loose competitiveness: k′ ≥ k + 2N(k) implies P(k′) ≤ ¾·P(k).

use serde::{Deserialize, Serialize};

use super::{Phases, marker_expectation};
use crate::space::Page;

/// Both sides of the lemma, on one sequence.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct FewerPhases {
    pub k: usize,
    /// P(k): the phases after the first.
    pub phases: u32,
    /// The new pages in all of those, so that N(k) is this over P(k).
    pub new_pages: u32,
    /// k′: k + 2N(k), rounded up. It is k where there is no second phase.
    pub larger_k: usize,
    /// P(k′).
    pub larger_phases: u32,
}

impl FewerPhases {
    /// Two passes over `requests`, whose pages are numbered from 0 to `page_count`.
    pub fn of(requests: &[Page], page_count: usize, k: usize) -> Self {
        let count = |k: usize| {
            let k = k.min(page_count);
            marker_expectation(Phases::from_empty(k, page_count), k, requests)
        };
        let own = count(k);
        let (phases, new_pages) = (own.later_phases, own.new_pages);
        let larger_k = k + (2 * u64::from(new_pages)).div_ceil(phases.max(1).into()) as usize;
        Self { k, phases, new_pages, larger_k, larger_phases: count(larger_k).later_phases }
    }

    /// ¾·P(k).
    pub fn bound(&self) -> f64 {
        0.75 * f64::from(self.phases)
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use proptest::collection::vec;
    use proptest::prelude::*;

    use super::*;
    use crate::testing::seeded;

    fn phases_by_definition(requests: &[Page], k: usize) -> Vec<BTreeSet<Page>> {
        let mut phases = vec![BTreeSet::new()];
        for page in requests {
            if phases.last().is_some_and(|last| last.len() == k && !last.contains(page)) {
                phases.push(BTreeSet::new());
            }
            phases.last_mut().unwrap().insert(*page);
        }
        phases
    }

    proptest! {
        #![proptest_config(seeded(500))]

        #[test]
        fn the_counts_are_the_definitions_and_the_lemma_holds(
            requests in (2..=20_u32).prop_flat_map(|pages| vec(0..pages, 1..150)),
            k in 1..=22_usize,
        ) {
            let found = FewerPhases::of(&requests, 20, k);
            let phases = phases_by_definition(&requests, k);
            let later = phases.len() - 1;
            let new: usize = phases.windows(2).map(|pair| pair[1].difference(&pair[0]).count()).sum();
            prop_assert_eq!((found.phases as usize, found.new_pages as usize), (later, new));
            let larger_k = (k..).find(|larger| (larger - k) * later >= 2 * new).unwrap();
            prop_assert_eq!(found.larger_k, larger_k);
            let fewer = phases_by_definition(&requests, larger_k).len() - 1;
            prop_assert_eq!(found.larger_phases as usize, fewer);
            prop_assert!(fewer as f64 <= found.bound());
        }
    }
}
