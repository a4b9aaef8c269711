//! The competitiveness proofs, worked on one sequence and readable at any step of it.
//!
//! A proof is prepared in one pass, and a step is then read without running anything again.
//! "OPT" at a step is what the optimal plan for the whole sequence has paid so far. Each argument
//! holds against any adversary, so it holds against that one.

mod chain;
mod conservative;
mod dual;
mod marker;
mod matching;
mod optimal;
mod potential;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod reason_tests;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;

pub use chain::Chain;
pub use conservative::ConservativeProof;
pub use dual::{DualProof, DualValue};
pub use marker::MarkerProof;
pub use optimal::{Giver, OptimalProof, Pair};
pub use potential::{Half, Potential, PotentialProof, Round};

use std::rc::Rc;

use crate::algorithm::{Algorithm, Bound, Setting, opt};
use crate::simulation::{Cache, CacheProblem, Problem, Scenario, ServerReplay};
use crate::space::{Page, Total, UNIT};

pub enum Proof {
    Marker(MarkerProof),
    Conservative(ConservativeProof),
    Potential(PotentialProof),
    Dual(DualProof),
    Optimal(OptimalProof),
}

/// OPT's run. It can be slow to find, so the caller passes in one that it already has.
#[derive(Clone)]
pub enum OptRun {
    /// Its cost after each number of requests, from 0.
    Cache(Rc<[Total]>),
    Servers(Rc<ServerReplay>),
}

impl OptRun {
    pub fn of(scenario: &Scenario) -> Self {
        let (h, seed) = (scenario.h, scenario.seed);
        match &scenario.problem {
            Problem::Cache(problem) => {
                Self::from_cache(problem, problem.cache(&opt::ALGORITHM, h, seed))
            }
            Problem::Servers(problem) => {
                Self::Servers(Rc::new(problem.replay(&opt::ALGORITHM, h, seed)))
            }
        }
    }

    /// `cache` is OPT's, and has served nothing.
    pub fn from_cache(problem: &CacheProblem, cache: Cache) -> Self {
        Self::Cache(running_costs(problem, cache).into())
    }
}

#[derive(Clone, Copy)]
enum Argument {
    Marker,
    Conservative,
    Potential,
    Dual,
    Optimal,
}

/// The argument for `algorithm` in `scenario`, or a sentence on why there is none.
fn argument(algorithm: &Algorithm, scenario: &Scenario) -> Result<Argument, String> {
    let Scenario { k, h, ref problem, .. } = *scenario;
    // Few points only tighten a bound, and counting them takes a pass.
    let setting =
        Setting { space: problem.kind(), k, h, points: usize::MAX, options: problem.options() };
    let bound = problem.bound(algorithm, setting);
    let has_weights = |problem: &CacheProblem| {
        problem.weights.are_given() && problem.weighted_pages().any(|(_, weight)| weight != UNIT)
    };
    let obstacle = match (algorithm.id(), problem) {
        ("opt", Problem::Servers(_)) => return Ok(Argument::Optimal),
        ("opt", _) => "is the yardstick that the proofs measure against",
        _ if bound == Bound::ONE_WAY => "has no proven bound where distances are one-way",
        _ if bound == Bound::UNBOUNDED => "is not competitive, so there is no bound to prove",
        _ if bound == Bound::BY_WEIGHTS => {
            "ignores weights, so no bound in k alone holds once pages differ in cost; GreedyDual’s \
             proof takes over"
        }
        ("clock", Problem::Cache(problem)) if !problem.options.load_sets_bit => &format!(
            "can miss a page twice in a phase when a load leaves its bit clear. Two turns of \
                 the hand end that, so its ratio is at most {bound}"
        ),
        ("marker" | "lru" | "fifo" | "fwf" | "clock", Problem::Cache(problem))
            if has_weights(problem) =>
        {
            &format!(
                "has a ratio of at most {bound} here, but its proof counts evictions, and so needs every weight to be 1"
            )
        }
        ("marker", _) => return Ok(Argument::Marker),
        ("lru" | "fifo" | "fwf" | "clock", _) => return Ok(Argument::Conservative),
        ("greedy-dual" | "balance", Problem::Cache(_)) => return Ok(Argument::Dual),
        ("dc", _) => return Ok(Argument::Potential),
        ("lazy-dc", _) => "never pays more than DC, so DC’s proof covers it",
        ("best", _) => {
            "has a computed proof, which the command line prints with solve --best --proof"
        }
        _ if bound == Bound::UNKNOWN => "has no known bound, so there is no proof to show",
        _ if bound == Bound::ONE => "has a ratio of 1 here, as OPT has no choice to make",
        _ if bound == Bound::BY_SPACE => {
            "is k-competitive on k + 1 points, by an argument that the lab does not show. On more, no bound in k alone holds"
        }
        _ => "is analysed by an argument that the lab does not show",
    };
    Err(format!("{} {obstacle}.", algorithm.name()))
}

