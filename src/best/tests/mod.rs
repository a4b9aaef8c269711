mod bounds;
mod checker;
mod play;

use std::rc::Rc;

use proptest::prelude::*;

use crate::simulation::{CacheProblem, Problem, ServerProblem};
use crate::space::{Length, Matrix, Metric, Names, Place, UNIT, Weights};

type Distances = Vec<Vec<usize>>;

/// With the servers on `start`, and no requests.
fn servers_on(distances: &Distances, start: &[u32]) -> Problem {
    let lengths = |row: &Vec<usize>| row.iter().map(|&own| own as Length * UNIT).collect();
    let rows: Vec<Vec<_>> = distances.iter().map(lengths).collect();
    let metric = Metric::Matrix(Matrix::new(Names::numbered(rows.len()), &rows, false).unwrap());
    let start = start.iter().copied().map(Place::node).collect();
    Problem::Servers(ServerProblem::new(Rc::new(metric), start, Vec::new()))
}

fn cache_of(weights: &[usize]) -> Problem {
    let paging = CacheProblem::paging(Rc::new(Names::numbered(weights.len())), Rc::default());
    let weights = Weights::new(weights.iter().map(|&weight| weight as Length * UNIT).collect());
    Problem::Cache(CacheProblem { weights, ..paging })
}

fn line(points: &[usize]) -> Distances {
    points.iter().map(|a| points.iter().map(|b| a.abs_diff(*b)).collect()).collect()
}

/// The shortest paths of a complete graph on three or four points, and a k below that.
fn small_space() -> impl Strategy<Value = (Distances, usize)> {
    (3..=4_usize, prop::collection::vec(1..=3_usize, 16), 0..8_usize).prop_map(
        |(size, lengths, k)| {
            let length =
                |a: usize, b: usize| if a == b { 0 } else { lengths[4 * a.min(b) + a.max(b)] };
            let mut distances: Distances =
                (0..size).map(|a| (0..size).map(|b| length(a, b)).collect()).collect();
            for via in 0..size {
                for (a, b) in (0..size).flat_map(|a| (0..size).map(move |b| (a, b))) {
                    distances[a][b] = distances[a][b].min(distances[a][via] + distances[via][b]);
                }
            }
            (distances, if k == 0 { 1 } else { 2 + k % (size - 2) })
        },
    )
}
