//! The work function's table, the schedules behind it and OPT's prices, against brute force.

use std::rc::Rc;

use proptest::prelude::*;

use super::{OptRun, Proof};
use crate::algorithm::{opt, wfa};
use crate::simulation::schedule::{Route, ScheduleQuery, cost_of};
use crate::simulation::work::{WorkHistory, candidates};
use crate::simulation::{Problem, Scenario, ServerProblem, ServerReplay};
use crate::space::{Distance, Metric, Place, Total, UNIT};
use crate::testing::{WorkTable, any_server_problem, brute_force_optimum, seeded};

fn on_line(start: &[i64], requests: &[i64]) -> ServerProblem {
    let places = |at: &[i64]| at.iter().map(|at| Place::coordinate(at * UNIT)).collect();
    ServerProblem::new(Rc::new(Metric::Line), places(start), places(requests))
}

/// Checks every constraint of a certificate in the form that `run --proof` prints, and returns the
/// cost that it proves least. It shares nothing with the flow.
fn check_certificate(
    problem: &ServerProblem,
    from: &[i64],
    (start, a): (&[Total], &[Total]),
    b: &[Total],
) -> Total {
    let mut givers: Vec<(i64, Place, Total)> =
        (0..start.len()).map(|s| (-1 - s as i64, problem.start[s], start[s])).collect();
    let (mut used, mut cost) = (Vec::new(), 0);
    for (j, &request) in problem.requests.iter().enumerate() {
        for &(number, place, price) in &givers {
            let distance = Total::from(problem.metric.distance(place, request));
            assert!(b[j] - price <= distance, "giver {number} and request {}", j + 1);
            if number == from[j] {
                assert!(!used.contains(&number), "giver {number} gives twice");
                used.push(number);
                cost += distance;
            }
        }
        givers.push((j as i64 + 1, request, a[j]));
    }
    assert_eq!(used.len(), problem.requests.len(), "a request has no giver before it");
    assert!(givers.iter().all(|giver| giver.2 >= 0), "a price is negative");
    assert_eq!(b.iter().sum::<Total>() - givers.iter().map(|giver| giver.2).sum::<Total>(), cost);
    cost
}

/// Follows the routes through the query's requests, and returns where the servers end.
fn follow(problem: &ServerProblem, query: &ScheduleQuery, routes: &[Route]) -> Vec<Place> {
    let mut servers = query.start.clone();
    for request in query.requests.clone().map(Some).chain([None]) {
        for (server, route) in servers.iter_mut().zip(routes) {
            for hop in route.hops.iter().filter(|hop| hop.request == request) {
                assert_eq!(hop.length, problem.metric.distance(*server, hop.to));
                *server = hop.to;
            }
        }
        assert!(request.is_none_or(|index| servers.contains(&problem.requests[index])));
    }
    servers.sort_unstable();
    servers
}

