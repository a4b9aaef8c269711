//! The exact figures and the sampled ones, against each other and against Marker's formula.

use proptest::prelude::*;

use super::method::expectation;
use super::runner::Runner;
use super::sample::sampled;
use super::states::States;
use super::{Averages, Detail, averages};
use crate::algorithm::{Algorithm, harmonic_number, marker};
use crate::simulation::{Problem, Scenario};
use crate::space::SpaceKind;
use crate::testing::{any_problem, seeded};

const RULES: [&str; 5] = [
    "on request: marked = 1\nevict least marked, then random\non evict: marked = marked - victim.marked",
    "on hit: x = min(x + 1, 2)\nevict random by (age - 1) / weight + 0.5 * x + (k == 1)",
    "evict most predicted > 9, then random by recency",
    "move random by 1 / (1 + min(travelled, 3)) + 1",
    "move least work > 2, then random",
];

fn randomised(kind: SpaceKind) -> Vec<Algorithm> {
    let rules = RULES.iter().map(|text| Algorithm::of_rule("mine", text).unwrap());
    let all = Algorithm::all_for(kind).cloned().chain(rules);
    all.filter(|one| one.is_randomised() && one.obstacle(kind).is_none()).collect()
}

fn scenario(space: &str, k: usize, requests: &str) -> Problem {
    let file = format!(r#"{{"space": {{"kind": "{space}"}}, "k": {k}, "requests": [{requests}]}}"#);
    Scenario::from_json(&file).unwrap().problem
}

fn listed(requests: impl Iterator<Item = usize>) -> String {
    requests.map(|request| request.to_string()).collect::<Vec<_>>().join(",")
}

/// Each step's figures must lie within five standard errors, and each chance within as many.
fn check_against_sampling(problem: &Problem, algorithm: &Algorithm, k: usize) -> bool {
    let exact = expectation(problem, algorithm, k, 1)
        .and_then(|mut exact| Averages::following(problem, &mut *exact, Detail::Chances));
    let (Some(exact), Ok(mean)) = (exact, sampled(problem, algorithm, k, 1, Detail::Chances))
    else {
        return false;
    };
    // An outcome too rare to be sampled adds to the faults, but not to their margin.
    for (exact, mean) in exact.after.iter().zip(&mean.after) {
        let error = (exact.faults - mean.faults).abs();
        assert!(error <= 2.5 * mean.faults_margin + 0.02, "{algorithm:?}: {exact:?}, {mean:?}");
    }
    let (total, sampled) = (exact.total(), mean.total());
    let error = (total.cost - sampled.cost).abs();
    assert!(
        error <= 2.5 * sampled.cost_margin + 0.01 * total.cost,
        "{algorithm:?}: {total:?}, {sampled:?}"
    );
    assert!(
        exact.chances.iter().zip(&mean.chances).all(|(a, b)| (a - b).abs() < 0.08),
        "{algorithm:?}"
    );
    true
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn every_exact_expectation_agrees_with_plain_runs((k, problem) in any_problem()) {
        for algorithm in randomised(problem.kind()) {
            check_against_sampling(&problem, &algorithm, k);
        }
    }

    #[test]
    fn carrying_markers_states_gives_its_formula((k, problem) in any_problem()) {
        prop_assume!(problem.kind() == SpaceKind::Paging);
        let mut states = States::new(Runner::new(&problem, &marker::ALGORITHM, k, 1, 1), usize::MAX);
        let carried = Averages::following(&problem, &mut states, Detail::Total).unwrap().total();
        let formula = averages(&problem, &marker::ALGORITHM, k, 1, Detail::Total).unwrap().total();
        prop_assert!((carried.cost - formula.cost).abs() + (carried.faults - formula.faults).abs() < 1e-9);
    }
}

#[test]
fn every_randomised_algorithm_is_exact_on_a_small_problem() {
    // Twelve pages fill OnlineMin's layers, and the reversed predictions make long chains.
    let pages = listed((0..60).map(|time| time * time / 7 % 12));
    let file = format!(
        r#"{{"space": {{"kind": "paging"}}, "k": 3, "predictor": "reversed", "requests": [{pages}]}}"#
    );
    let line = scenario("line", 3, "3, 0, 9, 4, 7, 3, 9, 0, 4, 7");
    for problem in [Scenario::from_json(&file).unwrap().problem, line] {
        for algorithm in randomised(problem.kind()) {
            assert!(check_against_sampling(&problem, &algorithm, 3), "{algorithm:?}");
        }
    }
}

#[test]
fn online_min_pays_the_harmonic_number_a_phase_on_a_cycle() {
    let (problem, algorithm) = (
        scenario("paging", 5, &listed((0..6).cycle().take(55))),
        Algorithm::find("online-min").unwrap(),
    );
    let found = averages(&problem, &algorithm, 5, 1, Detail::Total).unwrap();
    assert!(
        found.trials.is_none() && (found.total().cost - 10.0 * harmonic_number(5)).abs() < 1e-9
    );
}

#[test]
fn many_states_give_a_mean_whose_interval_holds_the_truth() {
    // As a rule, Marker has too many states here, but its formula still gives the truth.
    let problem = scenario("paging", 24, &listed((0..36).cycle().take(150)));
    let rule = Algorithm::of_rule("mine", RULES[0]).unwrap();
    let [mean, truth] = [&rule, &marker::ALGORITHM]
        .map(|one| averages(&problem, one, 24, 1, Detail::Total).unwrap());
    assert_eq!((mean.trials, truth.trials), (Some(1_000), None));
    let (mean, truth) = (mean.total(), truth.total().cost);
    assert!(
        (mean.cost - truth).abs() < mean.cost_margin && mean.cost_margin < 0.01 * truth,
        "{mean:?}, {truth}"
    );
}

#[test]
fn a_mean_is_written_no_finer_than_its_margin() {
    let mean = Averages { trials: Some(5), ..Averages::default() };
    let written = [(61.224, 0.083), (1234.5678, 12.2), (3.0, 0.0)].map(|(a, b)| mean.written(a, b));
    assert_eq!(written, ["61.22 ± 0.09", "1235 ± 13", "3 ± 0"]);
}

#[test]
fn a_rule_that_fails_on_other_coins_has_no_average() {
    let rule =
        Algorithm::of_rule("mine", "evict random\non evict: x = 1 / (victim.age - 1)").unwrap();
    let error =
        averages(&scenario("paging", 2, "1, 2, 3"), &rule, 2, 1, Detail::Total).unwrap_err();
    assert!(
        error.to_string().starts_with("with the seed ")
            && error.to_string().contains("divides by 0"),
        "{error}"
    );
}
