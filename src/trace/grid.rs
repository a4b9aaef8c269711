//! A file's first distinct lines seen as a table: its delimiter, title and header.

use super::address;
use super::cells::Splitter;
use super::headings::{may_name_page, names_other, names_page};
use super::line::{
    Line, MAX_TITLE_LINES, has_word, is_numeric, most, most_common, text_from, trimmed,
};
use super::settings::Settings;
use crate::wording::quoted;

const RECORDS: u8 = 0;

/// A test of one cell.
pub type Cell = fn(&str) -> bool;

pub struct Row {
    /// The line on which it starts.
    pub number: usize,
    pub cells: Vec<String>,
    has_word: bool,
}

pub struct Grid {
    /// `RECORDS` where the cells are named fields.
    pub delimiter: u8,
    pub rows: Vec<Row>,
    /// How many cells most rows have, and how many of those are ever filled.
    pub cell_count: usize,
    pub width: usize,
    pub header: Option<usize>,
    /// The index of the first row below any title and header.
    pub start: usize,
    /// From the header or a comment in its place, and otherwise empty.
    pub headings: Vec<String>,
}

pub fn is_value(cell: &str) -> bool {
    is_numeric(cell)
        || (cell.contains(|c: char| c.is_ascii_digit())
            && cell.len() > 3
            && address::parse(cell, 16).is_some())
        || address::has_prefix(cell)
}

/// Whether a cell says to read or to write.
pub fn is_operation(cell: &&str) -> bool {
    matches!(*cell, "R" | "W" | "r" | "w")
}

impl Row {
    pub fn filled(&self) -> usize {
        self.cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1)
    }

    pub fn cell(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", String::as_str)
    }
}

/// The rows that start on `lines`, which are slices of `text`.
fn rows(text: &str, lines: &[Line], delimiter: u8) -> Option<Vec<Row>> {
    let (mut splitter, mut rows, mut done) = (Splitter::new(delimiter), Vec::new(), 0);
    for &(number, line) in lines {
        if number <= done {
            continue;
        }
        if !splitter.split(line).ok()? {
            let mut below = (number..).zip(text_from(text, line).lines()).skip(1);
            let next = below.clone().find(|(_, line)| !trimmed(line).is_empty());
            let count = splitter.count_plainly(line);
            // A quote is only text if the row is whole without the next line, which is a row too.
            let is_stray = next.is_none_or(|(_, next)| splitter.count_plainly(next) == count);
            match below.find(|(_, line)| is_stray || splitter.split(line).unwrap_or(true)) {
                Some((last, _)) if !splitter.is_inside_quotes() => done = last,
                _ => splitter.split_plainly(line).ok()?,
            }
        }
        let cells = splitter.cells().map(str::to_owned).collect();
        let row = Row { number, cells, has_word: has_word(line) };
        rows.extend((row.filled() > 0).then_some(row));
    }
    Some(rows)
}

impl Grid {
    /// By the first delimiter that gives most rows the same number of columns, or else as one column.
    pub fn of(text: &str, lines: &[Line], settings: &Settings) -> Option<Self> {
        let split = |delimiter| Self::split(text, lines, delimiter, settings);
        let is_regular =
            |grid: &Self| grid.width > 1 && grid.regular_rows().count() * 2 >= grid.body().len();
        let mut grids: Vec<Self> = b"\t;,|".iter().copied().filter_map(split).collect();
        if let Some(index) = grids.iter().position(is_regular) {
            // A comma may be part of a field, as in blkparse's `8,0`.
            let wanted = settings.columns().filter_map(|name| name.parse().ok()).max().unwrap_or(0);
            let is_wide = |grid: &Self| grid.headings.len() >= wanted || grid.header.is_some();
            let spaced = if is_wide(&grids[index]) { None } else { split(b' ').filter(is_wide) };
            return spaced.or_else(|| Some(grids.swap_remove(index)));
        }
        // A comma in a lone column of coordinates is for the number's own check to explain.
        let fallback = if settings.coordinates { b';' } else { b',' };
        let padded = grids.iter().position(|grid| grid.cell_count > 1);
        let index = padded.or_else(|| grids.iter().position(|grid| grid.delimiter == fallback));
        let needs_columns = |grid: &Self| {
            let is_later = |name: &str| {
                name.parse().is_ok_and(|number: usize| number > 1)
                    || grid.headings.iter().any(|it| it == name)
            };
            padded.is_none() && grid.width > 1 && settings.columns().any(is_later)
        };
        let spaced = split(b' ').filter(|grid| is_regular(grid) || needs_columns(grid));
        spaced.or_else(|| index.map(|index| grids.swap_remove(index)))
    }

