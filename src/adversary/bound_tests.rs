//! Every bound that the lab shows, against the exact solver, over the whole registry.

use super::{Arena, solve};
use crate::algorithm::{Algorithm, Bound, Options, clock};
use crate::document::arena_draft::ArenaDraft;
use crate::document::link::Link;
use crate::document::settings::Linked;

const MOST_STATES: usize = 30_000;

/// `k+1` and `k+2` stand for those numbers of pages or points.
const SPACES: &[&str] = &[
    "space=paging&pages=k+1",
    "space=paging&pages=k+2",
    "page-weights=1,1,1,1",
    "page-weights=2,2,2,2",
    "page-weights=1,2,3,1",
    "space=line&pages=k+1",
    "line=0,1,3,7",
    "circle=0,1,3,4&length=6",
    "edges=a,hub,1;b,hub,2;c,hub,1",
    "matrix=0,1,1,1;1,0,1,1;1,1,0,1;1,1,1,0",
    "matrix=0,2,3,2;2,0,2,3;3,2,0,4;2,3,4,0",
];

fn arenas() -> Vec<(String, Arena)> {
    let mut arenas = Vec::new();
    for (k, h) in (1..=3).flat_map(|k| (1..=k).map(move |h| (k, h))) {
        for space in SPACES {
            let space =
                space.replace("k+1", &(k + 1).to_string()).replace("k+2", &(k + 2).to_string());
            let link = format!("#/adversary?k={k}&h={h}&{space}");
            let draft = ArenaDraft::read(&Link::parse(&link));
            let kind = draft.kind().unwrap();
            for algorithm in Algorithm::all_for(kind).filter(|algorithm| !algorithm.is_opt()) {
                let arena = draft.to_arena_of(algorithm.clone(), kind).unwrap();
                let name = format!("{link}&algorithm={}", algorithm.id());
                if *algorithm == clock::ALGORITHM {
                    let space = arena
                        .space
                        .clone()
                        .with_options(Options { load_sets_bit: false, ..Options::default() });
                    arenas.push((format!("{name}, clear loads"), Arena { space, ..arena.clone() }));
                }
                arenas.push((name, arena));
            }
        }
    }
    arenas
}

/// For those that the solver cannot take: the greatest long-run ratio of a few nasty cycles.
fn worst_of_some_cycles(arena: &Arena) -> f64 {
    const LAPS: usize = 60;
    let (k, all) = (arena.k as u32, Vec::from_iter(arena.sites()));
    let cycles = [all.clone(), all[..=arena.k].to_vec(), vec![k - 1, k], vec![k - 1, k - 1, k, k]];
    let ratio = |uses: usize, cycle: &[u32]| {
        let start: Vec<u32> = (0..k - 1).flat_map(|site| vec![site; uses]).collect();
        let [short, long] = [LAPS, 2 * LAPS]
            .map(|laps| arena.space.problem([start.clone(), cycle.repeat(laps)].concat()));
        let cost = arena.mean_cost(&long, 0..8) - arena.mean_cost(&short, 0..8);
        if cost > 0.0 { cost / (arena.opt_cost(&long) - arena.opt_cost(&short)) } else { 0.0 }
    };
    cycles.iter().flat_map(|cycle| [ratio(1, cycle), ratio(3, cycle)]).fold(0.0, f64::max)
}

#[test]
fn every_bound_shown_agrees_with_the_solver() {
    let (mut solved, mut attained, mut wrong) = (0, 0, String::new());
    for (name, arena) in arenas() {
        let bound = arena.bound();
        if bound.value.is_none() && ![Bound::UNBOUNDED, Bound::BY_WEIGHTS].contains(&bound) {
            continue;
        }
        let exact = solve(&arena, MOST_STATES, &mut |_| ()).ok();
        let exact = exact.map(|solution| solution.ratio.value().unwrap_or(f64::INFINITY));
        let ratio = exact.unwrap_or_else(|| worst_of_some_cycles(&arena));
        let slack = if exact.is_some() { 1e-9 } else { 0.1 };
        let agrees = match bound.value {
            Some(value) => ratio <= value * (1.0 + slack),
            None => ratio.is_infinite() == (bound == Bound::UNBOUNDED),
        };
        if !agrees {
            wrong += &format!("{name}: the lab says {bound}, and the ratio is {ratio}\n");
        }
        solved += usize::from(exact.is_some());
        attained += usize::from(exact.zip(bound.value).is_some_and(|(a, b)| (a - b).abs() < 1e-9));
    }
    assert!(wrong.is_empty(), "\n{wrong}");
    assert!(solved > 400 && attained > 250, "{solved} solved, {attained} attained");
}
