//! The three columns of webcachesim: time, id and size. LRB's traces add a feature or two.

use crate::error::Result;
use crate::text::shape::is_digits;
use crate::trace::builder::Builder;
use crate::trace::columns::Columns;
use crate::trace::contract::{Definition, Fit, Layout, Lines, Opened};
use crate::trace::grid::steps;
use crate::trace::line::{is_numeric, most};
use crate::trace::rows;
use crate::trace::sample::Sample;
use crate::trace::settings::Setting;

pub const FORMAT: Definition = Definition {
    id: "webcachesim",
    name: "webcachesim trace",
    takes: &[Setting::Header],
    caveat: Some("sizes are ignored"),
    lost_in_one_column: None,
    layout: Layout::Lines(Lines { fit, open }),
};

/// A smaller size is as likely a page or an operation.
const LEAST_LIKELY_SIZE: u64 = 32;

fn fit(sample: &Sample) -> Fit {
    let Some(grid) = sample.shaped(&[is_numeric, is_digits, is_digits], 5) else { return Fit::No };
    let (ids, sizes) = (grid.numbers(1), grid.numbers(2));
    let seconds = |time: &&str| time.split('.').next()?.parse().ok();
    let times: Vec<u64> = grid.column(0).iter().filter_map(seconds).collect();
    if grid.header.is_some() || times.len() < 2 || !steps(&times, |one, next| one <= next) {
        return Fit::No;
    }
    // An object keeps its size, so ids that come again show which column is which.
    let objects: Vec<(&u64, &u64)> = ids.iter().zip(&sizes).collect();
    let again = |at: usize| {
        let (id, size) = objects[at];
        objects[..at].iter().rfind(|(other, _)| *other == id).map(|(_, before)| *before == size)
    };
    let kept: Vec<bool> = (0..objects.len()).filter_map(again).collect();
    let is_one_size = sizes.iter().all(|size| *size == sizes[0]);
    let sizes_come_again = (1..sizes.len()).any(|at| sizes[..at].contains(&sizes[at]));
    let are_sizes_likely = most(&sizes, |&size| size >= LEAST_LIKELY_SIZE);
    let is_sure = match kept.iter().filter(|&&kept| !kept).count() {
        _ if kept.is_empty() => {
            grid.width == 3 && are_sizes_likely && (is_one_size || !sizes_come_again)
        }
        changed => {
            changed * 5 <= kept.len()
                && (are_sizes_likely
                    || (grid.width == 3 && (times.len() > 3 || most(&ids, |&id| id >= 100))))
        }
    };
    if is_sure && most(&sizes, |&size| size > 0) { Fit::Exact } else { Fit::Offered }
}

fn open(sample: &Sample, builder: &mut Builder) -> Result<Opened> {
    rows::open(Columns::page(1), sample, builder)
}
