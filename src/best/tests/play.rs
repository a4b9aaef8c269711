//! The algorithm and the chain, run through the ordinary simulation.

use std::rc::Rc;

use proptest::prelude::*;

use super::{cache_of, line, servers_on, small_space};
use crate::algorithm::table::TableDistribution;
use crate::algorithm::{Algorithm, ServerNote, best, opt};
use crate::best::bounds::Effort;
use crate::best::solve::solve_and;
use crate::best::{Best, Instance};
use crate::random::Coin;
use crate::simulation::{Problem, ServerReplay};
use crate::space::{Place, number};
use crate::testing::seeded;

fn solved(problem: &Problem, k: usize) -> Best {
    let effort = Effort { max_memory: 2, ..Effort::USUAL };
    solve_and(&Instance::new(problem, &[], k).unwrap(), effort, &mut |_| {}, |_| ()).unwrap().0
}

fn with_requests(problem: &Problem, requests: &[Place]) -> Problem {
    let mut problem = problem.clone();
    match &mut problem {
        Problem::Cache(own) => {
            own.requests = Rc::new(requests.iter().map(|place| place.node).collect())
        }
        Problem::Servers(own) => own.requests = requests.to_vec(),
    }
    problem
}

fn cost(problem: &Problem, algorithm: &Algorithm, k: usize, seed: u64) -> f64 {
    number::to_f64(problem.checked_tally(algorithm, k, seed).unwrap().cost)
}

fn expected_cost(best: &Best, problem: &Problem, requests: &[Place]) -> f64 {
    let mut all =
        TableDistribution::new(best.table.clone().into(), problem.server_start()).unwrap();
    requests.iter().map(|&request| all.serve(request).unwrap().0).sum()
}

fn uniform(points: usize, length: usize, seed: u64) -> Vec<Place> {
    let mut coin = Coin::new(seed, "test");
    (0..length).map(|_| Place::node(coin.below(points as u32))).collect()
}

/// The chain is the hardest case: it keeps the bound nearly tight all the way.
fn assert_within_its_ratio(problem: &Problem, k: usize, seed: u64) {
    let (best, start) = (solved(problem, k), problem.server_start());
    let servers: Vec<_> = start.iter().map(|place| place.node as usize).collect();
    let constant =
        if start.is_empty() { best.table.constant } else { best.table.constant_from(&servers) };
    for requests in
        [uniform(best.table.space.size(), 200, seed), best.chain.sample(start, 1_500, seed)]
    {
        for length in (1..12).chain([50, 199, requests.len()]) {
            let optimum = cost(&with_requests(problem, &requests[..length]), &opt::ALGORITHM, k, 0);
            let paid = expected_cost(&best, problem, &requests[..length]);
            assert!(
                paid <= best.ratio.upper * optimum + constant + 1e-6,
                "{paid} against {optimum}"
            );
        }
    }
}

proptest! {
    #![proptest_config(seeded(16))]

    #[test]
    fn servers_stay_within_the_ratio_and_its_constant((distances, k) in small_space(), start in prop::collection::vec(0..3_u32, 3), seed: u64) {
        assert_within_its_ratio(&servers_on(&distances, &start[..k]), k, seed);
    }

    #[test]
    fn a_cache_stays_within_the_ratio_and_its_constant(weights in prop::collection::vec(1..=3_usize, 3..=4), seed: u64) {
        assert_within_its_ratio(&cache_of(&weights), weights.len() - 1, seed);
    }

    #[test]
    fn it_does_not_see_the_future((distances, k) in small_space(), seed: u64) {
        let problem = servers_on(&distances, &[0, 1, 2][..k]);
        let steps = |ending: u64| {
            let requests = [uniform(distances.len(), 20, seed), uniform(distances.len(), 20, ending)].concat();
            let whole = with_requests(&problem, &requests);
            let algorithm = solved(&whole, k).algorithm();
            let Problem::Servers(own) = &whole else { unreachable!() };
            ServerReplay::record(own, own.fleet(&algorithm, k, seed)).steps[..20].to_vec()
        };
        prop_assert_eq!(steps(1), steps(2));
    }
}

