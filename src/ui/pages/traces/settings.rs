//! The page's link, read into what is to be done.

use std::ops::Range;

use serde::{Deserialize, Serialize};

use crate::algorithm::Algorithm;
use crate::document::draft::MAX_TYPED_REQUESTS;
use crate::document::link::Link;
use crate::document::sweep_draft::SweepDraft;
use crate::error::{Error, Result, counted, grouped};
use crate::simulation::limits::MAX_SLOTS;
use crate::space::{SpaceKind, number};
use crate::sweep::{Looseness, Sweep};
use crate::text::field::{optional, whole_number, within};
use crate::text::formula;
use crate::trace::Options;

pub const SOURCE_KEYS: &[&str] = &["sample", "file", "text"];
/// What is true of one trace and not of the next.
pub const READING_KEYS: &[&str] =
    &["format", "column", "header", "page-size", "from", "length", "rows"];
pub const OTHER_KEYS: &[&str] =
    &["k", "algorithms", "trials", "seed", "view", "log-k", "log-y", "c", "d", "slots"];

pub const EXAMPLE: &str = "1 2 3 4 1 2 5 1 2 3 4 5";
pub const DEFAULT_C: &str = "1 + ln k";
pub const DEFAULT_D: &str = "1";
pub const DEFAULT_STRETCH: usize = 200;
pub const DEFAULT_SLOTS: usize = 4;
pub const MAX_ANIMATED_SLOTS: usize = 64;
const DEFAULT_ALGORITHMS: &str = "marker,lru,fifo,opt";
/// More points than this would take too long to draw, and no screen could tell them apart.
const MAX_SIZES: usize = 1_024;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Source {
    Example,
    Sample,
    Text(String),
    /// A link holds only a file's name.
    File(String),
}

impl Source {
    pub fn of(link: &Link) -> Self {
        match (link.get("sample"), link.get("file"), link.get("text")) {
            ("" | "0", "", "") => Self::Example,
            ("" | "0", "", text) => Self::Text(text.to_owned()),
            ("" | "0", name, _) => Self::File(name.to_owned()),
            _ => Self::Sample,
        }
    }

    pub fn name(&self) -> &str {
        match self {
            Self::Example => "Example: Belady’s anomaly",
            Self::Sample => "Sample: sort, recorded with valgrind",
            Self::Text(_) => "Pasted text",
            Self::File(name) => name,
        }
    }
}

/// The link for another trace. Settings for reading the last one are kept only if this is it.
pub fn with_source(link: &Link, key: &str, value: &str) -> Link {
    let is_same = !link.get(key).is_empty() && (key == "text" || link.get(key) == value);
    let stale = SOURCE_KEYS.iter().chain(if is_same { &[] } else { READING_KEYS });
    stale.fold(link.clone(), |link, stale| link.with(stale, "")).with(key, value)
}

pub fn options(link: &Link) -> Result<Options> {
    Options::parse(
        link.get("format"),
        link.get("column"),
        link.get("header"),
        link.get("page-size"),
    )
}

pub fn or_default<'a>(link: &'a Link, key: &str, default: &'a str) -> &'a str {
    Some(link.get(key)).filter(|text| !text.trim().is_empty()).unwrap_or(default)
}

pub fn sweep_draft(link: &Link) -> SweepDraft {
    SweepDraft {
        k: link.get("k").trim().to_owned(),
        algorithms: or_default(link, "algorithms", DEFAULT_ALGORITHMS).to_owned(),
        trials: link.get("trials").to_owned(),
        seed: link.get("seed").to_owned(),
        ..SweepDraft::default()
    }
}

pub fn algorithms(link: &Link) -> Vec<Algorithm> {
    sweep_draft(link).algorithms_on(SpaceKind::Paging).unwrap_or_default()
}

pub fn sweep(link: &Link) -> Result<Sweep> {
    let sweep = sweep_draft(link).to_trace_sweep()?;
    if sweep.ks.len() > MAX_SIZES {
        let cause = format!("the page draws at most {}", counted(MAX_SIZES, "size"));
        return Err(Error::new(cause, "Use a shorter range or a list, or the command line").at("k"));
    }
    Ok(sweep)
}

/// Every small size, then sizes in even ratios up to the one that holds every page.
pub fn automatic_sizes(requests: usize, pages: usize) -> Vec<usize> {
    const SPREAD: u32 = 32;
    let dense = pages.min(if requests <= 1_000_000 { 256 } else { 16 });
    let last = pages.min(MAX_SLOTS);
    let spread = (1..=SPREAD).map(|step| {
        let growth = libm::pow(last as f64 / dense as f64, f64::from(step) / f64::from(SPREAD));
        libm::round(dense as f64 * growth) as usize
    });
    let mut sizes: Vec<usize> = (1..=dense).chain(spread).collect();
    sizes.dedup();
    sizes
}

pub fn looseness(link: &Link, ks: &[usize], opt_with_one_slot: usize) -> Result<Looseness> {
    let bound = |&k: &usize| Ok((k, formula::evaluate(or_default(link, "c", DEFAULT_C), k)?));
    let bounds = ks.iter().map(bound).collect::<Result<_>>().map_err(within("c(k)"))?;
    let d = number::parse_positive(or_default(link, "d", DEFAULT_D).trim()).map_err(within("d"))?;
    Ok(Looseness::new(bounds, opt_with_one_slot, number::to_f64(d)))
}

/// The indices of the requests to open in the Paging page, and the slots to give them.
pub fn stretch(link: &Link, requests: usize) -> Result<(Range<usize>, usize)> {
    let count = |key, default: usize, most: usize| match optional(link.get(key), key, whole_number)?
    {
        None => Ok(default),
        Some(given) if (1..=most as u64).contains(&given) => Ok(given as usize),
        Some(given) => {
            let remedy = format!("Use a number from 1 to {}", grouped(most));
            Err(Error::new(format!("{} is out of range", grouped(given)), remedy).at(key))
        }
    };
    let start = count("from", 1, requests)? - 1;
    let end = requests.min(start + count("length", DEFAULT_STRETCH, MAX_TYPED_REQUESTS)?);
    Ok((start..end, count("slots", DEFAULT_SLOTS, MAX_ANIMATED_SLOTS)?))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn automatic_sizes_rise_from_one_slot_to_every_page() {
        for (requests, pages) in [(1, 1), (99, 5), (9_999, 257), (20_000_000, 900_000)] {
            let sizes = automatic_sizes(requests, pages);
            assert_eq!((sizes[0], sizes[sizes.len() - 1]), (1, pages));
            assert!(sizes.is_sorted_by(|a, b| a < b) && sizes.len() <= MAX_SIZES);
        }
    }

    #[test]
    fn a_column_is_remembered_only_for_its_own_file() {
        let link = Link::parse("#/traces?k=4&column=2&file=a.csv");
        assert_eq!(with_source(&link, "file", "a.csv"), link);
        assert_eq!(with_source(&link, "file", "b.csv").to_string(), "#/traces?k=4&file=b.csv");
    }
}
