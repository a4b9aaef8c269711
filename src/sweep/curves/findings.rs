//! What stands out in a curve: Belady's anomaly, and violators of loose competitiveness.

use crate::algorithm::Algorithm;
use crate::error::{grouped, listed};
use crate::space::{SpaceKind, number};
use crate::sweep::Row;

/// Marker's expectations are sums of fractions, so equal ones may differ by this much.
const ROUNDING: f64 = 1e-6;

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

/// Young's test of a size k among 1 … n: is cost(k) ≥ max{c(k)·OPT(k), OPT(1)/nᵈ}?
pub struct Looseness {
    /// Each size, rising, with its c(k).
    bounds: Vec<(usize, f64)>,
    /// OPT(1)/nᵈ: a cost below it is too small to matter, whatever its ratio.
    pub floor: f64,
}

impl Looseness {
    /// n is the largest size in `bounds`.
    pub fn new(bounds: Vec<(usize, f64)>, opt_with_one_slot: usize, d: f64) -> Self {
        let n = bounds.last().map_or(1, |&(k, _)| k);
        Self { bounds, floor: opt_with_one_slot as f64 / libm::pow(n as f64, d) }
    }

    /// The sizes at which c(k) has a value. No other is tested.
    pub fn bounds(&self) -> impl Iterator<Item = (usize, f64)> {
        self.bounds.iter().copied().filter(|(_, c)| c.is_finite())
    }

    /// Paying nothing violates nothing.
    pub fn is_violator(&self, row: &Row) -> bool {
        let c = self.bounds.binary_search_by_key(&row.k, |&(k, _)| k).map(|at| self.bounds[at].1);
        let reaches = |c: f64| row.cost + ROUNDING >= (c * row.opt_cost).max(self.floor);
        row.cost > 0.0 && c.is_ok_and(|c| c.is_finite() && reaches(c))
    }
}
