//! Finds the point from which every lap of a worst sequence has exactly the ratio.
//!
//! The graph's adversary is optimal only in the long run: the real OPT may do better on the first
//! laps, or alternate between cheap and costly laps. So the sequence is replayed through the
//! real algorithm and the work function until they repeat, which also checks the answer.

use super::limits::{CONFIGURATIONS, LISTED_REQUESTS};
use super::player::{Player, unsolvable};
use super::ratio::Ratio;
use crate::adversary::arena::Arena;
use crate::error::{Error, Result};
use crate::offline::{Layers, WorkTable};
use crate::space::{SpaceKind, Total, UNIT};

/// How many of the work function's values one replay may update.
const MAX_UPDATES: usize = 200_000_000;

/// OPT's work function during a replay.
enum OptState {
    Paging(Layers),
    /// Covers only the listed sites, which are those that the sequence uses.
    Table(WorkTable, Vec<u32>),
}

impl OptState {
    /// For OPT on `start`, when only these `requests` will come.
    fn new(arena: &Arena, start: &[u32], requests: &[u32]) -> Option<Self> {
        if arena.kind() == SpaceKind::Paging {
            return Some(Self::Paging(Layers::holding(start.iter().copied(), arena.sites().len())));
        }
        let sites: Vec<u32> =
            arena.sites().filter(|site| start.contains(site) || requests.contains(site)).collect();
        let start: Vec<u32> = start.iter().map(|&site| index_in(&sites, site) as u32).collect();
        let distance = |from: usize, to: usize| arena.distance(sites[from], sites[to]);
        Some(Self::Table(WorkTable::new(sites.len(), &distance, &start, CONFIGURATIONS)?, sites))
    }

    fn request(&mut self, site: u32) -> Total {
        match self {
            Self::Paging(layers) => Total::from(layers.request(site)) * Total::from(UNIT),
            Self::Table(table, sites) => table.request(index_in(sites, site)),
        }
    }

    fn values(&self) -> Vec<Total> {
        match self {
            Self::Paging(layers) => layers.levels().into_iter().map(Total::from).collect(),
            Self::Table(table, _) => table.values().to_vec(),
        }
    }
}

fn index_in(sites: &[u32], site: u32) -> usize {
    sites.partition_point(|&other| other < site)
}

pub fn too_long(ratio: Ratio) -> Error {
    let cause = format!("the ratio is {ratio}, but its sequence is too long to list");
    Error::new(cause, "Use fewer sites, with small whole distances or weights")
}

/// Rewrites the endless sequence `prefix`, `cycle`, `cycle`, … with the shortest cycle, and then
/// the shortest prefix, such that every lap has exactly the `ratio`.
pub fn shortest_steady_form(
    arena: &Arena,
    ratio: Ratio,
    prefix: &[u32],
    cycle: &[u32],
) -> Result<(Vec<u32>, Vec<u32>)> {
    let site = |time: usize| match time.checked_sub(prefix.len()) {
        Some(later) => cycle[later % cycle.len()],
        None => prefix[time],
    };
    let requests = [prefix, cycle].concat();
    // Filling is free, so OPT may as well start with the first pages that are requested.
    let mut start = arena.start();
    for &page in &requests {
        if start.len() < arena.h && !start.contains(&page) {
            start.push(page);
        }
    }
    let mut opt_state =
        OptState::new(arena, &start[..arena.h], &requests).ok_or_else(|| too_long(ratio))?;
    let most = (4 * LISTED_REQUESTS).min(MAX_UPDATES / opt_state.values().len());
    let mut player = Player::new(arena);
    let scale = player.scale();
    // What each has paid before each request.
    let mut totals = vec![(0, 0)];
    let mut play_until = |end: usize| {
        if end > most {
            return Err(too_long(ratio));
        }
        for time in totals.len() - 1..end {
            let (cost, opt) = totals[time];
            let paid = player.request(arena, site(time))?;
            totals.push((cost + paid, opt + opt_state.request(site(time)) * scale));
        }
        Ok(opt_state.values())
    };

    // Brent's method: the work function at the end of `period` is as it was at `mark`.
    let (mut mark, mut period, mut patience) = (prefix.len(), cycle.len(), cycle.len());
    let mut marked = play_until(mark)?;
    loop {
        let values = play_until(mark + period)?;
        if values == marked {
            break;
        }
        if period == patience {
            (mark, marked, period, patience) = (mark + period, values, 0, patience * 2);
        }
        period += cycle.len();
    }
    play_until(mark + 2 * period)?;

    let paid = |from: usize, length: usize| {
        let (before, after) = (totals[from], totals[from + length]);
        (after.0 - before.0, after.1 - before.1)
    };
    for length in (1..=period).filter(|&length| period.is_multiple_of(length)) {
        let last_change = (0..mark + period).rfind(|&time| site(time) != site(time + length));
        for from in last_change.map_or(0, |time| time + 1)..=mark {
            let (cost, opt) = paid(from, length);
            let mut laps = (from..mark + period).step_by(length);
            if cost > 0
                && Ratio::of(cost, opt) == ratio
                && laps.all(|lap| paid(lap, length) == (cost, opt))
            {
                if from + length > 2 * LISTED_REQUESTS {
                    return Err(too_long(ratio));
                }
                return Ok((
                    (0..from).map(site).collect(),
                    (from..from + length).map(site).collect(),
                ));
            }
        }
    }
    let why = "it behaves differently in two states that it describes alike";
    Err(unsolvable(arena, why, "Describe all that it remembers"))
}
