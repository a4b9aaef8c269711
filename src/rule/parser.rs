//! Reading a rule's statements.

use super::limits::MAX_CHARACTERS;
use super::program::{AGE, Assignment, Column, Key, Kind, Program, RECENCY, Term};
use super::tokens::{Tokens, is_assigned, is_name};
use crate::error::{Error, Result};
use crate::wording::{grouped, quoted};

/// The words that no variable may have as its name.
pub const RESERVED: [&str; 14] = [
    "min", "max", "abs", "floor", "if", "victim", "then", "least", "most", "random", "by", "on",
    "evict", "move",
];

/// Choices of a cache in plain words: the fact that each stands for, whether it takes the most of
/// that, and what the page chosen has.
const PLAIN_KEYS: [(&[&str], Column, bool, &str); 4] = [
    (&["least", "recent"], RECENCY, true, "the least recent request"),
    (&["most", "recent"], RECENCY, false, "the most recent request"),
    (&["oldest"], AGE, true, "the earliest load"),
    (&["newest"], AGE, false, "the latest load"),
];

pub struct Parser<'a> {
    pub tokens: Tokens<'a>,
    pub program: Program,
    pub nesting: usize,
    /// Whether the statement is an `on evict`, and so has a victim.
    pub has_victim: bool,
}

pub fn parse(name: &str, text: &str, kind: Kind) -> Result<Program> {
    let tokens = Tokens::new(text);
    if let Some((byte, _)) = text.char_indices().nth(MAX_CHARACTERS) {
        let cause = format!("the rule is over {} characters", grouped(MAX_CHARACTERS));
        return Err(tokens.placed(Error::new(cause, "Shorten it"), byte..text.len()));
    }
    let program = Program {
        name: name.to_owned(),
        text: text.to_owned(),
        kind,
        names: kind.facts().iter().map(|&fact| fact.to_owned()).collect(),
        numbers: Vec::new(),
        nodes: Vec::new(),
        keys: Vec::new(),
        phrases: Vec::new(),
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
        let remedy = format!("Add a line such as “{}”", kind.example());
        return Err(parser.tokens.refuse("no line makes the choice", &remedy));
    }
    Ok(parser.program)
}

/// The first `evict` or `move` line tells which names are facts, wherever it stands.
pub fn kind_of(text: &str) -> Option<Kind> {
    let (mut tokens, mut previous) = (Tokens::new(text), "\n");
    while !tokens.next.is_empty() {
        match tokens.take() {
            word if !matches!(previous, "\n" | ";") => previous = word,
            word if word.eq_ignore_ascii_case("move") => return Some(Kind::Servers),
            word if word.eq_ignore_ascii_case("evict") => return Some(Kind::Cache),
            word => previous = word,
        }
    }
    None
}

impl Parser<'_> {
    fn statement(&mut self) -> Result<()> {
        let (first, kind) = (self.tokens.clone(), self.program.kind);
        let mut ahead = first.clone();
        let word = ahead.take();
        let is_assignment = is_name(word) && ahead.next == "=";
        if kind == Kind::Servers && (is_assignment || word.eq_ignore_ascii_case("on")) {
            let remedy = "Remove this line, and choose by distance, travelled and work";
            return Err(first.refuse("a rule that moves servers has no variables", remedy));
        } else if is_assignment {
            let remedy = "Start the line with “on load:”, “on hit:”, “on request:” or “on evict:”";
            return Err(first.refuse("this assignment does not say when it happens", remedy));
        }
        let starts: &[_] = if kind == Kind::Cache { &["on", "evict"] } else { &["move"] };
        let is_event = starts[self.tokens.one_of("statement", starts)?] == "on";
        if is_event {
            self.assignments()?;
        } else if self.program.keys.is_empty() {
            self.keys()?;
            self.program.choice = first.span.start..self.tokens.taken;
        } else {
            let remedy = format!("Keep one, and break its ties as in “{}”", kind.tie_break());
            return Err(first.refuse("an earlier line already makes the choice", &remedy));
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
            let (key, phrase) = match self.plain_key() {
                Some((key, phrase)) => (key, Some(phrase)),
                None => (self.key()?, None),
            };
            self.program.keys.push(key);
            self.program.phrases.push(phrase);
            if !matches!(self.tokens.next, "," | "then") {
                return Ok(());
            }
            if matches!(key, Key::Random(_)) {
                let remedy = "Make “random” the last part of the line";
                return Err(self.tokens.refuse("the coin leaves no tie to break", remedy));
            }
            self.tokens.accept(",");
            if !self.tokens.accept("then") {
                let example = self.program.kind.tie_break();
                let remedy = format!("Write as in “{example}”, and decimals as 0.5");
                return Err(self.tokens.expected("“then”", &remedy));
            }
        }
    }

    fn key(&mut self) -> Result<Key> {
        let word = self.tokens.next;
        if matches!(word, "oldest" | "newest") && is_assigned(&self.program.text, word) {
            let cause = format!("{} is a variable of this rule", quoted(word));
            return Err(self
                .tokens
                .refuse(&cause, &format!("Write “least {word}” or “most {word}”")));
        }
        let ways = ["least", "most", "random", "oldest", "newest"];
        let count = if self.program.kind == Kind::Cache { ways.len() } else { 3 };
        Ok(match self.tokens.one_of("way to choose", &ways[..count])? {
            0 => Key::Least(self.expression()?),
            1 => Key::Most(self.expression()?),
            2 if self.tokens.accept("by") => Key::Random(Some(self.expression()?)),
            2 => Key::Random(None),
            _ => return Err(self.tokens.expected("the end of the choice", "Remove it")),
        })
    }

    /// Takes one of `PLAIN_KEYS`, if that is the whole key and no variable has its last word.
    fn plain_key(&mut self) -> Option<(Key, &'static str)> {
        let is_for_caches = self.program.kind == Kind::Cache;
        PLAIN_KEYS.iter().filter(|_| is_for_caches).find_map(|&(words, fact, is_most, phrase)| {
            let (mut ahead, mut last) = (self.tokens.clone(), "");
            let is_written = words.iter().all(|word| {
                last = ahead.take();
                last.eq_ignore_ascii_case(word)
            });
            let is_whole = matches!(ahead.next, "" | "\n" | ";" | "," | "then");
            (is_written && is_whole && !is_assigned(&self.program.text, last)).then(|| {
                let start = std::mem::replace(&mut self.tokens, ahead).span.start;
                let node = self.push(Term::Read(fact), start);
                (if is_most { Key::Most(node) } else { Key::Least(node) }, phrase)
            })
        })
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
                    let what =
                        if *kind == Kind::Cache { "fact or assigned variable" } else { "fact" };
                    Error::unknown(what, &names[column], &known)
                }
                _ => continue,
            };
            return Err(self.tokens.placed(error, node.span.clone()));
        }
        Ok(())
    }
}
