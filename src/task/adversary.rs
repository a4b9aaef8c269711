//! The adversary's long work: solving, searching and sampling.

use serde::{Deserialize, Serialize};
use wasm_bindgen::JsValue;

use super::contract::{Pace, Task};
use crate::adversary::{self, Arena, BadSequence, MAX_STATES, Solution, Yao};
use crate::best::prepared;
use crate::document::arena_draft::ArenaDraft;
use crate::error::Result;

pub const SEARCH_ROUNDS: usize = 30_000;
/// A solution is replayed about this far, and not at all if two laps would pass the limit.
const REPLAYED_REQUESTS: usize = 240;
const MOST_REPLAYED: usize = 5_000;
const MOST_LAPS: usize = 12;

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub enum Job {
    Solve(ArenaDraft),
    Search { draft: ArenaDraft, length: usize },
    Yao { weights: Vec<f64>, k: usize, length: usize, seed: u64 },
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub enum Update {
    States(usize),
    /// With the algorithm's cost and OPT's after 0, 1, 2, … times round the cycle, if it is short.
    Solved(Solution, Vec<(f64, f64)>),
    /// The rounds done, and the best so far.
    Searched(usize, BadSequence),
    Sampled(Yao),
}

impl Job {
    fn outcome(self, report: &mut dyn FnMut(&dyn Fn() -> Update)) -> Result<Update> {
        Ok(match self {
            Self::Solve(draft) => {
                let arena = draft.to_arena()?;
                let solution = adversary::solve(&arena, MAX_STATES, &mut |states| {
                    report(&|| Update::States(states))
                })
                .map_err(|error| error.or_try("choose Search to look for bad sequences"))?;
                let laps = replayed(&arena, &solution)?;
                Update::Solved(solution, laps)
            }
            Self::Search { draft, length } => {
                let mut arena = draft.to_arena()?;
                arena.algorithm = prepared(&arena.algorithm, || arena.best_instance())?;
                let mut best = BadSequence::default();
                adversary::search(&arena, length, SEARCH_ROUNDS, &mut |round, better| {
                    if let Some(better) = better {
                        best = better.clone();
                    }
                    report(&|| Update::Searched(round, best.clone()));
                })?;
                Update::Searched(SEARCH_ROUNDS, best)
            }
            Self::Yao { weights, k, length, seed } => {
                Update::Sampled(adversary::yao(&weights, k, length, seed))
            }
        })
    }
}

fn replayed(arena: &Arena, Solution { prefix, cycle, .. }: &Solution) -> Result<Vec<(f64, f64)>> {
    if prefix.len() + 2 * cycle.len() > MOST_REPLAYED {
        return Ok(Vec::new());
    }
    let costs = |laps: usize| {
        let problem = arena.space.problem([prefix.clone(), cycle.repeat(laps)].concat());
        Ok((arena.checked_cost(&problem, 0..1)?, arena.opt_cost(&problem)))
    };
    (0..=(REPLAYED_REQUESTS / cycle.len()).clamp(2, MOST_LAPS)).map(costs).collect()
}

impl Task for Job {
    const NAME: &str = "adversary";
    type Update = Result<Update>;

    fn run(self, _: JsValue, send: &mut dyn FnMut(Self::Update)) {
        let mut pace = Pace::start();
        let outcome = self.outcome(&mut |update| {
            if pace.is_due() {
                send(Ok(update()));
            }
        });
        send(outcome);
    }
}
