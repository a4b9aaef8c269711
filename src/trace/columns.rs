//! Reading the rows of a table, each of which may stand for several requests.

use super::address;
use super::builder::{Builder, plain_number};
use super::cells::Splitter;
use super::contract::{LineReader, Opened};
use super::disks::Disks;
use super::grid::{Grid, Row, holds_values, is_value};
use super::line::{is_hash_key, trimmed};
use super::log::Choice;
use super::pages::{BLOCK_BITS, Keys};
use super::sample::Sample;
use super::settings::{DEFAULT_PAGE_SIZE, Setting};
use crate::error::{Error, Result};
use crate::wording::{counted, quoted};

/// Which columns say what, counted from 0.
#[derive(Clone, Copy)]
pub struct Columns {
    /// The page, or where a range starts.
    pub page: usize,
    pub range: Option<Extent>,
    /// How many times the row is requested.
    pub count: Option<usize>,
    /// Together they name the disk that a range is on.
    pub disk: &'static [usize],
    /// Whether pages' names may hold the delimiter, unquoted.
    pub keys_hold_delimiter: bool,
}

#[derive(Clone, Copy)]
pub enum Extent {
    /// The column holds a number of pages.
    Blocks(usize),
    /// The column holds a number of bytes, from a start in units of so many.
    Bytes(usize, u64),
}

impl Columns {
    pub const fn page(page: usize) -> Self {
        Self { page, range: None, count: None, disk: &[], keys_hold_delimiter: false }
    }

    pub fn open(self, sample: &Sample, builder: &mut Builder) -> Result<Opened> {
        let (grid, settings) = (grid_of(sample, builder)?, &sample.settings);
        let length = self.range.map(|(Extent::Blocks(at) | Extent::Bytes(at, _))| at);
        let needed = self.page.max(length.max(self.count).unwrap_or(0)) + 1;
        if needed > grid.headings.len() {
            let cause = format!("its rows have {}", counted(grid.headings.len(), "column"));
            return Err(Error::new(
                cause,
                format!("Choose a format that needs fewer than {needed}"),
            ));
        }
        builder.log.column = Some(self.page);
        let page_size = settings.page_size.unwrap_or(DEFAULT_PAGE_SIZE);
        if let Some(extent) = self.range {
            builder.pages.kind = Keys::Decimal;
            builder.log.page_size = matches!(extent, Extent::Bytes(..)).then_some(page_size);
        }
        let header = grid.header.map(|header| &grid.rows[header]);
        let filled = grid.regular_rows().map(Row::filled).min().unwrap_or(0);
        let rows = Rows {
            columns: self,
            splitter: Splitter::new(grid.delimiter),
            widths: (filled.min(grid.width), grid.headings.len().max(grid.cell_count)),
            cell_count: grid.cell_count,
            header: header
                .map(|row| row.cells.clone())
                .filter(|cells| !cells.iter().any(|cell| is_value(cell))),
            is_header_next: header.is_some(),
            is_header_sure: settings.header.is_some()
                || grid.width > 1
                || holds_values(grid.body(), 0),
            takes_hash_keys: header.is_some() && !holds_values(grid.body(), 0),
            stray_quotes_are_text: match settings.is_format_chosen {
                _ if settings.is_literal || self.keys_hold_delimiter => Some(true),
                true => Some(false),
                false => (grid.delimiter == b'\t').then_some(true),
            },
            held: None,
            opened_on: 0,
            ends_in_total: false,
            may_end_in_total: grid.width > 1 && !settings.is_format_chosen,
            base: settings.base.unwrap_or(10),
            page_size,
            disks: Disks::default(),
        };
        Opened::at(header.or(grid.body().first()).map_or(0, |row| row.number), rows)
    }
}