    /// Records whose fields are called `headings`, each with its line's number.
    pub fn of_records(headings: Vec<String>, records: Vec<(usize, Vec<String>)>) -> Self {
        let width = headings.len();
        let row = |(number, mut cells): (usize, Vec<String>)| {
            cells.resize(width, String::new());
            Row { number, cells, has_word: false }
        };
        let rows = records.into_iter().map(row).collect();
        Self {
            delimiter: RECORDS,
            rows,
            cell_count: width,
            width,
            header: None,
            start: 0,
            headings,
        }
    }

    fn split(text: &str, lines: &[Line], delimiter: u8, settings: &Settings) -> Option<Self> {
        let rows = rows(text, lines, delimiter)?;
        let mut counts: Vec<usize> = rows.iter().rev().map(|row| row.cells.len()).collect();
        // A tie goes to the earliest row that is no title.
        counts.rotate_right(usize::from(rows.first()?.has_word));
        let cell_count = most_common(&counts)?;
        let regular = rows.iter().filter(|row| row.cells.len() == cell_count);
        let width = regular.map(Row::filled).max()?;
        let is_title = |row: &&Row| {
            let overflows = delimiter != b' ' && row.filled() > cell_count && is_value(row.cell(0));
            let differs = row.cells.len() != cell_count || row.filled() < width.min(2);
            row.has_word && differs && !overflows && !is_like_most(row, &rows[1..], width)
        };
        let start =
            rows.iter().take(MAX_TITLE_LINES.min(rows.len() - 1)).take_while(is_title).count();
        let headings = vec![String::new(); width];
        let mut grid = Self { delimiter, rows, cell_count, width, header: None, start, headings };
        grid.header = match settings.header {
            Some(false) => return Some(grid),
            Some(true) => grid.find_header(settings).or(Some(start)),
            None => grid.find_header(settings),
        };
        if let Some(header) = grid.header {
            let row = &grid.rows[header];
            grid.headings = (0..width.max(row.filled())).map(|at| row.cell(at).into()).collect();
            grid.start = header + 1;
        } else if let Some(headings) = grid.commented_headings(text, lines[0].1) {
            grid.headings = headings;
        }
        Some(grid)
    }

    /// As in `# time,key,size`, or a W3C log's `#Fields: date time cs-uri-stem`.
    fn commented_headings(&self, text: &str, first: &str) -> Option<Vec<String>> {
        let above = &text[..text.len() - text_from(text, first).len()];
        let comment = trimmed(above).lines().next_back()?.strip_prefix('#')?;
        let mut splitter = Splitter::new(self.delimiter);
        splitter.split_plainly(comment.strip_prefix("Fields:").unwrap_or(comment)).ok()?;
        let is_header = splitter.len() == self.width
            && self.width > 1
            && splitter.cells().any(names_page)
            && splitter.cells().any(names_other);
        is_header.then(|| splitter.cells().map(str::to_owned).collect())
    }

