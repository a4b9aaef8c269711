//! Problems small enough for brute force, each with its k.
//!
//! Lengths are a few whole units, so that ties, hits and shared points are common.

use std::ops::RangeInclusive;
use std::rc::Rc;

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;

use crate::algorithm::Options;
use crate::simulation::{CacheProblem, Problem, ServerProblem};
use crate::space::{
    Circle, Edge, Graph, Length, Matrix, Metric, Names, Norm, Page, Place, Plane, SpaceKind, Tree,
    UNIT, Weights,
};

/// Up to 4 slots, 7 pages and 40 requests, from an empty cache or a full one, marked or not.
pub fn paging_problem() -> impl Strategy<Value = (usize, CacheProblem)> {
    (1..=4_usize, 0..=3_usize).prop_flat_map(|(k, spare)| {
        let pages = (k + spare) as Page;
        let order = Just(Vec::from_iter(0..pages)).prop_shuffle();
        (vec(0..pages, 0..=40), order, any::<[bool; 2]>()).prop_map(
            move |(requests, order, [warm, marked])| {
                let names = Rc::new(Names::numbered(order.len()));
                let problem = CacheProblem {
                    start: if warm { order[..k].to_vec() } else { Vec::new() },
                    start_marked: warm && marked,
                    ..CacheProblem::paging(names, Rc::new(requests))
                };
                (k, problem)
            },
        )
    })
}

/// The same with weights from 1 to 9, and GreedyDual's δ at either end or between.
pub fn weighted_problem() -> impl Strategy<Value = (usize, CacheProblem)> {
    let delta = prop_oneof![Just(0), Just(UNIT), 0..=UNIT];
    (paging_problem(), vec(whole(1, 9), 7), delta).prop_map(|((k, problem), mut weights, delta)| {
        weights.truncate(problem.names.len());
        let options = Options { delta, ..problem.options };
        (k, CacheProblem { weights: Weights::new(weights), options, ..problem })
    })
}

pub fn cache_problem() -> impl Strategy<Value = (usize, CacheProblem)> {
    prop_oneof![paging_problem(), weighted_problem()]
}

/// Up to 4 servers, which may start together, 7 points and 25 requests. k is `start.len()`.
pub fn server_problem_in(kind: SpaceKind) -> impl Strategy<Value = ServerProblem> {
    problem_on(space(kind))
}

/// On a graph whose edges are one-way.
pub fn one_way_problem() -> impl Strategy<Value = ServerProblem> {
    problem_on(one_way_graph(2..=7, 9).prop_map(with_points))
}

/// With one-way distances a third of the time.
pub fn any_server_problem() -> impl Strategy<Value = ServerProblem> {
    prop_oneof![2 => server_problem(), 1 => one_way_problem()]
}

fn problem_on(
    space: impl Strategy<Value = (Metric, Vec<Place>)>,
) -> impl Strategy<Value = ServerProblem> {
    space.prop_flat_map(|(metric, points)| {
        let metric = Rc::new(metric);
        (vec(select(points.clone()), 1..=4), vec(select(points), 0..=25)).prop_map(
            move |(start, requests)| ServerProblem {
                metric: Rc::clone(&metric),
                start,
                requests,
                options: Default::default(),
                predictions: Default::default(),
            },
        )
    })
}

/// On a line or a tree, where DC runs.
pub fn tree_problem() -> impl Strategy<Value = ServerProblem> {
    prop_oneof![server_problem_in(SpaceKind::Line), server_problem_in(SpaceKind::Tree)]
}

pub fn server_problem() -> impl Strategy<Value = ServerProblem> {
    let kinds: Vec<_> = SpaceKind::ALL.into_iter().filter(|kind| !kind.is_cache()).collect();
    select(kinds).prop_flat_map(server_problem_in)
}

pub fn any_problem() -> impl Strategy<Value = (usize, Problem)> {
    prop_oneof![
        cache_problem().prop_map(|(k, problem)| (k, Problem::Cache(problem))),
        any_server_problem().prop_map(|problem| (problem.start.len(), Problem::Servers(problem))),
    ]
}