/// The sample as a table, whose columns are noted so that the user can choose another.
pub fn grid_of<'a>(sample: &'a Sample, builder: &mut Builder) -> Result<&'a Grid> {
    let grid = sample.grid.as_ref().ok_or_else(|| {
        Error::new("its first lines hold no row of a table", "Choose another format")
    })?;
    builder.log.columns.clone_from(&grid.headings);
    builder.log.has_header = grid.header.is_some();
    Ok(grid)
}

struct Rows {
    columns: Columns,
    splitter: Splitter,
    /// The fewest cells that a row may have, and the most that it may fill.
    widths: (usize, usize),
    cell_count: usize,
    /// A row that repeats these is a header again, as in files joined together.
    header: Option<Vec<String>>,
    is_header_next: bool,
    /// A lone word above other words may be a page itself.
    is_header_sure: bool,
    /// Whether a row may start with `#`.
    takes_hash_keys: bool,
    /// For a quote that would swallow whole rows. If it is not known, the user is asked.
    stray_quotes_are_text: Option<bool>,
    /// A line that opens a quote, and is a whole row if that is only text.
    held: Option<String>,
    opened_on: usize,
    /// Whether the latest row is labelled as a spreadsheet's sums are.
    ends_in_total: bool,
    may_end_in_total: bool,
    base: u32,
    page_size: u64,
    disks: Disks,
}

impl LineReader for Rows {
    fn claims(&mut self, line: &str) -> bool {
        let is_row = |rows: &Self| match rows.splitter.delimiter {
            b' ' => line.split_ascii_whitespace().count() == rows.cell_count,
            _ => rows.splitter.count_plainly(line) == rows.cell_count,
        };
        self.splitter.is_inside_quotes()
            || (self.takes_hash_keys && is_hash_key(line) && is_row(self))
    }

    fn line(&mut self, line: &str, builder: &mut Builder) -> Result<()> {
        let is_whole = |rows: &Self| rows.splitter.count_plainly(line) == rows.cell_count;
        if let Some(held) = self.held.take_if(|_| !trimmed(line).is_empty())
            && is_whole(self)
        {
            self.settle_quote(&held, builder)?;
        }
        if self.splitter.is_inside_quotes() {
            builder.log.skip("continuation line");
        } else {
            self.opened_on = builder.log.line;
        }
        let is_first = self.opened_on == builder.log.line;
        if !self.splitter.split(line)? {
            if is_first && is_whole(self) {
                self.held = Some(line.to_owned());
            }
            return Ok(());
        }
        if is_first && self.splitter.len() < self.cell_count && is_whole(self) {
            self.splitter.split_plainly(line)?;
        }
        if self.takes_hash_keys && is_hash_key(line) {
            builder.log.note("Lines that start with # and have every column are read as rows.");
        }
        self.row(builder)
    }

    fn finish(&mut self, builder: &mut Builder) -> Result<()> {
        if let Some(held) = self.held.take() {
            self.settle_quote(&held, builder)?;
        }
        let error = match self.splitter.is_inside_quotes() {
            true => Error::new("a quotation mark is never closed", "Close it or remove it"),
            false if self.ends_in_total => {
                Error::new("the last row is a total, not a request", "Remove it")
            }
            false => return Ok(()),
        };
        Err(builder.log.place_at(self.opened_on, error))
    }
}

impl Rows {
    fn settle_quote(&mut self, held: &str, builder: &mut Builder) -> Result<()> {
        let result = match self.stray_quotes_are_text {
            Some(false) => Ok(()),
            Some(true) => {
                builder.log.note("A quotation mark that its line does not close is only text.");
                self.splitter.split_plainly(held).and_then(|()| self.row(builder))
            }
            None => Err(builder.log.ask(
                "a quotation mark is not closed on this line, though the line is a whole row",
                vec![
                    Choice::new("Quotes are only text", Setting::Literal, "1"),
                    Choice::format("A quoted cell runs over lines", "table"),
                ],
            )),
        };
        result.map_err(|error| builder.log.place_at(self.opened_on, error))
    }

