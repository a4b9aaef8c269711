//! The lines that are drawn between named points.

use crate::space::{Length, Metric};

/// With more points than this, the lines between all pairs of a matrix would hide them.
const MOST_PAIRED: usize = 12;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Line {
    pub from: u32,
    pub to: u32,
    pub length: Length,
    pub way: Way,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Way {
    Both,
    One,
    /// One way, beside a line of another length that goes back.
    OneOfTwo,
}

/// The edges of a tree or a graph, or all the pairs of a small matrix.
pub fn of(metric: &Metric) -> Vec<Line> {
    let Some(matrix) = metric.matrix() else { return Vec::new() };
    let nodes = 0..matrix.names().len() as u32;
    let direct = |from: u32, to: u32| match metric {
        Metric::Tree(tree) => [(from, to), (to, from)].into_iter().find_map(|(child, parent)| {
            tree.up(child).filter(|up| up.0 == parent).map(|(_, length)| length)
        }),
        Metric::Graph(graph) => {
            let exits = graph.exits(from);
            exits.binary_search_by_key(&to, |exit| exit.0).ok().map(|index| exits[index].1)
        }
        Metric::Plane(_) => None,
        _ => (nodes.len() <= MOST_PAIRED && from != to).then(|| matrix.between(from, to)),
    };
    let line = |(from, to)| {
        let length = direct(from, to)?;
        let way = match direct(to, from) {
            None => Way::One,
            Some(back) if back != length => Way::OneOfTwo,
            Some(_) if from < to => Way::Both,
            Some(_) => return None,
        };
        Some(Line { from, to, length, way })
    };
    nodes
        .clone()
        .flat_map(|from| nodes.clone().map(move |to| (from, to)))
        .filter_map(line)
        .collect()
}
