//! Lists, a line at a time, by the same rules as the Requests field.

use std::borrow::Cow;
use std::ops::Range;

use super::builder::{Builder, Values};
use super::limits::MAX_REQUESTS;
use crate::error::Result;
use crate::text::sequence::{self, Items, OpenGroups, Reader};

#[derive(Default)]
pub struct List {
    /// The bytes of the first line that are inside any label and quotes.
    first_line: Option<Range<usize>>,
    groups: OpenGroups,
    /// The line of the outermost open bracket.
    opened_on: usize,
    bare_words: usize,
}

impl Items<'_> for Builder {
    fn order(&mut self) -> &mut Vec<u32> {
        &mut self.requests
    }

    fn add(&mut self, text: Cow<str>, _: Range<usize>) -> Result<()> {
        self.word(&text)
    }
}

impl List {
    /// `head` starts with the list's first line.
    pub fn new(head: &str) -> Self {
        let (text, start) = sequence::without_wrapping(head);
        Self { first_line: Some(start..text.len()), ..Self::default() }
    }

    /// Takes the leading lines of `text` that are one word of letters and digits each, and
    /// returns their count and bytes. It stops before a line that `line` must refuse.
    #[inline(never)]
    pub fn plain_lines(&mut self, text: &str, builder: &mut Builder) -> (usize, usize) {
        let (mut lines, mut start) = (0, 0);
        if self.first_line.is_some() || !matches!(builder.values, Values::Names | Values::Numbers) {
            return (0, 0);
        }
        let words_allowed = builder.values == Values::Names;
        for (at, byte) in text.bytes().enumerate() {
            if byte.is_ascii_digit() || (words_allowed && byte.is_ascii_alphabetic()) {
                continue;
            }
            if byte != b'\n' || at == start || builder.word(&text[start..at]).is_err() {
                break;
            }
            (lines, start) = (lines + 1, at + 1);
        }
        self.bare_words += lines;
        (lines, start)
    }

    pub fn line(&mut self, line: &str, number: usize, builder: &mut Builder) -> Result<()> {
        let inside = self.first_line.take().unwrap_or(0..line.len());
        let text = line.get(..inside.end).unwrap_or(line);
        // Among lines of one number each, `1,5` is more likely one number than two.
        if builder.values == Values::Coordinates && (1..number).contains(&builder.requests.len()) {
            sequence::check_decimal_commas(&format!("{text} 0"))?;
        }
        if self.groups.is_empty() {
            self.opened_on = number;
        }
        let mut reader = Reader { text, limit: MAX_REQUESTS, list: builder };
        self.bare_words += reader.read(inside.start.min(text.len()), &mut self.groups)?;
        Ok(())
    }

    pub fn finish(&self, builder: &mut Builder) -> Result<()> {
        if !self.groups.is_empty() {
            return Err(sequence::unclosed_bracket().at(format!("line {}", self.opened_on)));
        }
        if self.bare_words != 1 || builder.pages.len() != 1 {
            return Ok(());
        }
        let (word, times) = (builder.pages.name(0), builder.requests.len());
        if sequence::is_run_of_letters(&word) {
            *builder = Builder::new(false);
            for at in (0..times).flat_map(|_| 0..word.len()) {
                builder.word(&word[at..=at])?;
            }
        }
        Ok(())
    }
}
