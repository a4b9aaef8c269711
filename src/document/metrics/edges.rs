//! What trees and graphs share: their edges in a file, and changes to a list of edges.

use serde_json::Value;

use crate::document::{json, json_text};
use crate::error::Result;
use crate::space::{Edge, Length, UNIT};

pub fn read_json(value: &Value) -> Result<Vec<Edge>> {
    json::list(value, |edge| {
        let (from, to, length) = match edge.as_array().map(Vec::as_slice) {
            Some([from, to]) => (from, to, UNIT),
            Some([from, to, length]) => (from, to, json::positive(length)?),
            _ => return Err(json::mismatch(edge, r#"an edge such as ["a", "b", 3]"#)),
        };
        Ok(Edge::new(&json::word(from)?, &json::word(to)?, length))
    })
}

pub fn json(edges: &[Edge]) -> String {
    json_text::list(edges.iter().map(|Edge { from, to, length }| {
        json_text::list([
            json_text::string(from),
            json_text::string(to),
            json::write_length(*length),
        ])
    }))
}

/// Whether a server can take `edge` from one of these nodes to the other.
pub fn leads(edge: &Edge, from: &str, to: &str, is_directed: bool) -> bool {
    edge.other_end(from) == Some(to) && (!is_directed || edge.from == from)
}

/// Sets the length of the edges that lead from one node to the other, or adds one.
pub fn set(edges: &mut Vec<Edge>, from: &str, to: &str, length: Length, is_directed: bool) {
    if !edges.iter().any(|edge| leads(edge, from, to, is_directed)) {
        edges.push(Edge::new(from, to, length));
    }
    for edge in edges.iter_mut().filter(|edge| leads(edge, from, to, is_directed)) {
        edge.length = length;
    }
}

/// Removes a node from two-way edges. Its other neighbours are joined to its first, by edges as
/// long as the way through it was.
pub fn bypass(edges: &mut Vec<Edge>, name: &str) {
    edges.retain(|edge| edge.other_end(name) != Some(name));
    let first = edges.iter().position(|edge| edge.other_end(name).is_some());
    let Some(first) = first.map(|index| edges.remove(index)) else { return };
    let neighbour = first.other_end(name).unwrap_or_default();
    for edge in edges {
        if let Some(other) = edge.other_end(name) {
            *edge = Edge::new(neighbour, other, edge.length + first.length);
        }
    }
}
