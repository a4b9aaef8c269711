//! Rules that users write.

use serde_json::Value;

use super::*;
use crate::rule::compile;

fn arena_of(rule: &str, parameters: &str) -> Arena {
    Arena { algorithm: compile("mine", rule, 0).unwrap(), ..arena(parameters) }
}

#[test]
fn the_reference_ratios_come_out_and_their_sequences_reach_them() {
    let cases = include_str!("../../../../tests/reference/rule-ratios.json");
    for case in serde_json::from_str::<Vec<Value>>(cases).unwrap() {
        let parameters = format!("k={}&pages={}", case["k"], case["pages"]);
        let arena = arena_of(case["rule"].as_str().unwrap(), &parameters);
        let solution = solve(&arena, MAX_STATES, &mut |_| {}).unwrap();
        assert_eq!(solution.ratio.to_string(), case["ratio"], "{case}");
        replay(&arena, &solution);
    }
}

#[test]
fn a_refusal_names_the_variable_or_the_requests() {
    for (rule, expected) in [
        ("on request: seen = 1; uses = uses + 1\nevict least uses, then most seen", "“uses”"),
        ("on hit: x = 1\non evict: stays = (stays + 1) * x; x = 0\nevict least stays", "“stays”"),
        ("on hit: x = min(x + 1, 2)\nevict least 1 / (2 - x)", "on the requests 1 2 "),
    ] {
        let error = solve(&arena_of(rule, "k=2&pages=4"), 10_000, &mut |_| {}).unwrap_err();
        assert!(error.to_string().contains(expected), "{error}");
    }
}
