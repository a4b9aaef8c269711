//! Online algorithms, one to a file, and the registry that lists them.

mod bound;
mod family;
mod memory;
mod odds;
mod options;
mod policy;
mod predicted;
mod queues;
mod recency;
mod strategy;
pub mod table;
#[cfg(test)]
mod tests;
mod tournament;
mod value;

pub mod arc;
pub mod balance;
pub mod best;
pub mod blind_oracle;
pub mod clock;
pub mod dc;
pub mod fifo;
pub mod follow_leader;
pub mod fwf;
pub mod greedy;
pub mod greedy_dual;
pub mod harmonic;
pub mod lambda_dc;
pub mod lazy_dc;
pub mod lfu;
pub mod lifo;
pub mod lru;
pub mod marker;
pub mod mfu;
pub mod mru;
pub mod online_min;
pub mod opt;
pub mod predictive_marker;
pub mod random;
pub mod s3_fifo;
pub mod sieve;
pub mod wfa;

pub use bound::{Basis, Bound, Setting, adaptive_note, harmonic_number};
pub use family::Family;
pub use memory::{Memory, Unsolvable, Variable};
pub use odds::{Lottery, Odds, ROUNDED_TOTAL};
pub use options::{OPTIONS, OptionDefinition, OptionKind, Options};
pub use policy::{CacheSetup, CacheStory, Event, Policy, Slot, SlotNote, Victim};
pub use predicted::NO_PREDICTION;
pub use queues::QueuePicture;
pub use strategy::{Compared, Move, ServerNote, ServerRule, ServerSetup, ServerStory, Strategy};
pub use value::{Algorithm, Coins, Custom, Definition, Factory, RuleSource};

use crate::error::{Error, Result};
use crate::space::SpaceKind;

/// Every algorithm, in the order of the menus.
pub static REGISTRY: &[&Algorithm] = &[
    &marker::ALGORITHM,
    &lru::ALGORITHM,
    &fifo::ALGORITHM,
    &fwf::ALGORITHM,
    &clock::ALGORITHM,
    &random::ALGORITHM,
    &lfu::ALGORITHM,
    &mfu::ALGORITHM,
    &lifo::ALGORITHM,
    &mru::ALGORITHM,
    &online_min::ALGORITHM,
    &sieve::ALGORITHM,
    &arc::ALGORITHM,
    &s3_fifo::ALGORITHM,
    &greedy_dual::ALGORITHM,
    &dc::ALGORITHM,
    &lazy_dc::ALGORITHM,
    &greedy::ALGORITHM,
    &balance::ALGORITHM,
    &harmonic::ALGORITHM,
    &wfa::ALGORITHM,
    &best::ALGORITHM,
    &blind_oracle::ALGORITHM,
    &predictive_marker::ALGORITHM,
    &follow_leader::ALGORITHM,
    &lambda_dc::ALGORITHM,
    &opt::ALGORITHM,
];

/// Names that courses use, each with its id here.
const OTHER_NAMES: [(&str, &str); 8] = [
    ("second-chance", "clock"),
    ("optimal", "opt"),
    ("belady", "opt"),
    ("lfd", "opt"),
    ("min", "opt"),
    ("rma", "marker"),
    ("marking", "marker"),
    ("double-coverage", "dc"),
];

impl Algorithm {
    /// The built-in algorithm with this id, such as `lru`, `marker`, `dc` or `opt`, or with another
    /// usual name, such as `belady` or `second-chance`.
    pub fn find(id: &str) -> Result<Self> {
        let spelled = id.replace([' ', '_'], "-");
        let other = OTHER_NAMES.iter().find(|(name, _)| name.eq_ignore_ascii_case(&spelled));
        Self::with_id(other.map_or(id, |(_, id)| id)).cloned().ok_or_else(|| {
            let ids: Vec<_> = REGISTRY.iter().map(|algorithm| algorithm.id()).collect();
            Error::unknown("algorithm", id, &ids)
        })
    }

    /// Whether a user's own algorithm may not take this id. Saved work may have one named `best`,
    /// which then hides the built-in one.
    pub(crate) fn is_reserved(id: &str) -> bool {
        Self::with_id(id).is_some_and(|algorithm| !algorithm.is_best())
    }

    fn with_id(id: &str) -> Option<&'static Self> {
        REGISTRY.iter().copied().find(|algorithm| algorithm.id().eq_ignore_ascii_case(id))
    }

    /// The algorithms that run on every space of this kind.
    pub(crate) fn all_for(space: SpaceKind) -> impl Iterator<Item = &'static Self> {
        Self::offered_for(space).filter(|algorithm| !algorithm.is_best())
    }

    /// Those, and `best`, which needs a small one that has been solved.
    pub(crate) fn offered_for(space: SpaceKind) -> impl Iterator<Item = &'static Self> {
        REGISTRY.iter().copied().filter(move |algorithm| algorithm.obstacle(space).is_none())
    }

    /// The usual comparison on `space`, for when the user names no algorithms.
    pub(crate) fn defaults_for(space: SpaceKind) -> Vec<Self> {
        let mut online = match space {
            SpaceKind::Paging => {
                vec![&marker::ALGORITHM, &lru::ALGORITHM, &fifo::ALGORITHM, &fwf::ALGORITHM]
            }
            SpaceKind::Weighted => {
                vec![&greedy_dual::ALGORITHM, &balance::ALGORITHM, &lru::ALGORITHM]
            }
            SpaceKind::Line | SpaceKind::Tree => vec![&dc::ALGORITHM, &greedy::ALGORITHM],
            _ => vec![&wfa::ALGORITHM, &greedy::ALGORITHM],
        };
        online.push(&opt::ALGORITHM);
        online.into_iter().cloned().collect()
    }

    pub(crate) fn is_opt(&self) -> bool {
        *self == opt::ALGORITHM
    }

    pub(crate) fn is_best(&self) -> bool {
        *self == best::ALGORITHM
    }

    /// Whether each request must come with a prediction.
    pub(crate) fn takes_predictions(&self) -> bool {
        self.family() == Family::Predictive || self.rule().is_some_and(|rule| rule.reads_predicted)
    }

    /// Why it cannot run on `space`, as the end of a sentence that starts with its name.
    pub(crate) fn obstacle(&self, space: SpaceKind) -> Option<&'static str> {
        if self.is_opt() {
            None
        } else if space.is_cache() {
            (!self.runs_a_cache()).then_some("moves servers and does not run a cache")
        } else if !self.moves_servers() {
            Some("runs a cache and does not move servers")
        } else if self.takes_predictions() && space != SpaceKind::Line {
            Some("needs a left and a right, as on a line")
        } else {
            (self.needs_tree() && !matches!(space, SpaceKind::Line | SpaceKind::Tree))
                .then_some("needs a single path between any two points, as on a line or a tree")
        }
    }

    pub(crate) fn check_runs_on(&self, space: SpaceKind) -> Result<()> {
        let Some(obstacle) = self.obstacle(space) else { return Ok(()) };
        let ids: Vec<_> = Self::offered_for(space).map(|algorithm| algorithm.id()).collect();
        Err(Error::new(
            format!("{} {obstacle}", self.name()),
            format!("For the space “{}”, choose from {}", space.id(), ids.join(", ")),
        ))
    }
}