    /// A row of words with only titles above it, which names a known column or stands over numbers.
    fn find_header(&self, settings: &Settings) -> Option<usize> {
        let mut over_numbers = None;
        for (index, row) in self.rows.iter().enumerate().take(MAX_TITLE_LINES + 1) {
            let (cells, below) = (&row.cells, &self.rows[index + 1..]);
            let fits = (self.width.min(2)..=self.cell_count).contains(&row.filled())
                && cells.len() >= self.width;
            if fits && !cells.iter().any(|cell| is_value(cell) || cell.ends_with(':')) {
                let is_known =
                    |cell: &String| may_name_page(cell) || names_other(cell) || cell.contains('_');
                let comes_once = |cell: &String| !below.iter().any(|row| row.cells.contains(cell));
                let is_asked_for =
                    |cell: &String| settings.columns().any(|name| name.eq_ignore_ascii_case(cell));
                let has_numbers = (0..self.width).any(|column| holds_values(below, column));
                let is_named = cells.iter().any(|cell| {
                    may_name_page(cell)
                        && match below {
                            [] => most(cells, is_known),
                            _ => has_numbers || comes_once(cell),
                        }
                });
                if is_named || cells.iter().any(is_asked_for) {
                    return Some(index);
                }
                if has_numbers && (self.width > 1 || row.has_word || settings.coordinates) {
                    over_numbers = Some(index);
                }
            }
            if !row.has_word {
                break;
            }
        }
        over_numbers.or_else(|| self.short_header(settings))
    }

    /// A seeming title that has a named column, and as many cells as some rows have. If all rows
    /// are longer, their extra cell may come first, as R's row names do.
    fn short_header(&self, settings: &Settings) -> Option<usize> {
        let index = self.start.checked_sub(1)?;
        let cells = &self.rows[index].cells;
        let is_header = settings.columns().any(|name| cells.iter().any(|cell| cell == name))
            && self.body().iter().any(|row| row.cells.len() == cells.len());
        is_header.then_some(index)
    }

    pub fn is_of_records(&self) -> bool {
        self.delimiter == RECORDS
    }

    pub fn noun(&self) -> &'static str {
        if self.is_of_records() { "field" } else { "column" }
    }

    /// A column's name in a message.
    pub fn called(&self, column: usize) -> String {
        match self.headings[column].as_str() {
            "" => format!("{} {}", self.noun(), column + 1),
            name => format!("{} {}", self.noun(), quoted(name)),
        }
    }

    /// A column's name in a setting. Fields have no fixed order, so they go by name.
    pub fn setting_for(&self, column: usize) -> String {
        match self.headings[column].as_str() {
            name if self.is_of_records() && name.starts_with(char::is_alphabetic) => {
                name.to_owned()
            }
            _ => (column + 1).to_string(),
        }
    }

    pub fn body(&self) -> &[Row] {
        &self.rows[self.start..]
    }

    pub fn regular_rows(&self) -> impl Iterator<Item = &Row> {
        self.body().iter().filter(|row| row.cells.len() == self.cell_count)
    }

    pub fn column(&self, column: usize) -> Vec<&str> {
        self.body().iter().map(|row| row.cell(column)).collect()
    }

    /// The whole numbers of a column.
    pub fn numbers(&self, column: usize) -> Vec<u64> {
        self.regular_rows().filter_map(|row| row.cell(column).parse().ok()).collect()
    }

    /// Whether most rows start with cells that pass these tests.
    pub fn has_shape(&self, shape: &[Cell]) -> bool {
        let fits = |row: &&Row| shape.iter().enumerate().all(|(at, test)| test(row.cell(at)));
        let count = self.body().iter().filter(fits).count();
        count > 0 && count * 2 >= self.body().len()
    }
}

/// Whether a row's first three or more cells have values just where most rows do, as no title has.
fn is_like_most(row: &Row, rows: &[Row], width: usize) -> bool {
    let cells = &row.cells[..row.filled().min(width)];
    cells.len() >= 3
        && cells.iter().any(|cell| is_value(cell))
        && cells.iter().enumerate().all(|(at, cell)| is_value(cell) == holds_values(rows, at))
}

pub fn holds_values(rows: &[Row], column: usize) -> bool {
    most(rows, |row| is_value(row.cell(column)))
}

/// Whether nine in ten steps from one number to the next pass.
pub fn steps(numbers: &[u64], test: impl Fn(u64, u64) -> bool) -> bool {
    let failed = numbers.windows(2).filter(|pair| !test(pair[0], pair[1])).count();
    failed * 10 < numbers.len()
}
