//! The `.lis` traces of Megiddo and Modha's ARC: first block, block count, ignored, request number.

use crate::error::Result;
use crate::text::shape::is_digits;
use crate::trace::builder::Builder;
use crate::trace::columns::{Columns, Extent};
use crate::trace::contract::{Definition, Fit, Layout, Lines, Opened};
use crate::trace::grid::steps;
use crate::trace::line::most;
use crate::trace::rows;
use crate::trace::sample::Sample;
use crate::trace::settings::Setting;

pub const FORMAT: Definition = Definition {
    id: "arc",
    name: "ARC trace",
    takes: &[Setting::Header],
    caveat: None,
    lost_in_one_column: Some(
        "the block count in column 2, by which a row stands for several requests",
    ),
    layout: Layout::Lines(Lines { fit, open }),
};

fn fit(sample: &Sample) -> Fit {
    let Some(grid) = sample.shaped(&[is_digits, is_digits, is_digits, is_digits], 4) else {
        return Fit::No;
    };
    let [blocks, counts, ignored, numbers] = [0, 1, 2, 3].map(|column| grid.numbers(column));
    if grid.header.is_some() || !most(&counts, |&count| count > 0) {
        return Fit::Offered;
    }
    // Some traces leave the request number at 0, and joined ones start it again.
    let is_numbered = steps(&numbers, |one, next| next.wrapping_sub(one) <= 1 || next == 0)
        || (numbers.len() > 3 && numbers.is_sorted());
    let counts_rows = numbers.len() > 2
        && steps(&numbers, |one, next| next.wrapping_sub(one) == 1)
        && !blocks.is_sorted();
    // A few rows of small numbers are as likely a list.
    let is_unlike_a_list = most(&blocks, |&block| block >= 100)
        || numbers.len() > 3
        || (numbers.len() > 1 && numbers[0] == 0);
    match is_numbered && is_unlike_a_list && (ignored.iter().all(|&cell| cell == 0) || counts_rows)
    {
        true => Fit::Exact,
        false => Fit::Offered,
    }
}

fn open(sample: &Sample, builder: &mut Builder) -> Result<Opened> {
    builder.log.details.push("each row is a run of blocks".to_owned());
    rows::open(Columns { range: Some(Extent::Pages(1)), ..Columns::page(0) }, sample, builder)
}
