//! A tree, defined by its edges.

use serde_json::Value;

use super::definition::{Control, Definition, Input, MetricText, NamedPoints, Number, Writable};
use crate::document::json::{self, Fields};
use crate::document::json_text;
use crate::error::Result;
use crate::space::{Edge, Length, Metric, Names, SpaceKind, Tree};
use crate::text::field::within;
use crate::text::lexer::spelled;
use crate::text::space::{parse_edges, write_edges};

pub const DEFINITION: Definition = Definition {
    kind: SpaceKind::Tree,
    inputs: &[Input {
        label: "Edges",
        key: MetricText::edges,
        control: Control::Lines("Two nodes and a length on each line."),
    }],
    read,
    json_fields: &["edges"],
    read_json,
    in_words: |text| format!("Edges and lengths: {}", text.edges.trim()),
    instructions: "Tap a node to pick it, then empty space to hang a new one from it. Drag a node to move it.",
    examples: &[
        (
            "Tree: servers block each other",
            "servers?space=tree&k=3&edges=u v 5;u A 3;u B 4;v C 3;v w 3;w D 3;w E 4&start=A B D&requests=C E A v B D u C A E&algorithms=dc,lazy-dc,opt",
        ),
        (
            "Star: weighted caching as a tree",
            "servers?space=tree&k=2&edges=hub a 5;hub b 2;hub c 2;hub d 3;hub e 4&start=a b&requests=(c b)x4 a d e d a&algorithms=dc,balance,opt",
        ),
    ],
    named_points: Some(NamedPoints {
        key: MetricText::edges,
        game_label: "Edges",
        game_default: "a binary tree",
        game_example: "a hub 2\nb hub 1\nc hub 1",
        fewest: 2,
        add,
        remove,
        numbers,
    }),
};

fn read(text: &MetricText) -> Result<Metric> {
    Tree::new(edges(text)?).map(Metric::Tree).map_err(within("edges"))
}

fn edges(text: &MetricText) -> Result<Vec<Edge>> {
    parse_edges(&text.edges).map_err(within("edges"))
}

fn read_json(fields: &Fields) -> Result<Metric> {
    fields.required("edges", |edges| Tree::new(json::list(edges, read_edge)?)).map(Metric::Tree)
}

fn read_edge(value: &Value) -> Result<Edge> {
    let Some([from, to, length]) = value.as_array().map(Vec::as_slice) else {
        return Err(json::mismatch(value, r#"an edge such as ["a", "b", 3]"#));
    };
    Ok(Edge {
        from: json::word(from)?.into(),
        to: json::word(to)?.into(),
        length: json::positive(length)?,
    })
}

impl Writable for Tree {
    fn write(&self, text: &mut MetricText) {
        text.edges = write_edges(self.edges());
    }

    fn json(&self) -> Vec<(&'static str, String)> {
        let edge = |Edge { from, to, length }: &Edge| {
            let ends = [json_text::string(from), json_text::string(to)];
            json_text::list(ends.into_iter().chain([json::write_length(*length)]))
        };
        vec![("edges", json_text::list(self.edges().iter().map(edge)))]
    }
}

/// Sets the length of an edge, or adds it.
pub fn set_edge(text: &mut MetricText, from: &str, to: &str, length: Length) -> Result<()> {
    let mut edges = edges(text)?;
    match edges.iter_mut().find(|edge| other_end(edge, from) == Some(to)) {
        Some(edge) => edge.length = length,
        None => edges.push(Edge { from: from.to_owned(), to: to.to_owned(), length }),
    }
    text.edges = write_edges(&edges);
    Ok(())
}

fn other_end<'a>(edge: &'a Edge, name: &str) -> Option<&'a str> {
    (edge.from == name).then_some(&*edge.to).or((edge.to == name).then_some(&*edge.from))
}

fn add(text: &mut MetricText, name: &str, names: &Names) -> Result<()> {
    text.edges += &format!("\n{name} {} 1", spelled(names.name(1)));
    Ok(())
}

/// The node's other neighbours are joined to its first, at the distances that they had from it.
fn remove(text: &mut MetricText, name: &str) -> Result<()> {
    let mut edges = edges(text)?;
    let first = edges.iter().position(|edge| other_end(edge, name).is_some());
    let Some(first) = first.map(|index| edges.remove(index)) else { return Ok(()) };
    let neighbour = other_end(&first, name).unwrap_or_default();
    for edge in &mut edges {
        if let Some(other) = other_end(edge, name) {
            let length = edge.length + first.length;
            *edge = Edge { from: neighbour.to_owned(), to: other.to_owned(), length };
        }
    }
    text.edges = write_edges(&edges);
    Ok(())
}

fn numbers(text: &MetricText, name: &str) -> Vec<Number> {
    let length = |edge: &Edge| {
        let (from, to) = (name.to_owned(), other_end(edge, name)?.to_owned());
        Some(Number {
            label: format!("to {to}"),
            value: edge.length,
            is_positive: true,
            set: Box::new(move |text, length| set_edge(text, &from, &to, length)),
        })
    };
    edges(text).unwrap_or_default().iter().filter_map(length).collect()
}
