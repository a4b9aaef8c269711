//! Wikimedia's traces: those of its caches, with a hash of each URL, and WikiBench's, with the URL.

use crate::error::Result;
use crate::text::shape::is_digits;
use crate::trace::builder::Builder;
use crate::trace::columns::Columns;
use crate::trace::contract::{Definition, Fit, Layout, Lines, Opened};
use crate::trace::grid::Cell;
use crate::trace::line::{is_numeric, most};
use crate::trace::rows;
use crate::trace::sample::Sample;
use crate::trace::settings::Setting;

pub const FORMAT: Definition = Definition {
    id: "wikimedia",
    name: "Wikimedia trace",
    takes: &[Setting::Header],
    caveat: Some("sizes are ignored"),
    lost_in_one_column: None,
    layout: Layout::Lines(Lines { fit, open }),
};

fn is_hash(cell: &str) -> bool {
    is_digits(cell.strip_prefix('-').unwrap_or(cell))
}

fn column(sample: &Sample) -> Option<usize> {
    let grid = sample.grid.as_ref()?;
    if grid.header.is_some() {
        let is_path = |heading: &String| heading.starts_with("hashed_") && heading.contains("path");
        return grid.headings.iter().position(is_path);
    }
    // Counter, time, URL, and whether the request saved a page.
    let is_flag = |cell: &str| matches!(cell, "-" | "save");
    if sample.shaped(&[is_digits, is_numeric, |url| url.starts_with("http"), is_flag], 4).is_some()
    {
        return Some(2);
    }
    // Time, hash, an image's type, bytes, and seconds to the first byte.
    let is_seconds = |cell: &str| is_numeric(cell) && !is_digits(cell);
    let text = sample.shaped(&[is_digits, is_hash, is_digits, is_seconds], 4);
    let images: [Cell; 5] = [is_digits, is_hash, |kind| !is_numeric(kind), is_digits, is_seconds];
    let hashes = text.or(sample.shaped(&images, 5))?.column(1);
    most(&hashes, |hash| hash.len() > 7).then_some(1)
}

fn fit(sample: &Sample) -> Fit {
    Fit::Exact.when(column(sample).is_some())
}

fn open(sample: &Sample, builder: &mut Builder) -> Result<Opened> {
    rows::open(Columns::page(column(sample).unwrap_or(1)), sample, builder)
}
