//! One column of a CSV, TSV or space-separated table.

use crate::error::{Error, Result, counted};
use crate::text::sequence;
use crate::trace::builder::Builder;
use crate::trace::cells::{Splitter, cleaned};
use crate::trace::contract::{Definition, Findings, Fit, Layout, LineReader, Lines, Opened};
use crate::trace::grid::{Grid, Row};
use crate::trace::line::trimmed;
use crate::trace::sample::{Sample, implied_page_size};
use crate::trace::settings::Setting;

pub const FORMAT: Definition = Definition {
    id: "table",
    name: "Table",
    takes: &[Setting::Column, Setting::Header, Setting::PageSize],
    caveat: None,
    layout: Layout::Lines(Lines { fit, open }),
};

fn fit(sample: &Sample) -> Fit {
    if sample.settings.column.is_some() || sample.settings.header == Some(true) {
        return Fit::Certain;
    }
    match Grid::of(&sample.lines, &sample.settings) {
        Some(grid) if grid.header.is_some() && grid.delimiter != b' ' => Fit::Certain,
        Some(grid) if grid.header.is_some() => Fit::Possible,
        Some(grid) if !sample.is_marked_as_list() && grid.may_be_table(&sample.lines) => {
            Fit::Possible
        }
        _ => Fit::No,
    }
}

fn open(sample: &Sample, builder: &mut Builder, findings: &mut Findings) -> Result<Opened> {
    let grid = Grid::of(&sample.lines, &sample.settings).ok_or_else(|| {
        Error::new(
            "its first lines hold no row of a table",
            "Look for a quotation mark that is never closed, or choose another format",
        )
    })?;
    findings.columns = grid.headings();
    findings.has_header = grid.header.is_some();
    findings.title_lines = grid.header.unwrap_or(grid.start);
    if sample.settings.coordinates && grid.header.is_none() && sample.settings.column.is_none() {
        sequence::check_decimal_commas(sample.block)?;
    }
    let column = grid.choose(sample.settings.column)?;
    findings.column = Some(column);
    let heading = findings.columns[column].clone();
    let values = grid.column(column);
    let holds_addresses = heading.is_empty() || heading.to_ascii_lowercase().contains("addr");
    let implied = implied_page_size(&values).map(|size| if holds_addresses { size } else { 1 });
    findings.page_size = sample.expect(builder, &values, true, implied);
    let regular = grid.body().iter().filter(|row| row.cells.len() == grid.cell_count);
    let table = Table {
        splitter: Splitter::new(grid.delimiter),
        column,
        widths: (
            regular.map(Row::filled).min().unwrap_or(0).min(grid.width),
            findings.columns.len().max(grid.cell_count),
        ),
        heading: grid.header.map(|_| heading),
        cell: String::new(),
        opened_on: 0,
        ends_in_total: false,
    };
    let after_sample = sample.lines[sample.lines.len() - 1].0 + 1;
    let after_header = grid.header.map_or(after_sample, |header| grid.rows[header].number + 1);
    let first_line = grid.body().first().map_or(after_header, |row| row.number);
    Ok(Opened { reader: Box::new(table), first_line })
}

struct Table {
    splitter: Splitter,
    column: usize,
    /// The fewest cells that a row may have, and the most that it may fill.
    widths: (usize, usize),
    /// The column's name. A row that repeats it is a header again, as in files joined together.
    heading: Option<String>,
    cell: String,
    opened_on: usize,
    /// Whether the latest row is labelled as a spreadsheet's sums are.
    ends_in_total: bool,
}

impl LineReader for Table {
    fn is_inside_row(&self) -> bool {
        self.splitter.is_inside_quotes()
    }

    fn line(&mut self, line: &str, number: usize, builder: &mut Builder) -> Result<()> {
        if !self.is_inside_row() {
            self.opened_on = number;
        }
        let (mut count, mut is_blank, mut overflows) = (0, true, false);
        let (fewest, most) = self.widths;
        self.cell.clear();
        let is_whole = self.splitter.split(line, &mut |cell| {
            if count == self.column {
                self.cell.push_str(cleaned(cell));
            } else if count == 0 && !cell.is_empty() {
                self.ends_in_total = cell.eq_ignore_ascii_case("total");
            }
            is_blank = is_blank && trimmed(cell).is_empty();
            overflows |= count >= most && !trimmed(cell).is_empty();
            count += 1;
        })?;
        if !is_whole || is_blank {
            Ok(())
        } else if count < fewest || overflows {
            let cause =
                format!("this row has {}, and the others have {most}", counted(count, "cell"));
            Err(Error::new(cause, "Correct or remove the row, or choose the format “list”"))
        } else if self.cell.is_empty() {
            Err(Error::new(
                format!("column {} is empty", self.column + 1),
                "Fill it in or remove the row",
            ))
        } else if self.heading.as_ref() == Some(&self.cell) {
            Ok(())
        } else {
            builder.word(&self.cell)
        }
    }

    fn finish(&self, _: &mut Builder) -> Result<()> {
        let error = match self.is_inside_row() {
            true => Error::new("a quotation mark is never closed", "Close it or remove it"),
            false if self.ends_in_total => {
                Error::new("the last row is a total, not a request", "Remove it")
            }
            false => return Ok(()),
        };
        Err(error.at(format!("line {}", self.opened_on)))
    }
}
