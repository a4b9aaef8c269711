use super::*;
use crate::algorithm::{harmonic_number, opt};
use crate::document::arena_draft::ArenaDraft;
use crate::document::link::Link;
use crate::document::settings::Linked;
use crate::space::{Place, number};

fn arena(parameters: &str) -> Arena {
    ArenaDraft::read(&Link::parse(&format!("#/adversary?{parameters}"))).to_arena().unwrap()
}

#[test]
fn a_duel_scores_as_the_simulation_does_through_any_undoing() {
    for parameters in [
        "algorithm=marker&pages=6",
        "algorithm=greedy-dual&space=weighted&pages=6",
        "algorithm=wfa&space=plane&pages=6",
    ] {
        let arena = arena(parameters);
        let mut duel = Duel::new(arena.clone(), true);
        for (length, seed) in [(40, 1), (39, 1), (32, 1), (8, 1), (25, 2), (1, 2)] {
            let requests = Workload::Uniform.generate(6, length, seed).unwrap();
            duel.follow(&requests);
            let (problem, score) = (arena.space.problem(requests), duel.scores()[length - 1]);
            assert!((score.cost - arena.mean_cost(&problem, 0..1)).abs() < 1e-9, "{parameters}");
            assert_eq!(score.opt, number::to_f64(problem.tally(&opt::ALGORITHM, arena.k, 0).cost));
        }
    }
}

#[test]
fn following_the_hints_reaches_the_bound() {
    for (parameters, is_oblivious, bound) in [
        ("algorithm=lru&k=4&pages=7", false, 4.0),
        ("algorithm=marker&k=4&pages=5", true, harmonic_number(4)),
        ("algorithm=marker&k=4&pages=5", false, 4.0),
        ("algorithm=dc&k=2&line=0,1,3", false, 2.0),
    ] {
        let mut duel = Duel::new(arena(parameters), is_oblivious);
        for _ in 0..300 {
            duel.follow(&[duel.requests(), &[duel.hint().0]].concat());
        }
        let Score { cost, opt } = duel.scores()[299];
        assert!((cost / opt / bound - 1.0).abs() < 0.05, "{parameters}: {cost}/{opt}");
    }
}

#[test]
fn the_first_slip_is_named_and_mending_each_reaches_opt() {
    // The cruel requests are 1 2 3 1, so evicting 1 for 3 was the mistake.
    let small = arena("k=2&pages=3");
    let game = Challenge::play(&small, Requester::Cruel, 4, &[0, 1]).unwrap();
    assert_eq!(game.requests, [0, 1, 2, 0]);
    assert_eq!(
        game.first_mistake(&small),
        Some(Mistake { time: 2, chosen: (0, Place::node(0)), better: (1, Place::node(1)) })
    );

    for arena in ["pages=6", "space=weighted&pages=6", "space=line&line=0,1,5,6,9"].map(arena) {
        let mut choices = Vec::new();
        let cost = loop {
            let game = Challenge::play(&arena, Requester::Uniform, 25, &choices).unwrap();
            if game.pending.is_some() {
                choices.push(0);
                continue;
            }
            let Some(first_mistake) = game.first_mistake(&arena) else { break game.cost };
            while Challenge::play(&arena, Requester::Uniform, 25, &choices).unwrap().requests.len()
                > first_mistake.time
            {
                choices.pop();
            }
            choices.push(first_mistake.better.0);
        };
        let hidden = arena
            .space
            .problem(Workload::Uniform.generate(arena.sites().len(), 25, arena.seed).unwrap());
        assert_eq!(cost, hidden.tally(&opt::ALGORITHM, arena.k, 0).cost);
    }
}

#[test]
fn the_search_finds_what_beats_lfu_and_is_repeatable() {
    let arena = arena("algorithm=lfu&k=2&pages=4");
    let best = || {
        let mut best = BadSequence::default();
        search(&arena, 30, 3_000, &mut |_, find| best = find.cloned().unwrap_or(best.clone()))
            .unwrap();
        best
    };
    let found = best();
    assert!(found.ratio() > Some(10.0), "{found:?}");
    assert_eq!(crate::run(&arena.scenario(found.requests.clone())).ratio("lfu"), found.ratio());
    assert_eq!(found, best());
}

/// The least expected cost of `length` more requests from `cache`, over every way to evict.
fn best_by_recursion(chances: &[f64], cache: &[usize], length: usize) -> f64 {
    let after = |page: usize| match cache.contains(&page) {
        true => best_by_recursion(chances, cache, length - 1),
        false => {
            let without = |slot: usize| [&cache[..slot], &[page], &cache[slot + 1..]].concat();
            let costs =
                (0..cache.len()).map(|slot| best_by_recursion(chances, &without(slot), length - 1));
            1.0 + costs.fold(f64::MAX, f64::min)
        }
    };
    (0..chances.len()).filter(|_| length > 0).map(|page| chances[page] * after(page)).sum()
}

#[test]
fn no_deterministic_algorithm_beats_the_one_in_yaos_bound() {
    let chances = [0.4, 0.3, 0.2, 0.1];
    for (k, length) in [(1, 4), (2, 6), (3, 5)] {
        let best = best_by_recursion(&chances, &[0, 1, 2][..k], length);
        assert!((yao::best_deterministic(&chances, k, length) - best).abs() < 1e-12);
    }
}

#[test]
fn the_uniform_distribution_gives_the_harmonic_number() {
    let (result, harmonic) = (yao(&[1.0; 5], 4, 5_000, 1), harmonic_number(4));
    let whole = result.prefixes.last().unwrap();
    assert!((whole.best - 1_000.0).abs() < 1e-6);
    assert!((whole.best / whole.opt - harmonic).abs() < 0.01);
    assert!((result.mean_phase().unwrap() - 5.0 * harmonic).abs() < 0.1);
}