fn whole(least: Length, most: Length) -> impl Strategy<Value = Length> {
    (least..=most).prop_map(|units| units * UNIT)
}

/// A metric, and the points of it that are in play.
fn space(kind: SpaceKind) -> BoxedStrategy<(Metric, Vec<Place>)> {
    let coordinates = |least, most| vec(whole(least, most).prop_map(Place::coordinate), 2..=7);
    let named = match kind {
        SpaceKind::Line => return (Just(Metric::Line), coordinates(-12, 12)).boxed(),
        SpaceKind::Circle => {
            let circle = whole(12, 15).prop_map(|length| Metric::Circle(Circle { length }));
            return (circle, coordinates(0, 11)).boxed();
        }
        SpaceKind::Tree => tree().boxed(),
        SpaceKind::Plane => plane().boxed(),
        SpaceKind::Matrix => matrix().boxed(),
        SpaceKind::Graph => graph(2..=7, 9, false).boxed(),
        SpaceKind::Paging | SpaceKind::Weighted => panic!("{kind:?} has no servers"),
    };
    named.prop_map(with_points).boxed()
}

fn with_points(metric: Metric) -> (Metric, Vec<Place>) {
    let count = metric.names().unwrap().len() as u32;
    (metric, (0..count).map(Place::node).collect())
}

pub fn one_way_graph(
    nodes: RangeInclusive<usize>,
    longest: Length,
) -> impl Strategy<Value = Metric> {
    graph(nodes, longest, true)
}

/// A ring through all the nodes, and other edges, which may be loops or join a pair again.
fn graph(
    nodes: RangeInclusive<usize>,
    longest: Length,
    is_directed: bool,
) -> impl Strategy<Value = Metric> {
    let others = vec((0..60_usize, 0..60_usize, whole(1, longest)), 0..=8);
    (vec(whole(1, longest), nodes), others).prop_map(move |(ring, others)| {
        let name = |node: usize| format!("v{}", node % ring.len());
        let round = ring.iter().enumerate().map(|(node, &length)| (node, node + 1, length));
        let edges = others
            .into_iter()
            .chain(round)
            .map(|(a, b, length)| Edge::new(&name(a), &name(b), length));
        Metric::Graph(Graph::new(edges.collect(), is_directed).unwrap())
    })
}

fn tree() -> impl Strategy<Value = Metric> {
    let edge = |(index, (parent, length)): (usize, (usize, Length))| Edge {
        from: format!("v{}", parent % (index + 1)),
        to: format!("v{}", index + 1),
        length,
    };
    vec((0..60_usize, whole(1, 5)), 1..=6)
        .prop_map(move |edges| edges.into_iter().enumerate().map(edge).collect::<Vec<_>>())
        .prop_shuffle()
        .prop_map(|edges| Metric::Tree(Tree::new(edges).unwrap()))
}

fn plane() -> impl Strategy<Value = Metric> {
    let points = proptest::collection::btree_set([whole(0, 6), whole(0, 6)], 2..=7);
    (select(vec![Norm::L1, Norm::L2]), points).prop_map(|(norm, points)| {
        let named: Vec<_> = (1..).map(|number: u8| number.to_string()).zip(points).collect();
        Metric::Plane(Plane::new(norm, &named).unwrap())
    })
}

/// The shortest paths of a complete graph.
fn matrix() -> impl Strategy<Value = Metric> {
    (2..=7_usize, vec(vec(whole(1, 9), 7), 7)).prop_map(|(size, lengths)| {
        let length = |a: usize, b: usize| if a == b { 0 } else { lengths[a.min(b)][a.max(b)] };
        let mut rows: Vec<Vec<_>> =
            (0..size).map(|a| (0..size).map(|b| length(a, b)).collect()).collect();
        for via in 0..size {
            for (a, b) in (0..size * size).map(|cell| (cell / size, cell % size)) {
                rows[a][b] = rows[a][b].min(rows[a][via] + rows[via][b]);
            }
        }
        Metric::Matrix(Matrix::new(Names::numbered(size), &rows, false).unwrap())
    })
}
