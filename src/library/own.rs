//! What a user's policies and strategies have in common.

use crate::algorithm::{Algorithm, Coins, Custom, Factory};
use crate::error::{Error, Result};
use crate::random::Coin;
use crate::wording::quoted;

const COLOUR: u32 = 0x6A8F8F;

/// All that your algorithm knows before the first request of a run.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Setup {
    /// The number of slots or servers.
    pub k: usize,
    /// The seed for its coins. It follows from the run's seed, and differs between trials.
    pub seed: u64,
}

impl Setup {
    pub(super) fn new(k: usize, mut coin: Coin) -> Self {
        Self { k, seed: coin.bits() }
    }
}

pub(super) fn algorithm(id: &str, is_randomised: bool, factory: Factory) -> Result<Algorithm> {
    let cause = if id.trim().is_empty() {
        "it is empty".to_owned()
    } else if Algorithm::is_reserved(id) {
        format!("{} is a built-in algorithm", quoted(id))
    } else {
        let coins = if is_randomised { Coins::Sampled } else { Coins::None };
        let (id, summary) = (id.to_owned(), "follows a rule of its own".to_owned());
        return Ok(Algorithm::custom(Custom {
            id,
            summary,
            colour: COLOUR,
            coins,
            factory,
            rule: None,
        }));
    };
    Err(Error::new(cause, "Give yours a name of its own").at("id"))
}
