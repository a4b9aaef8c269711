use std::collections::BTreeSet;

use proptest::prelude::*;

use super::*;
use crate::algorithm::{balance, dc, greedy_dual, marker};
use crate::analysis::{Phases, marker_expectation};
use crate::document::draft::Draft;
use crate::document::link::Link;
use crate::space::{Distance, Metric, Place, SpaceKind, number::to_f64};
use crate::testing::{
    any_problem, brute_force_optimum, cache_problem, paging_problem, seeded, server_problem_in,
};

/// `spare` picks an h from 1 to k.
fn scenario(k: usize, spare: usize, problem: Problem) -> Scenario {
    Scenario { k, h: k - spare % k, seed: 1, algorithms: Vec::new(), problem }
}

fn prove(scenario: &Scenario, algorithm: &Algorithm) -> Option<Proof> {
    Proof::new(scenario, algorithm, &OptRun::of(scenario))
}

fn prefix(problem: &CacheProblem, served: usize) -> CacheProblem {
    CacheProblem { requests: Rc::new(problem.requests[..served].to_vec()), ..problem.clone() }
}

fn holds(chain: &Chain) -> bool {
    chain.terms.iter().all(|term| term.value.is_finite())
        && chain.terms.is_sorted_by_key(|term| term.value)
}

/// By trying every partner.
fn least_matching(metric: &Metric, ours: &[Place], theirs: &[Place]) -> i64 {
    let Some((&first, rest)) = ours.split_first() else { return 0 };
    let with = |partner: usize| {
        let others = [&theirs[..partner], &theirs[partner + 1..]].concat();
        metric.distance(first, theirs[partner]) + least_matching(metric, rest, &others)
    };
    (0..theirs.len()).map(with).min().unwrap()
}

fn last_values(link: &str, algorithm: &str) -> Vec<Vec<f64>> {
    let scenario = Draft::from_link(&Link::parse(link)).to_scenario().unwrap();
    let proof = prove(&scenario, &Algorithm::find(algorithm).unwrap()).unwrap();
    let values = |chain: Chain| {
        chain.terms.iter().map(|term| (term.value * 100.0).round() / 100.0).collect()
    };
    proof.chains(scenario.problem.request_count()).into_iter().map(values).collect()
}

#[test]
fn small_cases_match_the_proofs_worked_on_paper() {
    // Phases 1 2 3 | 4 1 2: m = 1, and the old pages cost 1/3 and 1/2.
    let cycle = "#/paging?k=3&requests=1,2,3,4,1,2";
    assert_eq!(
        last_values(cycle, "marker"),
        [&[1.83, 1.83][..], &[0.5, 1.0], &[1.83, 1.83, 1.83, 3.67]]
    );
    assert_eq!(last_values(cycle, "lru"), [&[3.0, 3.0][..], &[1.0, 1.0], &[3.0, 3.0, 3.0]]);
    // Φ goes from 10 to 2·4 + 10, and then to 2·4 + 2.
    let between = "#/servers?start=0,10&requests=4";
    assert_eq!(last_values(between, "dc"), [&[8.0, 8.0][..], &[8.0, 8.0], &[8.0, 18.0, 18.0]]);
    // OPT sends 5 from A to C, and Φ goes from 6 to 2·5 + 6. DC pays 5 + 2, and leaves 2·2 + 5.
    let tree = "#/servers?space=tree&edges=A+hub+2;B+hub+4;hub+C+3&start=A,B&requests=C";
    assert_eq!(last_values(tree, "dc"), [&[10.0, 10.0][..], &[7.0, 7.0], &[7.0, 16.0, 16.0]]);
    // c drains 2 and evicts b, and b drains 1 and evicts c.
    let weighted = "#/paging?space=weighted&weights=a:5,b:2,c:1&k=2&requests=a,b,c,b";
    assert_eq!(last_values(weighted, "greedy-dual"), [&[3.0, 6.0][..], &[1.5, 3.0, 3.0]]);
}

