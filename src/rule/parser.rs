//! Reading a rule's statements.

use super::limits::MAX_CHARACTERS;
use super::program::{Assignment, Column, Key, Kind, Program};
use super::tokens::{Tokens, is_name};
use crate::error::{Error, Result};
use crate::wording::{grouped, quoted};

/// The words that no variable may have as its name.
pub const RESERVED: [&str; 14] = [
    "min", "max", "abs", "floor", "if", "victim", "then", "least", "most", "random", "by", "on",
    "evict", "move",
];

pub struct Parser<'a> {
    pub tokens: Tokens<'a>,
    pub program: Program,
    pub nesting: usize,
    /// Whether the statement is an `on evict`, and so has a victim.
    pub has_victim: bool,
}

pub fn parse(name: &str, text: &str) -> Result<Program> {
    let tokens = Tokens::new(text);
    if let Some((byte, _)) = text.char_indices().nth(MAX_CHARACTERS) {
        let cause = format!("the rule is over {} characters", grouped(MAX_CHARACTERS));
        return Err(tokens.placed(Error::new(cause, "Shorten it"), byte..text.len()));
    }
    let kind = kind_of(tokens.clone());
    let program = Program {
        name: name.to_owned(),
        text: text.to_owned(),
        kind,
        names: kind.facts().iter().map(|&fact| fact.to_owned()).collect(),
        numbers: Vec::new(),
        nodes: Vec::new(),
        keys: Vec::new(),
        choice: 0..0,
        on_load: Vec::new(),
        on_hit: Vec::new(),
        on_evict: Vec::new(),
    };
    let mut parser = Parser { tokens, program, nesting: 0, has_victim: false };
    while !parser.tokens.next.is_empty() {
        if !parser.tokens.accept("\n") && !parser.tokens.accept(";") {
            parser.statement()?;
        }
    }
    parser.check_names()?;
    if parser.program.keys.is_empty() {
        let remedy =
            "Add a line such as “evict most recency”, or “move least distance” for servers";
        return Err(parser.tokens.refuse("no line makes the choice", remedy));
    }
    Ok(parser.program)
}

/// The first `evict` or `move` line tells which names are facts, wherever it stands.
fn kind_of(mut tokens: Tokens) -> Kind {
    let mut previous = "\n";
    while !tokens.next.is_empty() {
        match tokens.take() {
            word if !matches!(previous, "\n" | ";") => previous = word,
            word if word.eq_ignore_ascii_case("move") => return Kind::Servers,
            word if word.eq_ignore_ascii_case("evict") => break,
            word => previous = word,
        }
    }
    Kind::Cache
}

