//! Reading the lines of a CSV, TSV or space-separated table.

use super::builder::Builder;
use super::cells::Splitter;
use super::columns::{Columns, RowReader};
use super::contract::{LineReader, Opened};
use super::grid::{Grid, Row, holds_values, is_value};
use super::line::{has_word, is_hash_key, trimmed};
use super::log::Choice;
use super::sample::Sample;
use super::settings::Setting;
use crate::error::{Error, Result};
use crate::wording::{counted, grouped, quoted};

pub fn open(columns: Columns, sample: &Sample, builder: &mut Builder) -> Result<Opened> {
    let (grid, settings) = (grid_of(sample, builder)?, &sample.settings);
    let needed = columns.used().max().unwrap_or(0) + 1;
    if needed > grid.headings.len() {
        let cause = format!("its rows have {}", counted(grid.headings.len(), "column"));
        return Err(Error::new(cause, format!("Choose a format that needs fewer than {needed}")));
    }
    let header = grid.header.map(|header| &grid.rows[header]);
    let filled = grid.regular_rows().map(Row::filled).min().unwrap_or(0);
    let starts_with_value = holds_values(grid.body(), 0);
    let rows = Rows {
        splitter: Splitter::new(grid.delimiter),
        widths: (filled.min(grid.width), grid.headings.len().max(grid.cell_count)),
        cell_count: grid.cell_count,
        needed: ((settings.column.is_some() || columns.range.is_some()) && grid.width > 1)
            .then_some(needed),
        holds_values: (0..grid.width)
            .map(|at| holds_values(grid.body(), at))
            .filter(|_| !settings.is_format_chosen)
            .collect(),
        uneven: None,
        header: header
            .map(|row| row.cells.clone())
            .filter(|cells| !cells.iter().any(|cell| is_value(cell))),
        is_header_next: header.is_some(),
        is_header_sure: settings.header.is_some() || grid.width > 1 || starts_with_value,
        takes_hash_keys: header.is_some() && !starts_with_value,
        stray_quotes_are_text: match settings.is_format_chosen {
            _ if settings.is_literal || columns.keys_hold_delimiter => Some(true),
            true => Some(false),
            false => (grid.delimiter == b'\t').then_some(true),
        },
        held: None,
        opened_on: 0,
        bad_ending: None,
        may_end_in_total: grid.width > 1 && !settings.is_format_chosen,
        starts_with_value,
        reader: RowReader::new(columns, grid, settings, builder),
    };
    Opened::at(header.or(grid.body().first()).map_or(0, |row| row.number), rows)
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
    reader: RowReader,
    splitter: Splitter,
    /// The fewest cells that a row may have, and the most that it may fill.
    widths: (usize, usize),
    cell_count: usize,
    /// How many cells are used, if the user or the format says which. The rest may then vary.
    needed: Option<usize>,
    /// For each column, unless the user has chosen the format.
    holds_values: Vec<bool>,
    uneven: Option<UnevenRows>,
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
    /// A line, and what is wrong with its row if that turns out to be the last.
    bad_ending: Option<(usize, &'static str)>,
    may_end_in_total: bool,
    starts_with_value: bool,
}

/// The rows that have more or fewer cells than most.
struct UnevenRows {
    count: usize,
    first_line: usize,
    fewest_cells: usize,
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
        self.reader.finish(builder);
        if let Some(UnevenRows { count, first_line, .. }) = self.uneven {
            builder.log.note(&format!(
                "The number of fields differs in {}, from line {}. Columns are counted from the left, so check there that no earlier cell holds the separator.",
                counted(count, "row"),
                grouped(first_line)
            ));
        }
        let error = match self.bad_ending {
            _ if self.splitter.is_inside_quotes() => {
                Error::new("a quotation mark is never closed", "Close it or remove it")
            }
            Some((line, cause)) if line == self.opened_on => Error::new(cause, "Remove it"),
            _ => return Ok(()),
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
        let (page, (fewest, most)) = (self.reader.columns.page, self.widths);
        if self.reader.columns.keys_hold_delimiter && self.splitter.len() > most {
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
        if self.header.as_ref().is_some_and(|header| cells.cells().eq(header)) {
            builder.log.skip("repeated header");
            return if self.is_header_sure { Ok(()) } else { Err(header_or_page(key, builder)) };
        }
        if cells.len() < fewest || (most..cells.len()).any(|at| !cells.cell(at).is_empty()) {
            let Some(needed) = self.needed.filter(|&needed| cells.len() >= needed) else {
                return Err(self.refuse_uneven(builder));
            };
            if self.is_shifted(needed) {
                let cause = "this row has extra cells, and its usual last ones come after them, as if a cell held the separator";
                let choice = Choice::format("Count the columns from the left", "table");
                return Err(builder.log.ask(cause, vec![choice]));
            }
            let first = UnevenRows { count: 0, first_line: self.opened_on, fewest_cells: fewest };
            let uneven = self.uneven.get_or_insert(first);
            if cells.len() == needed && needed < uneven.fewest_cells {
                self.bad_ending = Some((self.opened_on, "the last row seems to be cut off"));
            }
            uneven.count += 1;
            uneven.fewest_cells = uneven.fewest_cells.min(cells.len());
        }
        if key.is_empty() {
            let cause = format!("column {} is empty", page + 1);
            return Err(Error::new(cause, "Fill it in or remove the row"));
        }
        let (label, pages) = (cells.cell(0), builder.pages.len());
        self.reader.read(&[key], |column| cells.cell(column).into(), builder)?;
        // A spreadsheet's row of sums starts with a word. Among the keys, it must be a new one.
        let is_total = !label.starts_with(|c: char| c.is_ascii_digit())
            && (label.eq_ignore_ascii_case("total")
                || (self.starts_with_value
                    && self.may_end_in_total
                    && page > 0
                    && has_word(label)));
        if is_total && (page > 0 || (self.may_end_in_total && builder.pages.len() > pages)) {
            self.bad_ending = Some((self.opened_on, "the last row is a total, not a request"));
        }
        Ok(())
    }

    /// Whether a long row's cells from the last `needed` one on fit their columns only from the right.
    fn is_shifted(&self, needed: usize) -> bool {
        let width = self.holds_values.len();
        let fit = |from: usize, shift: usize| {
            (from..width)
                .all(|at| is_value(self.splitter.cell(at + shift)) == self.holds_values[at])
        };
        needed < width
            && self.splitter.len() > width
            && !fit(0, 0)
            && fit(needed, self.splitter.len() - width)
    }

    #[cold]
    fn refuse_uneven(&self, builder: &mut Builder) -> Error {
        let (cells, most, column) =
            (self.splitter.len(), self.widths.1, self.reader.columns.page + 1);
        let cause = format!("this row has {}, and the others have {most}", counted(cells, "cell"));
        if self.needed.is_some() {
            return Error::new(cause, "Correct or remove the row");
        }
        if cells < column || most == 1 {
            return Error::new(cause, "Correct or remove the row, or choose the format “list”");
        }
        let label = format!("Column {column}, whatever follows it");
        builder.log.ask(cause, vec![Choice::new(&label, Setting::Column, &column.to_string())])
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
