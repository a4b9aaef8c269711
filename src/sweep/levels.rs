//! Sweeps at one k, over the quality of the predictions or the trust in them.

use super::plan::{Against, Sweep};
use super::row::Level;
use crate::algorithm::Options;
use crate::error::{Error, Result};
use crate::simulation::{Predictions, Predictor};
use crate::space::{Length, SpaceKind, UNIT};

/// σ, up to where half of all predictions are off by more than any sequence is long.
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
    /// The levels along the axis, in order. A sweep over k or h has a single None.
    pub fn levels(&self) -> Vec<Option<Level>> {
        let tenths = || (0..=10).map(|tenths| tenths * UNIT / 10);
        let noisy =
            |noise| Some(Level { predictor: Predictor::Noisy(noise), lambda: self.options.lambda });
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
    pub fn at(self, level: Option<Level>) -> Self {
        let Some(Level { predictor, lambda }) = level else {
            return Self { against: Against::Size, ..self };
        };
        let (predictions, options) =
            (Predictions::By(predictor), Options { lambda, ..self.options });
        Self { predictions, options, against: Against::Size, ..self }
    }

    pub fn takes_predictions(&self) -> bool {
        self.algorithms.iter().any(|algorithm| algorithm.takes_predictions())
    }

    pub(super) fn check_predictions(&self) -> Result<()> {
        let refuse =
            |field: &str, cause: &str, remedy: &str| Err(Error::new(cause, remedy).at(field));
        match self.against {
            Against::Size if self.is_cruel() && self.takes_predictions() => {
                self.predictions.check_against_cruelty(self.space())
            }
            Against::Size => Ok(()),
            Against::Lambda if self.space() != SpaceKind::Line => refuse(
                "against",
                "λ belongs to λ-DC, which runs on a line",
                "Use the line, or another axis",
            ),
            _ if !self.takes_predictions() => refuse(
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
                refuse("k", "k and the predictions cannot both vary", "Give one value")
            }
            _ if self.hs.len() > 1 => {
                refuse("h", "h and the predictions cannot both vary", "Give one value")
            }
            _ => Ok(()),
        }
    }

    /// What a plot of algorithms with predictions shows, unless it has none.
    pub fn about_predictions(&self) -> Option<&'static str> {
        self.takes_predictions().then_some(match (self.against, self.space().is_cache()) {
            (Against::Lambda, _) => {
                "λ = 1 is DC, which ignores the predictions, and λ = 0 trusts them. More trust pays if the predictions are perfect, and can cost dearly if they are reversed. Whatever the predictions, λ-DC stays under 1 + 1/λ + … + 1/λ^(k−1); with two servers and perfect predictions, under 1 + λ."
            }
            (Against::Noise, true) => {
                "Each prediction is late by exp(σZ) requests, where Z is a standard normal. With no noise BlindOracle is OPT. As the noise grows the predictions stop helping, and the algorithms that use them come to those that do not."
            }
            (Against::Noise, false) => {
                "Noise is the chance that a prediction is replaced by a random server. Good predictions help λ-DC and noise wears that away, but its ratio stays bounded for any λ above 0."
            }
            (Against::Size, true) => {
                "With perfect predictions BlindOracle is OPT, and Predictive Marker within twice that. With bad ones BlindOracle has no bound, while Predictive Marker stays under 4Hₖ, and follow the leader within twice the better of BlindOracle and LRU."
            }
            (Against::Size, false) => {
                "λ-DC slows the server that is not predicted to speed λ. Good predictions can bring it nearer to OPT than DC is, and with any predictions it stays under 1 + 1/λ + … + 1/λ^(k−1)."
            }
        })
    }
}
