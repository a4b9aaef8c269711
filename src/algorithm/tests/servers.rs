//! Server strategies against slow versions written straight from their definitions, and their bounds.

use std::rc::Rc;

use proptest::collection::vec;
use proptest::prelude::*;

use crate::algorithm::{Algorithm, ServerNote};
use crate::simulation::{Problem, ServerProblem, ServerReplay};
use crate::space::{Distance, Edge, Length, Metric, Place, SpaceKind, Total, Tree, UNIT};
use crate::testing::{
    WorkTable, any_server_problem, brute_force_optimum, seeded, server_problem_in, tree_problem,
};

fn replay(id: &str, problem: &ServerProblem) -> ServerReplay {
    let fleet = problem.fleet(&Algorithm::find(id).unwrap(), problem.start.len(), 0);
    ServerReplay::record(problem, fleet)
}

fn cost(id: &str, problem: &ServerProblem) -> Total {
    replay(id, problem).tally_after(problem.requests.len()).cost
}

/// Moves the nearest server on each side, by the distance of the nearer one.
fn dc_on_a_line(servers: &mut [Length], request: Length) {
    let gap = |&server: &usize| (servers[server] - request).abs();
    let left = (0..servers.len()).filter(|&server| servers[server] <= request).min_by_key(gap);
    let right = (0..servers.len()).filter(|&server| servers[server] >= request).min_by_key(gap);
    let travel = left.iter().chain(&right).map(gap).min().unwrap();
    left.into_iter().for_each(|server| servers[server] += travel);
    right.into_iter().for_each(|server| servers[server] -= travel);
}

/// Until a server arrives, moves each that has no other on its path by half a unit.
fn dc_in_small_steps(metric: &Metric, servers: &mut [Place], request: Place) {
    while !servers.contains(&request) {
        let before = servers.to_vec();
        for (server, &own) in before.iter().enumerate() {
            let blocks = |(other, &place): (usize, &Place)| {
                let via = metric.distance(own, place) + metric.distance(place, request);
                via == metric.distance(own, request) && (place != own || other < server)
            };
            if !before.iter().enumerate().any(blocks) {
                servers[server] = metric.towards(own, request, UNIT / 2);
            }
        }
    }
}

/// DC's potential when OPT's servers are where its own are.
fn spread(problem: &ServerProblem) -> Total {
    let ServerProblem { metric, start, .. } = problem;
    let pairs = (0..start.len()).flat_map(|a| (0..a).map(move |b| (start[a], start[b])));
    pairs.map(|(a, b)| Total::from(metric.distance(a, b))).sum()
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn dc_follows_the_rule_for_a_line(problem in server_problem_in(SpaceKind::Line)) {
        let dc = replay("dc", &problem);
        let mut servers: Vec<Length> = problem.start.iter().map(|place| place.offset).collect();
        for (index, request) in problem.requests.iter().enumerate() {
            dc_on_a_line(&mut servers, request.offset);
            let places: Vec<Place> = servers.iter().copied().map(Place::coordinate).collect();
            prop_assert_eq!(dc.servers_after(index + 1), places);
        }
    }

    #[test]
    fn dc_follows_the_rule_for_a_tree(problem in tree_problem()) {
        let dc = replay("dc", &problem);
        let mut servers = problem.start.clone();
        for (index, &request) in problem.requests.iter().enumerate() {
            dc_in_small_steps(&problem.metric, &mut servers, request);
            prop_assert_eq!(&dc.servers_after(index + 1), &servers);
        }
    }

    #[test]
    fn dc_on_a_path_equals_dc_on_the_line(
        order in Just(Vec::from_iter(0..6_usize)).prop_shuffle(),
        lengths in vec(1..=5 * UNIT, 6),
        start in vec(0..=6_usize, 1..=4),
        requests in vec(0..=6_usize, 0..=30),
    ) {
        // The order of the edges decides which node is the root.
        let edge = |&at: &usize| Edge { from: at.to_string(), to: (at + 1).to_string(), length: lengths[at] };
        let path = Rc::new(Metric::Tree(Tree::new(order.iter().map(edge).collect()).unwrap()));
        let node = |at: &usize| path.locate(&at.to_string()).unwrap();
        let coordinate = |&at: &usize| Place::coordinate(lengths[..at].iter().sum());
        let dc = |metric, place: &dyn Fn(&usize) -> Place| {
            let [start, requests] = [&start, &requests].map(|sites| sites.iter().map(place).collect());
            replay("dc", &ServerProblem { metric, start, requests, options: Default::default(), predictions: Default::default() })
        };
        let (on_path, on_line) = (dc(Rc::clone(&path), &node), dc(Rc::new(Metric::Line), &coordinate));
        for served in 0..=requests.len() {
            let unrolled = |place| Place::coordinate(path.distance(node(&0), place));
            let places: Vec<Place> = on_path.servers_after(served).into_iter().map(unrolled).collect();
            prop_assert_eq!(places, on_line.servers_after(served));
            prop_assert_eq!(on_path.tally_after(served), on_line.tally_after(served));
        }
    }

    #[test]
    fn lazy_dc_is_no_dearer_than_dc_which_is_within_its_bound(problem in tree_problem()) {
        let k = problem.start.len();
        let optimum = brute_force_optimum(&Problem::Servers(problem.clone()), k);
        prop_assert!(cost("lazy-dc", &problem) <= cost("dc", &problem));
        prop_assert!(cost("dc", &problem) <= k as Total * optimum + spread(&problem));
    }

    #[test]
    fn wfa_moves_the_first_server_with_the_least_work_plus_distance(problem in any_server_problem()) {
        let wfa = replay("wfa", &problem);
        let mut table = WorkTable::new(&problem.metric, &problem.start);
        let mut servers = problem.start.clone();
        for (index, step) in wfa.steps.iter().enumerate() {
            table.request(step.request);
            let mut scores = Vec::new();
            for (server, &place) in servers.iter().enumerate() {
                let work = table.work(&[&servers[..server], &[step.request], &servers[server + 1..]].concat());
                prop_assert_eq!(step.notes[server], ServerNote::Work(work));
                scores.push((work + Total::from(problem.metric.distance(place, step.request)), server));
            }
            if !servers.contains(&step.request) {
                servers[scores.iter().min().unwrap().1] = step.request;
            }
            prop_assert_eq!(&wfa.servers_after(index + 1), &servers);
        }
    }
}

#[test]
fn harmonic_moves_a_server_in_proportion_to_its_nearness() {
    let [near, far, request] = [0, 4, 1].map(|units| Place::coordinate(units * UNIT));
    let problem = Problem::Servers(ServerProblem {
        metric: Rc::new(Metric::Line),
        start: vec![near, far],
        requests: vec![request],
        options: Default::default(),
        predictions: Default::default(),
    });
    let harmonic = &Algorithm::find("harmonic").unwrap();
    let moves_near = |&seed: &u64| problem.tally(harmonic, 2, seed).cost == Total::from(UNIT);
    assert!((7_350..7_650).contains(&(0..10_000).filter(moves_near).count()));
}
