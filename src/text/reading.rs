//! One way to read a text: which of its bytes are the list.

use std::collections::BTreeSet;

use super::joints::{links, run_together};
use super::lexer::{Span, Token, is_bracket, is_separator, span_of};
use super::notes::{Change, Notes};
use super::reader::{Reader, Requests};
use super::shape::{is_dash, is_letters, is_number, without_mark};
use super::style::{Kind, Style};
use super::tidy::tidy;
use super::tokens::Tokens;
use crate::error::Result;
use crate::wording::{counted, quoted};

/// What is done to each word of a list.
#[derive(Clone, Debug, Default, PartialEq)]
pub enum Treatment {
    #[default]
    Keep,
    /// It is split, as `70120` and `ABCA` are.
    Split,
    /// It is split only at joints, as `1-2` is.
    Unlink,
    /// The words of each part are one number, as in `3,085` or `0010 0001`.
    Join,
    /// Its read or write mark is dropped.
    Unmark,
    /// It is skipped if it is one of these.
    Skip(BTreeSet<String>),
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Reading {
    /// How it differs from the reading that runs.
    pub label: String,
    /// The bytes to expand, in order. No name runs from one part into the next.
    pub parts: Vec<Span>,
    pub treatment: Treatment,
}

impl Reading {
    /// Spans in order, which are joined where separators part them.
    pub(super) fn of(text: &str, spans: impl IntoIterator<Item = Span>) -> Self {
        let mut parts: Vec<Span> = Vec::new();
        let joins = |gap: &str| !gap.is_empty() && gap.chars().all(is_separator);
        for span in spans.into_iter().filter(|span| !span.is_empty()) {
            match parts.last_mut() {
                Some(last) if joins(&text[last.end..span.start]) => last.end = span.end,
                _ => parts.push(span),
            }
        }
        Self { parts, ..Self::default() }
    }

    /// Every word in some `stretches` of the `tidy` form of a text, without a full stop that ends
    /// its line or follows a number.
    pub(super) fn of_every_word(
        text: &str,
        tidy: &str,
        stretches: impl IntoIterator<Item = Span>,
        style: Style,
    ) -> Self {
        let unstopped = |whole: &str| {
            let (word, all) = (whole.trim_matches(is_bracket), span_of(whole, tidy));
            let Some(stem) = word.strip_suffix(['.', '。', '?']) else { return [all, 0..0] };
            let end = span_of(word, tidy).end;
            let rest = tidy[end..].trim_start_matches([' ', '\r']);
            let ends_line = rest.is_empty() || rest.starts_with('\n');
            let is_stop = match is_number(stem) && style.interprets() {
                true => ends_line || !style.knows(word),
                false => ends_line && !stem.ends_with('.') && !word.ends_with('?'),
            };
            if is_stop { [all.start..span_of(stem, tidy).end, end..all.end] } else { [all, 0..0] }
        };
        let words = stretches.into_iter().flat_map(|it| tidy[it].split(is_separator));
        Self::of(text, words.flat_map(unstopped))
    }

    pub(super) fn called(&self, label: &str) -> Self {
        Self { label: label.to_owned(), ..self.clone() }
    }

    /// One word that is all there is holds the list itself, as `70120` does.
    pub(super) fn unpacked(self, text: &str, style: Style) -> Self {
        let is_packed = |word: &str| match style.kind {
            Kind::Pages => run_together(word).is_some(),
            Kind::Names => is_letters(word),
            _ => run_together(word).is_some() && links(word).len() > 1,
        };
        let names =
            self.tokens(text, style).filter(|it| !matches!(it.0, Token::Open | Token::Close));
        match Vec::from_iter(names.take(2))[..] {
            [(Token::Bare(word), ..)] if is_packed(word) => {
                self.treated(text, style, Treatment::Split)
            }
            _ => self,
        }
    }

    /// With each unquoted word treated.
    pub(super) fn treated(&self, text: &str, style: Style, treatment: Treatment) -> Self {
        let mut spans = Vec::new();
        for (token, span, repeat) in self.tokens(text, style) {
            let names = match (token, &treatment) {
                (Token::Bare(word), _) if style.knows(word) => None,
                (Token::Bare(word), Treatment::Split) => {
                    let mut names = run_together(word).unwrap_or_else(|| links(word));
                    if style.kind != Kind::Numbers {
                        names.iter_mut().for_each(|name| *name = name.trim_start_matches(is_dash));
                    }
                    Some(names)
                }
                (Token::Bare(word), Treatment::Unlink) => Some(links(word)),
                (Token::Bare(word), Treatment::Unmark) => without_mark(word).map(|name| vec![name]),
                (Token::Bare(word), Treatment::Skip(words)) if words.contains(word) => continue,
                _ => None,
            };
            let rest = if names.is_some() { span.end } else { span.start };
            spans.extend(names.into_iter().flatten().map(|name| span_of(name, text)));
            spans.push(rest..span.end + repeat.len());
        }
        Self { treatment, ..Self::of(text, spans) }
    }

    pub(super) fn tokens<'a>(
        &'a self,
        text: &'a str,
        style: Style<'a>,
    ) -> impl Iterator<Item = (Token<'a>, Span, &'a str)> {
        self.parts
            .iter()
            .flat_map(move |part| Tokens::new(text, part.clone(), style).map_while(Result::ok))
    }

    /// Expands one of its parts, or a `part` of some more text.
    pub fn read<'a>(
        &self,
        reader: &mut Reader,
        text: &'a str,
        part: Span,
        list: &mut dyn Requests<'a>,
    ) -> Result<()> {
        match self.treatment {
            Treatment::Join => {
                reader.name(text[part.clone()].replace(is_separator, "").into(), &part, list)
            }
            _ => reader.read(text, part, list),
        }
    }

    /// The parts of some more text, which goes on with the list.
    pub fn continued(&self, text: &str, start: usize, style: Style) -> Vec<Span> {
        let every_word =
            Self::of_every_word(text, &tidy(text, style), Some(start..text.len()), style);
        match &self.treatment {
            Treatment::Keep => every_word.parts,
            treatment => every_word.treated(text, style, treatment.clone()).parts,
        }
    }

    pub(super) fn holds(&self, span: &Span) -> bool {
        let part = self.parts.get(self.parts.partition_point(|part| part.end < span.end));
        part.is_some_and(|part| part.start <= span.start)
    }

    /// From its first byte to its last.
    pub fn extent(&self) -> Span {
        self.parts.first().map_or(0, |first| first.start)
            ..self.parts.last().map_or(0, |last| last.end)
    }

    /// Notes what it skips and splits in `text`, where that gives `count` requests.
    pub fn note(&self, text: &str, count: usize, notes: &mut Notes) {
        let (mut end, mut is_split) = (0, false);
        for part in self.parts.iter().chain([&(text.len()..text.len())]) {
            let gap = &text[end..part.start];
            let skipped = gap.trim_matches(is_separator);
            let is_joint = gap == skipped && !gap.contains(char::is_alphanumeric);
            if end > 0 && !part.is_empty() && is_joint {
                is_split |= !gap.is_empty() || self.treatment == Treatment::Split;
            } else if !skipped.is_empty() {
                let words = || skipped.split_whitespace().take(40).collect::<Vec<_>>().join(" ");
                notes.add(Change::Skip, &|| format!("skipped {}", quoted(&words())));
            }
            end = part.end;
        }
        if is_split {
            let (list, count) = (quoted(&text[self.extent()]), counted(count, "request"));
            notes.add(Change::Split, &|| format!("split {list} into {count}"));
        }
    }
}
