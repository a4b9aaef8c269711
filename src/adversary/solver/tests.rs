use serde_json::Value;

use super::*;
use crate::algorithm::{harmonic_number, opt};
use crate::document::arena_draft::ArenaDraft;
use crate::document::link::Link;
use crate::document::settings::Linked;
use crate::space::number;

fn arena(parameters: &str) -> Arena {
    ArenaDraft::read(&Link::parse(&format!("#/adversary?{parameters}"))).to_arena().unwrap()
}

/// Solves, and checks the answer by running its sequence through the ordinary simulation.
fn solved(parameters: &str) -> Ratio {
    let arena = arena(parameters);
    let Solution { ratio, prefix, cycle, .. } = solve(&arena, MAX_STATES, &mut |_| {}).unwrap();
    let costs = |laps: usize| {
        let problem = arena.space.problem([prefix.clone(), cycle.repeat(laps)].concat());
        (
            arena.mean_cost(&problem, 0..1),
            number::to_f64(problem.tally(&opt::ALGORITHM, arena.k, 0).cost),
        )
    };
    let (before, after) = (costs(0), costs(7));
    let (cost, opt) = (after.0 - before.0, after.1 - before.1);
    assert!(cost > 0.0, "{parameters}");
    match ratio.value() {
        Some(value) => {
            assert!((cost / opt - value).abs() < 1e-9, "{parameters}: {cost}/{opt} for {ratio}")
        }
        None => assert_eq!(opt, 0.0, "{parameters}"),
    }
    ratio
}

#[test]
fn the_reference_ratios_come_out_and_their_sequences_reach_them() {
    let cases: Vec<Value> =
        serde_json::from_str(include_str!("../../../tests/reference/exact-ratios.json")).unwrap();
    for case in cases {
        let space = if case["line"].is_null() { "pages" } else { "line" };
        let parameters = format!(
            "algorithm={}&k={}&{space}={}",
            case["algorithm"].as_str().unwrap(),
            case["k"],
            case[space]
        );
        assert_eq!(solved(&parameters).to_string(), case["ratio"], "{parameters}");
    }
}

#[test]
fn the_theorems_come_out() {
    for algorithm in ["lru", "fifo", "fwf", "clock"] {
        for (k, pages) in [(1, 2), (2, 5), (4, 6)] {
            assert_eq!(
                solved(&format!("algorithm={algorithm}&k={k}&pages={pages}")),
                Ratio::Fraction(k, 1)
            );
        }
    }
    for k in [2, 5, 9] {
        let ratio =
            |pages| solved(&format!("algorithm=marker&k={k}&pages={pages}")).value().unwrap();
        assert!((ratio(k + 1) - harmonic_number(k)).abs() < 1e-12);
        assert!((ratio(k + 2) - (2.0 * harmonic_number(k) - 1.0)).abs() < 1e-12);
    }
    for space in ["line=5,-1,0,2", "edges=h a 1;h b 2;h c 1"] {
        for algorithm in ["dc", "wfa"] {
            assert_eq!(
                solved(&format!("algorithm={algorithm}&k=2&{space}")),
                Ratio::Fraction(2, 1)
            );
        }
        assert_eq!(solved(&format!("algorithm=greedy&k=2&{space}")), Ratio::Unbounded);
    }
}

#[test]
fn what_cannot_be_solved_is_refused_with_advice() {
    for (parameters, expected) in [
        ("algorithm=fifo&k=5&pages=9", "more than 500 states. Lower k, use fewer pages"),
        ("algorithm=lfu", "its memory has no bound"),
        ("algorithm=dc&k=1&line=0,0.5", "from 0 to 0.5 is not a whole number"),
    ] {
        let message = solve(&arena(parameters), 500, &mut |_| {}).unwrap_err().to_string();
        assert!(message.contains(expected), "{message}");
    }
}
