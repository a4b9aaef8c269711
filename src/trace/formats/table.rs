//! A CSV, TSV or space-separated table of any columns, one of which holds the requests.

use crate::error::{Error, Result};
use crate::text::sequence;
use crate::trace::builder::Builder;
use crate::trace::columns::{Columns, Extent, grid_of};
use crate::trace::contract::{Definition, Fit, Layout, Lines, Opened};
use crate::trace::grid::{Grid, holds_values, steps};
use crate::trace::headings::{
    may_name_extent, may_name_page, names_bytes, names_other, names_page, names_sector,
};
use crate::trace::line::{is_numeric, is_run, most};
use crate::trace::log::{Choice, ReadLog};
use crate::trace::sample::Sample;
use crate::trace::settings::Setting;
use crate::trace::values::Hint;
use crate::wording::{listed, quoted};

pub const FORMAT: Definition = Definition {
    id: "table",
    name: "Table",
    takes: &Setting::ALL,
    caveat: None,
    lost_in_one_column: None,
    layout: Layout::Lines(Lines { fit, open }),
};

/// A file with more distinct rows than this is taken to be a program's table, not a typed list.
const TYPED_ROWS: usize = 8;
const MAX_COLUMN_CHOICES: usize = 24;
const SECTOR: u64 = 512;

fn fit(sample: &Sample) -> Fit {
    match &sample.grid {
        _ if sample.settings.columns().next().is_some() => Fit::Required,
        _ if sample.settings.header == Some(true) => Fit::HasHeader,
        Some(grid) if is_list_under_a_title(grid) => Fit::No,
        Some(grid) if grid.width == 1 && sample.has_request_after_label() => Fit::No,
        Some(grid) if grid.header.is_some() && grid.delimiter != b' ' => Fit::HasHeader,
        Some(grid) if grid.header.is_some() => Fit::Possible,
        Some(grid) => Fit::Possible.when(!sample.is_marked_as_list() && has_columns(grid, sample)),
        None => Fit::No,
    }
}

/// One column whose cells are lists of their own.
fn is_list_under_a_title(grid: &Grid) -> bool {
    let cells = grid.column(0);
    let is_list = |cell: &&str| is_numeric(cell) && cell.contains(' ');
    grid.width == 1 && (most(&cells, is_list) || matches!(cells[..], [cell] if is_run(cell)))
}

fn is_operation(cell: &&str) -> bool {
    matches!(*cell, "R" | "W" | "r" | "w")
}

/// Whether rows without a header could be a table, and not only a list wrapped over lines.
fn has_columns(grid: &Grid, sample: &Sample) -> bool {
    let (body, regular) = (grid.body(), grid.regular_rows().count());
    if grid.width < 2 || regular * 5 < body.len() * 4 {
        return false;
    }
    let value_columns = (0..grid.width).filter(|&column| holds_values(body, column)).count();
    if body.len() < 2 {
        let has_operation = |column| grid.column(column).iter().all(is_operation);
        return grid.width == 2 && value_columns == 1 && (0..2).any(has_operation);
    }
    let is_spaced = grid.delimiter == b' '
        || sample.lines.iter().all(|(_, line)| line.contains(", ") || line.contains("; "));
    let is_ragged = regular < body.len() || grid.cell_count > grid.width;
    let is_typed =
        (is_spaced || is_ragged) && (body.len() <= TYPED_ROWS || grid.width > TYPED_ROWS);
    (1..grid.width).contains(&value_columns) || !is_typed || (!is_ragged && columns_differ(grid))
}

/// In a wrapped list every position looks alike. A table's columns differ in width, or share no
/// values, or one of them counts the rows.
fn columns_differ(grid: &Grid) -> bool {
    let columns: Vec<Vec<&str>> = (0..grid.width).map(|column| grid.column(column)).collect();
    let rows = grid.body().len();
    let is_wider = |one: &Vec<&str>, other: &Vec<&str>| {
        let narrowest = one.iter().map(|cell| cell.len()).min().unwrap_or(0);
        most(other, |cell| cell.len() + 2 <= narrowest)
    };
    let is_shared = |at: usize| {
        columns[at + 1..].iter().any(|other| other.iter().any(|cell| columns[at].contains(cell)))
    };
    let counts_rows = |column: usize| {
        let numbers = grid.numbers(column);
        numbers.len() > 3 && steps(&numbers, |one, next| next.wrapping_sub(one) == 1)
    };
    let is_narrow = grid.width <= TYPED_ROWS;
    (0..grid.width).any(counts_rows)
        || (is_narrow && rows > 2 && !(0..grid.width).any(is_shared))
        || (is_narrow && columns.iter().any(|one| columns.iter().any(|other| is_wider(one, other))))
}