proptest! {
    #![proptest_config(seeded(1_000))]

    #[test]
    fn the_certificate_is_feasible_and_worth_the_optimum(problem in any_server_problem(), spare in 0..4_usize) {
        let k = problem.start.len();
        let scenario = Scenario { k, h: k - spare % k, seed: 1, algorithms: Vec::new(), problem: Problem::Servers(problem.clone()) };
        let Some(Proof::Optimal(proof)) = Proof::new(&scenario, &opt::ALGORITHM, &OptRun::of(&scenario)) else { panic!("no proof") };
        let from: Vec<i64> = (0..problem.requests.len()).map(|request| proof.matched(request).giver.number()).collect();
        let cost = check_certificate(&problem, &from, proof.a(), &proof.prices.b);
        prop_assert_eq!((cost, cost), (proof.cost(), brute_force_optimum(&scenario.problem, scenario.h)));
    }
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn each_cell_has_its_work_its_support_and_a_schedule_of_that_cost(problem in any_server_problem(), cut in 0..=25_usize) {
        let (metric, served) = (&*problem.metric, cut.min(problem.requests.len()));
        let history = WorkHistory::new(&problem).unwrap();
        let table = history.at(&problem, &history.checkpoints(&problem), served);
        let mut plain = WorkTable::new(metric, &problem.start);
        problem.requests[..served].iter().for_each(|&request| plain.request(request));
        let cells: Vec<_> = (0..table.values().len()).map(|cell| (table.places(cell), table.values()[cell])).collect();
        for (cell, (places, work)) in cells.iter().enumerate() {
            prop_assert_eq!((*work, table.find(places)), (plain.work(places), Some(cell)));
            let follows = |(other, own): &(Vec<Place>, Total)| other != places && own + WorkTable::new(metric, other).work(places) == *work;
            prop_assert_eq!(table.is_in_support(metric, cell), !cells.iter().any(follows));
            let query = ScheduleQuery { start: problem.start.clone(), requests: 0..served, first_server: None, end: places.clone() };
            let routes = query.solve(&problem);
            prop_assert_eq!((cost_of(&routes), &follow(&problem, &query, &routes)), (*work, places));
        }
        let so_far = Problem::Servers(problem.clone()).first(served);
        prop_assert_eq!(table.values().iter().min(), Some(&brute_force_optimum(&so_far, problem.start.len())));
        if let Some(latest) = served.checked_sub(1) {
            let replay = ServerReplay::record(&problem, problem.fleet(&wfa::ALGORITHM, problem.start.len(), 1));
            let compared = candidates(metric, &replay.servers_after(latest), &replay.steps[latest]);
            prop_assert!(!compared.is_empty());
            prop_assert!(compared.into_iter().all(|own| cells.contains(&(own.places, own.work))));
        }
    }

    #[test]
    fn a_handed_request_costs_the_best_continuation_and_at_least_its_slack(problem in any_server_problem(), cut in 0..25_usize) {
        let (k, count) = (problem.start.len(), problem.requests.len());
        prop_assume!(count > 0);
        let scenario = Scenario { k, h: k, seed: 1, algorithms: Vec::new(), problem: Problem::Servers(problem.clone()) };
        let Some(Proof::Optimal(proof)) = Proof::new(&scenario, &opt::ALGORITHM, &OptRun::of(&scenario)) else { panic!("no proof") };
        let index = cut % count;
        for (server, pair) in proof.choices(index).into_iter().enumerate() {
            let query = proof.handing(index, server);
            let routes = query.solve(&problem);
            follow(&problem, &query, &routes);
            let mut rest = ServerProblem { start: query.start, requests: problem.requests[index + 1..].to_vec(), ..problem.clone() };
            prop_assert_eq!(std::mem::replace(&mut rest.start[server], problem.requests[index]), pair.from);
            prop_assert_eq!(cost_of(&routes), Total::from(pair.distance) + brute_force_optimum(&Problem::Servers(rest), k));
            let extra = proof.opt.tally_after(index).cost + cost_of(&routes) - proof.cost();
            prop_assert!(extra >= pair.slack() && (extra == 0 || server != proof.servers[index]));
        }
    }
}

#[test]
fn a_long_run_is_read_through_its_checkpoints() {
    let requests: Vec<i64> = (0..400).map(|time| time * time % 47).collect();
    let problem = on_line(&[0, 1, 2], &requests);
    let history = WorkHistory::new(&problem).unwrap();
    let checkpoints = history.checkpoints(&problem);
    assert!(checkpoints.len() > 5 && !history.is_short(&problem));
    let replay = ServerReplay::record(&problem, problem.fleet(&wfa::ALGORITHM, 3, 1));
    for served in (1..=requests.len()).step_by(13) {
        let table = history.at(&problem, &checkpoints, served);
        let (servers, step) = (replay.servers_after(served - 1), &replay.steps[served - 1]);
        for own in candidates(&problem.metric, &servers, step) {
            assert_eq!(table.values()[table.find(&own.places).unwrap()], own.work);
        }
    }
    assert!(WorkHistory::new(&on_line(&[0, 1, 2, 3, 4, 5], &requests)).is_none());
}

#[test]
fn opt_says_what_each_move_is_for() {
    let reason = |requests: &[i64], served| {
        let problem = on_line(&[0, 10], requests);
        problem.replay(&opt::ALGORITHM, 2, 1).reason(&opt::ALGORITHM, &problem.metric, served)
    };
    assert_eq!(
        reason(&[3, 0].repeat(6), 1),
        "OPT moves server 2 to 3, a distance of 7, where it serves 5 of the next 10 requests. \
         Server 1 stays on 0 for request 2."
    );
    assert_eq!(
        reason(&[1, 2, 9], 1),
        "OPT moves server 1 to 1, a distance of 1, and from there to 2 for request 2. \
         Server 2 is kept for 9, at request 3."
    );
    assert_eq!(
        reason(&[1], 1),
        "OPT moves server 1 to 1, a distance of 1, for the last request. Server 2 is 9 away."
    );
}
