use std::rc::Rc;

use proptest::collection::vec;
use proptest::prelude::*;

use super::*;
use crate::adversary::{StandardSpace, Workload};
use crate::algorithm::{opt, wfa};
use crate::simulation::{CacheProblem, Problem, ServerProblem};
use crate::space::{Distance, Names, Place, SpaceKind, Total, UNIT, Weights};
use crate::testing::{WorkTable, any_problem, any_server_problem, brute_force_optimum, seeded};

proptest! {
    #![proptest_config(seeded(600))]

    #[test]
    fn opt_as_played_equals_brute_force_for_every_h((k, problem) in any_problem()) {
        for h in 1..=k {
            let played = problem.tally(&opt::ALGORITHM, h, 0);
            prop_assert_eq!(played.cost, brute_force_optimum(&problem, h), "h = {}", h);
        }
    }

    #[test]
    fn one_flow_gives_the_optimum_for_each_added_server((k, problem) in any_problem()) {
        let Some(mut flow) = problem.flow(k) else { return Ok(()) };
        for h in 1..=k {
            let played = problem.tally_of_flow(&mut flow, h);
            prop_assert_eq!(flow.cost(), brute_force_optimum(&problem, h), "h = {}", h);
            prop_assert_eq!(played.cost, flow.cost());
        }
    }

    #[test]
    fn the_flow_stays_optimal_as_requests_and_servers_arrive(
        problem in any_server_problem(),
        known in 0..6_usize,
        server_arrives in vec(any::<bool>(), 25),
    ) {
        let ServerProblem { metric, start, requests, .. } = &problem;
        let known = known.min(requests.len());
        let mut flow = Optimum::with_one_server(&**metric, start, &requests[..known]);
        let mut h = 1;
        for served in known..requests.len() {
            if server_arrives[served] && h < start.len() {
                h += 1;
                flow.use_servers(&**metric, h);
            }
            flow.push_request(&**metric, requests[served]);
            let prefix = ServerProblem { requests: requests[..=served].to_vec(), ..problem.clone() };
            prop_assert_eq!(flow.cost(), brute_force_optimum(&Problem::Servers(prefix), h));
        }
    }

    #[test]
    fn the_optimum_on_one_extra_point_equals_brute_force(problem in any_server_problem()) {
        let mut points = problem.requests.clone();
        points.sort();
        points.dedup();
        prop_assume!(points.len() >= 2);
        let site = |request| points.binary_search(request).unwrap() as u32;
        let sites: Vec<u32> = problem.requests.iter().map(site).collect();
        let (cost, _) = optimum_on_one_extra_point(&*problem.metric, &points, &sites);
        points.pop();
        let k = points.len();
        let problem = Problem::Servers(ServerProblem { start: points, ..problem });
        prop_assert_eq!(cost, brute_force_optimum(&problem, k));
    }

    /// The values must be right whichever server is moved, not only along WFA's own path.
    #[test]
    fn work_function_values_equal_a_table_of_configurations(
        ServerProblem { metric, start, requests, .. } in any_server_problem(),
        choices in vec(0..12_usize, 25),
    ) {
        let mut work = WorkFunction::new(&start);
        let mut table = WorkTable::new(&metric, &start);
        let mut values = vec![0; start.len()];
        let mut servers = start;
        for (request, choice) in requests.into_iter().zip(choices) {
            let moved = work.advance(&*metric, request, &mut values, |all| choice % all.len());
            table.request(request);
            for (server, &value) in values.iter().enumerate() {
                let mut target = servers.clone();
                target[server] = request;
                prop_assert_eq!(value, table.work(&target));
            }
            servers[moved] = request;
        }
    }
}

