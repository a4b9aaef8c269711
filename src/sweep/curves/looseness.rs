//! Violators of loose competitiveness.

use super::anomaly::ROUNDING;
use crate::sweep::row::Row;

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

    /// A cost of zero is never a violation.
    pub fn is_violator(&self, row: &Row) -> bool {
        let c = self.bounds.binary_search_by_key(&row.k, |&(k, _)| k).map(|at| self.bounds[at].1);
        let reaches = |c: f64| row.cost + ROUNDING >= (c * row.opt_cost).max(self.floor);
        row.cost > 0.0 && c.is_ok_and(|c| c.is_finite() && reaches(c))
    }
}
