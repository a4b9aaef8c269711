//! Games whose ratios are known.

use serde_json::Value;

use super::*;
use crate::algorithm::harmonic_number;

#[test]
fn the_reference_ratios_come_out_and_their_sequences_reach_them() {
    let cases: Vec<Value> =
        serde_json::from_str(include_str!("../../../../tests/reference/exact-ratios.json"))
            .unwrap();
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
fn the_blackboard_games_are_small() {
    for (k, line, most) in [(3, "0,1,5,12,30", 5_587), (4, "0..7", 12_660)] {
        let Solution { ratio, states, .. } = solution(&format!("algorithm=dc&k={k}&line={line}"));
        assert_eq!(ratio, Ratio::Fraction(k, 1));
        assert!(states <= most, "{states}");
    }
}

#[test]
fn a_smaller_opt_gives_sleator_and_tarjans_ratio() {
    for algorithm in ["lru", "fifo", "fwf", "greedy-dual", "balance"] {
        for (k, h) in [(3, 1), (3, 2), (4, 2), (4, 3)] {
            let ratio = solved(&format!("algorithm={algorithm}&k={k}&h={h}&pages={}", k + 2));
            assert_eq!(ratio, Ratio::of(k, k - h + 1), "{algorithm}, {k}, {h}");
        }
    }
}

#[test]
fn the_other_spaces_and_memories_meet_their_theorems() {
    for game in [
        "algorithm=greedy-dual&page-weights=1,2,5,10",
        "algorithm=balance&page-weights=3,1,0.5,4",
        "algorithm=lazy-dc&line=0,1,3,7",
        "algorithm=lazy-dc&edges=h a 1;h b 2;h c 1",
        "algorithm=balance&circle=0,2,3&length=7",
        "algorithm=wfa&circle=0,1,3,5&length=8",
        "algorithm=wfa&space=matrix&pages=4",
        "algorithm=dc&line=0,0.25,1.5",
    ] {
        assert_eq!(solved(&format!("{game}&k=2")), Ratio::Fraction(2, 1), "{game}");
    }
    // OPT keeps the heavy page, and each change of light page makes LRU evict it and a light one.
    assert_eq!(solved("algorithm=lru&k=2&page-weights=1,1,10"), Ratio::Fraction(11, 1));
}

#[test]
fn sieve_is_unbounded_and_arc_can_be_worse_than_lru() {
    assert_eq!(solved("algorithm=sieve&k=2&pages=5"), Ratio::Fraction(3, 1));
    for k in [3, 4] {
        assert_eq!(solved(&format!("algorithm=sieve&k={k}")), Ratio::Unbounded);
    }
    for k in [2, 3] {
        let ratio = |pages| solved(&format!("algorithm=arc&k={k}&pages={pages}"));
        assert_eq!(
            [2 * k, 2 * k + 1].map(ratio),
            [k, k + 1].map(|ratio| Ratio::Fraction(ratio, 1))
        );
    }
}

#[test]
fn the_cycle_shown_is_short() {
    for (game, most) in [
        ("algorithm=lifo&k=4&pages=7", 2),
        ("algorithm=lru&k=2&pages=5", 6),
        ("algorithm=lru&k=12&pages=13", 26),
        ("algorithm=marker&k=4&pages=6", 16),
        ("algorithm=dc&k=2&line=0,1,2", 4),
    ] {
        let cycle = solution(game).cycle;
        assert!(cycle.len() <= most, "{game}: {cycle:?}");
    }
}

#[test]
fn what_cannot_be_solved_is_refused_with_its_reason() {
    for (parameters, most, expected) in [
        ("algorithm=fifo&k=12&pages=24", 500, "more than 500 states. Lower k or use fewer pages"),
        ("algorithm=lfu", 500, "its counts grow without bound"),
        ("algorithm=harmonic", 500, "it tosses coins"),
        ("algorithm=marker&space=weighted", 500, "it tosses coins"),
        ("algorithm=wfa&k=5&line=1..20", 500, "more than 500 ways"),
        ("algorithm=balance&space=plane&pages=5", MAX_STATES, "more than 10,000 values"),
    ] {
        let message = solve(&arena(parameters), most, &mut |_| {}).unwrap_err().to_string();
        assert!(message.contains(expected), "{message}");
    }
}
