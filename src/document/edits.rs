//! Helpers for editing a draft's requests: their labels, and unused pages and points.

use super::draft::Draft;
use crate::simulation::{Problem, ServerProblem};
use crate::space::{Length, Metric, Names, Place, UNIT};
use crate::text::matrix::letter_name;
use crate::text::sequence;

pub fn request_labels(problem: &Problem) -> Vec<String> {
    (0..problem.request_count()).map(|index| problem.request_label(index)).collect()
}

pub fn with_requests(draft: &Draft, labels: &[String]) -> Draft {
    Draft { requests: sequence::write(labels), ..draft.clone() }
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
