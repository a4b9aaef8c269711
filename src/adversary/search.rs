//! A seeded local search for bad sequences, for games that are too large to solve.

use serde::{Deserialize, Serialize};

use super::{Arena, Workload};
use crate::error::Result;
use crate::random::Coin;
use crate::simulation::ratio;

pub const MAX_SEARCH_LENGTH: usize = 500;
/// The search judges a randomised algorithm by a few seeds, and so overfits to them. The reported
/// cost uses many other seeds.
const CLIMBING_SEEDS: std::ops::Range<u64> = 0..8;
const REPORTING_SEEDS: std::ops::Range<u64> = 8..208;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct BadSequence {
    pub requests: Vec<u32>,
    /// Expected, if the algorithm is randomised.
    pub cost: f64,
    pub opt: f64,
}

impl BadSequence {
    /// Measures `requests` with the reporting seeds.
    pub fn of(arena: &Arena, requests: Vec<u32>) -> Result<Self> {
        Self::judge(arena, requests, REPORTING_SEEDS)
    }

    fn judge(arena: &Arena, requests: Vec<u32>, seeds: std::ops::Range<u64>) -> Result<Self> {
        let problem = arena.space.problem(requests.clone());
        let cost = arena.checked_cost(&problem, seeds).map_err(arena.on_requests(&requests))?;
        Ok(Self { requests, cost, opt: arena.opt_cost(&problem) })
    }

    pub fn ratio(&self) -> Option<f64> {
        ratio(self.cost, self.opt)
    }
}

/// Tries `rounds` changes to a sequence of `length` requests, which must be more than k. After
/// each round, `report` gets its number, and the new best if there is one.
pub fn search(
    arena: &Arena,
    length: usize,
    rounds: usize,
    report: &mut dyn FnMut(usize, Option<&BadSequence>),
) -> Result<()> {
    let mut coin = Coin::new(arena.seed, "search");
    let (mut current, mut best) = (BadSequence::default(), BadSequence::default());
    for round in 0..rounds {
        let opening = [Workload::Cyclic, Workload::Uniform, Workload::Cruel].get(round);
        let requests = match opening {
            Some(&workload) => {
                arena.space.requests(workload, length, &arena.algorithm, arena.k, arena.seed)
            }
            None => varied(&current.requests, arena.sites().end, &mut coin),
        };
        let candidate = BadSequence::judge(arena, requests, CLIMBING_SEEDS)?;
        let mut is_best = false;
        if candidate.ratio() > current.ratio() {
            let confirmed = BadSequence::of(arena, candidate.requests.clone())?;
            is_best = confirmed.ratio() > best.ratio();
            if is_best {
                best = confirmed;
            }
        }
        // Many changes leave the ratio the same. Accepting them keeps the search from getting stuck.
        if candidate.ratio() >= current.ratio() {
            current = candidate;
        }
        report(round + 1, is_best.then_some(&best));
    }
    Ok(())
}

fn varied(requests: &[u32], sites: u32, coin: &mut Coin) -> Vec<u32> {
    let (mut varied, length) = (requests.to_vec(), requests.len());
    for _ in 0..=coin.below(3) {
        let [a, b] = [(); 2].map(|()| coin.below(length as u32) as usize);
        match coin.below(3) {
            0 => varied[a] = coin.below(sites),
            1 => {
                varied.remove(a);
                varied.insert(b, coin.below(sites));
            }
            // Bad sequences are mostly loops, so repeat a stretch.
            _ => {
                let (from, to) = (a.min(b), a.max(b) + 1);
                varied = [&varied[..to], &varied[from..]].concat();
                varied.truncate(length);
            }
        }
    }
    varied
}
