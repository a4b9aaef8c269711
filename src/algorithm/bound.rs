//! Proven competitive ratios.

use std::fmt;

use super::options::Options;
use crate::space::{SpaceKind, number};

/// Hₖ = 1 + 1/2 + … + 1/k.
pub fn harmonic_number(k: usize) -> f64 {
    (1..=k).rev().fold(0.0, |sum, term| sum + 1.0 / term as f64)
}

/// What becomes of a randomised bound when the adversary sees the coins.
pub fn adaptive_note(space: SpaceKind) -> String {
    let examples =
        if space == SpaceKind::Paging { ": k on Marker, and about k·Hₖ on Random" } else { "" };
    format!(
        "Against an OPT of the same size, that forces a ratio of k or more{examples}. That breaks no \
         theorem, as a randomised bound is against an adversary who cannot see them."
    )
}

/// What a measured cost is.
#[derive(Clone, Copy, PartialEq)]
pub enum Basis {
    /// That of a deterministic algorithm, or an expected one.
    Certain,
    /// That of one run of a randomised algorithm.
    OneRun,
    /// That of a randomised algorithm whose adversary sees its coins.
    CoinsSeen,
}

/// What a bound may depend on.
#[derive(Clone, Copy, Debug)]
pub struct Setting {
    pub space: SpaceKind,
    pub k: usize,
    /// OPT's servers.
    pub h: usize,
    /// How many pages or points are in play.
    pub points: usize,
    pub options: Options,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Bound {
    pub formula: &'static str,
    /// None where no finite ratio holds, or none is known exactly.
    pub value: Option<f64>,
}

impl Bound {
    /// No ratio holds, on any space with more than k points.
    pub const UNBOUNDED: Self = Self { formula: "unbounded", value: None };
    pub const UNKNOWN: Self = Self { formula: "none known", value: None };

    /// Each set of weights or points may have a ratio, but none holds for them all.
    pub const BY_WEIGHTS: Self = Self { formula: "grows with the weights", value: None };
    pub const BY_SPACE: Self = Self { formula: "depends on the space", value: None };
    pub const ONE: Self = Self { formula: "1", value: Some(1.0) };

    pub fn new(formula: &'static str, value: f64) -> Self {
        Self { formula, value: Some(value) }
    }

    pub fn k(setting: Setting) -> Self {
        Self::new("k", setting.k as f64)
    }

    /// k/(k−h+1), which is k when OPT has as many slots.
    pub fn against_smaller_cache(setting: Setting) -> Self {
        let Setting { k, h, .. } = setting;
        if h == k {
            Self::k(setting)
        } else {
            Self::new("k/(k−h+1)", k as f64 / (k - h + 1) as f64)
        }
    }

    /// For an algorithm that ignores weights, and so has no bound in k alone once they differ.
    pub fn without_weights(self, setting: Setting) -> Self {
        if setting.space == SpaceKind::Paging { self } else { Self::BY_WEIGHTS }
    }

    /// The ratio is 1 with one server, which has no choice, and against an OPT with one slot,
    /// which pays for every change of page.
    pub fn or_trivial(self, setting: Setting) -> Self {
        let is_trivial = setting.k == 1 || (setting.h == 1 && setting.space.is_cache());
        if is_trivial && self.value != Some(1.0) { Self::ONE } else { self }
    }

    /// Why `cost` over `opt_cost` is above the bound, if it is. It belongs right beside the figure.
    pub fn why_exceeded(self, cost: f64, opt_cost: f64, basis: Basis) -> Option<String> {
        let extra = cost - self.value? * opt_cost;
        (opt_cost > 0.0 && extra > 1e-9 * cost).then(|| match basis {
            Basis::Certain => format!(
                "Above {self}, as the bound allows an additive constant (here {}), which a long sequence outweighs.",
                number::rounded(extra)
            ),
            Basis::OneRun => format!("Above {self}, as that bounds the expected cost, not one run."),
            Basis::CoinsSeen => {
                format!("Above {self}, as that holds only if the adversary cannot see the coins.")
            }
        })
    }

    /// As `why_exceeded`, for a run whose `expected` cost is given if it is randomised.
    pub fn why_run_exceeds(
        self,
        cost: f64,
        expected: Option<f64>,
        opt_cost: f64,
    ) -> Option<String> {
        let Some(expected) = expected else {
            return self.why_exceeded(cost, opt_cost, Basis::Certain);
        };
        self.why_exceeded(expected, opt_cost, Basis::Certain)
            .or_else(|| self.why_exceeded(cost, opt_cost, Basis::OneRun))
    }

    /// The bound of LRU and its relatives.
    pub fn conservative(setting: Setting) -> Self {
        Self::against_smaller_cache(setting).without_weights(setting)
    }
}

/// Such as “k = 3”, “1” or “unbounded”.
impl fmt::Display for Bound {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.value.map(number::rounded).filter(|value| value != self.formula) {
            Some(value) => write!(f, "{} = {value}", self.formula),
            None => f.write_str(self.formula),
        }
    }
}
