//! Lists of requests as people type them: `7, 0, 1`, `[a b c]`, `ABCABD`, `(1 2 3)x10`, `1..5`.

use std::borrow::Cow;
use std::ops::Range;

use super::lexer::{in_quotes, located, spelled};
use super::notes::Notes;
use super::reader::{Items, Kind, Reader, Style, unclosed_bracket};
use super::words::is_simple;
use crate::error::{Error, Result};
use crate::wording::quoted;

#[derive(Clone, Debug, PartialEq)]
pub struct Word<'a> {
    pub text: Cow<'a, str>,
    /// Its bytes in the typed text, if it came from one.
    pub span: Option<Range<usize>>,
}

/// A list with its repeats expanded, which stores each word once.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Sequence<'a> {
    words: Vec<Word<'a>>,
    order: Vec<u32>,
}

impl<'a> Sequence<'a> {
    /// The list, and what reading it took. One of more than `limit` items is refused before it is
    /// expanded.
    pub fn read(text: &'a str, style: Style, limit: usize) -> Result<(Self, Notes)> {
        if style.kind == Kind::Numbers {
            check_decimal_commas(text)?;
        }
        let mut list = Self::default();
        let (mut reader, start) = Reader::open(text, style, limit);
        reader.read(text, start, &mut list)?;
        if let Some(span) = reader.open_bracket() {
            return Err(located(unclosed_bracket(), text, span));
        }
        let notes = reader.finish(&mut list)?;
        Ok((list, notes))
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
    write_all(&names.iter().map(AsRef::as_ref).collect::<Vec<_>>())
}

fn write_all(names: &[&str]) -> String {
    let joined = |spell: fn(&str) -> Cow<str>| {
        let mut text = String::new();
        for name in names {
            if !text.is_empty() {
                text.push(' ');
            }
            text += &spell(name);
        }
        text
    };
    let is_plain = |text: &str| {
        Sequence::read(text, Style::of(Kind::Pages), usize::MAX)
            .is_ok_and(|(list, notes)| notes.is_empty() && list.iter().eq(names.iter().copied()))
    };
    let sparing: [fn(&str) -> Cow<str>; 2] =
        [spelled, |name| if is_simple(name) { spelled(name) } else { in_quotes(name).into() }];
    if let Some(text) = sparing.into_iter().map(joined).find(|text| is_plain(text)) {
        return text;
    }
    let text = joined(|name| in_quotes(name).into());
    // Alone, a quoted name with separators in it would be read as a list of its own.
    if names.len() == 1 && !is_plain(&text) { format!("({text})") } else { text }
}

impl<'a> Items<'a> for Sequence<'a> {
    fn order(&mut self) -> &mut Vec<u32> {
        &mut self.order
    }

    fn add(&mut self, text: Cow<'a, str>, span: Range<usize>) -> Result<()> {
        self.order.push(self.words.len() as u32);
        self.words.push(Word { text, span: Some(span) });
        Ok(())
    }

    fn clear(&mut self) {
        *self = Self::default();
    }
}

pub fn check_decimal_commas(text: &str) -> Result<()> {
    if text.contains(['.', '(']) {
        return Ok(());
    }
    let is_gap = |c: char| c.is_whitespace() || ";[]\"".contains(c);
    let chunks = || {
        text.split(is_gap).map(|chunk| chunk.trim_matches(',')).filter(|chunk| !chunk.is_empty())
    };
    let is_list = chunks().nth(1).is_none() || chunks().any(|chunk| chunk.matches(',').count() > 1);
    let is_decimal = |chunk: &&str| {
        chunk.split_once(',').is_some_and(|(whole, part)| {
            whole.parse::<i64>().is_ok() && part.parse::<u64>().is_ok()
        })
    };
    let Some(chunk) = chunks().find(is_decimal).filter(|_| !is_list) else { return Ok(()) };
    let start = chunk.as_ptr() as usize - text.as_ptr() as usize;
    let error = Error::new(
        format!("{} could be one number with a decimal comma, or two numbers", quoted(chunk)),
        format!(
            "Write {} for one, or {} for two",
            chunk.replace(',', "."),
            chunk.replace(',', ", ")
        ),
    );
    Err(located(error, text, start..start + chunk.len()))
}
