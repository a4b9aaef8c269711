//! A rule's worst case, for each small k. The page gets finished words, and so stays small.

use serde::{Deserialize, Serialize};
use wasm_bindgen::JsValue;

use super::contract::Task;
use crate::adversary::{Arena, BadSequence, Ratio, Solution, search, solve};
use crate::algorithm::{Algorithm, harmonic_number};
use crate::document::arena_draft::ArenaDraft;
use crate::document::draft::Draft;
use crate::document::rules::Rules;
use crate::error::{Error, Result};
use crate::space::{SpaceKind, number};
use crate::text::sequence;

/// Each k up to this has a line, if only from the search. Larger ones must be solved, and quickly.
const ALWAYS_UP_TO: usize = 4;
const LARGEST_K: usize = 8;
const MOST_STATES: usize = 150_000;
/// The game for the next k is many times larger.
const STATES_WORTH_GOING_ON: usize = 15_000;
const SEARCH_LENGTH: usize = 60;
const SEARCH_ROUNDS: usize = 4_000;
/// Uneven, as a near pair beside a far point is what traps most rules. Each k has the first k + 2.
const POINTS: [u8; LARGEST_K + 2] = [0, 1, 3, 4, 7, 8, 10, 11, 15, 16];
const PLAYED_REQUESTS: usize = 60;

#[derive(Serialize, Deserialize)]
pub struct Judge {
    pub name: String,
    pub text: String,
}

#[derive(Serialize, Deserialize)]
pub enum Finding {
    /// k, the pages or points, the rule's ratio and the best possible; and the link that plays it.
    Line([String; 4], String),
    Remark(String),
    /// The rule met a failure.
    Stopped(Error),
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
    let (mut ratios, mut obstacle) = (Vec::new(), None::<Error>);
    for k in 2..=LARGEST_K {
        // With 2k + 1 pages, there is always one that neither the rule nor OPT holds.
        let arena = arena_of(rule, k, 2 * k + 1)?;
        let solved = obstacle.take().map_or_else(|| solve(&arena, MOST_STATES, &mut |_| {}), Err);
        match solved {
            Ok(solution) => {
                send(exact(&arena, &solution));
                ratios.push(solution.ratio);
                let is_settled = solution.ratio == Ratio::Unbounded;
                if k >= ALWAYS_UP_TO && (is_settled || solution.states > STATES_WORTH_GOING_ON) {
                    break;
                }
            }
            // Only a failure points into the rule's text.
            Err(error) if error.span().is_some() => return Err(error),
            Err(_) if k > ALWAYS_UP_TO && ratios.len() + 2 == k => break,
            Err(error) => {
                obstacle = Some(error);
                if k > ALWAYS_UP_TO {
                    break;
                }
                // A search loses its way among many pages. Marker's worst case takes k + 2.
                send(searched(&arena_of(rule, k, k + 1 + usize::from(rule.is_randomised()))?)?);
            }
        }
    }
    let remarks =
        [pattern(&ratios), obstacle.map(|error| why_searched(rule, &error, ratios.len()))];
    remarks.into_iter().flatten().for_each(|remark| send(Finding::Remark(remark)));
    Ok(())
}

fn arena_of(rule: &Algorithm, k: usize, pages: usize) -> Result<Arena> {
    let draft = ArenaDraft {
        k: k.to_string(),
        pages: pages.to_string(),
        line: sequence::write(POINTS[..k + 2].iter().map(u8::to_string)),
        ..ArenaDraft::default()
    };
    let kind = if rule.runs_a_cache() { SpaceKind::Paging } else { SpaceKind::Line };
    draft.to_arena_of(rule.clone(), kind)
}

fn written(arena: &Arena, sites: &[u32]) -> String {
    sequence::write(sites.iter().map(|&site| arena.label(site)))
}

fn line(arena: &Arena, ratio: String, requests: String) -> Finding {
    let (k, is_cache) = (arena.k, arena.kind().is_cache());
    let sites = match is_cache {
        true => arena.sites().len().to_string(),
        false => written(arena, &Vec::from_iter(arena.sites())),
    };
    let best = match arena.algorithm.is_randomised() {
        true if is_cache => number::rounded(harmonic_number(k)),
        _ => k.to_string(),
    };
    let draft = Draft { requests, ..Draft::from_scenario(&arena.scenario(Vec::new())) };
    Finding::Line([k.to_string(), sites, ratio, best], draft.to_link().to_string())
}

fn exact(arena: &Arena, Solution { ratio, prefix, cycle, .. }: &Solution) -> Finding {
    let laps = PLAYED_REQUESTS.div_ceil(cycle.len()).max(2);
    let requests = format!("{} ({})x{laps}", written(arena, prefix), written(arena, cycle));
    line(arena, ratio.to_string(), requests.trim().to_owned())
}

