//! The algorithms that take predictions, against plain restatements of their rules and against their bounds.

use std::rc::Rc;

use proptest::collection::vec;
use proptest::prelude::*;

use crate::adversary::{StandardSpace, Workload};
use crate::algorithm::{Algorithm, Event, Options, SlotNote, harmonic_number};
use crate::simulation::{
    CacheProblem, CacheReplay, Predictions, Predictor, Problem, ServerProblem, ServerReplay,
};
use crate::space::{Length, Metric, Names, Page, Place, SpaceKind, UNIT, number};
use crate::testing::{brute_force_optimum, cache_problem, seeded};

fn find(id: &str) -> Algorithm {
    Algorithm::find(id).unwrap()
}

fn cost(id: &str, problem: &Problem, k: usize, seed: u64) -> f64 {
    number::to_f64(problem.tally(&find(id), k, seed).cost)
}

fn listed(units: &[i64]) -> Predictions {
    Predictions::Listed(units.iter().map(|unit| unit * UNIT).collect())
}

fn bound(id: &str, problem: &Problem, k: usize) -> Option<f64> {
    problem.bound(&find(id), problem.setting(k, k)).value
}

/// The number of each request's next, or n + 1.
fn truth(requests: &[Page]) -> Vec<i64> {
    let next =
        |now: usize| (now + 1..requests.len()).find(|&later| requests[later] == requests[now]);
    (0..requests.len()).map(|now| next(now).unwrap_or(requests.len()) as i64 + 1).collect()
}

fn paging(requests: Vec<Page>, predictions: Predictions) -> CacheProblem {
    CacheProblem {
        predictions,
        ..CacheProblem::paging(Rc::new(Names::numbered(12)), Rc::new(requests))
    }
}

/// k, the requests and their predictions, which are off by up to some amount or else reversed.
fn predicted() -> impl Strategy<Value = (usize, Vec<Page>, Vec<i64>)> {
    let steps = vec((0..60_u32, -100..=100_i64), 0..200);
    (1..=6_usize, 1..=5_u32, 0..60_i64, any::<bool>(), steps).prop_map(
        |(k, extra, spread, is_reversed, steps)| {
            let requests: Vec<Page> =
                steps.iter().map(|step| step.0 % (k as u32 + extra)).collect();
            let sign = if is_reversed { -1 } else { 1 };
            let predictions = truth(&requests)
                .into_iter()
                .zip(steps)
                .map(|(y, step)| sign * y + step.1 * spread * spread / 6_000)
                .collect();
            (k, requests, predictions)
        },
    )
}

/// Servers that start `together` or anywhere, with random predictions.
fn line(k: impl Strategy<Value = usize>, together: bool) -> impl Strategy<Value = ServerProblem> {
    let point = || (0..40_i64).prop_map(|half| Place::coordinate(half * UNIT / 2));
    (k, vec(point(), 4), vec((point(), 0..12_i64), 0..40), 0..=20_i64).prop_map(
        move |(k, start, steps, twentieths)| {
            let predictions: Vec<i64> = steps.iter().map(|step| step.1 % k as i64 + 1).collect();
            ServerProblem {
                metric: Rc::new(Metric::Line),
                start: if together { vec![start[0]; k] } else { start[..k].to_vec() },
                requests: steps.iter().map(|step| step.0).collect(),
                options: Options { lambda: twentieths * UNIT / 20, ..Options::default() },
                predictions: listed(&predictions),
            }
        },
    )
}

