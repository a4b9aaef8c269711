//! Pointing out unused columns that may change what a row means. Their values decide this, so it
//! works with any header or none.

use std::borrow::Cow;

use rustc_hash::FxHashSet;

use super::grid::{Grid, holds_values, is_operation};
use super::headings::names_other;
use super::line::{is_numeric, most};
use super::log::{Choice, ReadLog};
use super::settings::Setting;

/// No more columns than this are named in one note.
const MOST_NAMED: usize = 3;

fn either(names: impl Iterator<Item = String>) -> String {
    names.take(MOST_NAMED).collect::<Vec<_>>().join(" or ")
}

/// Notes the columns that could say how many requests a row stands for, and says whether one
/// looks like the length of a range of blocks.
pub fn note_lengths(grid: &Grid, page: usize, unused: &[usize], log: &mut ReadLog) -> bool {
    let holds = |column: usize, test: fn(u64) -> bool| {
        let numbers = grid.numbers(column);
        numbers.len() * 2 > grid.body().len()
            && numbers.iter().all(|&number| number > 0)
            && !(numbers.is_sorted() && (numbers[0] < 8 || numbers.first() < numbers.last()))
            && most(&numbers, |&number| test(number))
    };
    let is_length = |column| holds_values(grid.body(), page) && holds(column, |it| it % 8 == 0);
    let is_count = |column| holds(column, |count| count <= 16);
    let likely: Vec<_> = unused.iter().filter(|&&at| is_length(at) || is_count(at)).collect();
    if !likely.is_empty() {
        log.note(&format!(
            "Each row is one request. If {} says how many, name it as the length or count column.",
            either(likely.iter().map(|&&at| grid.called(at)))
        ));
    }
    unused.iter().any(|&at| is_length(at))
}

/// Watches the columns that could name a volume, for a second value.
#[derive(Clone, Default)]
pub struct VolumeWatch(Vec<Watched>);

#[derive(Clone)]
struct Watched {
    column: usize,
    called: String,
    /// What `--volume-column` calls it.
    setting: String,
    /// Its one value so far, or None once there is another.
    only_value: Option<String>,
}

impl VolumeWatch {
    /// Files of one volume each may have been joined, so later rows are looked at too.
    const LINES_APART: usize = 256;

    /// A volume's name comes again and again, or is one of many short numbers, and is no time, size or operation.
    pub fn of(grid: &Grid, unused: &[usize]) -> Self {
        let watch = |&column: &usize| {
            let (cells, numbers) = (grid.column(column), grid.numbers(column));
            let distinct = cells.iter().collect::<FxHashSet<_>>().len();
            let is_time = cells.iter().all(|cell| is_numeric(cell) && cell.len() > 8)
                && cells.is_sorted_by_key(|cell| (cell.len(), *cell));
            let is_size = most(&numbers, |&number| number > 0 && number % 512 == 0);
            let is_access = |cell: &&str| {
                is_operation(cell) || matches!(&*cell.to_ascii_lowercase(), "read" | "write")
            };
            let is_short = cells.iter().all(|cell| cell.len() < 5) && !numbers.is_sorted();
            let is_likely = (distinct * 4 <= cells.len() * 3 || (is_short && cells.len() > 100))
                && !(is_time || is_size || cells.iter().all(is_access))
                && !names_other(&grid.headings[column]);
            is_likely.then(|| Watched {
                column,
                called: grid.called(column),
                setting: grid.setting_for(column),
                only_value: cells.first().filter(|_| distinct == 1).map(|&cell| cell.to_owned()),
            })
        };
        Self(unused.iter().filter_map(watch).collect())
    }

    #[inline(always)]
    pub fn observe<'a>(&mut self, line: usize, cell: &impl Fn(usize) -> Cow<'a, str>) {
        if line.is_multiple_of(Self::LINES_APART) {
            for Watched { column, only_value, .. } in &mut self.0 {
                only_value.take_if(|value| *value != cell(*column));
            }
        }
    }

    pub fn report(&self, log: &mut ReadLog) {
        let varying = || self.0.iter().filter(|it| it.only_value.is_none()).take(MOST_NAMED);
        if varying().next().is_some() {
            log.note(&format!(
                "All rows are taken to be on one volume. If {} tells volumes apart, name it as the volume column.",
                either(varying().map(|it| it.called.clone()))
            ));
        }
        log.alternatives.extend(varying().map(|it| {
            Choice::new(&format!("Volumes in {}", it.called), Setting::VolumeColumn, &it.setting)
        }));
    }
}
