//! Sweeps at one k, over the quality of the advice or the trust in it.

use super::plan::{Against, Sweep};
use super::row::Level;
use crate::error::{Error, Result};
use crate::simulation::Predictor;
use crate::space::{Length, SpaceKind, UNIT};

/// σ, up to where half of all guesses are off by more than any sequence is long.
const CACHE_NOISE: [Length; 11] = [0, 1, 2, 3, 4, 6, 8, 10, 12, 16, 20];

impl Against {
    pub fn find(id: &str) -> Result<Self> {
        match id {
            "k" => Ok(Self::Size),
            "noise" => Ok(Self::Noise),
            "lambda" => Ok(Self::Lambda),
            _ => Err(Error::unknown("axis", id, &["k", "noise", "lambda"])),
        }
    }

    /// Two servers are where λ-DC's consistency is known.
    pub fn default_k(space: SpaceKind) -> u64 {
        if space.is_cache() { 8 } else { 2 }
    }
}

impl Sweep {
    /// In order. Against a size there is just one, which is None.
    pub fn levels(&self) -> Vec<Option<Level>> {
        let tenths = || (0..=10).map(|tenths| tenths * UNIT / 10);
        let noisy =
            |noise| Some(Level { predictor: Predictor::Noisy(noise), lambda: self.advice.lambda });
        let both = |lambda| {
            [Predictor::Perfect, Predictor::Reversed]
                .map(|predictor| Some(Level { predictor, lambda }))
        };
        match self.against {
            Against::Size => vec![None],
            Against::Noise if self.space().is_cache() => {
                CACHE_NOISE.map(|sigma| noisy(sigma * UNIT)).to_vec()
            }
            Against::Noise => tenths().map(noisy).collect(),
            Against::Lambda => tenths().flat_map(both).collect(),
        }
    }

    /// The sweep at one of its levels.
    #[cfg(feature = "web")]
    pub fn at(self, level: Option<Level>) -> Self {
        Self { advice: level.map_or(self.advice, Level::advice), against: Against::Size, ..self }
    }

    pub fn takes_advice(&self) -> bool {
        self.algorithms.iter().any(|algorithm| algorithm.takes_advice())
    }

    pub(super) fn check_advice(&self) -> Result<()> {
        let refuse =
            |field: &str, cause: &str, remedy: &str| Err(Error::new(cause, remedy).at(field));
        match self.against {
            Against::Size if self.is_cruel() && self.takes_advice() => {
                self.advice.check_against_cruelty(self.space())
            }
            Against::Size => Ok(()),
            Against::Lambda if self.space() != SpaceKind::Line => refuse(
                "against",
                "λ belongs to λ-DC, which runs on a line",
                "Use the line, or another axis",
            ),
            _ if !self.takes_advice() => refuse(
                "against",
                "none of the algorithms takes predictions",
                "Add one that does, or plot against k",
            ),
            _ if self.is_cruel() => refuse(
                "workload",
                "the cruel workload is made up as it goes, so it has no future to predict",
                "Use another, or plot against k",
            ),
            _ if self.ks.len() > 1 => {
                refuse("k", "k and the advice cannot both vary", "Give one value")
            }
            _ if self.hs.len() > 1 => {
                refuse("h", "h and the advice cannot both vary", "Give one value")
            }
            _ => Ok(()),
        }
    }

    /// What a plot of algorithms with advice shows, unless it has none.
    #[cfg(feature = "web")]
    pub fn about_advice(&self) -> Option<&'static str> {
        self.takes_advice().then_some(match (self.against, self.space().is_cache()) {
            (Against::Lambda, _) => {
                "λ = 1 is DC, which ignores the advice, and λ = 0 trusts it. More trust pays if the advice is perfect, and can cost dearly if it is reversed. Whatever the advice, λ-DC stays under 1 + 1/λ + … + 1/λ^(k−1); with two servers and perfect advice, under 1 + λ."
            }
            (Against::Noise, true) => {
                "Each guess is late by exp(σZ) requests, where Z is a standard normal. With no noise BlindOracle is OPT. As the noise grows the guesses stop helping, and the algorithms that use them come to those that do not."
            }
            (Against::Noise, false) => {
                "Noise is the chance that a piece of advice is replaced by a random server. Good advice helps λ-DC and noise wears that away, but its ratio stays bounded for any λ above 0."
            }
            (Against::Size, true) => {
                "With perfect guesses BlindOracle is OPT, and Predictive Marker within twice that. With bad ones BlindOracle has no bound, while Predictive Marker stays under 4Hₖ, and follow the leader within twice the better of BlindOracle and LRU."
            }
            (Against::Size, false) => {
                "λ-DC slows the server that is not advised to speed λ. Good advice can bring it nearer to OPT than DC is, and with any advice it stays under 1 + 1/λ + … + 1/λ^(k−1)."
            }
        })
    }
}
