//! A graph with lengths on its edges, which may be one-way. Its distances are its shortest paths.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::edge::{Edge, numbered};
use super::{Length, Matrix, Names, SpaceKind, UNIT, number};
use crate::error::{Error, Result};
use crate::wording::quoted;

const UNREACHED: Length = Length::MAX;
/// Stands for every distance past the largest allowed, so that no sum overflows.
const TOO_FAR: Length = number::LARGEST + 1;

#[derive(Clone, Debug, PartialEq)]
pub struct Graph {
    edges: Vec<Edge>,
    /// For each node, where one edge leads from it and at what length, in order of that node.
    /// Of several edges to one node only the shortest is here, and loops are not.
    exits: Vec<Vec<(u32, Length)>>,
    matrix: Matrix,
}

impl Graph {
    /// Refuses a graph in which some node cannot reach another, naming the two.
    pub fn new(edges: Vec<Edge>, is_directed: bool) -> Result<Self> {
        let (names, ends) = numbered(&edges);
        SpaceKind::Graph.check_point_count(names.len())?;
        let mut exits = vec![Vec::new(); names.len()];
        for (edge, &(from, to)) in edges.iter().zip(&ends).filter(|(_, (from, to))| from != to) {
            exits[from as usize].push((to, edge.length));
            if !is_directed {
                exits[to as usize].push((from, edge.length));
            }
        }
        for own in &mut exits {
            own.sort_unstable();
            own.dedup_by_key(|&mut (to, _)| to);
        }
        let row = |from: usize| {
            let row = distances_from(from, &exits);
            let Some(to) = row.iter().position(|&distance| distance >= TOO_FAR) else {
                return Ok(row);
            };
            let [from, name] = [from, to].map(|node| quoted(names.name(node as u32)));
            Err(match (row[to], is_directed) {
                (UNREACHED, true) => Error::new(
                    format!("no path leads from {from} to {name} along the one-way edges"),
                    "A server must be able to reach every node, so add an edge that leads there",
                ),
                (UNREACHED, false) => Error::new(
                    format!("the graph is in pieces: no path leads from {from} to {name}"),
                    "Add an edge that joins them",
                ),
                _ => Error::new(
                    format!("the way from {from} to {name} is longer than 1,000,000,000"),
                    "Use a larger unit",
                ),
            })
        };
        let rows = (0..names.len()).map(row).collect::<Result<Vec<_>>>()?;
        let matrix = Matrix::tabulate(names, is_directed, |from, to| rows[from][to]);
        Ok(Self { edges, exits, matrix })
    }

    /// A square grid with edges of length 1, filled row by row.
    pub(super) fn standard(names: &Names) -> Result<Self> {
        let width = (names.len() as u32 - 1).isqrt() + 1;
        let edges = (1..names.len() as u32).flat_map(|node| {
            let (left, above) = ((node % width > 0).then(|| node - 1), node.checked_sub(width));
            let edge = move |earlier| Edge::new(names.name(earlier), names.name(node), UNIT);
            left.into_iter().chain(above).map(edge)
        });
        Self::new(edges.collect(), false)
    }

    pub fn edges(&self) -> &[Edge] {
        &self.edges
    }

    pub fn matrix(&self) -> &Matrix {
        &self.matrix
    }

    /// The nodes that one edge leads to from `node`, each with the shortest such edge's length.
    pub fn exits(&self, node: u32) -> &[(u32, Length)] {
        &self.exits[node as usize]
    }

    /// The first edge that does not count, as a shorter one joins the same nodes.
    pub fn longer_duplicate(&self) -> Option<&Edge> {
        self.edges.iter().find(|edge| {
            let [from, to] = [&edge.from, &edge.to].map(|end| self.matrix.names().find(end));
            let exits = from.map_or(&[][..], |from| self.exits(from));
            exits
                .binary_search_by_key(&to, |exit| Some(exit.0))
                .is_ok_and(|index| exits[index].1 < edge.length)
        })
    }

    /// The nodes of a shortest path, with both its ends.
    pub fn path(&self, from: u32, to: u32) -> Vec<u32> {
        let next = |&node: &u32| {
            let is_on_the_way = |&&(next, length): &&(u32, Length)| {
                length + self.matrix.between(next, to) == self.matrix.between(node, to)
            };
            self.exits(node).iter().find(is_on_the_way).map(|&(next, _)| next)
        };
        std::iter::successors(Some(from), next).collect()
    }
}

/// Dijkstra's algorithm.
fn distances_from(source: usize, exits: &[Vec<(u32, Length)>]) -> Vec<Length> {
    let mut distances = vec![UNREACHED; exits.len()];
    distances[source] = 0;
    let mut waiting = BinaryHeap::from([Reverse((0, source))]);
    while let Some(Reverse((distance, node))) = waiting.pop() {
        if distance > distances[node] {
            continue;
        }
        for &(next, length) in &exits[node] {
            let further = (distance + length).min(TOO_FAR);
            if further < distances[next as usize] {
                distances[next as usize] = further;
                waiting.push(Reverse((further, next as usize)));
            }
        }
    }
    distances
}
