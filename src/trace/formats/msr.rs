//! MSR Cambridge's block traces: time, host, disk, Read or Write, byte offset, bytes, latency.

use crate::error::Result;
use crate::text::shape::is_digits;
use crate::trace::builder::Builder;
use crate::trace::columns::{Columns, Extent};
use crate::trace::contract::{Definition, Fit, Layout, Lines, Opened};
use crate::trace::grid::Cell;
use crate::trace::line::is_numeric;
use crate::trace::rows;
use crate::trace::sample::Sample;
use crate::trace::settings::Setting;

pub const FORMAT: Definition = Definition {
    id: "msr",
    name: "MSR Cambridge trace",
    takes: &[Setting::Header, Setting::PageSize],
    caveat: Some("reads and writes alike"),
    lost_in_one_column: Some(
        "that a row is a range of bytes (columns 5 and 6) on one of several disks (columns 2 and 3)",
    ),
    layout: Layout::Lines(Lines { fit, open }),
};

fn fit(sample: &Sample) -> Fit {
    let is_type = |cell: &str| ["read", "write"].iter().any(|word| cell.eq_ignore_ascii_case(word));
    let shape: [Cell; 6] =
        [is_numeric, |host| !host.is_empty(), is_digits, is_type, is_digits, is_digits];
    Fit::Exact.when(sample.shaped(&shape, 7).is_some())
}

fn open(sample: &Sample, builder: &mut Builder) -> Result<Opened> {
    let range = Some(Extent::Bytes { length: Some(5), start_unit: 1, length_unit: 1 });
    rows::open(Columns { range, volume: vec![1, 2], ..Columns::page(4) }, sample, builder)
}
