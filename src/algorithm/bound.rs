//! Proven competitive ratios.

use crate::space::SpaceKind;

/// Hₖ = 1 + 1/2 + … + 1/k.
pub fn harmonic_number(k: usize) -> f64 {
    (1..=k).rev().fold(0.0, |sum, term| sum + 1.0 / term as f64)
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
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Bound {
    pub formula: &'static str,
    /// None where no finite ratio holds, or none is known exactly.
    pub value: Option<f64>,
}

impl Bound {
    pub const UNBOUNDED: Self = Self { formula: "unbounded", value: None };
    pub const UNKNOWN: Self = Self { formula: "none known", value: None };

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

    /// For an algorithm that ignores weights, and so has no bound once there are any.
    pub fn without_weights(self, setting: Setting) -> Self {
        if setting.space == SpaceKind::Paging { self } else { Self::UNBOUNDED }
    }

    /// The bound of LRU and its relatives.
    pub fn conservative(setting: Setting) -> Self {
        Self::against_smaller_cache(setting).without_weights(setting)
    }
}
