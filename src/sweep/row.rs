//! One result of a sweep.

use serde::{Deserialize, Serialize};

use crate::algorithm::Algorithm;
use crate::simulation::{Predictor, ratio};
use crate::space::Length;

/// The predictions at one place on an axis of noise or λ.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Level {
    pub predictor: Predictor,
    pub lambda: Length,
}

/// One algorithm at one size. Where there are several trials, costs and faults are their means.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Row {
    pub k: usize,
    /// OPT's servers.
    pub h: usize,
    /// The algorithm's id.
    pub algorithm: String,
    pub cost: f64,
    pub faults: f64,
    pub opt_cost: f64,
    /// None where OPT pays nothing.
    pub ratio: Option<f64>,
    /// The ratio's 95% interval, where there is sampling.
    pub interval: Option<(f64, f64)>,
    pub trials: u32,
    /// None where it is a size that varies.
    pub level: Option<Level>,
}

impl Row {
    /// A result that needed no sampling, against OPT with as many servers.
    pub fn exact(k: usize, algorithm: &Algorithm, cost: f64, faults: f64, opt_cost: f64) -> Self {
        Self {
            k,
            h: k,
            algorithm: algorithm.id().to_owned(),
            cost,
            faults,
            opt_cost,
            ratio: ratio(cost, opt_cost),
            interval: None,
            trials: 1,
            level: None,
        }
    }
}