fn open(sample: &Sample, builder: &mut Builder) -> Result<Opened> {
    let (grid, settings) = (grid_of(sample, builder)?, &sample.settings);
    if settings.coordinates && grid.header.is_none() && settings.column.is_none() {
        sequence::check_decimal_commas(sample.text)?;
    }
    let mut named = |name: Option<&str>, setting| {
        name.map(|name| {
            find(grid, name).map_err(|cause| ask(grid, cause, setting, &mut builder.log))
        })
        .transpose()
    };
    let length = named(settings.length_column, Setting::LengthColumn)?;
    let count = named(settings.count_column, Setting::CountColumn)?;
    let Some(page) = named(settings.column, Setting::Column)?.or_else(|| obvious(grid)) else {
        let cause = "it is not obvious which column holds the requests".to_owned();
        return Err(ask(grid, cause, Setting::Column, &mut builder.log));
    };
    if length == Some(page) || count == Some(page) {
        let cause = format!("{} holds the requests themselves", called(grid, page));
        let setting =
            if count == Some(page) { Setting::CountColumn } else { Setting::LengthColumn };
        return Err(Error::new(cause, "Choose another").at(setting.name()));
    }
    let range = length.map(|at| extent(grid, [page, at], settings.page_size, &mut builder.log));
    let (range, details) = (range.transpose()?, &mut builder.log.details);
    details.push(called(grid, page));
    let unit = if matches!(range, Some(Extent::Bytes(..))) { "bytes" } else { "pages" };
    details.extend(length.map(|at| format!("lengths in {unit} from {}", called(grid, at))));
    details.extend(count.map(|at| format!("counts from {}", called(grid, at))));
    let unused =
        grid.headings.iter().position(|heading| may_name_extent(heading, &grid.headings[page]));
    if let Some(at) = unused.filter(|&at| at != page && length.or(count).is_none()) {
        builder.log.note(&format!(
            "Each row is one request. If {} says how many, name it as the length or count column.",
            called(grid, at)
        ));
    }
    let hint = match grid.headings[page].to_ascii_lowercase() {
        heading if heading.is_empty() => Hint::None,
        heading if heading.contains("addr") => Hint::Addresses,
        _ => Hint::Ids,
    };
    if length.is_none() {
        builder.expect(hint, FORMAT.id, settings);
    }
    Columns { range, count, ..Columns::page(page) }.open(sample, builder)
}

/// The units of the ranges that these columns start and measure.
fn extent(
    grid: &Grid,
    [start, length]: [usize; 2],
    page_size: Option<u64>,
    log: &mut ReadLog,
) -> Result<Extent> {
    let may_be_bytes = || {
        let lengths = grid.numbers(length);
        names_bytes(&grid.headings[length])
            || lengths.iter().filter(|&&length| length >= SECTOR).count() * 2 > lengths.len()
    };
    match page_size {
        None if may_be_bytes() => Err(log.ask(
            format!("the lengths in {} may be bytes or pages", called(grid, length)),
            vec![
                Choice::new("Bytes, in pages of 4 KiB", Setting::PageSize, "4096"),
                Choice::new("Pages", Setting::PageSize, "1"),
            ],
        )),
        None | Some(1) => Ok(Extent::Blocks(length)),
        Some(_) => {
            if names_sector(&grid.headings[start]) {
                log.note(&format!(
                    "Ranges start at the byte in {}. If that counts sectors, turn it into bytes first.",
                    called(grid, start)
                ));
            }
            Ok(Extent::Bytes(length, 1))
        }
    }
}

fn called(grid: &Grid, column: usize) -> String {
    match grid.headings[column].as_str() {
        "" => format!("column {}", column + 1),
        name => format!("column {}", quoted(name)),
    }
}

fn matching(grid: &Grid, test: &dyn Fn(usize) -> bool) -> Vec<usize> {
    (0..grid.headings.len()).filter(|&column| test(column)).collect()
}

/// The column of this name or number, or else why there is none.
fn find(grid: &Grid, wanted: &str) -> Result<usize, String> {
    let named = matching(grid, &|column| grid.headings[column].eq_ignore_ascii_case(wanted));
    let numbered = wanted.parse::<usize>().ok().filter(|at| (1..=grid.headings.len()).contains(at));
    match (&named[..], numbered) {
        (&[column], _) => Ok(column),
        (_, Some(number)) => Ok(number - 1),
        ([], _) => Err(format!("there is no column {}", quoted(wanted))),
        _ => Err(format!("several columns are called {}", quoted(wanted))),
    }
}

fn obvious(grid: &Grid) -> Option<usize> {
    let (headings, count) = (&grid.headings, grid.headings.len());
    let is_other = |column: usize| {
        names_other(&headings[column]) || grid.column(column).iter().all(is_operation)
    };
    let candidates = [
        matching(grid, &|_| count == 1),
        matching(grid, &|column| names_page(&headings[column])),
        matching(grid, &|column| count == 2 && is_other(1 - column)),
        // Beside unknown columns, "id" or "request" may only number the rows.
        matching(grid, &|column| {
            may_name_page(&headings[column]) && (0..count).all(|at| at == column || is_other(at))
        }),
    ];
    match candidates.iter().find(|columns| !columns.is_empty())?[..] {
        [column] => Some(column),
        _ => None,
    }
}

fn ask(grid: &Grid, cause: String, setting: Setting, log: &mut ReadLog) -> Error {
    let mut columns = Vec::new();
    for (number, heading) in (1..).zip(&grid.headings) {
        let first = grid.body().first().map_or("", |row| row.cell(number - 1));
        let (label, described) = match heading.as_str() {
            "" => (format!("Column {number}"), format!("starting {}", quoted(first))),
            name => (name.chars().take(40).collect(), quoted(name)),
        };
        columns.push(format!("{number} ({described})"));
        if number <= MAX_COLUMN_CHOICES {
            log.choices.push(Choice::new(&label, setting, &number.to_string()));
        }
    }
    let mut columns = if columns.len() > 30 { listed(&columns) } else { columns.join(", ") };
    if grid.header.is_none() && setting == Setting::Column {
        columns += ", or the format “list” to read every cell in turn";
        log.choices.push(Choice::format("Every cell, as a list", "list"));
    }
    Error::new(cause, format!("Choose a column from {columns}")).at(setting.name())
}
