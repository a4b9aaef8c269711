//! Marker is 2Hₖ-competitive: a phase with m new pages costs it at most m·Hₖ, and OPT about m/2.

use super::{Chain, Comparison, theorem};
use crate::algorithm::harmonic_number;
use crate::analysis::{Class, PhasedRequest, Phases};
use crate::simulation::CacheProblem;

pub struct MarkerProof {
    pub comparison: Comparison,
    pub requests: Vec<PhasedRequest>,
    /// For each request, its phase as far as that request.
    progress: Vec<MarkerPhase>,
    harmonic: f64,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct MarkerPhase {
    pub number: u32,
    /// The requests served before it.
    pub start: usize,
    /// m.
    pub new: u32,
    pub expected: f64,
    /// m(Hₖ − Hₘ + 1).
    pub bound: f64,
    /// What any cache of h slots must evict in this phase and the one before.
    pub forced: u32,
    /// What OPT does evict in the two.
    pub opt: u32,
    earlier: Sums,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
struct Sums {
    new: f64,
    expected: f64,
    bound: f64,
    forced: f64,
}

impl MarkerPhase {
    fn sums(&self) -> Sums {
        Sums {
            new: self.earlier.new + f64::from(self.new),
            expected: self.earlier.expected + self.expected,
            bound: self.earlier.bound + self.bound,
            forced: self.earlier.forced + f64::from(self.forced),
        }
    }
}

impl MarkerProof {
    pub(super) fn new(problem: &CacheProblem, comparison: Comparison) -> Self {
        let requests = Phases::of(problem, comparison.k);
        let harmonic = harmonic_number(comparison.k);
        // OPT never held the spare pages of a given start, so it need not evict them.
        let first_after_k_requested =
            if problem.start_marked && !problem.start.is_empty() { 3 } else { 2 };
        let (mut phase, mut previous_start, mut harmonic_of_new) = (MarkerPhase::default(), 0, 0.0);
        let mut progress = Vec::with_capacity(requests.len());
        for (index, &PhasedRequest { phase: number, class }) in requests.iter().enumerate() {
            if number != phase.number {
                (previous_start, harmonic_of_new) = (phase.start, 0.0);
                let spare =
                    if number >= first_after_k_requested { comparison.k - comparison.h } else { 0 };
                let (start, forced, earlier) = (index, spare as u32, phase.sums());
                phase = MarkerPhase { number, start, forced, earlier, ..MarkerPhase::default() };
            }
            if class == Class::New {
                phase.new += 1;
                phase.forced += 1;
                harmonic_of_new += 1.0 / f64::from(phase.new);
                phase.bound = f64::from(phase.new) * (harmonic - harmonic_of_new + 1.0);
            }
            phase.expected += class.expected_cost();
            phase.opt = comparison.opt_evictions(previous_start, index + 1);
            progress.push(phase);
        }
        Self { comparison, requests, progress, harmonic }
    }

    /// The phases of the first `served` requests, the latest first and only as far as it has got.
    pub fn phases_back(&self, served: usize) -> impl Iterator<Item = &MarkerPhase> {
        let latest = |served: usize| self.progress[..served].last();
        std::iter::successors(latest(served), move |phase| latest(phase.start))
    }

    pub(super) fn chains(&self, served: usize) -> Vec<Chain> {
        let phase = self.phases_back(served).next().copied().unwrap_or_default();
        let (sums, opt_name) = (phase.sums(), self.comparison.opt_name());
        let opt = f64::from(self.comparison.opt_evictions(0, served));
        let mut lower = vec![("Σm/2", sums.new / 2.0), (opt_name, opt)];
        let why_lower = if self.comparison.h == self.comparison.k {
            "A phase and the one before it hold k + m pages, so OPT evicts at least m in the two. \
             Adding up counts each phase twice."
        } else {
            lower.insert(1, ("Σ(k − h + m)/2", sums.forced / 2.0));
            "A phase and the one before it hold k + m pages, so OPT evicts at least k − h + m in \
             the two (only m just after a given start). Adding up counts each phase twice."
        };
        vec![
            Chain::new(
                &format!("Phase {}, with m = {} so far", phase.number.max(1), phase.new),
                &[("E[cost]", phase.expected), ("m(Hₖ − Hₘ + 1)", phase.bound)],
                "Each new page costs 1. An old one costs c/s, where c is at most m and s counts \
                 down from k.",
            ),
            Chain::new("OPT must pay too", &lower, why_lower),
            Chain::new(
                &theorem("Marker", "2Hₖ", true),
                &[
                    ("E[cost]", sums.expected),
                    ("Σ bounds", sums.bound),
                    ("Hₖ·Σm", self.harmonic * sums.new),
                    (&format!("2Hₖ·{opt_name}"), 2.0 * self.harmonic * opt),
                ],
                &format!("Add up the phases. A finer argument gives {}.", self.comparison.bound),
            ),
        ]
    }
}
