//! Why a run stopped, or a rule cannot be solved, in words.

use super::arithmetic::Function;
use super::machine::{Failure, FailureKind, Table};
use super::program::{Assignment, Column, Program, Term};
use crate::algorithm::Variable;
use crate::error::Error;
use crate::space::number;
use crate::wording::{grouped, listed, quoted};

/// The outermost place of every error in the rule with this name.
pub fn place(name: &str) -> String {
    format!("rule {}", quoted(name))
}

/// Whether `error` is about a rule, and not about a field of the page.
pub fn is_in_rule(error: &Error) -> bool {
    error.field().starts_with("rule")
}

/// The first failure of a run. The rule then makes legal moves that mean nothing, and whoever ran it
/// reports this in place of its cost.
#[derive(Clone)]
pub struct Stop {
    pub failure: Failure,
    /// The number of the request, from 1; 0 while the start is loaded.
    pub request: usize,
    /// The names that the failing term reads, with their values at the time.
    values: String,
}

impl Stop {
    pub fn new(program: &Program, table: &Table, failure: Failure, request: usize) -> Self {
        let Failure(_, failed, row) = failure;
        let whole = &program.nodes[failed].span;
        let mut values = Vec::new();
        for (id, node) in program.nodes.iter().enumerate() {
            let value = match node.term {
                _ if !whole.contains(&node.span.start) => continue,
                Term::Read(column) => table[(column, row as usize)],
                Term::ReadVictim(column) => table[(column, table.victim)],
                _ => continue,
            };
            let shown = format!("{} = {}", program.source(id), number::exact(value));
            if !values.contains(&shown) {
                values.push(shown);
            }
        }
        let lead = if values.is_empty() { "" } else { ", where " };
        Self { failure, request, values: lead.to_owned() + &listed(&values) }
    }

    /// `requested` names the page or point, if it is known, and `row` the one being worked out.
    pub fn error(&self, program: &Program, requested: Option<&str>, row: &str) -> Error {
        let Failure(kind, node, _) = self.failure;
        let (what, remedy) = match kind {
            FailureKind::DivisionByZero => {
                ("divides by 0".to_owned(), "Guard it, as in if(x == 0, 0, 1 / x)")
            }
            FailureKind::OutOfRange => {
                ("is beyond ±1,000,000,000".to_owned(), "Cap what grows, as in min(x * 2, 1000)")
            }
            FailureKind::NegativeChance(chance) => (
                format!("is {}, a chance below 0,", number::exact(chance)),
                "Keep it at 0 or more, as in max(x, 0)",
            ),
            FailureKind::NoChance => (
                "gives every choice a chance of 0, as it does".to_owned(),
                "Keep one above 0, as in x + 1",
            ),
        };
        let when = match self.request {
            0 => "loading the start".to_owned(),
            request => format!("request {}", grouped(request)),
        };
        let span = program.nodes[node].span.clone();
        let cause = format!("{} {what} for {row}{}", quoted(program.source(node)), self.values);
        Error::new(cause, remedy)
            .at(requested.map_or(when.clone(), |name| format!("{when} ({})", quoted(name))))
            .at(format!("line {}", program.line_at(span.start)))
            .at(place(&program.name))
            .spanning(span)
    }
}

/// Names a variable that takes too many values, and suggests a cap for the line that likeliest
/// makes it grow.
pub fn blame(program: &Program, column: Column) -> Variable {
    let all = || [&program.on_hit, &program.on_load, &program.on_evict].into_iter().flatten();
    let holds = |one: &Assignment, wanted: &dyn Fn(Term) -> bool| {
        let whole = &program.nodes[one.value].span;
        program.nodes.iter().any(|node| whole.contains(&node.span.start) && wanted(node.term))
    };
    let likeliest_first = |one: &&Assignment| {
        let source = program.source(one.value);
        let is_capped = source.starts_with("min") || source.starts_with("max");
        let reads_itself = holds(one, &|term| matches!(term, Term::Read(read) if read == column));
        let reads_any = holds(one, &|term| matches!(term, Term::Read(_) | Term::ReadVictim(_)));
        (!reads_itself, !reads_any, is_capped)
    };
    let name = &program.names[column];
    let Some(cause) = all().filter(|one| one.to == column).min_by_key(likeliest_first) else {
        return Variable { name: quoted(name), remedy: String::new() };
    };
    let source = program.source(cause.value);
    let capped = match program.nodes[cause.value].term {
        _ if source.contains(['/', '.']) && !source.contains("victim.") => {
            format!("min(floor({source}), 3)")
        }
        Term::Apply(Function::Subtract, ..) => format!("max({source}, 0)"),
        _ => format!("min({source}, 3)"),
    };
    let line = program.line_at(program.nodes[cause.value].span.start);
    Variable {
        name: format!("{} on line {line}", quoted(name)),
        remedy: format!("Cap it, as in {name} = {capped}"),
    }
}
