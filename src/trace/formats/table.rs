//! A CSV, TSV or space-separated table of any columns, one of which holds the requests.

use crate::error::Result;
use crate::text::decimal_commas;
use crate::trace::builder::Builder;
use crate::trace::column_choice::choose;
use crate::trace::contract::{Definition, Fit, Layout, Lines, Opened};
use crate::trace::grid::{Grid, holds_values, is_operation, steps};
use crate::trace::line::{is_numeric, is_run, most, trimmed};
use crate::trace::rows::{self, grid_of};
use crate::trace::sample::Sample;
use crate::trace::settings::Setting;

pub const FORMAT: Definition = Definition {
    id: "table",
    name: "Table",
    takes: &[
        Setting::Column,
        Setting::LengthColumn,
        Setting::CountColumn,
        Setting::VolumeColumn,
        Setting::StartUnit,
        Setting::LengthUnit,
        Setting::Header,
        Setting::PageSize,
        Setting::Base,
    ],
    caveat: None,
    lost_in_one_column: None,
    layout: Layout::Lines(Lines { fit, open }),
};

/// A file with more distinct rows than this is taken to be a program's table, not a typed list.
const TYPED_ROWS: usize = 8;

fn fit(sample: &Sample) -> Fit {
    match &sample.grid {
        _ if sample.settings.columns().next().is_some() => Fit::Required,
        _ if sample.settings.start_unit.is_some() => Fit::Required,
        _ if sample.settings.header == Some(true) => Fit::HasHeader,
        Some(grid) if is_list_under_a_title(grid, sample) || sample.has_list_outside(grid) => {
            Fit::No
        }
        Some(grid) if grid.header.is_some() && grid.delimiter != b' ' => Fit::HasHeader,
        Some(grid) if grid.header.is_some() => Fit::Possible,
        Some(_) if trimmed(sample.lines[0].1).starts_with(['[', '(', '{']) => Fit::No,
        Some(grid) if has_columns(grid, sample) => Fit::Possible,
        Some(grid) => Fit::Offered.when(grid.width > 2 && grid.body().len() > TYPED_ROWS),
        None => Fit::No,
    }
}

/// One column whose cells are lists of their own.
fn is_list_under_a_title(grid: &Grid, sample: &Sample) -> bool {
    let cells = grid.column(0);
    let is_list =
        |cell: &&str| is_numeric(cell) && (cell.contains(' ') || cell.matches('-').count() > 4);
    let is_packed =
        matches!(cells[..], [cell] if is_run(cell)) && sample.settings.page_size.is_none();
    grid.width == 1 && (most(&cells, is_list) || is_packed)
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
        decimal_commas::check(sample.text, 0..sample.text.len())?;
    }
    rows::open(choose(grid, FORMAT.id, settings, builder)?, sample, builder)
}
