//! The Adversary page's link, beside the arena's parameters.

use crate::document::settings::{Checked, choices, settings};
use crate::error::{Error, Result, grouped};
use crate::text::field::{optional, whole_number};

settings! {
    #[derive(Clone, PartialEq)]
    pub struct Settings {
        pub mode: Checked<Mode>,
        /// The adversary's game so far.
        pub requests: String,
        pub view: Checked<View>,
        pub opponent: Checked<Opponent>,
        /// The algorithm's game so far.
        pub moves: String,
        pub length as "n": String,
        /// Yao's distribution.
        pub weights: String,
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
    }
}

impl Settings {
    /// An unknown mode is reported where its work would be, under the default one's controls.
    pub fn shown_mode(&self) -> Mode {
        self.mode.get().unwrap_or_default()
    }

    pub fn default_length(&self) -> usize {
        match self.shown_mode() {
            Mode::Algorithm => 15,
            Mode::Yao => 2_000,
            _ => 60,
        }
    }

    /// The number of requests, which must be more than `k`.
    pub fn to_length(&self, k: usize, most: usize) -> Result<usize> {
        let length = optional(&self.length, "length", whole_number)?;
        let length = length.unwrap_or(self.default_length() as u64);
        if (k as u64 + 1..=most as u64).contains(&length) {
            return Ok(length as usize);
        }
        let remedy = format!("Use from {} to {} requests", k + 1, grouped(most));
        Err(Error::new(format!("{} is out of range", grouped(length)), remedy).at("length"))
    }
}