fn searched(arena: &Arena) -> Result<Finding> {
    let mut best = BadSequence::default();
    search(arena, SEARCH_LENGTH, SEARCH_ROUNDS, &mut |_, better| {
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
    // Rounded down, as it is a lower bound.
    let ratio = (best.ratio().unwrap_or(1.0) * 100.0 + 1e-6).floor() / 100.0;
    Ok(line(arena, format!("≥ {}", number::rounded(ratio)), written(arena, &best.requests)))
}

fn why_searched(rule: &Algorithm, obstacle: &Error, solved: usize) -> String {
    let mean = if rule.is_randomised() { ", on average over the coins" } else { "" };
    let cause = match solved {
        0 => obstacle.clone().without_field().to_string(),
        _ => format!("From k = {} the game is too large to solve here.", solved + 2),
    };
    format!(
        "≥ marks the worst that a search found in {SEARCH_LENGTH} requests{mean}: a lower bound \
         for that length. {cause}"
    )
}

/// The line through the exact ratios for k = 2, 3, 4 and on, if they are whole and lie on one.
fn pattern(ratios: &[Ratio]) -> Option<String> {
    if ratios.contains(&Ratio::Unbounded) {
        return Some(
            "Unbounded: on some loop the rule pays for ever, and OPT pays nothing.".into(),
        );
    }
    let whole = |ratio: &Ratio| match *ratio {
        Ratio::Fraction(whole, 1) => Some(whole as i64),
        _ => None,
    };
    let ratios: Vec<i64> = ratios.iter().map(whole).collect::<Option<_>>()?;
    let slope = ratios.get(2)? - ratios[1];
    if slope < 1 || ratios.windows(2).any(|pair| pair[1] - pair[0] != slope) {
        return None;
    }
    let times = if slope == 1 { String::new() } else { slope.to_string() };
    let rest = match ratios[0] - 2 * slope {
        0 => String::new(),
        rest => format!(" {} {}", if rest < 0 { '−' } else { '+' }, rest.abs()),
    };
    Some(format!("So far that is {times}k{rest}: a pattern, not a theorem."))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::document::link::Link;

    /// The ratios, the links and the remarks.
    fn verdict(text: &str) -> Result<(Vec<String>, Vec<String>, String)> {
        let (mut ratios, mut links, mut remarks) = (Vec::new(), Vec::new(), String::new());
        judge(&Algorithm::of_rule("my rule", text)?, &mut |finding| match finding {
            Finding::Line([_, _, ratio, _], link) => {
                ratios.push(ratio);
                links.push(link);
            }
            Finding::Remark(remark) => remarks += &remark,
            Finding::Stopped(_) => {}
        })?;
        Ok((ratios, links, remarks))
    }

    #[test]
    fn srrip_is_solved_and_its_link_plays_the_cycle() {
        let (ratios, links, remarks) = verdict(crate::rule::gallery::FOR_CACHES[5].text).unwrap();
        assert_eq!(ratios[..3], ["4", "7", "10"]);
        assert!(remarks.contains("3k − 2"), "{remarks}");
        let scenario = Draft::from_link(&Link::parse(&links[0])).to_scenario().unwrap();
        let ratio = crate::report::run::run(&scenario).ratio("my rule").unwrap();
        assert!((ratio - 4.0).abs() < 0.7, "{ratio}");
    }

    #[test]
    fn what_cannot_be_solved_is_searched_and_the_cause_is_named() {
        for (text, cause) in [
            ("evict least uses\non request: uses = uses + 1", "uses = min(uses + 1, 3)"),
            ("# Any page\nevict random", "it tosses coins"),
        ] {
            let (ratios, _, remarks) = verdict(text).unwrap();
            assert_eq!(ratios.iter().filter(|ratio| ratio.starts_with('≥')).count(), 3);
            assert!(remarks.contains(cause) && remarks.contains("60 requests"), "{remarks}");
        }
    }

    #[test]
    fn the_search_finds_the_trap_for_lfu_at_every_k() {
        let (ratios, ..) = verdict("on hit: uses = uses + 1\nevict least uses").unwrap();
        // After 1 1, the other k pages share k − 1 slots, and OPT pays once.
        assert_eq!(ratios, ["≥ 57", "≥ 56", "≥ 55"]);
    }

    #[test]
    fn a_failure_stops_the_solver_and_the_search() {
        for choice in ["least", "random by"] {
            let error = verdict(&format!("on hit: x = 1\nevict {choice} 1 / x")).unwrap_err();
            assert!(error.to_string().contains("divides by 0"), "{error}");
        }
    }
}
