//! Deciding from a text's first lines what it is. Where two readings are likely, it asks.

use super::address::{self, Access, Shape};
use super::builder::{Builder, Values, is_numeric};
use super::grid::{Grid, Row};
use super::lines::{Layout, is_aside, trimmed};
use super::list::List;
use super::options::DEFAULT_PAGE_SIZE;
use super::table::{Splitter, Table};
use super::{Format, Options, Reading};
use crate::error::{Error, Result, quoted};
use crate::text::lexer::{Lexer, Token};
use crate::text::sequence;

const SAMPLE_LINES: usize = 200;
pub const MAX_TITLE_LINES: usize = 8;
/// With this many values, what they all have in common is no accident.
const TELLING: usize = 20;

/// A line's number and text.
pub type Line<'a> = (usize, &'a str);

/// The layout of a text that starts with `block`, and the number of the first line to read.
/// `done` lines came before it, none with a request.
pub fn layout(
    block: &str,
    done: usize,
    options: &Options,
    builder: &mut Builder,
    reading: &mut Reading,
) -> Result<(Layout, usize)> {
    let lines: Vec<Line> = (done + 1..)
        .zip(block.lines())
        .filter(|(_, line)| !is_aside(line))
        .take(SAMPLE_LINES)
        .collect();
    let mut sample = Sample { block, lines: &lines, options, builder, reading };
    let grid = Grid::of(&lines, options);
    let format = options.format.unwrap_or_else(|| sample.guess(grid.as_ref()));
    sample.reading.format = Some(format);
    options.check_fits(format)?;
    match (format, grid) {
        (Format::Addresses, _) => Ok(sample.addresses()),
        (Format::Table, Some(grid)) => sample.table(&grid),
        (Format::Table, None) => Err(Error::new(
            "its first lines hold no row of a table",
            "Look for a quotation mark that is never closed, or choose another format",
        )),
        _ => sample.list(),
    }
}

/// The latest of the commonest items.
pub fn most_common<T: Copy + PartialEq>(items: &[T]) -> Option<T> {
    items.iter().copied().max_by_key(|item| items.iter().filter(|&other| other == item).count())
}

/// Whether a line has a real word, as a title does.
pub fn is_wordy(line: &str) -> bool {
    let is_word = |word: &str| {
        word.len() > 2
            && word.chars().all(char::is_alphabetic)
            && !word.bytes().all(|byte| byte.is_ascii_hexdigit())
    };
    line.split(|c: char| !c.is_alphanumeric()).take(SAMPLE_LINES).any(is_word)
}

struct Sample<'a> {
    block: &'a str,
    /// Never empty.
    lines: &'a [Line<'a>],
    options: &'a Options,
    builder: &'a mut Builder,
    reading: &'a mut Reading,
}

impl<'a> Sample<'a> {
    fn guess(&self, grid: Option<&Grid>) -> Format {
        let Options { column, header, coordinates, .. } = self.options;
        let has_header = grid.is_some_and(|grid| grid.header.is_some());
        if column.is_some()
            || *header == Some(true)
            || (has_header && grid.is_some_and(|grid| grid.delimiter != b' '))
        {
            Format::Table
        } else if !coordinates && self.are_accesses() {
            Format::Addresses
        } else if has_header
            || (!self.is_marked_as_list() && grid.is_some_and(|grid| grid.may_be_table(self.lines)))
        {
            Format::Table
        } else {
            Format::List
        }
    }

