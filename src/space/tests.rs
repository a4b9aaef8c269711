use proptest::prelude::*;

use super::*;
use crate::simulation::ServerProblem;
use crate::testing::{one_way_graph, seeded, server_problem, server_problem_in, tree_problem};

fn matrix_refusal(rows: &[&[Length]]) -> String {
    let rows: Vec<Vec<_>> =
        rows.iter().map(|row| row.iter().map(|units| units * UNIT).collect()).collect();
    Matrix::new(Names::distinct(["A", "B", "C"]).unwrap(), &rows, false).unwrap_err().to_string()
}

fn tree_refusal(edges: &[(&str, &str)]) -> String {
    let edge = |&(from, to): &(&str, &str)| Edge { from: from.into(), to: to.into(), length: UNIT };
    Tree::new(edges.iter().map(edge).collect()).unwrap_err().to_string()
}

#[track_caller]
fn assert_says(message: String, part: &str) {
    assert!(message.contains(part), "{message}");
}

#[test]
fn a_matrix_that_is_no_metric_is_refused_with_the_pair_or_triple() {
    let asymmetric = matrix_refusal(&[&[0, 1, 1], &[1, 0, 1], &[1, 2, 0]]);
    assert_says(asymmetric, "d(B, C) = 1 but d(C, B) = 2");
    assert_says(matrix_refusal(&[&[0, 1, 1], &[1, 3, 1], &[1, 1, 0]]), "d(B, B) = 3");
    assert_says(matrix_refusal(&[&[0, 0, 1], &[0, 0, 1], &[1, 1, 0]]), "d(A, B) = 0");
    assert_says(matrix_refusal(&[&[0, 1, -1], &[1, 0, 1], &[-1, 1, 0]]), "d(A, C) = -1");
    let shortcut = matrix_refusal(&[&[0, 1, 5], &[1, 0, 2], &[5, 2, 0]]);
    assert_says(shortcut, "d(A, C) = 5 is more than d(A, B) + d(B, C) = 3");
}

#[test]
fn a_matrix_that_is_not_square_is_refused_with_the_row() {
    assert_says(matrix_refusal(&[&[0, 1, 1], &[1, 0], &[1, 1, 0]]), "row “B”: found 2 distances");
    assert_says(matrix_refusal(&[&[0, 1, 1]]), "found 1 row for 3 points");
}

#[test]
fn a_graph_that_is_no_tree_is_refused_with_the_edge_or_node() {
    let cycle = tree_refusal(&[("a", "b"), ("b", "c"), ("c", "a")]);
    assert_says(cycle, "edge 3: the edge from “c” to “a” closes a cycle");
    assert_says(tree_refusal(&[("a", "b"), ("b", "b")]), "edge 2");
    assert_says(tree_refusal(&[("a", "b"), ("b", "a")]), "edge 2");
    assert_says(tree_refusal(&[("a", "b"), ("c", "d")]), "no path leads from “a” to “c”");
    assert_says(tree_refusal(&[]), "no points");
}

#[test]
fn a_one_way_matrix_still_needs_the_triangle_inequality_in_each_direction() {
    let matrix = |rows: [[Length; 3]; 3]| {
        Matrix::new(
            Names::distinct(["A", "B", "C"]).unwrap(),
            &rows.map(|row| row.map(|d| d * UNIT).to_vec()),
            true,
        )
    };
    assert!(!matrix([[0, 1, 2], [2, 0, 1], [1, 2, 0]]).unwrap().is_symmetric());
    assert!(matrix([[0, 1, 1], [1, 0, 1], [1, 1, 0]]).unwrap().is_symmetric());
    let detour = matrix([[0, 1, 2], [2, 0, 1], [1, 3, 0]]).unwrap_err();
    assert_says(detour.to_string(), "d(C, B) = 3 is more than d(C, A) + d(A, B) = 2");
    assert_says(matrix([[0, 1, 1], [0, 0, 1], [1, 1, 0]]).unwrap_err().to_string(), "d(B, A) = 0");
}

#[test]
fn a_graph_is_refused_with_two_nodes_that_are_not_joined() {
    let refusal = |ends: &[(&str, &str)], length, is_directed| {
        let edges = ends.iter().map(|(from, to)| Edge::new(from, to, length)).collect();
        Graph::new(edges, is_directed).unwrap_err().to_string()
    };
    let path = [("a", "b"), ("b", "c")];
    assert_says(refusal(&[("a", "b"), ("c", "d")], UNIT, false), "no path leads from “a” to “c”");
    assert_says(refusal(&path, UNIT, true), "no path leads from “b” to “a”");
    assert_says(refusal(&path, number::LARGEST, false), "from “a” to “c” is longer than");
    assert_says(refusal(&[], UNIT, false), "no points");
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn a_graphs_distances_are_floyd_and_warshalls_and_its_paths_have_them(metric in one_way_graph(2..=7, 9)) {
        let Metric::Graph(graph) = &metric else { unreachable!() };
        let (matrix, mut direct) = (graph.matrix(), [[number::LARGEST; 7]; 7]);
        let (names, nodes) = (matrix.names(), 0..matrix.names().len());
        for Edge { from, to, length } in graph.edges() {
            let known = &mut direct[names.find(from).unwrap() as usize][names.find(to).unwrap() as usize];
            *known = (*known).min(*length);
        }
        let pairs: Vec<_> = nodes.clone().flat_map(|a| nodes.clone().map(move |b| (a, b))).collect();
        let mut shortest = direct;
        nodes.clone().for_each(|node| shortest[node][node] = 0);
        for via in nodes {
            for &(a, b) in &pairs {
                shortest[a][b] = shortest[a][b].min(shortest[a][via] + shortest[via][b]);
            }
        }
        for &(a, b) in &pairs {
            prop_assert_eq!(matrix.between(a as u32, b as u32), shortest[a][b]);
            let path = graph.path(a as u32, b as u32);
            let length: Length = path.windows(2).map(|hop| direct[hop[0] as usize][hop[1] as usize]).sum();
            prop_assert_eq!((path[0], path[path.len() - 1], length), (a as u32, b as u32, shortest[a][b]));
        }
        prop_assert_eq!(metric.is_symmetric(), pairs.iter().all(|&(a, b)| shortest[a][b] == shortest[b][a]));
    }

    #[test]
    fn every_space_is_a_metric(ServerProblem { metric, start, requests, .. } in server_problem()) {
        for &a in &requests {
            prop_assert_eq!(metric.locate(&metric.label(a)), Ok(a));
            for &b in &requests {
                let direct = metric.distance(a, b);
                prop_assert_eq!(direct, metric.distance(b, a));
                prop_assert_eq!(direct > 0, a != b);
                for &via in &start {
                    prop_assert!(direct <= metric.distance(a, via) + metric.distance(via, b));
                }
            }
        }
    }

    #[test]
    fn going_towards_a_place_follows_a_shortest_path(
        ServerProblem { metric, start, requests, .. } in
            prop_oneof![tree_problem(), server_problem_in(SpaceKind::Circle)],
        sevenths in proptest::collection::vec(0..=7_i64, 25),
    ) {
        let mut from = start[0];
        for (to, share) in requests.into_iter().zip(sevenths) {
            let whole = metric.distance(from, to);
            let travel = whole * share / 7;
            let reached = metric.towards(from, to, travel);
            prop_assert_eq!(metric.distance(from, reached), travel);
            prop_assert_eq!(metric.distance(reached, to), whole - travel);
            prop_assert_eq!(reached == to, travel == whole);
            from = reached;
        }
    }
}
