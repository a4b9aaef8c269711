//! A graph, defined by its edges and by whether they are one-way.

use super::definition::{
    Control, Definition, Input, MetricText, NamedPoints, Number, ONE_WAY, Writable,
};
use super::edges;
use crate::document::json::{self, Fields};
use crate::error::{Error, Result};
use crate::space::{Edge, Graph, Length, Metric, Names, SpaceKind, UNIT};
use crate::text::field::within;
use crate::text::space::edge_list::{self, Listed, Sign};
use crate::text::space::write_edges;

pub const DEFINITION: Definition = Definition {
    kind: SpaceKind::Graph,
    inputs: &[
        Input {
            label: "Edges",
            key: MetricText::edges,
            control: Control::Lines("Two nodes on each line, and the length unless it is 1."),
        },
        ONE_WAY,
    ],
    read,
    json_fields: &["edges", "directed"],
    read_json,
    in_words: |text| {
        let one_way =
            if text.is_directed() == Ok(true) { ", one-way from the first node" } else { "" };
        format!("Edges{one_way}, of length 1 unless given: {}", text.edges.trim())
    },
    instructions: "Tap empty space to join a new node to the one picked. Drag a node to move it, or onto another to join them.",
    examples: &[
        (
            "Graph: a ring road and a shortcut",
            "servers?space=graph&k=2&edges=A B 2;B C 3;C D 4;D E 3;E F 2;F A 4;B E 4&start=A D&requests=(B A)x3 E C F B D A E&algorithms=wfa,greedy,opt&seed=1",
        ),
        (
            "Graph: one-way streets",
            "servers?space=graph&k=2&edges=A B 2;B C 2;C D 3;D E 2;E A 3;B E 3&directed=1&start=A C&requests=B A D C B A E D A C&algorithms=wfa,greedy,opt&seed=1",
        ),
    ],
    named_points: Some(NamedPoints {
        key: MetricText::edges,
        game_label: "Edges",
        game_default: "a square grid",
        game_example: "a b 1\nb c 2\nc a 2",
        fewest: 2,
        add: |text, name, names: &Names| attach(text, names.name(1), name, UNIT),
        remove,
        numbers,
    }),
};

fn read(text: &MetricText) -> Result<Metric> {
    let (edges, is_directed) = typed(text)?;
    Graph::new(edges, is_directed).map(Metric::Graph).map_err(within("edges"))
}

/// The edges, and whether they are one-way. Among one-way edges, `A -- B` stands for two.
fn typed(text: &MetricText) -> Result<(Vec<Edge>, bool)> {
    let is_directed = text.is_directed()?;
    let mut edges = Vec::new();
    let listed = edge_list::parse(&text.edges).map_err(within("edges"))?;
    for (index, Listed { edge, sign, span }) in listed.into_iter().enumerate() {
        let back = (is_directed && sign == Some(Sign::Both))
            .then(|| Edge::new(&edge.to, &edge.from, edge.length));
        if !is_directed && matches!(sign, Some(Sign::Forward | Sign::Backward)) {
            let cause = "it has an arrow, but the graph is not one-way";
            let error = Error::new(cause, "Mark the graph as directed, or remove the arrow");
            return Err(error
                .suggesting("Make it one-way", "directed", "1")
                .spanning(span)
                .at(format!("edge {}", index + 1))
                .at("edges"));
        }
        edges.push(edge);
        edges.extend(back);
    }
    Ok((edges, is_directed))
}

fn read_json(fields: &Fields) -> Result<Metric> {
    let is_directed = fields.optional("directed", json::boolean)?.unwrap_or(false);
    let read = |value| Graph::new(edges::read_json(value)?, is_directed);
    fields.required("edges", read).map(Metric::Graph)
}

impl Writable for Graph {
    fn write(&self, text: &mut MetricText) {
        text.edges = write_edges(self.edges());
        text.set_directed(self.matrix().is_directed());
    }

    fn json(&self) -> Vec<(&'static str, String)> {
        let directed = self.matrix().is_directed().to_string();
        vec![("edges", edges::json(self.edges())), ("directed", directed)]
    }
}

fn edit(
    text: &mut MetricText,
    change: impl FnOnce(&mut Vec<Edge>, bool) -> Result<()>,
) -> Result<()> {
    let (mut edges, is_directed) = typed(text)?;
    change(&mut edges, is_directed)?;
    text.edges = write_edges(&edges);
    Ok(())
}

