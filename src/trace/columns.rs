//! Turning the cells of a row into requests. One row may stand for several.

use std::borrow::Cow;

use super::address::{self, DEFAULT_PAGE_SIZE};
use super::builder::{Builder, plain_number};
use super::grid::Grid;
use super::line::most;
use super::pages::{BLOCK_BITS, Keys};
use super::settings::Settings;
use super::unused_columns::VolumeWatch;
use super::volumes::Volumes;
use crate::error::{Error, Result};
use crate::wording::quoted;

/// Which columns say what, counted from 0.
#[derive(Clone, Default)]
pub struct Columns {
    /// The page, or where a range starts.
    pub page: usize,
    pub range: Option<Extent>,
    /// How many times the row is requested.
    pub count: Option<usize>,
    /// Together they name the volume that a page is on.
    pub volume: Vec<usize>,
    /// Whether pages' names may hold the delimiter, unquoted.
    pub keys_hold_delimiter: bool,
    pub volume_watch: VolumeWatch,
}

#[derive(Clone, Copy)]
pub enum Extent {
    /// The column holds a number of pages.
    Pages(usize),
    /// Starts and lengths count units of so many bytes. With no length column, a range is one byte.
    Bytes { length: Option<usize>, start_unit: u64, length_unit: u64 },
}

impl Extent {
    pub fn length_column(self) -> Option<usize> {
        match self {
            Self::Pages(length) => Some(length),
            Self::Bytes { length, .. } => length,
        }
    }
}

impl Columns {
    pub fn page(page: usize) -> Self {
        Self { page, ..Self::default() }
    }

    pub fn used(&self) -> impl Iterator<Item = usize> {
        let length = self.range.and_then(Extent::length_column);
        [self.page].into_iter().chain(length).chain(self.count).chain(self.volume.iter().copied())
    }
}

pub struct RowReader {
    pub columns: Columns,
    /// Of the starts of ranges.
    base: u32,
    page_size: u64,
    volumes: Volumes,
}

impl RowReader {
    pub fn new(columns: Columns, grid: &Grid, settings: &Settings, builder: &mut Builder) -> Self {
        let page_size = settings.page_size.unwrap_or(DEFAULT_PAGE_SIZE);
        let needs_hex = |start: &&str| {
            address::parse(start, 10).is_none() && address::parse(start, 16).is_some()
        };
        let is_hex = most(&grid.column(columns.page), needs_hex);
        let base = settings.base.unwrap_or(if is_hex { 16 } else { 10 });
        builder.log.column = Some(columns.page);
        if let Some(extent) = columns.range {
            builder.pages.kind = Keys::Decimal;
            builder.log.page_size = matches!(extent, Extent::Bytes { .. }).then_some(page_size);
            builder.log.base = (base != 10).then_some(base);
        }
        Self { columns, base, page_size, volumes: Volumes::default() }
    }

    /// Adds a row's requests. `keys` are what its page column holds, and `cell` gives any other.
    #[inline(always)]
    pub fn read<'a>(
        &mut self,
        keys: &[impl AsRef<str>],
        cell: impl Fn(usize) -> Cow<'a, str>,
        builder: &mut Builder,
    ) -> Result<()> {
        let times = self.columns.count.map_or(Ok(1), |at| number(&cell(at), "count", 10))?;
        if times == 0 {
            builder.log.skip("zero-count row");
            return Ok(());
        }
        self.columns.volume_watch.observe(builder.log.line, &cell);
        let first = builder.requests.len();
        for key in keys.iter().map(AsRef::as_ref) {
            match self.columns.range {
                Some(extent) => self.range(key, extent, &cell, builder)?,
                None if self.columns.volume.is_empty() => builder.word(key)?,
                None => {
                    let volume = self.volume(&cell, builder)? as usize;
                    builder.word(&[&builder.pages.volumes[volume], key].concat())?;
                }
            }
        }
        if times > 1 { builder.repeat(first, times) } else { Ok(()) }
    }

    pub fn finish(&self, builder: &mut Builder) {
        self.columns.volume_watch.report(&mut builder.log);
    }

    fn volume<'a>(
        &mut self,
        cell: &impl Fn(usize) -> Cow<'a, str>,
        builder: &mut Builder,
    ) -> Result<u64> {
        self.volumes.index(self.columns.volume.iter().map(|&at| cell(at)), &mut builder.pages)
    }

    fn range<'a>(
        &mut self,
        start: &str,
        extent: Extent,
        cell: &impl Fn(usize) -> Cow<'a, str>,
        builder: &mut Builder,
    ) -> Result<()> {
        let start = number(start, "start", self.base)?;
        let length = |at| number(&cell(at), "length", 10);
        let (start, length, page_size) = match extent {
            Extent::Pages(at) => (Some(start), Some(length(at)?), 1),
            Extent::Bytes { length: None, start_unit, .. } => {
                (start.checked_mul(start_unit), Some(1), self.page_size)
            }
            Extent::Bytes { length: Some(at), start_unit, length_unit } => (
                start.checked_mul(start_unit),
                length(at)?.checked_mul(length_unit),
                self.page_size,
            ),
        };
        if length == Some(0) {
            builder.log.skip("zero-length row");
            return Ok(());
        }
        let has_volumes = !self.columns.volume.is_empty();
        let pages = start.zip(length).and_then(|(start, length)| {
            let last = start.checked_add(length - 1)? / page_size;
            (!has_volumes || last >> BLOCK_BITS == 0).then_some((start / page_size, last))
        });
        let (first, last) = pages.ok_or_else(|| {
            Error::new("this range ends past any disk", "Correct the row, or check the units")
        })?;
        let volume = if has_volumes { self.volume(cell, builder)? << BLOCK_BITS } else { 0 };
        builder.numbers(volume + first..=volume + last)
    }
}

#[inline]
fn number(cell: &str, role: &str, base: u32) -> Result<u64> {
    plain_number(cell).filter(|_| base == 10).or_else(|| address::parse(cell, base)).ok_or_else(
        || {
            let cause = format!("{} is not a whole number, as a {role} must be", quoted(cell));
            Error::new(cause, "Correct or remove the row")
        },
    )
}
