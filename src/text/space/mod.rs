//! Weights, edges and points as typed text: names, each followed by its numbers.

pub mod edge_list;

use std::borrow::Cow;

use super::lexer::{Lexer, Token, in_quotes, spelled};
use crate::error::{Error, Result};
use crate::space::{Edge, Length, number};
use edge_list::needs_quotes;

/// What a record holds, and how to ask for it.
struct Shape {
    noun: &'static str,
    names: usize,
    numbers: usize,
    read_number: fn(&str) -> Result<Length>,
    remedy: &'static str,
}

fn records(text: &str, shape: &Shape) -> Result<Vec<(Vec<String>, Vec<Length>)>> {
    let mut words: Vec<(Cow<str>, _)> = Vec::new();
    for token in Lexer::pairs(text) {
        match token? {
            (Token::Bare(word), span) => words.push((word.into(), span)),
            (Token::Quoted(word), span) => words.push((word, span)),
            (Token::Open | Token::Close, _) => {}
        }
    }
    let width = shape.names + shape.numbers;
    let mut records = Vec::new();
    for (index, record) in words.chunks(width).enumerate() {
        let place =
            |error: Error, span| error.spanning(span).at(format!("{} {}", shape.noun, index + 1));
        let whole = record[0].1.start..record[record.len() - 1].1.end;
        // A record that spans two lines is short, and took words from the next one.
        if record.len() < width || text[whole.clone()].contains(['\n', ';']) {
            return Err(place(Error::new("it is incomplete", shape.remedy), whole));
        }
        let (names, numbers) = record.split_at(shape.names);
        let numbers = numbers.iter().map(|(word, span)| {
            (shape.read_number)(word).map_err(|error| place(error, span.clone()))
        });
        records.push((
            names.iter().map(|(name, _)| name.to_string()).collect(),
            numbers.collect::<Result<_>>()?,
        ));
    }
    Ok(records)
}

pub fn parse_weights(text: &str) -> Result<Vec<(String, Length)>> {
    let remedy = "Write each page and its weight, as in a:3, b:1";
    let shape =
        Shape { noun: "weight", names: 1, numbers: 1, read_number: number::parse_positive, remedy };
    Ok(records(text, &shape)?
        .into_iter()
        .map(|(names, numbers)| (names[0].clone(), numbers[0]))
        .collect())
}

pub fn write_weights<'a>(weights: impl Iterator<Item = (&'a str, Length)>) -> String {
    let pairs =
        weights.map(|(name, weight)| format!("{}:{}", spelled(name), number::exact(weight)));
    pairs.collect::<Vec<_>>().join(", ")
}

/// A tree's edges, in which arrows mean nothing.
pub fn parse_edges(text: &str) -> Result<Vec<Edge>> {
    // Where every edge has its length, nothing need stand between one edge and the next.
    let shape = Shape {
        noun: "edge",
        names: 2,
        numbers: 1,
        read_number: number::parse_positive,
        remedy: "",
    };
    Ok(match records(text, &shape) {
        Ok(records) => records
            .iter()
            .map(|(names, length)| Edge::new(&names[0], &names[1], length[0]))
            .collect(),
        Err(_) => edge_list::parse(text)?.into_iter().map(|listed| listed.edge).collect(),
    })
}

pub fn write_edges(edges: &[Edge]) -> String {
    let node = |name: &str| if needs_quotes(name) { in_quotes(name) } else { spelled(name).into() };
    let line = |Edge { from, to, length }: &Edge| {
        format!("{} {} {}", node(from), node(to), number::exact(*length))
    };
    edges.iter().map(line).collect::<Vec<_>>().join("\n")
}

pub fn parse_points(text: &str) -> Result<Vec<(String, [Length; 2])>> {
    let remedy = "Write a name and two coordinates on each line, as in A 0 2.5";
    let shape = Shape { noun: "point", names: 1, numbers: 2, read_number: number::parse, remedy };
    let point =
        |(names, numbers): (Vec<String>, Vec<Length>)| (names[0].clone(), [numbers[0], numbers[1]]);
    Ok(records(text, &shape)?.into_iter().map(point).collect())
}

pub fn write_points(points: &[(String, [Length; 2])]) -> String {
    let line = |(name, [x, y]): &(String, [Length; 2])| {
        format!("{} {} {}", spelled(name), number::exact(*x), number::exact(*y))
    };
    points.iter().map(line).collect::<Vec<_>>().join("\n")
}