/// Sets the length of an edge, or adds it.
pub fn set_edge(text: &mut MetricText, from: &str, to: &str, length: Length) -> Result<()> {
    edit(text, |edges, is_directed| {
        edges::set(edges, from, to, length, is_directed);
        Ok(())
    })
}

/// Adds a node, joined to an `old` one in both directions so that servers can leave it again.
pub fn attach(text: &mut MetricText, old: &str, new: &str, length: Length) -> Result<()> {
    set_edge(text, old, new, length)?;
    set_edge(text, new, old, length)
}

/// Refuses if that would cut off a node.
pub fn remove_edge(text: &mut MetricText, from: &str, to: &str) -> Result<()> {
    edit(text, |edges, is_directed| {
        let count = node_count(edges, is_directed);
        edges.retain(|edge| !edges::leads(edge, from, to, is_directed));
        match node_count(edges, is_directed) == count {
            true => Ok(()),
            false => Err(Error::new(
                "without that edge, some node could not be reached",
                "Add another edge first, or delete the node",
            )),
        }
    })
}

/// None if the edges are no graph.
fn node_count(edges: &[Edge], is_directed: bool) -> Option<usize> {
    Graph::new(edges.to_vec(), is_directed).ok().map(|graph| graph.matrix().names().len())
}

/// Where the rest would fall apart without the node, new edges take the place of the ways through it.
fn remove(text: &mut MetricText, name: &str) -> Result<()> {
    edit(text, |edges, is_directed| {
        let (own, mut rest): (Vec<_>, Vec<_>) =
            edges.iter().cloned().partition(|edge| edge.other_end(name).is_some());
        let remaining = node_count(edges, is_directed).map(|count| count - 1);
        if node_count(&rest, is_directed) != remaining {
            if !is_directed {
                edges::bypass(edges, name);
                return Ok(());
            }
            for inward in own.iter().filter(|edge| edge.from != name) {
                let outward = own.iter().filter(|edge| edge.to != name && edge.to != inward.from);
                let through =
                    |out: &Edge| Edge::new(&inward.from, &out.to, inward.length + out.length);
                rest.extend(outward.map(through));
            }
        }
        *edges = rest;
        Ok(())
    })
}

fn numbers(text: &MetricText, name: &str) -> Vec<Number> {
    let (mut edges, is_directed) = typed(text).unwrap_or_default();
    edges.retain(|edge| edge.other_end(name).is_some_and(|other| other != name));
    let mut numbers: Vec<Number> = Vec::new();
    for Edge { from, to, length } in edges {
        let label = match from == name {
            true => format!("to {to}"),
            false => format!("{} {from}", if is_directed { "from" } else { "to" }),
        };
        match numbers.iter_mut().find(|number| number.label == label) {
            Some(parallel) => parallel.value = parallel.value.min(length),
            None => numbers.push(Number {
                label,
                value: length,
                is_positive: true,
                set: Box::new(move |text, length| set_edge(text, &from, &to, length)),
            }),
        }
    }
    numbers
}

#[cfg(test)]
mod tests {
    use super::*;

    fn text(edges: &str, directed: &str) -> MetricText {
        MetricText { edges: edges.into(), directed: directed.into(), ..MetricText::default() }
    }

    #[test]
    fn an_arrow_is_never_read_as_a_two_way_edge() {
        let error = read(&text("a b\nb -> c", "")).unwrap_err();
        assert!(error.to_string().starts_with("edges, edge 2: it has an arrow"), "{error}");
        assert_eq!(error.suggestion().map(|offer| &*offer.key), Some("directed"));
        let (edges, _) = typed(&text("a -> b 2\nb -- c\na <- c", "1")).unwrap();
        assert_eq!(write_edges(&edges), "a b 2\nb c 1\nc b 1\nc a 1");
    }

    #[test]
    fn deleting_a_node_adds_edges_only_where_the_rest_needs_them() {
        for (edges, directed, expected) in [
            ("a b;b c;c d;d a", "", "c d 1\nd a 1"),
            ("a b 2;b c 3;c d;d b", "", "a c 5\nc d 1\na d 3"),
            ("a b 2;b c 3;c a", "1", "c a 1\na c 5"),
        ] {
            let mut text = text(edges, directed);
            remove(&mut text, "b").unwrap();
            assert_eq!(text.edges, expected);
        }
    }

    #[test]
    fn an_edge_that_a_node_needs_is_not_removed() {
        let mut text = text("a b;b c;c a;c d", "");
        assert!(remove_edge(&mut text, "d", "c").is_err());
        remove_edge(&mut text, "a", "c").unwrap();
        assert_eq!(text.edges, "a b 1\nb c 1\nc d 1");
    }
}
