//! A file's first lines seen as a table: its delimiter, header and likely column.

use super::address;
use super::builder::is_numeric;
use super::cells::{Splitter, cleaned};
use super::line::is_wordy;
use super::sample::{Line, MAX_TITLE_LINES, most_common};
use super::settings::Settings;
use crate::error::{Error, Result, listed, quoted};

/// Headings of the requested page, in lower case and without punctuation.
const PAGE_HEADINGS: &str = "page pages pageid pageno pagenumber vpn address addr virtualaddress \
    block blockid blocknumber key objid objectid object item url position";
/// These name the page only if none of those does.
const VAGUE_HEADINGS: &str = "request requests reference references id";
const OTHER_HEADINGS: &str =
    "time timestamp date datetime t step index op operation size bytes count";
/// More lines than this were written by a program, and a program writes columns.
const TYPED_ROWS: usize = 8;

pub struct Row {
    /// The line on which it starts.
    pub number: usize,
    pub cells: Vec<String>,
    is_wordy: bool,
}

pub struct Grid {
    pub delimiter: u8,
    pub rows: Vec<Row>,
    /// How many cells most rows have, and how many of those are ever filled.
    pub cell_count: usize,
    pub width: usize,
    pub header: Option<usize>,
    /// The index of the first row below any title and header.
    pub start: usize,
}

fn is_one_of(headings: &str, cell: &str) -> bool {
    let plain: String =
        cell.chars().filter(|c| c.is_alphanumeric()).map(|c| c.to_ascii_lowercase()).collect();
    headings.split(' ').any(|heading| heading == plain)
}

fn is_value(cell: &str) -> bool {
    is_numeric(cell)
        || (cell.contains(|c: char| c.is_ascii_digit())
            && cell.len() > 3
            && address::parse_value(cell, true).is_ok())
        || address::has_prefix(cell)
}

impl Row {
    pub fn filled(&self) -> usize {
        self.cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1)
    }

    fn cell(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", String::as_str)
    }
}

impl Grid {
    /// By the first delimiter that gives most rows the same number of columns, or else as one column.
    pub fn of(lines: &[Line], settings: &Settings) -> Option<Self> {
        let split = |delimiter| Self::split(lines, delimiter, settings);
        let is_regular =
            |grid: &Self| grid.width > 1 && grid.regular_rows() * 2 >= grid.body().len();
        let spaced = || split(b' ').filter(is_regular);
        let mut grids: Vec<Self> = b"\t;,|".iter().copied().filter_map(split).collect();
        if let Some(index) = grids.iter().position(is_regular) {
            return Some(grids.swap_remove(index));
        }
        // A comma in a lone column of coordinates is for the number's own check to explain.
        let fallback = if settings.coordinates { b';' } else { b',' };
        let padded = grids.iter().position(|grid| grid.cell_count > 1);
        let index = padded.or_else(|| grids.iter().position(|grid| grid.delimiter == fallback));
        spaced().or_else(|| index.map(|index| grids.swap_remove(index)))
    }

    fn split(lines: &[Line], delimiter: u8, settings: &Settings) -> Option<Self> {
        let mut splitter = Splitter::new(delimiter);
        let (mut rows, mut opened_on) = (Vec::new(), None);
        for &(number, line) in lines {
            let mut row = Row {
                number: *opened_on.get_or_insert(number),
                cells: Vec::new(),
                is_wordy: is_wordy(line),
            };
            if splitter.split(line, &mut |cell| row.cells.push(cleaned(cell).to_owned())).ok()? {
                opened_on = None;
                rows.extend((row.filled() > 0).then_some(row));
            }
        }
        let counts: Vec<usize> = rows.iter().map(|row| row.cells.len()).collect();
        let cell_count = most_common(&counts)?;
        let width =
            rows.iter().filter(|row| row.cells.len() == cell_count).map(Row::filled).max()?;
        let mut grid = Self { delimiter, rows, cell_count, width, header: None, start: 0 };
        let is_title = |row: &&Row| {
            row.is_wordy && (row.cells.len() != cell_count || row.filled() < width.min(2))
        };
        let titles = grid
            .rows
            .iter()
            .take(MAX_TITLE_LINES.min(grid.rows.len() - 1))
            .take_while(is_title)
            .count();
        grid.header = match settings.header {
            Some(false) => None,
            Some(true) => grid.find_header(settings).or(Some(titles)),
            None => grid.find_header(settings),
        };
        grid.start = grid.header.map_or(titles, |header| header + 1);
        Some(grid)
    }