/// Long enough for the history's snapshots and for a tree of times three levels deep.
#[test]
fn belady_and_the_flow_agree_on_long_sequences() {
    for (pages, h, length) in [(9, 8, 5_000), (40, 7, 5_000), (300, 70, 1_500)] {
        let requests = Rc::new(Workload::Zipf.generate(pages, length, 7).unwrap());
        let paging = CacheProblem::paging(Rc::new(Names::numbered(pages)), requests);
        let weighted = CacheProblem { weights: Weights::new(vec![UNIT; pages]), ..paging.clone() };
        let [by_belady, by_flow] =
            [paging, weighted].map(|problem| Problem::Cache(problem).tally(&opt::ALGORITHM, h, 0));
        assert_eq!(by_belady, by_flow);
    }
}

#[test]
fn the_flow_equals_brute_force_on_many_points() {
    for kind in SpaceKind::ALL {
        let space = StandardSpace::new(kind, 18, 3).unwrap();
        let problem = space.problem(space.requests(Workload::Zipf, 600, &wfa::ALGORITHM, 3, 5));
        let played = problem.tally(&opt::ALGORITHM, 3, 0);
        assert_eq!(played.cost, brute_force_optimum(&problem, 3), "{kind:?}");
    }
}

#[test]
fn costs_beyond_64_bits_are_exact() {
    let metric = crate::space::Metric::Line;
    let [left, middle, right] = [-1, 0, 1].map(|side| Place::coordinate(side * UNIT * UNIT));
    let requests = [left, right, middle].repeat(40);
    let mut flow = Optimum::with_one_server(&metric, &[middle; 2], &requests);
    assert_eq!(flow.cost(), 160 * Total::from(metric.distance(left, middle)));
    flow.use_servers(&metric, 2);
    let problem = ServerProblem {
        metric: Rc::new(metric),
        start: vec![middle; 2],
        requests,
        options: Default::default(),
        predictions: Default::default(),
    };
    assert_eq!(flow.cost(), brute_force_optimum(&Problem::Servers(problem), 2));
}

/// Returns how often the method changed.
fn assert_work_values_equal_the_flows(problem: &ServerProblem) -> usize {
    let ServerProblem { metric, start, requests, .. } = problem;
    let (mut work, mut flow) = (WorkFunction::new(start), flow::WorkFlow::new(start));
    let mut table = configurations::Configurations::new(start);
    let (mut values, mut wanted) = (vec![0; start.len()], vec![0; start.len()]);
    let (mut servers, mut changes) = (start.clone(), 0);
    for (time, &request) in requests.iter().enumerate() {
        let server = servers.iter().position(|&place| place == request);
        let (server, had_table) = (server.unwrap_or(time * time % start.len()), work.has_table());
        flow.request(&**metric, request, &mut wanted);
        flow.move_server(&**metric, server);
        work.advance(&**metric, request, &mut values, |_| server);
        assert_eq!(values, wanted, "request {time}");
        let site = table.request(&**metric, request);
        assert!((0..start.len()).map(|server| table.work_if_moved(server)).eq(values.clone()));
        table.move_server(server, site).unwrap();
        servers[server] = request;
        changes += usize::from(work.has_table() != had_table);
    }
    changes
}

proptest! {
    #![proptest_config(seeded(600))]

    #[test]
    fn the_table_has_the_flows_work_values(problem in any_server_problem()) {
        assert_work_values_equal_the_flows(&problem);
    }
}

#[test]
fn work_values_survive_each_change_of_method() {
    for kind in SpaceKind::ALL.into_iter().filter(|kind| !kind.is_cache()) {
        let space = StandardSpace::new(kind, 14, 5).unwrap();
        let few = Workload::Uniform.generate(7, 25, 3).unwrap();
        let sites = [few, (0..14).collect(), Workload::Zipf.generate(14, 350, 3).unwrap()].concat();
        let Problem::Servers(mut problem) = space.problem(sites) else { unreachable!() };
        assert!(assert_work_values_equal_the_flows(&problem) >= 3, "{kind:?}");
        problem.start[1] = problem.start[3];
        problem.requests.truncate(100);
        assert!(assert_work_values_equal_the_flows(&problem) >= 1, "{kind:?}");
    }
}
