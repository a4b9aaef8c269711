//! Reading a rule's expressions.

use super::arithmetic::Function;
use super::limits::MAX_NESTING;
use super::parser::{Parser, RESERVED};
use super::program::{Kind, Node, NodeId, Term};
use super::tokens::{is_name, is_number};
use crate::error::{Error, Result};
use crate::space::number;
use crate::wording::quoted;

/// Each sign that joins two values, and how tightly it binds.
const OPERATORS: [(&str, Function, u8); 10] = [
    ("<", Function::Compare(0b001), 0),
    ("<=", Function::Compare(0b011), 0),
    ("==", Function::Compare(0b010), 0),
    ("!=", Function::Compare(0b101), 0),
    (">=", Function::Compare(0b110), 0),
    (">", Function::Compare(0b100), 0),
    ("+", Function::Add, 1),
    ("-", Function::Subtract, 1),
    ("*", Function::Multiply, 2),
    ("/", Function::Divide, 2),
];
const FUNCTIONS: [&str; 5] = ["min", "max", "abs", "floor", "if"];
const USES: [&str; 5] = ["min(a, b)", "max(a, b)", "abs(a)", "floor(a)", "if(test, a, b)"];

impl Parser<'_> {
    pub fn expression(&mut self) -> Result<NodeId> {
        self.joined(0)
    }

    /// Values joined by signs that bind at least as tightly as `loosest`.
    fn joined(&mut self, loosest: u8) -> Result<NodeId> {
        let start = self.tokens.span.start;
        let (mut left, mut has_compared) = (self.value()?, false);
        while let Some(&(_, function, binding)) = OPERATORS
            .iter()
            .find(|&&(sign, _, binding)| sign == self.tokens.next && binding >= loosest)
        {
            if binding == 0 && std::mem::replace(&mut has_compared, true) {
                let remedy = "Write (a < b) * (b < c) to ask for both";
                return Err(self.tokens.refuse("two comparisons stand in a row", remedy));
            }
            self.tokens.take();
            let right = self.joined(binding + 1)?;
            left = self.push(Term::Apply(function, left, right), start);
        }
        Ok(left)
    }

    fn value(&mut self) -> Result<NodeId> {
        let (token, span) = (self.tokens.next, self.tokens.span.clone());
        let mut ahead = self.tokens.clone();
        ahead.take();
        let term = if is_number(token) {
            let value =
                number::parse(token).map_err(|error| self.tokens.placed(error, span.clone()))?;
            self.tokens = ahead;
            self.program.numbers.push(value);
            Term::Number(self.program.numbers.len() - 1)
        } else if token == "victim" {
            if !self.has_victim {
                let remedy = match self.program.kind {
                    Kind::Cache => "Read it on a line that starts “on evict:”",
                    Kind::Servers => "Choose by distance, travelled and work",
                };
                return Err(self.tokens.refuse("there is no victim here", remedy));
            }
            self.tokens = ahead;
            if !self.tokens.accept(".") || !is_name(self.tokens.next) {
                return Err(self.tokens.expected("a dot and a name", "Write as in victim.age"));
            }
            let name = self.tokens.take();
            Term::ReadVictim(self.column(name))
        } else if matches!(token, "(" | "-")
            || FUNCTIONS.contains(&token)
            || (is_name(token) && ahead.next == "(")
        {
            return self.nested();
        } else if is_name(token) && !RESERVED.contains(&token) {
            self.tokens = ahead;
            Term::Read(self.column(token))
        } else {
            let remedy = format!("Write a number, or a name such as {}", self.program.names[1]);
            return Err(self.tokens.expected("a value", &remedy));
        };
        Ok(self.push(term, span.start))
    }

    /// A bracket, a negation or a call.
    fn nested(&mut self) -> Result<NodeId> {
        if self.nesting == MAX_NESTING {
            let cause = format!("brackets and signs are nested more than {MAX_NESTING} deep");
            return Err(self.tokens.refuse(&cause, "Write it more simply"));
        }
        self.nesting += 1;
        let start = self.tokens.span.start;
        let node = if self.tokens.accept("-") {
            let value = self.value()?;
            self.push(Term::Apply(Function::Negate, value, value), start)
        } else if self.tokens.accept("(") {
            let inside = self.expression()?;
            self.close()?;
            inside
        } else {
            self.call()?
        };
        self.nesting -= 1;
        Ok(node)
    }

    fn call(&mut self) -> Result<NodeId> {
        let start = self.tokens.span.start;
        let index = self.tokens.one_of("function", &FUNCTIONS)?;
        let (name, remedy) = (FUNCTIONS[index], format!("Write {}", USES[index]));
        if !self.tokens.accept("(") {
            return Err(self.tokens.expected("a bracket", &remedy));
        }
        let mut values = vec![self.expression()?];
        while self.tokens.accept(",") {
            values.push(self.expression()?);
        }
        self.close()?;
        let function = [Function::Min, Function::Max, Function::Abs, Function::Floor].get(index);
        Ok(match (function, &values[..]) {
            (Some(&function), &[first, ref rest @ ..]) if (index < 2) != rest.is_empty() => {
                let others = if rest.is_empty() { &values } else { rest };
                let apply = |left, &right| self.push(Term::Apply(function, left, right), start);
                others.iter().fold(first, apply)
            }
            (None, &[test, yes, no]) => self.push(Term::If(test, yes, no), start),
            _ => {
                let cause = format!("{} is given the wrong number of values", quoted(name));
                return Err(self
                    .tokens
                    .placed(Error::new(cause, remedy), start..self.tokens.taken));
            }
        })
    }

    fn close(&mut self) -> Result<()> {
        let remedy = match self.tokens.next {
            "=" => "Write == to compare",
            _ => "Close the bracket, or join the values with a sign such as +",
        };
        if self.tokens.accept(")") { Ok(()) } else { Err(self.tokens.expected("“)”", remedy)) }
    }

    /// Adds a node that runs from `start` to the latest token taken.
    pub fn push(&mut self, term: Term, start: usize) -> NodeId {
        let nodes = &mut self.program.nodes;
        let spare_columns = |node: NodeId| nodes[node].spare_columns;
        let spare_columns = match term {
            Term::Apply(_, left, right) => spare_columns(left).max(spare_columns(right) + 1),
            Term::If(test, yes, no) => {
                spare_columns(test).max(spare_columns(yes)).max(spare_columns(no)).max(1)
            }
            _ => 0,
        };
        nodes.push(Node { term, span: start..self.tokens.taken, spare_columns });
        nodes.len() - 1
    }
}
