//! An exact competitive ratio.

use std::fmt;

use serde::{Deserialize, Serialize};

use crate::space::Total;
use crate::space::number::gcd;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Ratio {
    /// In lowest terms.
    Fraction(u128, u128),
    Unbounded,
}

impl Ratio {
    pub(super) fn of(cost: Total, opt: Total) -> Self {
        match gcd(cost, opt) {
            _ if opt == 0 => Self::Unbounded,
            common => Self::Fraction((cost / common) as u128, (opt / common) as u128),
        }
    }

    pub fn value(self) -> Option<f64> {
        match self {
            Self::Fraction(above, below) => Some(above as f64 / below as f64),
            Self::Unbounded => None,
        }
    }
}

impl fmt::Display for Ratio {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Fraction(whole, 1) => write!(f, "{whole}"),
            Self::Fraction(above, below) => write!(f, "{above}/{below}"),
            Self::Unbounded => f.write_str("unbounded"),
        }
    }
}
