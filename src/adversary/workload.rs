//! The request sequences worth showing.

use serde::{Deserialize, Serialize};

use crate::error::{Error, Result};
use crate::random::{Coin, Distribution};

pub const MAX_ZIPF_PAGES: usize = 1_000_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Workload {
    Uniform,
    Cyclic,
    MarkerWorst,
    Zipf,
    Cruel,
}

impl Workload {
    pub const ALL: [Self; 5] =
        [Self::Uniform, Self::Cyclic, Self::MarkerWorst, Self::Zipf, Self::Cruel];

    pub fn id(self) -> &'static str {
        match self {
            Self::Uniform => "uniform",
            Self::Cyclic => "cyclic",
            Self::MarkerWorst => "marker-worst",
            Self::Zipf => "zipf",
            Self::Cruel => "cruel",
        }
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Uniform => "Uniform on k+1",
            Self::Cyclic => "Cyclic on k+1",
            Self::MarkerWorst => "Marker’s worst, on k+2",
            Self::Zipf => "Zipf: skewed popularity",
            Self::Cruel => "Cruel: always a miss",
        }
    }

    pub fn find(id: &str) -> Result<Self> {
        let found = Self::ALL.into_iter().find(|workload| workload.id() == id);
        found.ok_or_else(|| Error::unknown("workload", id, &Self::ALL.map(Self::id)))
    }

    pub fn is_random(self) -> bool {
        matches!(self, Self::Uniform | Self::Zipf)
    }

    /// How many pages or points it uses against `k` servers; Zipf draws from a `pool` of its own.
    pub fn site_count(self, k: usize, pool: usize) -> usize {
        match self {
            Self::Uniform | Self::Cyclic | Self::Cruel => k + 1,
            Self::MarkerWorst => k + 2,
            Self::Zipf => pool,
        }
    }

    /// `length` requests to sites numbered below `sites`. The cruel workload depends on its
    /// victim, so it has none here: see `cruel_pages` and `cruel_points`.
    pub fn generate(self, sites: usize, length: usize, seed: u64) -> Option<Vec<u32>> {
        let mut coin = Coin::new(seed, "workload");
        let count = sites as u32;
        Some(match self {
            Self::Uniform => (0..length).map(|_| coin.below(count)).collect(),
            Self::Cyclic => (0..count).cycle().take(length).collect(),
            Self::MarkerWorst => {
                marker_worst_round(count).into_iter().cycle().take(length).collect()
            }
            Self::Zipf => {
                let popularity = Distribution::new((1..=count).map(|rank| 1.0 / f64::from(rank)));
                (0..length).map(|_| popularity.draw(&mut coin)).collect()
            }
            Self::Cruel => return None,
        })
    }
}

/// `a b F`, `c d F`, `b a F`, `d c F`, where F is every other page.
fn marker_worst_round(sites: u32) -> Vec<u32> {
    if sites < 4 {
        // With one slot every change of page is a miss, whatever the order.
        return (0..sites).collect();
    }
    let pairs = [[0, 1], [2, 3], [1, 0], [3, 2]];
    pairs.into_iter().flat_map(|pair| pair.into_iter().chain(4..sites)).collect()
}
