//! The first lines of a text, from which its format is decided.

use super::address;
use super::builder::{Builder, Values, is_numeric};
use super::line::{is_aside, is_blank_row, is_digits, is_wordy, trimmed};
use super::settings::{DEFAULT_PAGE_SIZE, Settings};
use crate::text::lexer::{Lexer, Token};
use crate::text::prose::list_start;
use crate::text::reader::{Kind, Style};

const SAMPLE_LINES: usize = 200;
pub const MAX_TITLE_LINES: usize = 8;
/// With this many values, what they all have in common is no accident.
pub const TELLING: usize = 20;

/// A line's number and text.
pub type Line<'a> = (usize, &'a str);

pub struct Sample<'a> {
    pub block: &'a str,
    /// Without blank lines and comments, and never empty.
    pub lines: Vec<Line<'a>>,
    pub settings: Settings<'a>,
}

impl<'a> Sample<'a> {
    /// `done` lines came before `block`, none with a request.
    pub fn new(block: &'a str, done: usize, settings: Settings<'a>) -> Self {
        let lines = (done + 1..).zip(block.lines()).filter(|(_, line)| !is_aside(line));
        Self { block, lines: lines.take(SAMPLE_LINES).collect(), settings }
    }

    /// The block from the start of one of its lines.
    pub fn block_from(&self, line: &str) -> &'a str {
        &self.block[line.as_ptr() as usize - self.block.as_ptr() as usize..]
    }

    pub fn has_label(&self, line: &str) -> bool {
        let start = list_start(self.block_from(line), &Style::of(Kind::Pages));
        line.get(..start).is_some_and(|label| label.trim_end().ends_with([':', '=']))
    }

    pub fn is_marked_as_list(&self) -> bool {
        let (_, first) = self.lines[0];
        trimmed(first).starts_with(['[', '(', '{'])
            || (self.has_label(first)
                && words(&self.lines[..1])
                    .iter()
                    .skip(1)
                    .rev()
                    .take(2)
                    .all(|word| is_numeric(word)))
    }

    /// The lines below any title, where `is_content` tells the first of them.
    pub fn below_title(&self, is_content: &dyn Fn(&str) -> bool) -> &[Line<'a>] {
        let is_title =
            |(_, line): &&Line| (is_wordy(line) || is_blank_row(line)) && !is_content(line);
        &self.lines[self
            .lines
            .iter()
            .take(MAX_TITLE_LINES.min(self.lines.len() - 1))
            .take_while(is_title)
            .count()..]
    }

    /// Tells the builder what `values` and those after them are, and returns the page size if
    /// they are addresses. `stand_alone` if each has a row.
    pub fn expect(
        &self,
        builder: &mut Builder,
        values: &[&str],
        stand_alone: bool,
        implied_page_size: Option<u64>,
    ) -> Option<u64> {
        if self.settings.coordinates {
            return None;
        }
        let numbers = values.iter().filter(|value| is_numeric(value)).count();
        let is_hex = |value: &&str| !is_digits(value) && address::parse_value(value, true).is_ok();
        let page_size = self.settings.page_size.or(implied_page_size);
        if let Some(page_size) = page_size {
            builder.expect_addresses(values.iter().any(is_hex), page_size);
        } else if stand_alone
            && !self.settings.is_chosen
            && numbers >= TELLING
            && numbers * 10 >= values.len() * 9
        {
            builder.values = Values::Numbers;
        }
        page_size
    }
}

/// The latest of the commonest items.
pub fn most_common<T: Copy + PartialEq>(items: &[T]) -> Option<T> {
    items.iter().copied().max_by_key(|item| items.iter().filter(|&other| other == item).count())
}

/// The first words of some lines of a list.
pub fn words<'a>(lines: &[Line<'a>]) -> Vec<&'a str> {
    let of_line = |&(_, line): &Line<'a>| {
        Lexer::list(line, 0).flatten().filter_map(move |(token, span)| match token {
            Token::Bare(word) => Some(word),
            Token::Quoted(_) => Some(line[span].trim_matches(['"', '\''])),
            _ => None,
        })
    };
    lines.iter().flat_map(of_line).take(SAMPLE_LINES * 4).collect()
}

/// Hex values are addresses, unless they are too small to fill a page: then each is a page.
pub fn implied_page_size(values: &[&str]) -> Option<u64> {
    let is_most = |count: usize| count * 2 > values.len();
    let hex: Vec<&str> =
        values.iter().copied().filter(|value| address::parse_value(value, true).is_ok()).collect();
    if is_most(hex.iter().filter(|value| address::has_prefix(value)).count()) {
        let is_large = |value: &&str| {
            address::parse_value(value, true).is_ok_and(|value| value >= DEFAULT_PAGE_SIZE)
        };
        return Some(if hex.iter().any(is_large) { DEFAULT_PAGE_SIZE } else { 1 });
    }
    // Without a prefix they could be hashes, but hashes do not cluster.
    let is_long = |value: &&&str| (8..=16).contains(&value.len());
    let neighbours = hex
        .windows(2)
        .filter(|pair| pair[0] != pair[1] && pair[0].get(..2) == pair[1].get(..2))
        .count();
    let has_letters = hex.iter().any(|value| !is_digits(value));
    (is_most(hex.iter().filter(is_long).count()) && has_letters && neighbours * 5 >= hex.len())
        .then_some(DEFAULT_PAGE_SIZE)
}
