//! Lists of requests as people type them: `7, 0, 1`, `[a b c]`, `ABCABD`, `(1 2 3)x10`, `1..5`.

use std::borrow::Cow;

use super::decimal_commas;
use super::lexer::{Span, in_quotes, located, spelled};
use super::notes::Notes;
use super::reader::{Reader, Requests};
use super::reading::Reading;
use super::rule::{Found, find};
use super::shape::{Shape, commonest};
use super::style::{Kind, Style};
use crate::error::{Error, Result};

#[derive(Clone, Debug, PartialEq)]
pub struct Word<'a> {
    pub text: Cow<'a, str>,
    /// Its bytes in the typed text, if it came from one.
    pub span: Option<Span>,
}

/// A list with its repeats expanded, which stores each word once.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Sequence<'a> {
    words: Vec<Word<'a>>,
    order: Vec<u32>,
}

/// How a text was read.
pub struct Account<'a> {
    pub found: Found,
    /// What the reading that runs skipped, split and expanded.
    pub notes: Notes,
    /// The other readings that give other requests.
    pub others: Vec<(Reading, Sequence<'a>)>,
    pub kind: Kind,
}

impl<'a> Sequence<'a> {
    /// One of more than `limit` items is refused before it is expanded.
    pub fn read(text: &'a str, style: Style, limit: usize) -> Result<(Self, Account<'a>)> {
        let style = style.suiting(text);
        let found = find(text, style);
        if style.kind == Kind::Numbers {
            decimal_commas::check(text, found.readings[0].extent())?;
        }
        let (list, mut notes) = Self::expand(text, &found.readings[0], style, limit)?;
        found.readings[0].note(text, list.len(), &mut notes);
        let others = list.others(text, &found, style, limit);
        Ok((list, Account { found, notes, others, kind: style.kind }))
    }

    pub fn expand(
        text: &'a str,
        reading: &Reading,
        style: Style,
        limit: usize,
    ) -> Result<(Self, Notes)> {
        let (mut list, mut reader) = (Self::default(), Reader::new(style, limit));
        reading
            .parts
            .iter()
            .try_for_each(|part| reading.read(&mut reader, text, part.clone(), &mut list))?;
        reader
            .finish()
            .map_err(|error| located(error.clone(), text, error.span().unwrap_or_default()))?;
        Ok((list, reader.notes))
    }

    /// The readings that were `found` and that give other requests than these.
    pub fn others(
        &self,
        text: &'a str,
        found: &Found,
        style: Style,
        limit: usize,
    ) -> Vec<(Reading, Self)> {
        let mut others: Vec<(Reading, Self)> = Vec::new();
        for reading in found.readings.iter().filter(|it| it.parts != found.readings[0].parts) {
            let Ok((list, _)) = Self::expand(text, reading, style, limit) else { continue };
            let differs = |other: &Self| other.iter().ne(list.iter());
            if !list.is_empty() && differs(self) && others.iter().all(|(_, other)| differs(other)) {
                others.push((reading.clone(), list));
            }
        }
        others
    }

    /// For a field with no room for notes, where each word is a name.
    pub fn parse(text: &'a str, limit: usize) -> Result<Self> {
        Ok(Self::read(text, Style::of(Kind::Names), limit)?.0)
    }

    /// As `parse`, for coordinates, where `0,5 1,5` could be two numbers or four.
    pub fn parse_numbers(text: &'a str, limit: usize) -> Result<Self> {
        Ok(Self::read(text, Style::of(Kind::Numbers), limit)?.0)
    }

    pub fn of_words(words: Vec<Cow<'a, str>>) -> Self {
        let order = (0..words.len() as u32).collect();
        Self { words: words.into_iter().map(|text| Word { text, span: None }).collect(), order }
    }

    pub fn len(&self) -> usize {
        self.order.len()
    }

    pub fn is_empty(&self) -> bool {
        self.order.is_empty()
    }