/// The title of a proof's last line. It is strict if that line adds no constant.
fn theorem(name: &str, ratio: &str, is_strict: bool) -> String {
    format!("{name} is {}{ratio}-competitive", if is_strict { "strictly " } else { "" })
}

impl Proof {
    /// Why `algorithm` has no live proof in `scenario`, in a sentence.
    pub fn obstacle(algorithm: &Algorithm, scenario: &Scenario) -> Option<String> {
        argument(algorithm, scenario).err()
    }

    /// None where there is an `obstacle`. `opt_run` is the scenario's own.
    pub fn new(scenario: &Scenario, algorithm: &Algorithm, opt_run: &OptRun) -> Option<Self> {
        let Scenario { k, h, problem, .. } = scenario;
        let argument = argument(algorithm, scenario).ok()?;
        match (problem, opt_run) {
            (Problem::Servers(problem), OptRun::Servers(opt)) => match argument {
                Argument::Optimal => OptimalProof::new(problem, Rc::clone(opt)).map(Self::Optimal),
                _ => Some(Self::Potential(PotentialProof::new(problem, Rc::clone(opt)))),
            },
            (Problem::Cache(problem), OptRun::Cache(opt)) => {
                let bound = scenario.problem.bound(algorithm, scenario.setting());
                let comparison = Comparison {
                    algorithm: algorithm.clone(),
                    k: *k,
                    h: *h,
                    bound,
                    opt: Rc::clone(opt),
                };
                Some(match argument {
                    Argument::Marker => Self::Marker(MarkerProof::new(problem, comparison)),
                    Argument::Dual => Self::Dual(DualProof::new(problem, comparison)),
                    _ => Self::Conservative(ConservativeProof::new(problem, comparison)),
                })
            }
            _ => None,
        }
    }

    pub fn optimal(&self) -> Option<&OptimalProof> {
        if let Self::Optimal(proof) = self { Some(proof) } else { None }
    }

    /// The inequalities after `served` requests, ending in the theorem.
    pub fn chains(&self, served: usize) -> Vec<Chain> {
        match self {
            Self::Marker(proof) => proof.chains(served),
            Self::Conservative(proof) => proof.chains(served),
            Self::Potential(proof) => proof.chains(&proof.round(served), Half::Dc),
            Self::Dual(proof) => proof.chains(served),
            Self::Optimal(proof) => vec![proof.chain()],
        }
    }
}

/// A cache of k slots against OPT's of h.
pub struct Comparison {
    pub algorithm: Algorithm,
    pub k: usize,
    pub h: usize,
    /// What the lab shows as proven.
    bound: Bound,
    opt: Rc<[Total]>,
}

impl Comparison {
    /// The algorithm's cache. No proof depends on random choices, so the seed does not matter.
    fn cache(&self, problem: &CacheProblem) -> Cache {
        problem.cache(&self.algorithm, self.k, 0)
    }

    fn opt_name(&self) -> &'static str {
        if self.h == self.k { "OPT" } else { "OPTₕ" }
    }

    /// With unit weights, OPT's evictions after `from` requests and up to `to`.
    fn opt_evictions(&self, from: usize, to: usize) -> u32 {
        evictions(self.opt[to] - self.opt[from])
    }
}

fn evictions(cost: Total) -> u32 {
    (cost / Total::from(UNIT)) as u32
}

fn running_costs(problem: &CacheProblem, mut cache: Cache) -> Vec<Total> {
    let serve = |&page: &Page| {
        cache.serve(page);
        cache.tally().cost
    };
    std::iter::once(0).chain(problem.requests.iter().map(serve)).collect()
}