    /// A row of words with only titles above it, which names a known column or stands over numbers.
    fn find_header(&self, settings: &Settings) -> Option<usize> {
        let mut over_numbers = None;
        for (index, row) in self.rows.iter().enumerate().take(MAX_TITLE_LINES + 1) {
            let below = &self.rows[index + 1..];
            let fits = row.filled() >= self.width.min(2)
                && row.filled() <= self.cell_count
                && row.cells.len() >= self.width;
            if fits && !row.cells.iter().any(|cell| is_value(cell) || cell.ends_with(':')) {
                let names_page = |cell: &String| {
                    is_one_of(PAGE_HEADINGS, cell) || is_one_of(VAGUE_HEADINGS, cell)
                };
                let is_known = |cell: &String| names_page(cell) || is_one_of(OTHER_HEADINGS, cell);
                let comes_once = |cell: &String| !below.iter().any(|row| row.cells.contains(cell));
                let is_asked_for = |cell: &String| {
                    settings.column.is_some_and(|name| name.eq_ignore_ascii_case(cell))
                };
                let has_numbers = (0..self.width).any(|column| holds_values(below, column));
                let is_named = match below {
                    [] => {
                        row.cells.iter().filter(|cell| is_known(cell)).count() * 2 > row.cells.len()
                            && row.cells.iter().any(names_page)
                    }
                    _ => row
                        .cells
                        .iter()
                        .any(|cell| names_page(cell) && (has_numbers || comes_once(cell))),
                };
                if is_named || row.cells.iter().any(is_asked_for) {
                    return Some(index);
                }
                if has_numbers && (self.width > 1 || row.is_wordy || settings.coordinates) {
                    over_numbers = Some(index);
                }
            }
            if !row.is_wordy {
                break;
            }
        }
        over_numbers
    }

    pub fn body(&self) -> &[Row] {
        &self.rows[self.start..]
    }

    fn regular_rows(&self) -> usize {
        self.body().iter().filter(|row| row.cells.len() == self.cell_count).count()
    }

    pub fn column(&self, column: usize) -> Vec<&str> {
        self.body().iter().map(|row| row.cell(column)).collect()
    }

    /// Empty names, where there is no header.
    pub fn headings(&self) -> Vec<String> {
        let heading =
            |column| self.header.map_or("", |header| self.rows[header].cell(column)).to_owned();
        (0..self.width.max(self.header.map_or(0, |header| self.rows[header].filled())))
            .map(heading)
            .collect()
    }

    /// Whether rows without a header could be a table, and not only a list wrapped over lines.
    pub fn may_be_table(&self, lines: &[Line]) -> bool {
        let body = self.body();
        if self.width < 2 || body.len() < 2 || self.regular_rows() * 5 < body.len() * 4 {
            return false;
        }
        let value_columns = (0..self.width).filter(|&column| holds_values(body, column)).count();
        if (1..self.width).contains(&value_columns) {
            return true;
        }
        let is_spaced = self.delimiter == b' '
            || lines.iter().all(|(_, line)| line.contains(", ") || line.contains("; "));
        let is_ragged = self.regular_rows() < body.len() || self.cell_count > self.width;
        !((is_spaced || is_ragged) && (body.len() <= TYPED_ROWS || self.width > TYPED_ROWS))
    }

    /// The column that the user named, or the obvious one.
    pub fn choose(&self, wanted: Option<&str>) -> Result<usize> {
        let headings = self.headings();
        let matching = |test: &dyn Fn(usize) -> bool| {
            (0..headings.len()).filter(|&column| test(column)).collect::<Vec<_>>()
        };
        if let Some(wanted) = wanted {
            let numbered =
                wanted.parse::<usize>().ok().filter(|number| (1..=headings.len()).contains(number));
            return match (
                &matching(&|column| headings[column].eq_ignore_ascii_case(wanted))[..],
                numbered,
            ) {
                (&[column], _) => Ok(column),
                (_, Some(number)) => Ok(number - 1),
                ([], _) => Err(self.ask(format!("there is no column {}", quoted(wanted)))),
                _ => Err(self.ask(format!("several columns are called {}", quoted(wanted)))),
            };
        }
        let is_operation = |cell: &&str| matches!(*cell, "R" | "W" | "r" | "w");
        let is_other = |column: usize| {
            is_one_of(OTHER_HEADINGS, &headings[column])
                || self.column(column).iter().all(is_operation)
        };
        let guesses = [
            matching(&|_| headings.len() == 1),
            matching(&|column| is_one_of(PAGE_HEADINGS, &headings[column])),
            matching(&|column| headings.len() == 2 && is_other(1 - column)),
            // Beside unknown columns, "id" or "request" may only number the rows.
            matching(&|column| {
                is_one_of(VAGUE_HEADINGS, &headings[column])
                    && (0..headings.len()).all(|other| other == column || is_other(other))
            }),
        ];
        match guesses.iter().find(|columns| !columns.is_empty()).map(Vec::as_slice) {
            Some(&[column]) => Ok(column),
            _ => Err(self.ask("it is not obvious which column holds the requests".to_owned())),
        }
    }

    fn ask(&self, cause: String) -> Error {
        let describe = |(column, heading): (usize, &String)| match heading.as_str() {
            "" => format!(
                "{} (starting {})",
                column + 1,
                quoted(self.body().first().map_or("", |row| row.cell(column)))
            ),
            name => format!("{} ({})", column + 1, quoted(name)),
        };
        let columns: Vec<String> = self.headings().iter().enumerate().map(describe).collect();
        let columns = if columns.len() > 30 { listed(&columns) } else { columns.join(", ") };
        let otherwise = if self.header.is_none() {
            ", or the format “list” to read every cell in turn"
        } else {
            ""
        };
        Error::new(cause, format!("Choose a column from {columns}{otherwise}")).at("column")
    }
}

fn holds_values(rows: &[Row], column: usize) -> bool {
    rows.iter().filter(|row| is_value(row.cell(column))).count() * 2 > rows.len()
}
