use proptest::prelude::*;

use super::*;
use crate::simulation::ServerProblem;
use crate::testing::{seeded, server_problem, server_problem_in, tree_problem};

fn matrix_refusal(rows: &[&[Length]]) -> String {
    let rows: Vec<Vec<_>> =
        rows.iter().map(|row| row.iter().map(|units| units * UNIT).collect()).collect();
    Matrix::new(Names::distinct(["A", "B", "C"]).unwrap(), &rows).unwrap_err().to_string()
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

proptest! {
    #![proptest_config(seeded(300))]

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
