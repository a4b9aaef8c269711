//! Rules that users write.

use proptest::prelude::*;
use proptest::sample::select;
use serde_json::Value;

use super::*;
use crate::rule::{compile, gallery};
use crate::testing::seeded;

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

#[test]
fn hits_while_the_cache_fills_are_explored() {
    let rule = include_str!("../../../../tests/inputs/rules/hits-while-filling.txt");
    let arena = arena_of(rule, "k=2&pages=3");
    let witness = [vec![0, 0], [1, 1, 2, 2].repeat(1_000)].concat();
    assert_eq!(costs(&arena, witness), (1_999.0, 1.0));
    let solution = solve(&arena, MAX_STATES, &mut |_| {}).unwrap();
    assert_eq!(solution.ratio, Ratio::Unbounded);
    replay(&arena, &solution);
}

#[test]
fn variables_that_are_never_read_count_as_memory() {
    let rule = include_str!("../../../../tests/inputs/rules/many-variables.txt");
    let error = solve(&arena_of(rule, "k=10&pages=11"), 300_000, &mut |_| {}).unwrap_err();
    assert!(error.to_string().contains("more than 400 MB of memory. Lower k"), "{error}");
}

#[test]
fn the_gallery_is_solved_and_its_cycles_have_the_ratios_claimed() {
    for (is_for_caches, space) in [(true, "k=3&pages=7"), (false, "k=2&line=0,1,3,4&algorithm=dc")]
    {
        for example in gallery::for_kind(is_for_caches) {
            let arena = arena_of(example.text, space);
            match solve(&arena, MAX_STATES, &mut |_| {}) {
                Ok(solution) => replay(&arena, &solution),
                Err(error) => assert!(arena.algorithm.is_randomised(), "{error}"),
            }
        }
    }
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn any_solved_cycle_has_the_ratio_claimed(
        load in select(&["0", "2", "1"][..]),
        hit in select(&["0", "min(x + 1, 3)", "recency", "1 - x", "age"][..]),
        evict in select(&["x", "floor(x / 2)", "max(x - 1, 0)", "victim.x", "x > victim.x"][..]),
        key in select(&["least x", "most x", "most recency - x", "least x, then most age", "most age + x"][..]),
        k in 2..=3_usize,
    ) {
        let rule = format!("on load: x = {load}\non hit: x = {hit}\non evict: x = {evict}\nevict {key}");
        let arena = arena_of(&rule, &format!("k={k}&pages={}", k + 2));
        replay(&arena, &solve(&arena, MAX_STATES, &mut |_| {}).unwrap());
    }
}
