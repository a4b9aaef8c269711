//! One way to read a text: which of its bytes are the list.

use rustc_hash::FxHashSet;

use super::items::Items;
use super::lexer::{Span, Token, inside_quotes, is_separator, span_of};
use super::notes::{Change, Notes};
use super::shape::{is_number, run_together, without_mark};
use super::style::Style;
use super::tidy::tidy;
use super::tokens::Tokens;
use crate::wording::{counted, quoted};

/// What is done to each word of a list.
#[derive(Clone, Debug, Default, PartialEq)]
pub enum Treatment {
    #[default]
    Keep,
    /// Only the items in it are kept, as in `7-0-1`.
    Items,
    /// It is split into digits or letters, as `70120` is.
    Characters,
    /// Its read or write mark is dropped.
    Unmark,
    /// It is skipped if it is one of these.
    Skip(FxHashSet<String>),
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
    /// Spans in order, which are joined where only separators part them.
    pub(super) fn of(
        text: &str,
        spans: impl IntoIterator<Item = Span>,
        treatment: Treatment,
    ) -> Self {
        let mut parts: Vec<Span> = Vec::new();
        let joins = |gap: &str| gap.chars().all(is_separator) && treatment != Treatment::Characters;
        for span in spans.into_iter().filter(|span| !span.is_empty()) {
            match parts.last_mut() {
                Some(last) if joins(&text[last.end..span.start]) => last.end = span.end,
                _ => parts.push(span),
            }
        }
        Self { label: String::new(), parts, treatment }
    }

    /// Every word from `start` on that is left in the `tidy` form of a text, without a full stop
    /// that ends its line or follows a number.
    pub(super) fn of_every_word(text: &str, tidy: &str, start: usize, style: Style) -> Self {
        let words = tidy[start..].split(is_separator).map(|word| {
            let ends_line = || {
                tidy[span_of(word, tidy).end..]
                    .trim_start_matches([' ', '\r'])
                    .chars()
                    .next()
                    .is_none_or(|c| c == '\n')
            };
            let is_stop = |stem: &&str| match is_number(stem) && style.interprets() {
                true => ends_line() || !style.knows(word),
                false => {
                    !stem.ends_with('.')
                        && !word.ends_with('?')
                        && (ends_line() || text[span_of(word, tidy)] != *word)
                }
            };
            span_of(word.strip_suffix(['.', '。', '?']).filter(is_stop).unwrap_or(word), tidy)
        });
        Self::of(text, words, Treatment::Keep)
    }

    /// One word or quotation that is all there is holds the list itself, as `70120` and `"a b"` do.
    pub(super) fn unpacked(self, text: &str, style: Style) -> Self {
        let names = self
            .tokens(text, style)
            .filter(|(token, ..)| !matches!(token, Token::Open | Token::Close));
        match &Vec::from_iter(names.take(2))[..] {
            [(Token::Bare(word), ..)]
                if !style.knows(word) && run_together(word, style.kind).is_some() =>
            {
                self.treated(text, style, Treatment::Characters)
            }
            [(Token::Quoted(list), span, _)]
                if *span == self.extent() && list.contains([',', ' ', ';']) =>
            {
                Self::of(text, Some(inside_quotes(text, span)), Treatment::Keep)
            }
            _ => self.clone(),
        }
    }

    /// With each unquoted word treated.
    pub(super) fn treated(&self, text: &str, style: Style, treatment: Treatment) -> Self {
        let mut spans = Vec::new();
        for (token, span, repeat) in self.tokens(text, style) {
            let within = |word| span_of(word, text);
            let pieces: Option<Vec<Span>> = match (token, &treatment) {
                (Token::Bare(word), _) if style.has_name(word) => None,
                (Token::Bare(_), Treatment::Items) => {
                    let items = Items::of(text, span.clone(), style, true).items;
                    Some(items.into_iter().map(|item| item.span).collect())
                }
                (Token::Bare(word), Treatment::Characters) => {
                    run_together(word, style.kind).map(|it| it.into_iter().map(within).collect())
                }
                (Token::Bare(word), Treatment::Unmark) => {
                    without_mark(word).map(|name| vec![within(name)])
                }
                (Token::Bare(word), Treatment::Skip(words)) if words.contains(word) => continue,
                _ => None,
            };
            let rest = if pieces.is_some() { span.end } else { span.start };
            spans.extend(pieces.into_iter().flatten());
            spans.push(rest..span.end + repeat.len());
        }
        Self::of(text, spans, treatment)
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

    /// The parts of some more text, which goes on with the list.
    pub fn continued(&self, text: &str, start: usize, style: Style) -> Vec<Span> {
        let every_word = Self::of_every_word(text, &tidy(text, style), start, style);
        match &self.treatment {
            Treatment::Keep => every_word.parts,
            treatment => every_word.treated(text, style, treatment.clone()).parts,
        }
    }

    /// From its first byte to its last.
    pub fn extent(&self) -> Span {
        self.parts.first().map_or(0, |first| first.start)
            ..self.parts.last().map_or(0, |last| last.end)
    }

    /// Notes what it skips and splits in `text`, where that gives `count` requests.
    pub fn note(&self, text: &str, count: usize, notes: &mut Notes) {
        let mut end = 0;
        let is_split = matches!(self.treatment, Treatment::Items | Treatment::Characters);
        for part in self.parts.iter().chain([&(text.len()..text.len())]) {
            let skipped = text[end..part.start].trim_matches(is_separator);
            let is_joint =
                is_split && end > 0 && !part.is_empty() && !skipped.contains(char::is_alphanumeric);
            if !skipped.is_empty() && !is_joint {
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