    /// The block from the start of one of its lines.
    fn block_from(&self, line: &str) -> &'a str {
        &self.block[line.as_ptr() as usize - self.block.as_ptr() as usize..]
    }

    fn has_label(&self, line: &str) -> bool {
        let (_, start) = sequence::without_wrapping(self.block_from(line));
        line.get(..start).is_some_and(|label| label.ends_with([':', '=']))
    }

    fn is_marked_as_list(&self) -> bool {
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
    fn below_title(&self, is_content: &dyn Fn(&str) -> bool) -> &'a [Line<'a>] {
        let is_title =
            |(_, line): &&Line| (is_wordy(line) || is_blank_row(line)) && !is_content(line);
        &self.lines[self
            .lines
            .iter()
            .take(MAX_TITLE_LINES.min(self.lines.len() - 1))
            .take_while(is_title)
            .count()..]
    }

    fn accesses(&self) -> (&'a [Line<'a>], Vec<Access>) {
        let body = self.below_title(&|line| address::parse_line(line).is_some());
        (body, body.iter().filter_map(|(_, line)| address::parse_line(trimmed(line))).collect())
    }

    fn are_accesses(&self) -> bool {
        let (body, accesses) = self.accesses();
        let words = words(body);
        let is_prefixed = words.iter().any(|word| address::has_prefix(word));
        let share = |test: &dyn Fn(&Access) -> bool| {
            accesses.iter().filter(|access| test(access)).count() * 2
        };
        if share(&|access| access.shape == Shape::Alone) > body.len() {
            return implied_page_size(&words) == Some(DEFAULT_PAGE_SIZE);
        }
        let is_decimal = accesses.len() >= TELLING
            && !words
                .iter()
                .any(|word| word.len() > 1 && (word.starts_with('0') || !is_digits(word)));
        share(&|access| access.shape != Shape::Alone && (is_prefixed || access.width >= 6))
            >= body.len()
            && !is_decimal
    }

    fn addresses(&mut self) -> (Layout, usize) {
        let (body, accesses) = self.accesses();
        let shapes: Vec<Shape> = accesses.iter().rev().map(|access| access.shape).collect();
        self.expect_addresses(true, DEFAULT_PAGE_SIZE);
        self.reading.title_lines = self.lines.len() - body.len();
        (Layout::Addresses(most_common(&shapes).unwrap_or(Shape::OperationAfter)), body[0].0)
    }

    fn expect_addresses(&mut self, is_hex: bool, usual_page_size: u64) {
        let page_size = self.options.page_size.unwrap_or(usual_page_size);
        self.reading.page_size = Some(page_size);
        self.builder.expect_addresses(is_hex, page_size);
    }

    /// Tells the builder what `values` and those after them are. `stand_alone` if each has a row.
    fn expect(&mut self, values: &[&str], stand_alone: bool, implied_page_size: Option<u64>) {
        if self.options.coordinates {
            return;
        }
        let numbers = values.iter().filter(|value| is_numeric(value)).count();
        let is_hex = |value: &&str| !is_digits(value) && address::parse_value(value, true).is_ok();
        if let Some(page_size) = self.options.page_size.or(implied_page_size) {
            self.expect_addresses(values.iter().any(is_hex), page_size);
        } else if stand_alone
            && self.options.format.is_none()
            && numbers >= TELLING
            && numbers * 10 >= values.len() * 9
        {
            self.builder.values = Values::Numbers;
        }
    }

    fn table(&mut self, grid: &Grid) -> Result<(Layout, usize)> {
        self.reading.columns = grid.headings();
        self.reading.has_header = grid.header.is_some();
        self.reading.title_lines = grid.header.unwrap_or(grid.start);
        if self.options.coordinates && grid.header.is_none() && self.options.column.is_none() {
            sequence::check_decimal_commas(self.block)?;
        }
        let column = grid.choose(self.options.column.as_deref())?;
        self.reading.column = Some(column);
        let heading = self.reading.columns[column].clone();
        let values = grid.column(column);
        let holds_addresses = heading.is_empty() || heading.to_ascii_lowercase().contains("addr");
        let implied = implied_page_size(&values).map(|size| if holds_addresses { size } else { 1 });
        self.expect(&values, true, implied);
        let regular = grid.body().iter().filter(|row| row.cells.len() == grid.cell_count);
        let table = Table {
            splitter: Splitter::new(grid.delimiter),
            column,
            widths: (
                regular.map(Row::filled).min().unwrap_or(0).min(grid.width),
                self.reading.columns.len().max(grid.cell_count),
            ),
            heading: grid.header.map(|_| heading),
            cell: String::new(),
            opened_on: 0,
            ends_in_total: false,
        };
        let after_sample = self.lines[self.lines.len() - 1].0 + 1;
        let after_header = grid.header.map_or(after_sample, |header| grid.rows[header].number + 1);
        Ok((Layout::Table(table), grid.body().first().map_or(after_header, |row| row.number)))
    }

    fn list(&mut self) -> Result<(Layout, usize)> {
        // Only above numbers can a title be told from the names of pages.
        let is_labelled_list = |line: &str| {
            self.has_label(line)
                && line.split_once([':', '=']).is_some_and(|(_, list)| {
                    is_of_numbers(&[(0, list)]) && !list.trim().contains([':', '-', '/'])
                })
        };
        let below = self.below_title(&is_labelled_list);
        let outweighs_title = words(below).len() > 2 * (self.lines.len() - below.len());
        let has_title = self.options.format.is_none()
            && outweighs_title
            && (is_labelled_list(below[0].1) || is_of_numbers(below));
        let body = if has_title { below } else { self.lines };
        self.reading.title_lines = self.lines.len() - body.len();
        if self.options.coordinates {
            sequence::check_decimal_commas(self.block)?;
        } else if self.options.format.is_none() {
            check_thousands(body)?;
        }
        let values = words(body);
        self.expect(&values, values.len() == body.len(), implied_page_size(&values));
        Ok((Layout::List(List::new(self.block_from(body[0].1))), body[0].0))
    }
}

fn is_digits(word: &str) -> bool {
    word.bytes().all(|byte| byte.is_ascii_digit())
}

fn is_blank_row(line: &str) -> bool {
    line.chars().all(|c| c.is_whitespace() || c == ',' || c == ';')
}

fn is_of_numbers(lines: &[Line]) -> bool {
    let words = words(lines);
    words.iter().filter(|word| is_numeric(word)).count() * 10 > words.len() * 9
}

/// The first words of some lines of a list.
fn words<'a>(lines: &[Line<'a>]) -> Vec<&'a str> {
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
fn implied_page_size(values: &[&str]) -> Option<u64> {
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

/// Refuses lines that are all single numbers if `1,234` is one, since as a list it would be two.
fn check_thousands(lines: &[Line]) -> Result<()> {
    let groups = |line: &str| {
        let mut groups = trimmed(line).split([',', ' ', '\u{a0}', '\u{202f}']).enumerate();
        groups.try_fold(0, |_, (index, group)| {
            let sizes = if index == 0 { 1..=3 } else { 3..=3 };
            (is_digits(group) && sizes.contains(&group.len())).then_some(index + 1)
        })
    };
    let Some(counts) = lines.iter().map(|(_, line)| groups(line)).collect::<Option<Vec<_>>>()
    else {
        return Ok(());
    };
    match counts.iter().position(|&count| count > 1) {
        Some(index) if counts.iter().filter(|&&count| count == 1).count() > 1 => Err(Error::new(
            format!(
                "{} could be one number with a thousands separator, or several",
                quoted(trimmed(lines[index].1))
            ),
            "Remove the separator for one, or choose the format “list” for several",
        )
        .at(format!("line {}", lines[index].0))),
        _ => Ok(()),
    }
}
