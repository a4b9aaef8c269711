//! A rule's worst case, for each small k, on a few spaces.

mod remarks;
mod spaces;
#[cfg(test)]
mod tests;

use serde::{Deserialize, Serialize};
use wasm_bindgen::JsValue;

use crate::adversary::{Arena, BadSequence, Ratio, Solution, search, solve};
use crate::algorithm::{Algorithm, harmonic_number};
use crate::document::draft::Draft;
use crate::document::rules::Rules;
use crate::error::{Error, Result};
use crate::rule::limits::check_game;
use crate::space::{SpaceKind, number};
use crate::task::contract::Task;
use crate::text::sequence;
use remarks::{comparison, gaps, pattern};
use spaces::{Spread, name};

/// Each k up to this has a row, if only from the search. Larger ones must be solved, and quickly.
const ALWAYS_UP_TO: usize = 4;
const LARGEST_K: usize = 8;
const MOST_STATES: usize = 150_000;
/// The game for the next k is many times larger.
const STATES_WORTH_GOING_ON: usize = 15_000;
const SEARCH_LENGTH: usize = 60;
const SEARCH_ROUNDS: usize = 4_000;
const PLAYED_REQUESTS: usize = 60;

#[derive(Serialize, Deserialize)]
pub struct Judge {
    pub name: String,
    pub text: String,
}

/// One k, on the space where the rule did worst.
#[derive(Serialize, Deserialize)]
pub struct Row {
    pub k: usize,
    pub space: String,
    pub ratio: String,
    /// The ratio that no algorithm of its kind beats.
    pub best: String,
    /// Plays a worst sequence.
    pub link: String,
}

#[derive(Serialize, Deserialize)]
pub enum Finding {
    Row(Row),
    Remark(String),
    /// The rule met a run-time error.
    Stopped(Error),
}

/// A rule's exact ratio on one space.
struct Solved {
    spread: Spread,
    arena: Arena,
    solution: Solution,
}

impl Task for Judge {
    const NAME: &str = "verdict";
    type Update = Finding;

    fn run(self, _: JsValue, send: &mut dyn FnMut(Finding)) {
        let rule = Rules(vec![(self.name, self.text)]).compile(0);
        if let Err(error) = rule.and_then(|rule| judge(&rule, send)) {
            send(Finding::Stopped(error));
        }
    }
}

pub fn judge(rule: &Algorithm, send: &mut dyn FnMut(Finding)) -> Result<()> {
    let all = Spread::all_for(rule);
    let (mut left, mut by_k) = (all.clone(), Vec::<Vec<Solved>>::new());
    // Each space that was given up, with the reason.
    let mut unsolved: Vec<(Arena, Error)> = Vec::new();
    for k in 2..=LARGEST_K {
        if check_game(rule, k).is_err() {
            send(Finding::Remark(format!("From k = {k} the rule is too long to try here.")));
            break;
        }
        let (mut solved, known) = (Vec::new(), unsolved.len());
        for &spread in &left {
            // With 2k + 1 pages, there is always one that neither the rule nor OPT holds.
            let arena = spread.arena(rule, k, 2 * k + 1)?;
            match solve(&arena, MOST_STATES, &mut |_| {}) {
                Ok(solution) => solved.push(Solved { spread, arena, solution }),
                // Only a run-time error points into the rule's text.
                Err(error) if error.span().is_some() => return Err(error),
                Err(error) => unsolved.push((arena, error)),
            }
        }
        if k > ALWAYS_UP_TO && unsolved.len() > known {
            unsolved.truncate(known);
            break;
        }
        left = solved.iter().map(|one| one.spread).collect();
        let is_last = |one: &Solved| {
            one.solution.ratio == Ratio::Unbounded || one.solution.states > STATES_WORTH_GOING_ON
        };
        let is_done = k >= ALWAYS_UP_TO && (!unsolved.is_empty() || solved.iter().any(is_last));
        match worst(solved.iter(), |one| one.solution.ratio.value().unwrap_or(f64::MAX)) {
            Some(one) => send(exact(&one.arena, &one.solution)),
            None => send(searched(rule, k, &all)?),
        }
        by_k.extend((!solved.is_empty()).then_some(solved));
        if is_done {
            break;
        }
    }
    let remarks =
        [pattern(&by_k, all.len()), comparison(&by_k, all.len()), gaps(&unsolved, by_k.len())];
    remarks.into_iter().flatten().for_each(|remark| send(Finding::Remark(remark)));
    Ok(())
}

/// The first of those with the greatest `ratio`.
fn worst<T>(all: impl DoubleEndedIterator<Item = T>, ratio: impl Fn(&T) -> f64) -> Option<T> {
    all.rev().max_by(|one, other| ratio(one).total_cmp(&ratio(other)))
}

fn written(arena: &Arena, sites: &[u32]) -> String {
    sequence::write(sites.iter().map(|&site| arena.label(site)))
}

fn row(arena: &Arena, ratio: String, requests: String) -> Finding {
    let best = match (arena.algorithm.is_randomised(), arena.kind()) {
        (true, SpaceKind::Paging) => number::rounded(harmonic_number(arena.k)),
        (true, SpaceKind::Weighted) => "–".to_owned(),
        _ => arena.k.to_string(),
    };
    let draft = Draft { requests, ..Draft::from_scenario(&arena.scenario(Vec::new())) };
    let link = draft.to_link().to_string();
    Finding::Row(Row { k: arena.k, space: name(arena), ratio, best, link })
}

fn exact(arena: &Arena, Solution { ratio, prefix, cycle, .. }: &Solution) -> Finding {
    let laps = PLAYED_REQUESTS.div_ceil(cycle.len()).max(2);
    let requests = format!("{} ({})x{laps}", written(arena, prefix), written(arena, cycle));
    row(arena, ratio.to_string(), requests.trim().to_owned())
}

fn searched(rule: &Algorithm, k: usize, spreads: &[Spread]) -> Result<Finding> {
    let mut found = Vec::new();
    for spread in spreads {
        // A search loses its way among many pages. Marker's worst case takes k + 2.
        let arena = spread.arena(rule, k, k + 1 + usize::from(rule.is_randomised()))?;
        let sequence = bad_sequence(&arena, SEARCH_ROUNDS / spreads.len())?;
        found.push((sequence.ratio().unwrap_or(1.0), arena, sequence.requests));
    }
    let (ratio, arena, requests) = worst(found.into_iter(), |one| one.0).expect("there is a space");
    // Rounded down, as it is a lower bound.
    let ratio = number::rounded((ratio * 100.0 + 1e-6).floor() / 100.0);
    Ok(row(&arena, format!("≥ {ratio}"), written(&arena, &requests)))
}

fn bad_sequence(arena: &Arena, rounds: usize) -> Result<BadSequence> {
    let mut best = BadSequence::default();
    search(arena, SEARCH_LENGTH, rounds, &mut |_, better| {
        better.into_iter().for_each(|better| best = better.clone());
    })?;
    // The climb seldom finds the trap for rules that count: a busy page that is then left alone.
    for busy in [2, 5, SEARCH_LENGTH / 5, SEARCH_LENGTH / 3] {
        let others = arena.sites().skip(1).cycle();
        let requests = std::iter::repeat_n(0, busy).chain(others).take(SEARCH_LENGTH).collect();
        let trap = BadSequence::of(arena, requests)?;
        if trap.ratio() > best.ratio() {
            best = trap;
        }
    }
    Ok(best)
}