fn told(problem: &ServerProblem, predictor: Predictor, lambda: Length) -> Problem {
    Problem::Servers(ServerProblem {
        options: Options { lambda, ..problem.options },
        predictions: Predictions::By(predictor),
        ..problem.clone()
    })
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn with_perfect_predictions_blind_oracle_is_optimal_and_predictive_marker_within_twice((k, problem) in cache_problem(), seed: u64) {
        let is_empty = problem.start.is_empty();
        let problem = Problem::Cache(CacheProblem { weights: Default::default(), ..problem });
        let optimum = number::to_f64(brute_force_optimum(&problem, k));
        prop_assert_eq!(cost("blind-oracle", &problem, k, seed), optimum);
        let constant = if is_empty { 0.0 } else { k as f64 };
        prop_assert!(cost("predictive-marker", &problem, k, seed) <= 2.0 * optimum + constant);
    }

    #[test]
    fn the_bounds_for_paging_hold_whatever_the_predictions((k, requests, predictions) in predicted()) {
        let error: i64 = truth(&requests).iter().zip(&predictions).map(|(y, prediction)| (y - prediction).abs()).sum();
        let problem = Problem::Cache(paging(requests, listed(&predictions)));
        let [opt, blind, lru, follower] = ["opt", "blind-oracle", "lru", "follow-leader"].map(|id| cost(id, &problem, k, 0));
        prop_assert!(blind <= opt + 2.0 * error as f64);
        prop_assert!(follower <= 2.0 * blind.min(lru) + k as f64);
        prop_assert!(follower <= bound("follow-leader", &problem, k).unwrap() * opt + k as f64);
        let mean = (0..10).map(|seed| cost("predictive-marker", &problem, k, seed)).sum::<f64>() / 10.0;
        prop_assert!(mean <= bound("predictive-marker", &problem, k).unwrap() * opt);
    }

    #[test]
    fn a_rule_that_reads_predicted_can_be_blind_oracle((k, requests, predictions) in predicted()) {
        let problem = paging(requests, listed(&predictions));
        let [own, built_in] = [crate::rule::compile("mine", "evict most predicted", 0).unwrap(), find("blind-oracle")]
            .map(|algorithm| CacheReplay::record(&problem, &algorithm, problem.cache(&algorithm, k, 0)).steps);
        prop_assert_eq!(own, built_in);
    }

    #[test]
    fn predictive_marker_follows_its_rule((k, requests, predictions) in predicted(), seed: u64) {
        let (problem, algorithm) = (paging(requests, listed(&predictions)), find("predictive-marker"));
        let replay = CacheReplay::record(&problem, &algorithm, problem.cache(&algorithm, k, seed));
        // The cache, least recent first, and the length of the chain that evicted each page in this phase.
        let (mut cache, mut chains): (Vec<(Page, i64, bool)>, _) = (Vec::new(), [0; 12]);
        for (index, (step, &prediction)) in replay.steps.iter().zip(&predictions).enumerate() {
            if let Event::Evict(victim) = step.event {
                if cache.iter().all(|&(.., marked)| marked) {
                    cache.iter_mut().for_each(|entry| entry.2 = false);
                    chains = [0; 12];
                }
                let length = chains[step.page as usize] + 1;
                let unmarked = || cache.iter().filter(|entry| !entry.2);
                prop_assert!(unmarked().any(|entry| entry.0 == victim));
                let frame = replay.frame(index + 1);
                if f64::from(length) <= harmonic_number(k) {
                    prop_assert_eq!(unmarked().min_by_key(|entry| -entry.1).unwrap().0, victim);
                } else {
                    prop_assert_eq!(frame.candidates.len(), unmarked().count());
                }
                let shows_it = matches!(frame.slots[step.slot].1, SlotNote::Prediction { chain: Some((_, shown)), .. } if shown == length);
                prop_assert!(shows_it);
                chains[victim as usize] = length;
                cache.retain(|entry| entry.0 != victim);
            }
            cache.retain(|entry| entry.0 != step.page);
            cache.push((step.page, prediction, true));
        }
    }

    #[test]
    fn lambda_1_is_dc_and_lambda_0_with_perfect_predictions_is_optimal(mut problem in line(1..=4_usize, false)) {
        let k = problem.start.len();
        problem.options.lambda = UNIT;
        let [own, dc] = ["lambda-dc", "dc"].map(|id| {
            let steps = ServerReplay::record(&problem, problem.fleet(&find(id), k, 0)).steps;
            Vec::from_iter(steps.into_iter().map(|step| step.moves))
        });
        prop_assert_eq!(own, dc);
        let trusting = told(&problem, Predictor::Perfect, 0);
        prop_assert_eq!(cost("lambda-dc", &trusting, k, 0), number::to_f64(brute_force_optimum(&trusting, k)));
    }

    /// Servers that start together need no additive constant.
    #[test]
    fn lambda_dc_is_robust(problem in line(1..=4_usize, true)) {
        let (k, lambda) = (problem.start.len(), problem.options.lambda);
        for problem in [told(&problem, Predictor::Reversed, lambda), Problem::Servers(problem)] {
            let Some(bound) = bound("lambda-dc", &problem, k) else { continue };
            prop_assert!(cost("lambda-dc", &problem, k, 0) <= bound * cost("opt", &problem, k, 0) + 1e-6);
        }
    }

    #[test]
    fn with_two_servers_lambda_dc_is_consistent(problem in line(Just(2), true)) {
        let bound = 1.0 + number::to_f64(problem.options.lambda);
        let problem = told(&problem, Predictor::Perfect, problem.options.lambda);
        prop_assert!(cost("lambda-dc", &problem, 2, 0) <= bound * cost("opt", &problem, 2, 0) + 1e-6);
    }
}

