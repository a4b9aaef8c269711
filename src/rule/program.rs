//! A compiled rule.

use std::ops::Range;

use super::arithmetic::Function;
use crate::space::Length;

/// A fact or a variable, as its index among the rule's names. The facts come first.
pub type Column = usize;
pub type NodeId = usize;

pub const K: Column = 0;
pub const RECENCY: Column = 1;
pub const AGE: Column = 2;
pub const WEIGHT: Column = 3;
pub const PREDICTED: Column = 4;
pub const DISTANCE: Column = 1;
pub const TRAVELLED: Column = 2;
pub const WORK: Column = 3;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Cache,
    Servers,
}

impl Kind {
    pub fn facts(self) -> &'static [&'static str] {
        match self {
            Self::Cache => &["k", "recency", "age", "weight", "predicted"],
            Self::Servers => &["k", "distance", "travelled", "work"],
        }
    }

    /// A line that makes the choice, for messages to show.
    pub fn example(self) -> &'static str {
        match self {
            Self::Cache => "evict least recent",
            Self::Servers => "move least distance",
        }
    }

    /// A way to break ties, for messages to show.
    pub fn tie_break(self) -> &'static str {
        match self {
            Self::Cache => "…, then oldest",
            Self::Servers => "…, then least distance",
        }
    }
}

#[derive(Clone, Copy)]
pub enum Term {
    /// The index of one of the program's numbers.
    Number(usize),
    Read(Column),
    ReadVictim(Column),
    /// A function of one value has it on both sides.
    Apply(Function, NodeId, NodeId),
    If(NodeId, NodeId, NodeId),
}

pub struct Node {
    pub term: Term,
    /// Its bytes in the text.
    pub span: Range<usize>,
    /// How many spare columns it takes to work out.
    pub spare_columns: usize,
}

/// One part of the `evict` or `move` line.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Key {
    Least(NodeId),
    Most(NodeId),
    Random(Option<NodeId>),
}

#[derive(Clone, Copy)]
pub struct Assignment {
    pub to: Column,
    pub value: NodeId,
}

pub struct Program {
    pub name: String,
    pub text: String,
    pub kind: Kind,
    pub names: Vec<String>,
    pub numbers: Vec<Length>,
    pub nodes: Vec<Node>,
    pub keys: Vec<Key>,
    /// For each key that was written in plain words, such as `oldest`, what its choice has.
    pub phrases: Vec<Option<&'static str>>,
    /// The bytes of the `evict` or `move` line.
    pub choice: Range<usize>,
    pub on_load: Vec<Assignment>,
    pub on_hit: Vec<Assignment>,
    pub on_evict: Vec<Assignment>,
}

impl Node {
    pub fn column_read(&self) -> Option<Column> {
        match self.term {
            Term::Read(column) | Term::ReadVictim(column) => Some(column),
            _ => None,
        }
    }
}

impl Program {
    pub fn variables(&self) -> Range<Column> {
        self.kind.facts().len()..self.names.len()
    }

    /// The first node that reads `column`.
    pub fn reader(&self, column: Column) -> Option<NodeId> {
        self.nodes.iter().position(|node| node.column_read() == Some(column))
    }

    pub fn reads(&self, column: Column) -> bool {
        self.reader(column).is_some()
    }

    /// The variables that are read. The others change nothing.
    pub fn remembered(&self) -> impl Iterator<Item = Column> {
        self.variables().filter(|&column| self.reads(column))
    }

    /// Whether some key is this fact and nothing more.
    pub fn chooses_by(&self, column: Column) -> bool {
        self.keys.iter().any(|&key| {
            matches!(key, Key::Least(node) | Key::Most(node) if self.nodes[node].column_read() == Some(column))
        })
    }

    pub fn coin_key(&self) -> Option<usize> {
        self.keys.iter().position(|key| matches!(key, Key::Random(_)))
    }

    /// The most passes over the slots or servers that one request takes.
    pub fn steps(&self) -> usize {
        self.nodes.len() + self.keys.len() + self.variables().len()
    }

    pub fn source(&self, node: NodeId) -> &str {
        &self.text[self.nodes[node].span.clone()]
    }

    /// The line that holds this byte, from 1.
    pub fn line_at(&self, byte: usize) -> usize {
        position(&self.text, byte).0
    }
}

/// The line and column of a byte of `text`, both from 1.
pub fn position(text: &str, byte: usize) -> (usize, usize) {
    let step = |(line, column), c| match c {
        '\n' => (line + 1, 1),
        '\u{feff}' => (line, column),
        _ => (line, column + 1),
    };
    text[..byte].chars().fold((1, 1), step)
}