#[test]
fn the_mean_of_many_runs_is_the_exact_expectation() {
    let cases = [(servers_on(&line(&[0, 1, 2, 4]), &[1, 1]), 2), (cache_of(&[1, 1, 2, 2]), 2)];
    for (problem, k) in cases {
        let (best, requests) = (solved(&problem, k), uniform(4, 30, 3));
        let (algorithm, whole) = (best.algorithm(), with_requests(&problem, &requests));
        let costs: Vec<f64> = (0..4_000).map(|seed| cost(&whole, &algorithm, k, seed)).collect();
        let mean = costs.iter().sum::<f64>() / 4_000.0;
        let error = costs.iter().map(|cost| (cost - mean).powi(2)).sum::<f64>().sqrt() / 4_000.0;
        assert!(
            error > 0.0 && (mean - expected_cost(&best, &problem, &requests)).abs() < 4.0 * error
        );
    }
}

#[test]
fn no_algorithm_stays_under_the_line_against_the_chain() {
    let cases = [
        (servers_on(&line(&[0, 1, 3]), &[0, 1]), 2),
        (servers_on(&line(&[0, 1, 2, 3]), &[0, 1, 2]), 3),
        (cache_of(&[1, 2, 3]), 2),
    ];
    for (problem, k) in cases {
        let best = solved(&problem, k);
        let whole = with_requests(&problem, &best.chain.sample(problem.server_start(), 60_000, 1));
        let optimum = cost(&whole, &opt::ALGORITHM, k, 0);
        let ratio =
            |algorithm: &Algorithm| cost(&whole, algorithm, k, 1) / optimum / best.ratio.lower;
        for algorithm in Algorithm::all_for(problem.kind())
            .filter(|own| !own.is_opt() && !own.takes_predictions())
        {
            assert!(ratio(algorithm) > 0.98, "{algorithm:?}: {}", ratio(algorithm));
        }
        assert!((ratio(&best.algorithm()) - 1.0).abs() < 0.02);
    }
}

#[test]
fn the_sentence_gives_the_odds() {
    // Ski rental with the far server 2 away from the request: it comes at once with some chance.
    let problem = with_requests(&servers_on(&line(&[0, 1, 3]), &[0, 2]), &[Place::node(1)]);
    let (best, Problem::Servers(own)) = (solved(&problem, 2), &problem) else { unreachable!() };
    let step = &ServerReplay::record(own, own.fleet(&best.algorithm(), 2, 1)).steps[0];
    let ServerNote::Odds(far) = step.notes[1] else { unreachable!() };
    let expected = expected_cost(&best, &problem, &own.requests);
    assert!((expected - (1.0 + far.value())).abs() < 1e-12);
    let reason = step.reason(&best::ALGORITHM, &own.metric, &own.start);
    assert!(
        reason.ends_with(&format!("server 2 comes with chance {far}."))
            && far.to_string().contains('/'),
        "{reason}"
    );
}

#[test]
fn without_its_table_or_off_its_points_it_fails_and_gives_no_cost() {
    let small = solved(&servers_on(&line(&[0, 1, 3]), &[0, 1]), 2).algorithm();
    for problem in [servers_on(&line(&[0, 1, 3, 4]), &[0, 1]), cache_of(&[1, 1, 1, 1])] {
        let whole = with_requests(&problem, &uniform(4, 20, 1));
        assert!(
            [&best::ALGORITHM, &small]
                .iter()
                .all(|algorithm| whole.checked_tally(algorithm, 2, 1).is_err())
        );
    }
}

#[test]
fn with_a_server_for_every_point_it_only_spreads_out() {
    let problem = with_requests(&servers_on(&line(&[0, 5]), &[0, 0, 0]), &uniform(2, 20, 1));
    let best = solved(&problem, 3);
    assert_eq!(
        (best.ratio.to_string(), cost(&problem, &best.algorithm(), 3, 1)),
        ("1".to_owned(), 5.0)
    );
}
