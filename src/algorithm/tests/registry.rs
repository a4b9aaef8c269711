//! What must hold of every algorithm in the registry, on every space that it runs on.

use std::collections::BTreeSet;
use std::rc::Rc;

use proptest::prelude::*;

use crate::algorithm::{Algorithm, Event, REGISTRY};
use crate::random::Coin;
use crate::simulation::{
    CacheProblem, CacheReplay, Predictions, Problem, ServerProblem, ServerReplay, Tally,
};
use crate::space::{Distance, Names, SpaceKind, Total, UNIT};
use crate::testing::{any_problem, brute_force_optimum, cache_problem, seeded, server_problem};

fn online(space: SpaceKind) -> impl Iterator<Item = &'static Algorithm> {
    Algorithm::all_for(space).filter(|algorithm| !algorithm.is_opt())
}

/// A list, so that a prefix of the requests gets the same predictions.
fn arbitrary_predictions(seed: u64, length: usize, most: usize) -> Predictions {
    let mut coin = Coin::new(seed, "predictions");
    let listed = (0..length).map(|_| i64::from(1 + coin.below(most as u32)) * UNIT).collect();
    Predictions::Listed(listed)
}

fn is_sentence(text: &str) -> bool {
    text.ends_with('.') && ["NaN", "inf", " .", ",.", "  "].iter().all(|flaw| !text.contains(flaw))
}

#[test]
fn ids_names_and_colours_are_distinct_and_everything_runs_somewhere() {
    for (index, algorithm) in REGISTRY.iter().enumerate() {
        for other in &REGISTRY[..index] {
            assert_ne!(algorithm.id(), other.id());
            assert_ne!(algorithm.name(), other.name());
            assert_ne!(algorithm.colour(), other.colour(), "{} and {}", algorithm.id(), other.id());
        }
        assert!(SpaceKind::ALL.iter().any(|&space| algorithm.obstacle(space).is_none()));
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn none_beats_the_optimum((k, problem) in any_problem(), seed: u64) {
        let optimum = brute_force_optimum(&problem, k);
        for algorithm in online(problem.kind()) {
            prop_assert!(problem.tally(algorithm, k, seed).cost >= optimum, "{}", algorithm.id());
        }
    }

    #[test]
    fn only_randomised_algorithms_depend_on_the_seed((k, problem) in any_problem(), seed: u64) {
        for algorithm in online(problem.kind()).filter(|algorithm| !algorithm.is_randomised()) {
            prop_assert_eq!(problem.tally(algorithm, k, seed), problem.tally(algorithm, k, 0));
        }
    }

    #[test]
    fn cache_frames_serve_each_request_and_add_up((k, problem) in cache_problem(), seed: u64) {
        let whole = Problem::Cache(problem.clone());
        for algorithm in Algorithm::all_for(whole.kind()) {
            let replay = CacheReplay::record(&problem, algorithm, problem.cache(algorithm, k, seed));
            let mut held = BTreeSet::from_iter(problem.start.iter().copied());
            let mut tally = Tally::default();
            for (index, page) in problem.requests.iter().enumerate() {
                let frame = replay.frame(index + 1);
                let step = replay.steps[index];
                let now: BTreeSet<_> = frame.slots.iter().map(|&(page, _)| page).collect();
                prop_assert!(now.len() == frame.slots.len() && now.len() <= k);
                prop_assert!(now.difference(&held).all(|loaded| loaded == page));
                prop_assert_eq!(frame.slots[step.slot].0, *page);
                prop_assert_eq!(frame.step, Some(step));
                prop_assert_eq!(step.event == Event::Hit, held.contains(page));
                prop_assert!(frame.candidates.is_empty() || frame.candidates.contains(&step.slot));
                prop_assert!(is_sentence(&frame.reason), "{}", frame.reason);
                tally.faults += u32::from(!held.contains(page));
                for &evicted in held.difference(&now) {
                    tally.cost += Total::from(problem.weights.of(evicted));
                }
                prop_assert_eq!(frame.tally, tally);
                held = now;
            }
            prop_assert_eq!(whole.tally(algorithm, k, seed), tally);
        }
    }

    #[test]
    fn server_steps_serve_each_request_and_add_up(problem in server_problem(), seed: u64) {
        let (metric, k) = (&*problem.metric, problem.start.len());
        for algorithm in Algorithm::all_for(metric.kind()) {
            let replay = ServerReplay::record(&problem, problem.fleet(algorithm, k, seed));
            let mut tally = Tally::default();
            for (index, request) in problem.requests.iter().enumerate() {
                let [before, after] = [index, index + 1].map(|served| replay.servers_after(served));
                prop_assert!(after.contains(request));
                let reason = replay.reason(algorithm, metric, index + 1);
                prop_assert!(is_sentence(&reason), "{}", reason);
                tally.faults += u32::from(!before.contains(request));
                for (from, to) in before.into_iter().zip(after) {
                    tally.cost += Total::from(metric.distance(from, to));
                }
                prop_assert_eq!(replay.tally_after(index + 1), tally);
            }
            prop_assert_eq!(Problem::Servers(problem.clone()).tally(algorithm, k, seed), tally);
        }
    }

    #[test]
    fn caches_decide_without_the_future((k, problem) in cache_problem(), cut in 0..30_usize, seed: u64) {
        let problem = CacheProblem { predictions: arbitrary_predictions(seed, problem.requests.len(), 40), ..problem };
        let requests = problem.requests[..cut.min(problem.requests.len())].to_vec();
        // The prefix alone does not even know of the pages that only come later.
        let pages = requests.iter().chain(&problem.start).max().map_or(0, |&page| page + 1);
        let names = Rc::new(Names::numbered(pages as usize));
        let prefix = CacheProblem { names, requests: Rc::new(requests), ..problem.clone() };
        for algorithm in online(SpaceKind::Paging) {
            let [short, long] = [&prefix, &problem].map(|problem| {
                CacheReplay::record(problem, algorithm, problem.cache(algorithm, k, seed)).steps
            });
            prop_assert!(long.starts_with(&short), "{}", algorithm.id());
        }
    }

    #[test]
    fn servers_decide_without_the_future(problem in server_problem(), cut in 0..20_usize, seed: u64) {
        let problem = ServerProblem { predictions: arbitrary_predictions(seed, problem.requests.len(), problem.start.len()), ..problem };
        let requests = problem.requests[..cut.min(problem.requests.len())].to_vec();
        let prefix = ServerProblem { requests, ..problem.clone() };
        for algorithm in online(problem.metric.kind()) {
            let [short, long] = [&prefix, &problem].map(|problem| {
                ServerReplay::record(problem, problem.fleet(algorithm, problem.start.len(), seed)).steps
            });
            prop_assert!(long.starts_with(&short), "{}", algorithm.id());
        }
    }
}
