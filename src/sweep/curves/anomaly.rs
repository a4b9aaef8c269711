//! Belady's anomaly: more faults with a larger cache.

use crate::algorithm::Algorithm;
use crate::space::{SpaceKind, number};
use crate::sweep::row::Row;
use crate::wording::{grouped, listed};

/// Marker's expectations are sums of fractions, so equal ones may differ by this much.
pub(super) const ROUNDING: f64 = 1e-6;

/// Neighbouring sizes where the larger cache faults more. `rows` rise in k for each algorithm.
/// A sampled mean can rise by chance, so it is never flagged.
pub fn anomalies<'a>(rows: &'a [Row], algorithm: &Algorithm) -> Vec<(&'a Row, &'a Row)> {
    let is_exact = !algorithm.is_randomised() || algorithm.has_exact_expectation(SpaceKind::Paging);
    let curve = || rows.iter().filter(|row| is_exact && row.algorithm == algorithm.id());
    let rises = |(smaller, larger): &(&Row, &Row)| {
        larger.k > smaller.k && larger.faults > smaller.faults + ROUNDING
    };
    curve().zip(curve().skip(1)).filter(rises).collect()
}

/// A sentence for each algorithm that shows the anomaly.
pub fn anomaly_notes(rows: &[Row], algorithms: &[Algorithm]) -> Vec<String> {
    let note = |algorithm: &Algorithm| {
        let found = anomalies(rows, algorithm);
        let ((smaller, larger), others) = found.split_first()?;
        let others: Vec<String> = others.iter().map(|(_, row)| grouped(row.k)).collect();
        Some(format!(
            "Belady’s anomaly: {}’s {}faults rise from {} at k = {} to {} at k = {}{}.",
            algorithm.name(),
            if algorithm.has_exact_expectation(SpaceKind::Paging) { "expected " } else { "" },
            number::rounded(smaller.faults),
            grouped(smaller.k),
            number::rounded(larger.faults),
            grouped(larger.k),
            if others.is_empty() {
                String::new()
            } else {
                format!(", and again at k = {}", listed(&others))
            },
        ))
    };
    algorithms.iter().filter_map(note).collect()
}
