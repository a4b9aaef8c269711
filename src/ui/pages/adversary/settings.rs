//! The Adversary page's link, beside the arena's parameters.

use crate::adversary::{Arena, MAX_CHALLENGE_REQUESTS, MAX_SEARCH_LENGTH, MAX_YAO_LENGTH};
use crate::document::arena_draft::{MAX_ARENA_SITES, check_sites};
use crate::document::settings::{Checked, choices, settings};
use crate::error::{Error, Result};
use crate::space::{SpaceKind, number};
use crate::text::field::{optional, whole_number, within};
use crate::text::sequence::Sequence;
use crate::wording::{grouped, quoted};

settings! {
    #[derive(Clone, PartialEq)]
    pub struct Settings {
        pub mode: Checked<Mode>,
        /// The adversary's game so far.
        pub requests: String,
        pub predictions: String,
        pub view: Checked<View>,
        pub opponent: Checked<Opponent>,
        /// The algorithm's game so far.
        pub moves: String,
        pub length as "n": String,
        /// Yao's distribution.
        pub weights: String,
        /// Those that meet Yao's chain of requests.
        pub algorithms: String,
    }
}

choices! {
    pub enum Mode {
        Adversary = "adversary",
        Algorithm = "algorithm",
        Solve = "solve",
        Search = "search",
        Yao = "yao",
    }
}

choices! {
    /// Whether the adversary sees the coins.
    pub enum View {
        Oblivious = "oblivious",
        Adaptive = "adaptive",
    }
}

choices! {
    pub enum Opponent {
        Cruel = "cruel",
        Hidden = "hidden",
        Chain = "chain",
    }
}

impl Settings {
    /// An unknown mode is reported among the default one's controls.
    pub fn shown_mode(&self) -> Mode {
        self.mode.get().unwrap_or_default()
    }

    pub fn default_length(&self, kind: SpaceKind, k: usize) -> usize {
        match self.shown_mode() {
            Mode::Algorithm if k < 15 => 15,
            Mode::Algorithm => k + 15,
            Mode::Yao if kind == SpaceKind::Paging => 2_000,
            // Most of a chain's requests are repeats.
            Mode::Yao => 20_000,
            _ => 60,
        }
    }

    /// Refuses a mistake in what the chosen mode reads, apart from a game's moves.
    pub fn check(&self, arena: &Arena) -> Result<()> {
        match self.mode.get()? {
            Mode::Adversary => return self.view.get().map(drop),
            Mode::Solve => return Ok(()),
            Mode::Algorithm => drop(self.opponent.get()?),
            Mode::Yao if arena.kind() == SpaceKind::Paging => {
                drop(weights_of(&self.weights, arena.k)?)
            }
            Mode::Yao | Mode::Search => {}
        }
        self.to_length(arena).map(drop)
    }

    /// The number of requests, which must be more than k.
    pub fn to_length(&self, arena: &Arena) -> Result<usize> {
        let k = arena.k;
        let most = match self.shown_mode() {
            Mode::Algorithm => MAX_CHALLENGE_REQUESTS,
            Mode::Yao => MAX_YAO_LENGTH,
            _ => MAX_SEARCH_LENGTH,
        };
        let length = optional(&self.length, "length", whole_number)?;
        let length = length.unwrap_or(self.default_length(arena.kind(), k) as u64);
        if (k as u64 + 1..=most as u64).contains(&length) {
            return Ok(length as usize);
        }
        let remedy = format!("Use from {} to {} requests", k + 1, grouped(most));
        Err(Error::new(format!("{} is out of range", grouped(length)), remedy).at("length"))
    }
}

/// Blank text is the uniform distribution on k + 1 pages.
pub fn weights_of(text: &str, k: usize) -> Result<Vec<f64>> {
    let weight = |word: &str| match number::parse(word)? {
        ..0 => Err(Error::new(format!("{} is negative", quoted(word)), "Use 0 or more")),
        weight => Ok(number::to_f64(weight)),
    };
    let weights =
        Sequence::parse_numbers(text, MAX_ARENA_SITES).and_then(|list| list.resolve(weight));
    let weights = Some(weights.map_err(within("weights"))?)
        .filter(|weights| !weights.is_empty())
        .unwrap_or(vec![1.0; k + 1]);
    check_sites(weights.iter().filter(|&&weight| weight > 0.0).count() as u64, k)
        .map_err(within("weights"))?;
    Ok(weights)
}