#[test]
fn blind_trust_has_no_bound() {
    let mut predictions = vec![0; 1_000];
    predictions[0] = -1;
    let trap = Problem::Cache(paging(
        [vec![0], [1, 2].repeat(499), vec![1]].concat(),
        listed(&predictions),
    ));
    assert_eq!([cost("blind-oracle", &trap, 2, 0), cost("opt", &trap, 2, 0)], [998.0, 1.0]);
    assert!(
        cost("follow-leader", &trap, 2, 0) <= 3.0 && cost("predictive-marker", &trap, 2, 0) <= 2.0
    );
    let mut problem =
        StandardSpace::new(SpaceKind::Line, 3, 2).unwrap().problem([2, 1].repeat(500));
    (*problem.predictions_mut(), problem.options_mut().lambda) = (listed(&[2; 1_000]), 0);
    assert_eq!([cost("lambda-dc", &problem, 2, 0), cost("opt", &problem, 2, 0)], [1_000.0, 2.0]);
}

/// A cycle with reversed predictions is where trust costs most, so only the coin can keep the bound.
#[test]
fn predictive_marker_keeps_its_bound_where_blind_oracle_pays_k() {
    let k = 64;
    let mut problem = StandardSpace::new(SpaceKind::Paging, k + 1, k)
        .unwrap()
        .problem(Workload::Cyclic.generate(k + 1, 20_000, 0).unwrap());
    *problem.predictions_mut() = Predictions::By(Predictor::Reversed);
    let ratio = |id| cost(id, &problem, k, 1) / cost("opt", &problem, k, 1);
    assert!(
        ratio("blind-oracle") > 63.0
            && ratio("predictive-marker") < bound("predictive-marker", &problem, k).unwrap()
    );
}

#[test]
fn each_predictor_predictions_as_defined() {
    let predictions = |predictor, requests: &[Page]| -> Vec<f64> {
        let mut feed = Predictions::By(predictor).for_cache(&[], requests, 2, 1);
        requests.iter().map(|&page| number::to_f64(feed.next(page))).collect()
    };
    assert_eq!(predictions(Predictor::Perfect, &[0, 1, 0, 0]), [3.0, 5.0, 4.0, 5.0]);
    assert_eq!(predictions(Predictor::Reversed, &[0, 1, 0, 0]), [-3.0, -5.0, -4.0, -5.0]);
    assert_eq!(predictions(Predictor::Popularity, &[0, 1, 0, 1]), [2.0, 4.0, 4.5, 6.0]);
    let noisy = predictions(Predictor::Noisy(2 * UNIT), &[0; 20_000]);
    let normals: Vec<f64> = noisy
        .iter()
        .zip(2..)
        .map(|(prediction, y)| (prediction - f64::from(y)).ln() / 2.0)
        .collect();
    let moment = |power| normals.iter().map(|z| z.powi(power)).sum::<f64>() / 20_000.0;
    assert!(moment(1).abs() < 0.03 && (moment(2) - 1.0).abs() < 0.04);

    let (start, requests) =
        ([0, 1, 2, 3].map(Place::coordinate), vec![Place::coordinate(0); 20_000]);
    let mut feed = Predictions::By(Predictor::Noisy(UNIT / 5)).for_line(&start, &requests, 1);
    let wrong = (0..20_000).filter(|_| feed.next(0) != UNIT).count();
    assert!(
        (2_850..3_150).contains(&wrong),
        "a fifth is replaced, and three in four of those differ: {wrong}"
    );
}
