mod any_game;
mod known;
mod one_way;
mod play;
mod rules;

use super::{MAX_STATES, Ratio, Solution, solve};
use crate::adversary::arena::Arena;
use crate::document::arena_draft::ArenaDraft;
use crate::document::link::Link;
use crate::document::settings::Linked;

fn arena(parameters: &str) -> Arena {
    ArenaDraft::read(&Link::parse(&format!("#/adversary?{parameters}"))).to_arena().unwrap()
}

/// What the algorithm and OPT pay in the ordinary simulation.
fn costs(arena: &Arena, requests: Vec<u32>) -> (f64, f64) {
    let problem = arena.space.problem(requests);
    (arena.mean_cost(&problem, 0..1), arena.opt_cost(&problem))
}

/// Checks that each of several laps has exactly the ratio claimed.
fn replay(arena: &Arena, Solution { ratio, prefix, cycle, .. }: &Solution) {
    let after = |laps: usize| costs(arena, [prefix.clone(), cycle.repeat(laps)].concat());
    for laps in [0, 1, 2, 6] {
        let (before, after) = (after(laps), after(laps + 1));
        let (cost, opt) = (after.0 - before.0, after.1 - before.1);
        let is_exact =
            ratio.value().map_or(opt == 0.0, |value| (cost / opt / value - 1.0).abs() < 1e-9);
        assert!(cost > 0.0 && is_exact, "{:?}: {cost}/{opt} for {ratio}", arena.algorithm);
    }
}

fn solution(parameters: &str) -> Solution {
    let arena = arena(parameters);
    let solution = solve(&arena, MAX_STATES, &mut |_| {}).unwrap();
    replay(&arena, &solution);
    solution
}

fn solved(parameters: &str) -> Ratio {
    solution(parameters).ratio
}