impl Parser<'_> {
    fn statement(&mut self) -> Result<()> {
        let first = self.tokens.clone();
        let mut ahead = first.clone();
        if is_name(ahead.take()) && ahead.next == "=" {
            let remedy = "Start the line with “on load:”, “on hit:”, “on request:” or “on evict:”";
            return Err(first.refuse("this assignment does not say when it happens", remedy));
        }
        let is_event = self.tokens.one_of("statement", &["on", "evict", "move"])? == 0;
        if is_event && self.program.kind == Kind::Servers {
            let remedy = "Remove this line, and choose by distance, travelled and work";
            return Err(first.refuse("a rule that moves servers has no variables", remedy));
        } else if is_event {
            self.assignments()?;
        } else if self.program.keys.is_empty() {
            self.keys()?;
            self.program.choice = first.span.start..self.tokens.taken;
        } else {
            let remedy = "Keep one, and break its ties as in “…, then most age”";
            return Err(first.refuse("an earlier line already makes the choice", remedy));
        }
        let remedy = match self.tokens.next {
            "" | "\n" | ";" => return Ok(()),
            "=" => "Write == to compare",
            ")" => "Remove it, or open a bracket before it",
            "," if is_event => "Put ; between assignments, and write decimals as 0.5",
            "and" | "or" | "&" | "|" => "Use min(a, b) for “and”, and max(a, b) for “or”",
            _ => "Join values with one of + - * / < <= == != >= >, or start a new line",
        };
        Err(self.tokens.expected("the end of the statement", remedy))
    }

    fn assignments(&mut self) -> Result<()> {
        let events = ["load", "hit", "request", "evict"];
        let event = events[self.tokens.one_of("event", &events)?];
        if !self.tokens.accept(":") {
            return Err(self.tokens.expected("a colon", &format!("Write “on {event}: x = 1”")));
        }
        self.has_victim = event == "evict";
        loop {
            let assignment = self.assignment()?;
            let Program { on_load, on_hit, on_evict, .. } = &mut self.program;
            for (list, own) in [(on_load, "load"), (on_hit, "hit"), (on_evict, "evict")] {
                if event == own || (event == "request" && own != "evict") {
                    list.push(assignment);
                }
            }
            let mut ahead = self.tokens.clone();
            if !ahead.accept(";") || matches!(ahead.next, "" | "\n" | ";" | "on" | "evict") {
                self.has_victim = false;
                return Ok(());
            }
            self.tokens = ahead;
        }
    }

    fn assignment(&mut self) -> Result<Assignment> {
        let name = self.tokens.next;
        if !is_name(name) {
            return Err(self.tokens.expected("a variable", "Write one such as “uses = uses + 1”"));
        }
        if RESERVED.contains(&name) || self.program.kind.facts().contains(&name) {
            let cause = format!("{} is a word of the language, and cannot be set", quoted(name));
            return Err(self.tokens.refuse(&cause, "Give the variable a name of your own"));
        }
        self.tokens.take();
        if !self.tokens.accept("=") {
            return Err(self.tokens.expected("=", &format!("Write as in “{name} = {name} + 1”")));
        }
        Ok(Assignment { to: self.column(name), value: self.expression()? })
    }

    fn keys(&mut self) -> Result<()> {
        loop {
            let key = match self.tokens.one_of("way to choose", &["least", "most", "random"])? {
                0 => Key::Least(self.expression()?),
                1 => Key::Most(self.expression()?),
                _ if self.tokens.accept("by") => Key::Random(Some(self.expression()?)),
                _ => Key::Random(None),
            };
            self.program.keys.push(key);
            if !matches!(self.tokens.next, "," | "then") {
                return Ok(());
            }
            if matches!(key, Key::Random(_)) {
                let remedy = "Make “random” the last part of the line";
                return Err(self.tokens.refuse("the coin leaves no tie to break", remedy));
            }
            self.tokens.accept(",");
            if !self.tokens.accept("then") {
                let remedy = "Write as in “…, then most age”, and decimals as 0.5";
                return Err(self.tokens.expected("“then”", remedy));
            }
        }
    }

    pub fn column(&mut self, name: &str) -> Column {
        let names = &mut self.program.names;
        names.iter().position(|known| known == name).unwrap_or_else(|| {
            names.push(name.to_owned());
            names.len() - 1
        })
    }

    /// Refuses the first name that is read, and is neither a fact nor assigned.
    fn check_names(&self) -> Result<()> {
        let Program { kind, names, nodes, on_load, on_hit, on_evict, .. } = &self.program;
        let is_known = |column: &Column| {
            *column < kind.facts().len()
                || [on_load, on_hit, on_evict]
                    .iter()
                    .any(|list| list.iter().any(|assignment| assignment.to == *column))
        };
        for node in nodes {
            let error = match node.column_read() {
                Some(column) if !is_known(&column) => {
                    let known: Vec<&str> =
                        (0..names.len()).filter(is_known).map(|known| &*names[known]).collect();
                    Error::unknown("fact or assigned variable", &names[column], &known)
                }
                _ => continue,
            };
            return Err(self.tokens.placed(error, node.span.clone()));
        }
        Ok(())
    }
}
