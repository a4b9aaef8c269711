//! A tree with lengths on its edges. Servers may rest inside an edge.

use std::ops::Range;

use super::edge::{Edge, numbered};
use super::{Length, Matrix, Names, Place, SpaceKind, UNIT, number};
use crate::error::{Error, Result};
use crate::wording::quoted;

#[derive(Clone, Debug, Default, PartialEq)]
struct Node {
    /// The parent and the length of the edge to it. Node 0, the first named, is the root.
    up: Option<(u32, Length)>,
    /// The depth-first numbers of the node and all below it.
    subtree: Range<usize>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Tree {
    edges: Vec<Edge>,
    nodes: Vec<Node>,
    matrix: Matrix,
}

impl Tree {
    /// Refuses edges that close a cycle, or that leave a node unconnected.
    pub fn new(edges: Vec<Edge>) -> Result<Self> {
        let (names, ends) = numbered(&edges);
        SpaceKind::Tree.check_point_count(names.len())?;
        check_shape(&edges, &ends, &names)?;

        let size = names.len();
        let mut neighbours = vec![Vec::new(); size];
        for (edge, &(a, b)) in edges.iter().zip(&ends) {
            neighbours[a as usize].push((b, edge.length));
            neighbours[b as usize].push((a, edge.length));
        }
        let mut nodes = vec![Node::default(); size];
        let mut table = vec![0; size * size];
        let mut order: Vec<usize> = Vec::new();
        let mut pending = vec![0];
        while let Some(node) = pending.pop() {
            nodes[node].subtree = order.len()..order.len() + 1;
            let up = nodes[node].up;
            if let Some((parent, length)) = up {
                for &earlier in &order {
                    let distance = table[parent as usize * size + earlier] + length;
                    table[node * size + earlier] = distance;
                    table[earlier * size + node] = distance;
                }
            }
            order.push(node);
            for &(child, length) in &neighbours[node] {
                if up.is_none_or(|(parent, _)| parent != child) {
                    nodes[child as usize].up = Some((node as u32, length));
                    pending.push(child as usize);
                }
            }
        }
        for &node in order.iter().rev() {
            if let Some((parent, _)) = nodes[node].up {
                let end = nodes[node].subtree.end.max(nodes[parent as usize].subtree.end);
                nodes[parent as usize].subtree.end = end;
            }
        }
        let matrix = Matrix::tabulate(names, false, |a, b| table[a * size + b]);
        Ok(Self { edges, nodes, matrix })
    }

    /// A binary tree: node i is joined to node ⌊i/2⌋ by an edge of length 1.
    pub(super) fn standard(names: &Names) -> Result<Self> {
        let name = |number: u32| names.name(number - 1).to_owned();
        let edge = |child: u32| Edge { from: name(child / 2), to: name(child), length: UNIT };
        Self::new((2..=names.len() as u32).map(edge).collect())
    }

    pub fn names(&self) -> &Names {
        self.matrix.names()
    }

    pub fn matrix(&self) -> &Matrix {
        &self.matrix
    }

    pub fn edges(&self) -> &[Edge] {
        &self.edges
    }

    /// A node's parent and the length of the edge to it; the root has none.
    pub fn up(&self, node: u32) -> Option<(u32, Length)> {
        self.nodes[node as usize].up
    }

    /// A node's place in a depth-first walk from the root.
    pub fn preorder(&self, node: u32) -> usize {
        self.nodes[node as usize].subtree.start
    }

    fn is_above(&self, upper: u32, lower: u32) -> bool {
        let number = self.nodes[lower as usize].subtree.start;
        self.nodes[upper as usize].subtree.contains(&number)
    }

    #[inline]
    pub(super) fn distance(&self, a: Place, b: Place) -> Length {
        if a.node == b.node {
            return (a.offset - b.offset).abs();
        }
        // A place part of the way up an edge is nearer than its node, unless the other is below it.
        let correction = |own: Place, other: Place| match own.offset {
            0 => 0,
            offset if self.is_above(own.node, other.node) => offset,
            offset => -offset,
        };
        self.matrix.between(a.node, b.node) + correction(a, b) + correction(b, a)
    }

    pub(super) fn towards(&self, from: Place, to: Place, travel: Length) -> Place {
        // The path climbs from `from` and then descends, so the answer is above one of its ends.
        let whole = self.distance(from, to);
        match self.climb(from, travel) {
            Some(place) if self.distance(place, to) == whole - travel => place,
            _ => self.climb(to, whole - travel).unwrap_or(to),
        }
    }

    fn climb(&self, from: Place, rise: Length) -> Option<Place> {
        let mut place = Place { node: from.node, offset: from.offset + rise };
        while place.offset > 0 {
            let (parent, length) = self.up(place.node)?;
            if place.offset < length {
                break;
            }
            place = Place { node: parent, offset: place.offset - length };
        }
        Some(place)
    }

    pub(super) fn describe_inside_edge(&self, place: Place) -> String {
        let parent = self.up(place.node).map_or(place.node, |(parent, _)| parent);
        let (node, parent) = (self.names().name(place.node), self.names().name(parent));
        format!("{} from {node} towards {parent}", number::exact(place.offset))
    }
}

fn check_shape(edges: &[Edge], ends: &[(u32, u32)], names: &Names) -> Result<()> {
    let mut piece: Vec<u32> = (0..names.len() as u32).collect();
    let mut total = 0;
    for (index, (edge, &(a, b))) in edges.iter().zip(ends).enumerate() {
        let (kept, merged) = (piece[a as usize], piece[b as usize]);
        if kept == merged {
            let (from, to) = (quoted(&edge.from), quoted(&edge.to));
            let cause = format!("the edge from {from} to {to} closes a cycle");
            let remedy = "Remove an edge of the cycle, or make the space a graph";
            return Err(Error::new(cause, remedy)
                .suggesting("Make it a graph", "space", "graph")
                .at(format!("edge {}", index + 1)));
        }
        piece.iter_mut().filter(|id| **id == merged).for_each(|id| *id = kept);
        total += edge.length;
        if total > number::LARGEST {
            let cause = "the edges add up to more than 1,000,000,000";
            return Err(Error::new(cause, "Use a larger unit"));
        }
    }
    match piece.iter().position(|&id| id != piece[0]) {
        None => Ok(()),
        Some(apart) => {
            let (apart, root) = (quoted(names.name(apart as u32)), quoted(names.name(0)));
            Err(Error::new(
                format!("the tree is in pieces: no path leads from {root} to {apart}"),
                "Add an edge that joins them",
            ))
        }
    }
}
