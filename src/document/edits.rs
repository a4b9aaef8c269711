//! Helpers for editing a draft's requests: their labels, and unused pages and points.

use std::ops::Range;

use super::addresses::{AddressText, first_address};
use super::draft::Draft;
use crate::simulation::{Problem, ServerProblem};
use crate::space::{Length, Metric, Names, Place, UNIT};
use crate::text::matrix::letter_name;
use crate::text::sequence;
use crate::trace::address::likely_base;

pub fn request_labels(problem: &Problem) -> Vec<String> {
    (0..problem.request_count()).map(|index| problem.request_label(index)).collect()
}

/// The labels name pages or points, so any page size is dropped.
pub fn with_requests(draft: &Draft, labels: &[String]) -> Draft {
    Draft { requests: sequence::write(labels), addresses: AddressText::default(), ..draft.clone() }
}

/// `draft`, which gave `problem`, with the requests in `range` replaced by `new`, if there is one.
pub fn spliced(draft: &Draft, problem: &Problem, range: Range<usize>, new: Option<&str>) -> Draft {
    spliced_addresses(draft, range.clone(), new).unwrap_or_else(|| {
        let mut labels = request_labels(problem);
        labels.splice(range, new.map(str::to_owned));
        with_requests(draft, &labels)
    })
}

/// Keeps the other addresses as they were typed. A new page is requested by its first address.
fn spliced_addresses(draft: &Draft, range: Range<usize>, page: Option<&str>) -> Option<Draft> {
    let space = draft.to_space().ok().filter(|_| draft.has_addresses())?;
    let words = draft.lists(&space).ok()?.requests;
    let addressing = draft.addresses.addressing(&words).ok()?;
    let new = match page {
        Some(page) => Some(first_address(addressing, page)?),
        None => None,
    };
    let mut words: Vec<String> = words.iter().map(str::to_owned).collect();
    words.splice(range, new);
    let mut edited = Draft { requests: words.join(" "), ..draft.clone() };
    // The address that showed the base may be the one that went.
    if likely_base(&words) != addressing.base {
        edited.addresses.base = addressing.base.to_string();
    }
    Some(edited)
}

/// A name that is not yet in use, and like those that are.
pub fn fresh_name(names: &Names) -> String {
    let sample = names.iter().next().unwrap_or("1");
    let candidate = |index: usize| match sample.chars().next() {
        Some('0'..='9') => (index + 1).to_string(),
        Some('a'..='z') => letter_name(index).to_ascii_lowercase(),
        _ => letter_name(index),
    };
    (0..).map(candidate).find(|name| names.find(name).is_none()).unwrap_or_default()
}

/// Up to `count` points of the problem's own space. On a line or circle they are evenly spaced.
pub fn points_for(problem: &ServerProblem, count: usize) -> Vec<Place> {
    let offsets = || problem.start.iter().chain(&problem.requests).map(|place| place.offset);
    let (low, gaps, length) = match &*problem.metric {
        Metric::Line => {
            let (low, high) = (offsets().min().unwrap_or(0), offsets().max().unwrap_or(0));
            (low, count.max(2) - 1, if high > low { high - low } else { 10 * UNIT })
        }
        Metric::Circle(circle) => (0, count, circle.length),
        named => {
            return (0..named.names().map_or(0, Names::len).min(count) as u32)
                .map(Place::node)
                .collect();
        }
    };
    let spacing = (length / gaps as Length).max(1);
    let grain = if spacing >= UNIT { UNIT } else { 10_i64.pow(spacing.ilog10()) };
    (0..count as Length)
        .map(|index| Place::coordinate(low + index * (spacing - spacing % grain)))
        .collect()
}
