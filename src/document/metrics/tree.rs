//! A tree, defined by its edges.

use super::definition::{Control, Definition, Input, MetricText, NamedPoints, Number, Writable};
use super::edges;
use crate::document::json::Fields;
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
    Tree::new(typed(text)?).map(Metric::Tree).map_err(within("edges"))
}

fn typed(text: &MetricText) -> Result<Vec<Edge>> {
    parse_edges(&text.edges).map_err(within("edges"))
}

fn read_json(fields: &Fields) -> Result<Metric> {
    fields.required("edges", |value| Tree::new(edges::read_json(value)?)).map(Metric::Tree)
}

impl Writable for Tree {
    fn write(&self, text: &mut MetricText) {
        text.edges = write_edges(self.edges());
    }

    fn json(&self) -> Vec<(&'static str, String)> {
        vec![("edges", edges::json(self.edges()))]
    }
}

/// Sets the length of an edge, or adds it.
pub fn set_edge(text: &mut MetricText, from: &str, to: &str, length: Length) -> Result<()> {
    let mut edges = typed(text)?;
    edges::set(&mut edges, from, to, length, false);
    text.edges = write_edges(&edges);
    Ok(())
}

fn add(text: &mut MetricText, name: &str, names: &Names) -> Result<()> {
    text.edges += &format!("\n{name} {} 1", spelled(names.name(1)));
    Ok(())
}

fn remove(text: &mut MetricText, name: &str) -> Result<()> {
    let mut edges = typed(text)?;
    edges::bypass(&mut edges, name);
    text.edges = write_edges(&edges);
    Ok(())
}

fn numbers(text: &MetricText, name: &str) -> Vec<Number> {
    let length = |edge: &Edge| {
        let (from, to) = (name.to_owned(), edge.other_end(name)?.to_owned());
        Some(Number {
            label: format!("to {to}"),
            value: edge.length,
            is_positive: true,
            set: Box::new(move |text, length| set_edge(text, &from, &to, length)),
        })
    };
    typed(text).unwrap_or_default().iter().filter_map(length).collect()
}