    pub fn iter(&self) -> impl Iterator<Item = &str> {
        self.order.iter().map(|&word| &*self.words[word as usize].text)
    }

    /// Reads each word once, and places any error at its first item.
    pub fn resolve<T: Copy>(&self, mut read: impl FnMut(&str) -> Result<T>) -> Result<Vec<T>> {
        let mut values = vec![None; self.words.len()];
        let mut items = Vec::with_capacity(self.len());
        for (index, &number) in self.order.iter().enumerate() {
            let word = &self.words[number as usize];
            let place = |error: Error| match word.span.clone() {
                Some(span) => error.spanning(span).at(format!("item {}", index + 1)),
                None => error.at(format!("item {}", index + 1)),
            };
            let value = match values[number as usize] {
                Some(value) => value,
                None => read(&word.text).map_err(place)?,
            };
            values[number as usize] = Some(value);
            items.push(value);
        }
        Ok(items)
    }
}

/// A text that reads back as exactly these names, in any style, with nothing to note but a
/// change of Unicode form.
pub fn write<S: AsRef<str>>(names: impl IntoIterator<Item = S>) -> String {
    let names: Vec<S> = names.into_iter().collect();
    let names: Vec<&str> = names.iter().map(AsRef::as_ref).collect();
    spell(&names, None, Kind::Pages, |account| account.notes.sentence().is_none())
}

/// A text of nothing but the `list` that a `reading` gives, about which there is no question.
/// It keeps the repeats and ranges of `text` if it can.
pub fn write_settled(text: &str, reading: &Reading, list: &Sequence, kind: Kind) -> String {
    let parts: Vec<&str> = reading.parts.iter().map(|part| &text[part.clone()]).collect();
    let kept = parts.join(if text[reading.extent()].contains(", ") { ", " } else { " " });
    let kept = kept.replace("( ", "(").replace(" )", ")");
    spell(&Vec::from_iter(list.iter()), Some(kept), kind, |account| {
        account.others.is_empty()
            && !account.found.is_prose
            && account.found.readings[0].parts.len() == 1
    })
}

/// The `wanted` text if it is plain, or else one with as few quotation marks as make it so.
fn spell(
    names: &[&str],
    wanted: Option<String>,
    kind: Kind,
    is_plain: fn(&Account) -> bool,
) -> String {
    let reads_back = |text: &String| {
        Sequence::read(text, Style::of(kind), usize::MAX).is_ok_and(|(list, account)| {
            is_plain(&account) && list.iter().eq(names.iter().copied())
        })
    };
    let quoting = |is_quoted: &dyn Fn(&str) -> bool| {
        let spell = |&name| if is_quoted(name) { in_quotes(name).into() } else { spelled(name) };
        names.iter().map(spell).collect::<Vec<_>>().join(" ")
    };
    let quoting_the_odd = || {
        let shapes = names.iter().map(|name| Shape::of(name)).filter(|it| it.is_term());
        let usual = commonest(shapes).map(|(shape, _)| shape);
        quoting(&|name| Some(Shape::of(name)) != usual)
    };
    let text = wanted
        .filter(reads_back)
        .or_else(|| Some(quoting(&|_| false)).filter(reads_back))
        .or_else(|| Some(quoting_the_odd()).filter(reads_back))
        .unwrap_or_else(|| quoting(&|_| true));
    // Alone, a quoted name with separators in it would be read as a list of its own.
    if names.len() == 1 && !reads_back(&text) { format!("({text})") } else { text }
}

impl<'a> Requests<'a> for Sequence<'a> {
    fn order(&mut self) -> &mut Vec<u32> {
        &mut self.order
    }

    fn add(&mut self, text: Cow<'a, str>, span: Span) -> Result<()> {
        self.order.push(self.words.len() as u32);
        self.words.push(Word { text, span: Some(span) });
        Ok(())
    }
}
