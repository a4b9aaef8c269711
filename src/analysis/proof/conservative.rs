//! LRU, FIFO, FWF and Clock evict at most k pages a phase, and each phase costs OPT k − h + 1.

use super::{Chain, Comparison, evictions, running_costs, theorem};
use crate::analysis::{PhasedRequest, Phases};
use crate::simulation::CacheProblem;

pub struct ConservativeProof {
    pub comparison: Comparison,
    /// For each request, its phase as far as that request.
    progress: Vec<ConservativePhase>,
    /// Whether a given start lets OPT pay less than k − h + 1 for one phase.
    has_unpaid_phase: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct ConservativePhase {
    pub number: u32,
    /// The requests served before it.
    pub start: usize,
    pub cost: u32,
    /// k, or 0 for a first phase that only fills the cache or repeats a marked start.
    pub bound: u32,
    /// What any cache of h slots must evict after the previous phase's first request, up to and
    /// including this phase's first. These stretches do not overlap.
    pub share: u32,
    /// What OPT does evict in that stretch.
    pub opt: u32,
    total_cost: u32,
    total_bound: u32,
    total_share: u32,
}

impl ConservativeProof {
    pub(super) fn new(problem: &CacheProblem, comparison: Comparison) -> Self {
        let (k, h) = (comparison.k as u32, comparison.h as u32);
        let costs = running_costs(problem, comparison.cache(problem));
        let is_warm = !problem.start.is_empty();
        let is_marked = is_warm && problem.start_marked;
        let (mut phase, mut stretch_start) = (ConservativePhase::default(), 0);
        let mut progress = Vec::with_capacity(problem.requests.len());
        for (index, PhasedRequest { phase: number, .. }) in
            Phases::of(problem, comparison.k).into_iter().enumerate()
        {
            if number != phase.number {
                (phase.number, phase.start) = (number, index);
                (phase.bound, phase.share) = match number {
                    1 if is_warm && !is_marked => (k, 0),
                    1 => (0, 0),
                    2 if is_marked => (k, 1),
                    _ => (k, k - h + 1),
                };
                if number > 1 {
                    phase.opt = comparison.opt_evictions(stretch_start, index + 1);
                }
                if number > 1 || !is_marked {
                    stretch_start = index + 1;
                }
                phase.total_bound += phase.bound;
                phase.total_share += phase.share;
            }
            phase.cost = evictions(costs[index + 1] - costs[phase.start]);
            phase.total_cost = evictions(costs[index + 1]);
            progress.push(phase);
        }
        Self { comparison, progress, has_unpaid_phase: is_warm && !(is_marked && h == k) }
    }

    /// The phases of the first `served` requests, the latest first and only as far as it has got.
    pub fn phases_back(&self, served: usize) -> impl Iterator<Item = &ConservativePhase> {
        let latest = |served: usize| self.progress[..served].last();
        std::iter::successors(latest(served), move |phase| latest(phase.start))
    }

    pub(super) fn chains(&self, served: usize) -> Vec<Chain> {
        let Comparison { ref algorithm, k, h, bound, .. } = self.comparison;
        let phase = self.phases_back(served).next().copied().unwrap_or_default();
        let (opt_name, opt) =
            (self.comparison.opt_name(), f64::from(self.comparison.opt_evictions(0, served)));
        let (ratio, share) = (bound.formula, if h == k { "1" } else { "k − h + 1" });
        let (plus, additive, start) = match self.has_unpaid_phase {
            true => {
                (" + k", k, " The given start leaves one phase unpaid for, which is the extra k.")
            }
            false => ("", 0, ""),
        };
        let why_phase = match algorithm.id() {
            "fwf" => {
                "A phase has only k distinct pages, and it takes k + 1 to get from one flush to the next."
            }
            _ => {
                "A phase has only k distinct pages, and it takes k + 1 to miss the same page twice."
            }
        };
        vec![
            Chain::new(
                &format!("Phase {} so far", phase.number.max(1)),
                &[("cost", f64::from(phase.cost)), ("k", k as f64)],
                why_phase,
            ),
            Chain::new(
                "OPT must pay too",
                &[("Σ shares", f64::from(phase.total_share)), (opt_name, opt)],
                &format!(
                    "From one phase’s first request to the next one’s there are k + 1 distinct \
                     pages, so OPT evicts at least {share}: its share of the later phase."
                ),
            ),
            Chain::new(
                &theorem(algorithm.name(), ratio, !self.has_unpaid_phase),
                &[
                    ("cost", f64::from(phase.total_cost)),
                    ("k·P", f64::from(phase.total_bound)),
                    (
                        &format!("{ratio}·{opt_name}{plus}"),
                        k as f64 * opt / (k - h + 1) as f64 + additive as f64,
                    ),
                ],
                &format!(
                    "P = {} counts the phases that can evict.{start}",
                    phase.total_bound as usize / k
                ),
            ),
        ]
    }
}
