//! Meta's traces for CacheLib, in which `op_count` says how many times a row's operation came.

use crate::error::{Error, Result};
use crate::text::shape::is_digits;
use crate::trace::builder::Builder;
use crate::trace::columns::Columns;
use crate::trace::contract::{Definition, Fit, Layout, Lines, Opened};
use crate::trace::grid::Cell;
use crate::trace::headings::{is_one_of, names_page};
use crate::trace::rows;
use crate::trace::sample::Sample;
use crate::trace::settings::Setting;

pub const FORMAT: Definition = Definition {
    id: "cachelib",
    name: "CacheLib trace",
    takes: &[Setting::Header],
    caveat: Some("every operation counts and sizes are ignored"),
    lost_in_one_column: Some("op_count, by which a row stands for several requests"),
    layout: Layout::Lines(Lines { fit, open }),
};

fn is_operation(cell: &str) -> bool {
    matches!(cell.trim_end_matches("_LEASE"), "GET" | "SET" | "DELETE")
}

/// The columns of the key and of `op_count`. Only the first part of a split trace has a header.
fn columns(sample: &Sample) -> Option<(usize, usize)> {
    let headings = &sample.grid.as_ref()?.headings;
    if let Some(count) = headings.iter().position(|heading| is_one_of("opcount", heading)) {
        return Some((headings.iter().position(|heading| names_page(heading))?, count));
    }
    let unheaded =
        |shape: &[Cell]| sample.shaped(shape, 10).is_some_and(|grid| grid.header.is_none());
    // key, op, size, op_count, key_size; and op_time, key, key_size, op, op_count, size.
    let older: [Cell; 5] =
        [|key: &str| !key.is_empty(), is_operation, is_digits, is_digits, is_digits];
    let newer: [Cell; 6] =
        [is_digits, |key| !key.is_empty(), is_digits, is_operation, is_digits, is_digits];
    let counts_are_small =
        |count| sample.grid.as_ref().is_some_and(|grid| grid.numbers(count).contains(&1));
    let found = if unheaded(&older) { Some((0, 3)) } else { unheaded(&newer).then_some((1, 4)) };
    found.filter(|&(_, count)| sample.settings.is_format_chosen || counts_are_small(count))
}

fn fit(sample: &Sample) -> Fit {
    Fit::Exact.when(columns(sample).is_some())
}

fn open(sample: &Sample, builder: &mut Builder) -> Result<Opened> {
    let (key, count) = columns(sample).ok_or_else(|| {
        Error::new("it has no columns “key” and “op_count”", "Choose another format")
    })?;
    builder.log.details.push("each row op_count times".to_owned());
    rows::open(Columns { count: Some(count), ..Columns::page(key) }, sample, builder)
}