proptest! {
    #![proptest_config(seeded(600))]

    #[test]
    fn every_inequality_holds_at_every_step_or_an_obstacle_is_named((k, problem) in any_problem(), spare in 0..4_usize) {
        let scenario = scenario(k, spare, problem);
        for algorithm in Algorithm::all_for(scenario.problem.kind()) {
            let proof = prove(&scenario, algorithm);
            prop_assert_eq!(proof.is_none(), Proof::obstacle(algorithm, &scenario).is_some());
            let Some(proof) = proof else { continue };
            for chain in (0..=scenario.problem.request_count()).flat_map(|served| proof.chains(served)) {
                prop_assert!(holds(&chain), "{}: {chain:?}", algorithm.id());
            }
            let title = proof.chains(0).pop().unwrap().title;
            let bound = scenario.problem.bound(algorithm, scenario.setting());
            // Marker's is the simple proof, of a weaker bound than the best known.
            let (formula, ratio) = match proof {
                // It proves no ratio, and has tests of its own.
                Proof::Optimal(_) => continue,
                Proof::Marker(_) => ("2Hₖ", 2.0 * crate::algorithm::harmonic_number(k)),
                _ => (bound.formula, bound.value.unwrap()),
            };
            let ending = format!(" {formula}-competitive");
            prop_assert!(title.ends_with(&ending) && bound.value.unwrap() <= ratio);
            if title.contains("strictly") && !algorithm.is_randomised() {
                let optimum = to_f64(brute_force_optimum(&scenario.problem, scenario.h));
                prop_assert!(to_f64(scenario.tally(algorithm).cost) <= ratio * optimum + 1e-6, "{title}");
            }
        }
    }

    #[test]
    fn markers_phases_add_up_to_its_expectation_and_bound_opt((k, problem) in paging_problem(), spare in 0..4_usize) {
        let scenario = scenario(k, spare, Problem::Cache(problem.clone()));
        let Some(Proof::Marker(proof)) = prove(&scenario, &marker::ALGORITHM) else { panic!() };
        for served in 0..=problem.requests.len() {
            let phases: Vec<_> = proof.phases_back(served).collect();
            prop_assert!(phases.iter().all(|phase| phase.forced <= phase.opt && phase.new <= phase.forced));
            let exact = marker_expectation(Phases::new(&problem, k), k, &problem.requests[..served]);
            prop_assert!((proof.chains(served)[2].terms[0].value - exact.cost).abs() < 1e-9);
            prop_assert_eq!(phases.iter().map(|phase| phase.new).sum::<u32>(), exact.new_pages);
            let least = brute_force_optimum(&Problem::Cache(prefix(&problem, served)), scenario.h);
            prop_assert!(phases.iter().map(|phase| phase.forced).sum::<u32>() <= 2 * evictions(least));
        }
    }

    #[test]
    fn each_phase_is_within_k_and_opt_pays_its_share((k, problem) in paging_problem(), spare in 0..4_usize) {
        let (count, scenario) = (problem.requests.len(), scenario(k, spare, Problem::Cache(problem)));
        for algorithm in ["lru", "fifo", "fwf", "clock"].map(|id| Algorithm::find(id).unwrap()) {
            let Some(Proof::Conservative(proof)) = prove(&scenario, &algorithm) else { panic!() };
            let phases: Vec<_> = proof.phases_back(count).collect();
            prop_assert!(phases.iter().all(|phase| phase.cost <= phase.bound && phase.share <= phase.opt));
            prop_assert_eq!(phases.iter().map(|phase| phase.cost).sum::<u32>(), evictions(scenario.tally(&algorithm).cost));
            let least = evictions(brute_force_optimum(&scenario.problem, scenario.h));
            prop_assert!(phases.iter().map(|phase| phase.opt).sum::<u32>() <= least);
        }
    }

    #[test]
    fn the_dual_is_feasible_and_its_norm_bounds_opt((k, problem) in cache_problem(), spare in 0..4_usize) {
        let scenario = scenario(k, spare, Problem::Cache(problem.clone()));
        for algorithm in [&greedy_dual::ALGORITHM, &balance::ALGORITHM] {
            let Some(Proof::Dual(proof)) = prove(&scenario, algorithm) else { panic!() };
            for served in 0..=problem.requests.len() {
                let (values, a0): (Vec<_>, _) = (proof.values(served).collect(), proof.drained(served));
                for (index, from) in values.iter().enumerate() {
                    prop_assert!(from.a >= 0 && from.b <= a0);
                    for to in &values[index + 1..] {
                        let distance = if from.page == to.page { 0 } else { problem.weights.of(from.page) };
                        prop_assert!(to.b - from.a <= Total::from(distance), "{from:?} to {to:?}");
                    }
                    let greatest = values[index + 1..].iter().map(|to| to.b - from.a).max();
                    prop_assert_eq!(from.used, greatest.unwrap_or(0));
                }
                let norm = values.iter().map(|value| value.b - value.a).sum::<Total>() - scenario.h as Total * a0;
                prop_assert_eq!(norm, proof.norm(served));
            }
            let count = problem.requests.len();
            prop_assert!(proof.norm(count) <= brute_force_optimum(&scenario.problem, scenario.h));
            prop_assert_eq!(proof.chains(count)[0].terms[0].value, to_f64(scenario.tally(algorithm).cost));
            let head_start = (k - scenario.h + 1) as Total * proof.drained(count) - proof.norm(count);
            let spare_weight: Total = problem.start.iter().skip(scenario.h).map(|&page| Total::from(problem.weights.of(page))).sum();
            prop_assert!((0..=spare_weight).contains(&head_start));
        }
    }

    #[test]
    fn the_potential_is_its_definition_in_both_half_steps(problem in prop_oneof![server_problem_in(SpaceKind::Line), server_problem_in(SpaceKind::Tree)], spare in 0..4_usize) {
        let metric = Rc::clone(&problem.metric);
        let (k, count) = (problem.start.len(), problem.requests.len());
        let scenario = scenario(k, spare, Problem::Servers(problem));
        let Some(Proof::Potential(proof)) = prove(&scenario, &dc::ALGORITHM) else { panic!() };
        for (index, round) in proof.rounds_after(0).enumerate() {
            prop_assert_eq!(&round, &proof.round(index + 1));
            prop_assert_eq!(&round.before, &proof.round(index).after);
            prop_assert!(round.between.opt.contains(&round.request.unwrap()));
            let [before, between] = [&round.before, &round.between].map(|moment| {
                BTreeSet::from_iter(moment.servers.iter().map(|pair| pair.0).zip(&moment.dc))
            });
            prop_assert_eq!(before, between);
            for half in [Half::Adversary, Half::Dc] {
                let Potential { dc, opt, .. } = round.at(half);
                let apart: i64 = dc.iter().zip(opt).map(|(&x, &y)| metric.distance(x, y)).sum();
                prop_assert_eq!(apart, least_matching(&metric, dc, opt));
                let spread: i64 = (0..k).flat_map(|j| (0..j).map(move |i| (i, j))).map(|(i, j)| metric.distance(dc[i], dc[j])).sum();
                let servers = &round.at(half).servers;
                prop_assert!(servers.len() == k && (0..k).all(|own| servers.iter().any(|pair| pair.0 == own) && servers.iter().any(|pair| pair.1 == own)));
                prop_assert_eq!(round.at(half).total(), Total::from(k as i64 * apart + spread));
                prop_assert!(proof.chains(&round, half).iter().all(holds));
            }
        }
        let end = proof.round(count).after;
        prop_assert_eq!(end.dc_cost, scenario.tally(&dc::ALGORITHM).cost);
        prop_assert_eq!(end.opt_cost, brute_force_optimum(&scenario.problem, scenario.h));
    }
}