    fn row(&mut self, builder: &mut Builder) -> Result<()> {
        let (Columns { page, count, .. }, (fewest, most)) = (self.columns, self.widths);
        if self.columns.keys_hold_delimiter && self.splitter.len() > most {
            self.splitter.join(page, self.splitter.len() - most);
        }
        let cells = &self.splitter;
        let key = cells.cell(page);
        if std::mem::take(&mut self.is_header_next) {
            builder.log.skip("header");
            return Ok(());
        }
        if key.is_empty() && cells.cells().all(str::is_empty) {
            builder.log.skip("blank line");
            return Ok(());
        }
        if cells.len() < fewest || (most..cells.len()).any(|at| !cells.cell(at).is_empty()) {
            let cause = format!(
                "this row has {}, and the others have {most}",
                counted(cells.len(), "cell")
            );
            return Err(Error::new(
                cause,
                "Correct or remove the row, or choose the format “list”",
            ));
        }
        if key.is_empty() {
            let cause = format!("column {} is empty", page + 1);
            return Err(Error::new(cause, "Fill it in or remove the row"));
        }
        if self.header.as_ref().is_some_and(|header| cells.cells().eq(header)) {
            builder.log.skip("repeated header");
            return if self.is_header_sure { Ok(()) } else { Err(header_or_page(key, builder)) };
        }
        let is_total = cells.cell(0).eq_ignore_ascii_case("total");
        let pages = builder.pages.len();
        let times = count.map_or(Ok(1), |count| self.number(count, 10))?;
        let first = builder.requests.len();
        match self.columns.range {
            _ if times == 0 => builder.log.skip("zero-count row"),
            None => builder.word(key)?,
            Some(extent) => self.range(extent, builder)?,
        }
        // Among the keys themselves, "total" is a label only if it has not come before.
        self.ends_in_total =
            is_total && (page > 0 || (self.may_end_in_total && builder.pages.len() > pages));
        if times > 1 { builder.repeat(first, times) } else { Ok(()) }
    }

    fn number(&self, column: usize, base: u32) -> Result<u64> {
        let cell = self.splitter.cell(column);
        plain_number(cell).filter(|_| base == 10).or_else(|| address::parse(cell, base)).ok_or_else(
            || {
                let cause =
                    format!("{} in column {} is not a whole number", quoted(cell), column + 1);
                Error::new(cause, "Correct or remove the row")
            },
        )
    }

    fn range(&mut self, extent: Extent, builder: &mut Builder) -> Result<()> {
        let (length, unit, page_size) = match extent {
            Extent::Blocks(length) => (length, 1, 1),
            Extent::Bytes(length, unit) => (length, unit, self.page_size),
        };
        let (start, length) =
            (self.number(self.columns.page, self.base)?, self.number(length, 10)?);
        if length == 0 {
            builder.log.skip("zero-length row");
            return Ok(());
        }
        let has_disks = !self.columns.disk.is_empty();
        let last = start.checked_mul(unit).and_then(|start| start.checked_add(length - 1));
        let last =
            last.map(|last| last / page_size).filter(|last| !has_disks || last >> BLOCK_BITS == 0);
        let last = last.ok_or_else(|| {
            Error::new("this range ends past any disk", "Correct or remove the row")
        })?;
        let name = self.columns.disk.iter().map(|&column| self.splitter.cell(column));
        let disk =
            if has_disks { self.disks.index(name, &mut builder.pages)? << BLOCK_BITS } else { 0 };
        builder.numbers(disk + start * unit / page_size..=disk + last)
    }
}

fn header_or_page(word: &str, builder: &mut Builder) -> Error {
    builder.log.ask(
        format!("{} looks like a header, but comes again", quoted(word)),
        vec![
            Choice::format("It is a page", "list"),
            Choice::new("It is a header", Setting::Header, "yes"),
        ],
    )
}
