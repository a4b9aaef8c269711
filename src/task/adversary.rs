//! The adversary's long work: solving, searching and sampling.

use serde::{Deserialize, Serialize};
use wasm_bindgen::JsValue;

use super::contract::{Pace, Task};
use crate::adversary::{self, Find, MAX_STATES, Solution, Yao};
use crate::document::arena_draft::ArenaDraft;
use crate::error::Result;

pub const SEARCH_ROUNDS: usize = 30_000;

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub enum Job {
    Solve(ArenaDraft),
    Search { draft: ArenaDraft, length: usize },
    Yao { weights: Vec<f64>, k: usize, length: usize, seed: u64 },
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub enum News {
    States(usize),
    Solved(Solution),
    /// The rounds done, and the best so far.
    Searched(usize, Find),
    Sampled(Yao),
}

impl Job {
    fn outcome(self, tell: &mut dyn FnMut(&dyn Fn() -> News)) -> Result<News> {
        Ok(match self {
            Self::Solve(draft) => {
                News::Solved(adversary::solve(&draft.to_arena()?, MAX_STATES, &mut |states| {
                    tell(&|| News::States(states))
                })?)
            }
            Self::Search { draft, length } => {
                let mut best = Find::default();
                adversary::search(
                    &draft.to_arena()?,
                    length,
                    SEARCH_ROUNDS,
                    &mut |round, better| {
                        if let Some(better) = better {
                            best = better.clone();
                        }
                        tell(&|| News::Searched(round, best.clone()));
                    },
                )?;
                News::Searched(SEARCH_ROUNDS, best)
            }
            Self::Yao { weights, k, length, seed } => {
                News::Sampled(adversary::yao(&weights, k, length, seed))
            }
        })
    }
}

impl Task for Job {
    const NAME: &str = "adversary";
    type Update = Result<News>;

    fn run(self, _: JsValue, send: &mut dyn FnMut(Self::Update)) {
        let mut pace = Pace::start();
        let outcome = self.outcome(&mut |news| {
            if pace.is_due() {
                send(Ok(news()));
            }
        });
        send(outcome);
    }
}
