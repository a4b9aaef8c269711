//! Every algorithm on random small spaces, against the ordinary simulation.

use proptest::prelude::*;

use super::*;
use crate::adversary::standard_space::StandardSpace;
use crate::algorithm::{Algorithm, Options};
use crate::simulation::{CacheProblem, Problem};
use crate::space::{Place, UNIT};
use crate::testing::{any_problem, seeded};

const MOST_SITES: usize = 5;
const MOST_STATES: usize = 3_000;

/// The problem's space and start, which may have several servers on a point.
fn space_of(problem: Problem) -> StandardSpace {
    match problem {
        Problem::Cache(problem) => {
            let delta = if problem.options.delta == 0 { 0 } else { UNIT };
            let options = Options { delta, ..problem.options };
            StandardSpace::of_cache(CacheProblem {
                requests: Default::default(),
                options,
                ..problem
            })
        }
        Problem::Servers(problem) => {
            let mut points: Vec<Place> = Vec::new();
            for place in problem.start.iter().chain(&problem.requests) {
                points.extend((!points.contains(place)).then_some(place));
            }
            points.truncate(MOST_SITES);
            StandardSpace::of_points(problem.metric, points, problem.start)
        }
    }
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn the_cycle_has_the_ratio_and_no_other_beats_it(
        (k, problem) in any_problem(),
        fewer in 0..2_usize,
        others in prop::collection::vec(prop::collection::vec(0..60_u32, 2..7), 4),
    ) {
        let (kind, space) = (problem.kind(), space_of(problem));
        prop_assume!(space.site_count() > k);
        for algorithm in Algorithm::all_for(kind).filter(|algorithm| !algorithm.is_opt()) {
            let h = (k - fewer).max(1);
            let arena = Arena { algorithm: algorithm.clone(), k, h, seed: 1, space: space.clone() };
            let solution = match solve(&arena, MOST_STATES, &mut |_| {}) {
                Ok(solution) if solution.prefix.len() + solution.cycle.len() < 200 => solution,
                Ok(_) => continue,
                Err(error) => {
                    prop_assert!(!error.to_string().contains("behaves differently"), "{error}");
                    continue;
                }
            };
            replay(&arena, &solution);
            let Some(ratio) = solution.ratio.value() else { continue };
            // No cycle of the graph gains, so no sequence gains more than its longest path can.
            let pairs = arena.sites().flat_map(|a| arena.sites().map(move |b| (a, b)));
            let diameter = pairs.map(|(a, b)| arena.distance(a, b)).max().unwrap() as f64 / UNIT as f64;
            for other in &others {
                let lap: Vec<u32> = other.iter().map(|site| site % arena.sites().end).collect();
                let gain = |laps| {
                    let (cost, opt) = costs(&arena, [solution.prefix.clone(), lap.repeat(laps)].concat());
                    cost - ratio * opt
                };
                let slack = ratio.max(1.0) * (k * k) as f64 * diameter;
                prop_assert!(gain(48) - gain(12) <= slack, "{algorithm:?} on {lap:?}");
            }
        }
    }
}
