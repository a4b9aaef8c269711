//! Weights, edges and points as typed text: names, each followed by its numbers.

use std::borrow::Cow;

use super::lexer::{Lexer, Token, spelled};
use crate::error::{Error, Result};
use crate::space::{Edge, Length, number};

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

pub fn parse_edges(text: &str) -> Result<Vec<Edge>> {
    let remedy = "Write two nodes and a length on each line, as in A B 3";
    let shape =
        Shape { noun: "edge", names: 2, numbers: 1, read_number: number::parse_positive, remedy };
    let edge = |(names, numbers): (Vec<String>, Vec<Length>)| Edge {
        from: names[0].clone(),
        to: names[1].clone(),
        length: numbers[0],
    };
    Ok(records(text, &shape)?.into_iter().map(edge).collect())
}

pub fn write_edges(edges: &[Edge]) -> String {
    let line = |Edge { from, to, length }: &Edge| {
        format!("{} {} {}", spelled(from), spelled(to), number::exact(*length))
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
