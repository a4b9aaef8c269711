//! Chances as whole numbers, so that a short fraction can be drawn and shown exactly.

use std::fmt;

use serde::{Deserialize, Serialize};

use crate::random::Coin;
use crate::space::number;

/// The total of a lottery whose chances had to be rounded.
pub const ROUNDED_TOTAL: u64 = 1 << 53;
const LONGEST_DENOMINATOR: i128 = 999;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Odds {
    pub weight: u64,
    pub total: u64,
}

impl Odds {
    pub fn value(self) -> f64 {
        self.weight as f64 / self.total as f64
    }

    pub fn is_certain(self) -> bool {
        self.weight == self.total
    }
}

/// Such as "4/15", "1" or "about 0.267".
impl fmt::Display for Odds {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (weight, total) = (i128::from(self.weight), i128::from(self.total));
        let common = number::gcd(weight, total);
        match (weight / common, total / common) {
            (whole, 1) => write!(f, "{whole}"),
            (above, below @ ..=LONGEST_DENOMINATOR) if self.total != ROUNDED_TOTAL => {
                write!(f, "{above}/{below}")
            }
            _ => write!(f, "about {}", number::rounded(self.value())),
        }
    }
}

/// Outcomes with positive weights. There is at least one.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Lottery<T>(pub Vec<(T, u64)>);

impl<T: Copy> Lottery<T> {
    pub fn total(&self) -> u64 {
        self.0.iter().map(|&(_, weight)| weight).sum()
    }

    pub fn outcomes(&self) -> impl Iterator<Item = (T, Odds)> {
        let total = self.total();
        self.0.iter().map(move |&(outcome, weight)| (outcome, Odds { weight, total }))
    }

    pub fn map<U>(&self, change: impl Fn(T) -> U) -> Lottery<U> {
        Lottery(self.0.iter().map(|&(outcome, weight)| (change(outcome), weight)).collect())
    }

    pub fn draw(&self, coin: &mut Coin) -> T {
        let ticket = ((u128::from(coin.bits()) * u128::from(self.total())) >> 64) as u64;
        let mut passed = 0;
        let drawn = self.0.iter().find(|&&(_, weight)| {
            passed += weight;
            ticket < passed
        });
        drawn.unwrap_or(&self.0[0]).0
    }
}
