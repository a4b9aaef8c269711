//! Twitter's cache traces: time, key, key size, value size, client, operation, time to live.

use crate::error::Result;
use crate::text::shape::is_digits;
use crate::trace::builder::Builder;
use crate::trace::columns::Columns;
use crate::trace::contract::{Definition, Fit, Layout, Lines, Opened};
use crate::trace::grid::Cell;
use crate::trace::line::is_numeric;
use crate::trace::rows;
use crate::trace::sample::Sample;
use crate::trace::settings::Setting;

pub const FORMAT: Definition = Definition {
    id: "twitter",
    name: "Twitter cache trace",
    takes: &[Setting::Header],
    caveat: Some("every operation counts and sizes are ignored"),
    lost_in_one_column: None,
    layout: Layout::Lines(Lines { fit, open }),
};

const OPERATIONS: &str = "get gets set add replace cas append prepend delete incr decr";

fn fit(sample: &Sample) -> Fit {
    let is_operation =
        |cell: &str| OPERATIONS.split(' ').any(|word| cell.eq_ignore_ascii_case(word));
    let is_filled = |cell: &str| !cell.is_empty();
    let shape: [Cell; 7] =
        [is_numeric, is_filled, is_digits, is_digits, is_filled, is_operation, is_digits];
    Fit::Exact.when(sample.shaped(&shape, 7).is_some())
}

fn open(sample: &Sample, builder: &mut Builder) -> Result<Opened> {
    rows::open(Columns { keys_hold_delimiter: true, ..Columns::page(1) }, sample, builder)
}
