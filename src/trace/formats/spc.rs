//! The Storage Performance Council's traces, as UMass holds them: unit, sector, bytes, R or W, time.

use crate::error::Result;
use crate::text::shape::is_digits;
use crate::trace::builder::Builder;
use crate::trace::columns::{Columns, Extent};
use crate::trace::contract::{Definition, Fit, Layout, Lines, Opened};
use crate::trace::grid::Cell;
use crate::trace::line::{is_numeric, most};
use crate::trace::rows;
use crate::trace::sample::Sample;
use crate::trace::settings::{SECTOR_BYTES, Setting};

pub const FORMAT: Definition = Definition {
    id: "spc",
    name: "SPC trace",
    takes: &[Setting::Header, Setting::PageSize],
    caveat: Some("512-byte sectors, reads and writes alike"),
    lost_in_one_column: Some(
        "that a row is a range of bytes (column 3) from a sector (column 2) on one of several units (column 1)",
    ),
    layout: Layout::Lines(Lines { fit, open }),
};

fn fit(sample: &Sample) -> Fit {
    let is_opcode = |cell: &str| matches!(cell, "r" | "R" | "w" | "W");
    let shape: [Cell; 5] = [is_digits, is_digits, is_digits, is_opcode, is_numeric];
    let Some(grid) = sample.shaped(&shape, usize::MAX) else { return Fit::No };
    let is_named_otherwise = grid.header.is_some() && !grid.headings[1].eq_ignore_ascii_case("lba");
    let has_units = most(&grid.numbers(0), |&unit| unit < 1_000);
    let has_sectors = most(&grid.numbers(2), |bytes| bytes % SECTOR_BYTES == 0);
    let has_seconds = most(&grid.column(4), |time| !is_digits(time));
    match has_units && (has_sectors || has_seconds) && !is_named_otherwise {
        true => Fit::Exact,
        false => Fit::Offered,
    }
}

fn open(sample: &Sample, builder: &mut Builder) -> Result<Opened> {
    let range = Some(Extent::Bytes { length: Some(2), start_unit: SECTOR_BYTES, length_unit: 1 });
    rows::open(Columns { range, volume: vec![0], ..Columns::page(1) }, sample, builder)
}
