//! Perfect play from arbitrary positions.

use super::super::play::Game;
use super::*;
use crate::adversary::workload::Workload;
use crate::algorithm::Algorithm;
use crate::library::{CachePolicy, Page};

const GAMES: [&str; 11] = [
    "algorithm=arc&k=2&pages=5",
    "algorithm=marker&k=4&pages=6",
    "algorithm=marker&k=4&h=3&pages=7",
    "algorithm=fifo&k=3&pages=6",
    "algorithm=clock&k=3&pages=5",
    "algorithm=fwf&k=3&pages=7",
    "algorithm=mru&k=3&pages=5",
    "algorithm=greedy-dual&k=2&page-weights=1,2,2,3",
    "algorithm=dc&k=2&line=0,1,3,4",
    "algorithm=lazy-dc&k=2&h=1&line=0,1,3",
    "algorithm=wfa&k=2&circle=0,1,3,4&length=6",
];

/// Checks that the requests after the first `given` have about this `ratio`.
fn approaches(arena: &Arena, requests: Vec<u32>, given: usize, ratio: Ratio) {
    let (before, after) = (costs(arena, requests[..given].to_vec()), costs(arena, requests));
    let (cost, opt) = (after.0 - before.0, after.1 - before.1);
    let is_near =
        ratio.value().map_or(cost > 50.0 * opt, |value| (cost / opt / value - 1.0).abs() < 0.04);
    assert!(cost > 0.0 && is_near, "{:?}: {cost}/{opt} for {ratio}", arena.algorithm);
}

#[test]
fn the_line_approaches_the_ratio_from_any_position() {
    for parameters in GAMES {
        let (arena, ratio) = (arena(parameters), solved(parameters));
        let mut game = Game::solve(&arena, MAX_STATES, &mut |_| {}).unwrap();
        for given in [0, 1, 2, 3, 5, 8, 13, 40] {
            let mut requests =
                Workload::Uniform.generate(arena.sites().len(), given, given as u64).unwrap();
            let line = game.line_from(&requests, &mut |_| {}).unwrap();
            assert_eq!(line.ratio, ratio, "{parameters}");
            requests.extend((0..600).map(|index| line.site(index)));
            approaches(&arena, requests, given, ratio);
        }
    }
}

#[test]
fn so_does_asking_afresh_before_every_request() {
    for parameters in GAMES {
        let arena = arena(parameters);
        let mut game = Game::solve(&arena, MAX_STATES, &mut |_| {}).unwrap();
        let mut requests = vec![2, 2, 0, 2, 1, 0];
        while requests.len() < 400 {
            requests.push(game.line_from(&requests, &mut |_| {}).unwrap().site(0));
        }
        approaches(&arena, requests, 6, solved(parameters));
    }
}

/// With two slots: FIFO if a hit came before its first eviction, and otherwise always slot 0.
#[derive(Clone, Default)]
struct Moody {
    evictions: usize,
    has_hit_early: bool,
}

impl CachePolicy for Moody {
    fn hit(&mut self, _: usize) {
        self.has_hit_early |= self.evictions == 0;
    }

    fn evict(&mut self, _: Page) -> usize {
        self.evictions = self.evictions % 2 + 1;
        if self.has_hit_early { self.evictions - 1 } else { 0 }
    }

    fn role(&self, slot: usize) -> Option<u32> {
        Some(slot as u32)
    }

    fn shared_role(&self) -> Option<u64> {
        Some(self.evictions as u64 * 2 + u64::from(self.has_hit_early))
    }
}

#[test]
fn a_position_that_has_lost_the_best_cycle_gets_the_best_that_is_left() {
    let algorithm = Algorithm::of_policy("moody", |_| Moody::default()).unwrap();
    let arena = Arena { algorithm, ..arena("k=2&pages=3") };
    let mut game = Game::solve(&arena, MAX_STATES, &mut |_| {}).unwrap();
    for (requests, ratio) in [
        (vec![0, 1], Ratio::Unbounded),
        (vec![0, 1, 1], Ratio::Fraction(2, 1)),
        (vec![2, 2], Ratio::Fraction(2, 1)),
        (vec![], Ratio::Unbounded),
    ] {
        let line = game.line_from(&requests, &mut |_| {}).unwrap();
        assert_eq!(line.ratio, ratio);
        let played = requests.iter().copied().chain((0..300).map(|index| line.site(index)));
        approaches(&arena, played.collect(), requests.len(), ratio);
    }
}
