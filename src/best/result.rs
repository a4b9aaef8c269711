//! What is known of a solved space, as plain data.

use std::fmt;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::chain::Chain;
use crate::algorithm::table::Table;
use crate::algorithm::{Algorithm, best};
use crate::simulation::{Problem, Scenario};

/// The decimals of an interval's ends.
pub const PLACES: usize = 6;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct BestRatio {
    /// In lowest terms, if the bounds meet.
    pub fraction: Option<String>,
    /// If they do not, these are rounded outward to `PLACES`.
    pub lower: f64,
    pub upper: f64,
}

impl BestRatio {
    /// Each is the fraction, or else a decimal that is a true bound.
    pub fn ends(&self) -> [String; 2] {
        [self.lower, self.upper]
            .map(|end| self.fraction.clone().unwrap_or(format!("{end:.PLACES$}")))
    }

    /// The fraction, unless it is too long to take in.
    pub fn short_fraction(&self) -> Option<&str> {
        self.fraction.as_deref().filter(|fraction| fraction.len() <= "9999/9999".len())
    }
}

/// Such as "23/15", "≈ 1.5692" or "1.8571 to 1.8603".
impl fmt::Display for BestRatio {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (self.short_fraction(), &self.fraction) {
            (Some(fraction), _) => f.write_str(fraction),
            (None, Some(_)) => write!(f, "≈ {:.4}", self.upper),
            (None, None) => {
                // The ends are whole millionths, so this rounds outward with no error.
                let [lower, upper] =
                    [self.lower, self.upper].map(|end| libm::round(end * 1e6) / 100.0);
                write!(f, "{:.4} to {:.4}", libm::floor(lower) / 1e4, libm::ceil(upper) / 1e4)
            }
        }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Best {
    pub ratio: BestRatio,
    /// The algorithm behind the upper bound.
    pub table: Table,
    /// The adversary behind the lower bound.
    pub chain: Chain,
    /// How many work functions a state of the table remembers.
    pub memory: usize,
    /// No deterministic algorithm has a ratio below k. Whether one was shown to have just that.
    pub is_k_attained: bool,
}

impl Best {
    pub fn algorithm(&self) -> Algorithm {
        best::ALGORITHM.with_table(Arc::new(self.table.clone()))
    }

    /// The best ratio of any deterministic algorithm.
    pub fn deterministic(&self) -> String {
        format!("{}{}", if self.is_k_attained { "" } else { "at least " }, self.table.k)
    }
}

/// Says which points `best` was told, where the space does not list them itself.
pub fn points_note(Scenario { algorithms, problem, .. }: &Scenario) -> Option<String> {
    let (table, Problem::Servers(own)) = (algorithms.iter().find_map(Algorithm::table)?, problem)
    else {
        return None;
    };
    let labels: Vec<_> = table.space.points.iter().map(|&place| own.metric.label(place)).collect();
    own.metric
        .names()
        .is_none()
        .then(|| format!("Best is told in advance only that the points are {}.", labels.join(", ")))
}
