//! An edge of a tree or a graph.

use super::{Length, Names};

#[derive(Clone, Debug, PartialEq)]
pub struct Edge {
    pub from: String,
    pub to: String,
    /// Positive.
    pub length: Length,
}

impl Edge {
    pub fn new(from: &str, to: &str, length: Length) -> Self {
        Self { from: from.to_owned(), to: to.to_owned(), length }
    }

    /// None if `name` is neither end.
    pub fn other_end(&self, name: &str) -> Option<&str> {
        (self.from == name).then_some(&*self.to).or((self.to == name).then_some(&*self.from))
    }
}

/// The nodes in order of first mention, and the numbers of each edge's ends.
pub(super) fn numbered(edges: &[Edge]) -> (Names, Vec<(u32, u32)>) {
    let mut names = Names::default();
    let ends =
        edges.iter().map(|edge| (names.intern(&edge.from), names.intern(&edge.to))).collect();
    (names, ends)
}
