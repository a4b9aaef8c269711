//! The interface of a paging or weighted-caching algorithm.

use dyn_clone::DynClone;

use super::memory::{Memory, Unsolvable, Variable};
use super::options::Options;
use super::queues::QueuePicture;
use crate::error::Error;
use crate::random::Coin;
use crate::space::{Length, Names, Page, Total, Weights};

/// A place in the cache, from 0 to k − 1. An empty cache fills in that order.
pub type Slot = usize;

/// All that a policy knows before the first request.
pub struct CacheSetup {
    pub k: usize,
    pub page_count: usize,
    pub weights: Weights,
    pub start_marked: bool,
    pub options: Options,
    pub coin: Coin,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Victim {
    Slot(Slot),
    Everything,
}

/// How a request was served.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Event {
    Hit,
    /// A miss that took an empty slot.
    Fill,
    /// A miss that evicted this page.
    Evict(Page),
    /// A miss that evicted every page.
    Flush,
}

/// The eviction rule of a cache. The simulation keeps the pages and counts the cost.
///
/// A request is one call of `hit`, or of `load`, which follows `evict` if the cache is full.
/// The other methods only describe, and bulk runs never call them.
pub trait Policy: DynClone {
    /// The prediction that comes with the next request, if the algorithm takes predictions.
    fn predict(&mut self, _prediction: Length) {}

    fn hit(&mut self, _slot: Slot) {}

    fn load(&mut self, _slot: Slot, _page: Page) {}

    /// Makes room for `page`.
    fn evict(&mut self, page: Page) -> Victim;

    /// As `evict`, with the coin made to pick `slot`. Returns the chance that it would have. With
    /// this and `encode_state`, a randomised policy gets its exact expected cost.
    fn evict_slot(&mut self, _page: Page, _slot: Slot) -> Option<f64> {
        None
    }

    /// The chance, over all its coins, that it now holds `page`, if one run can tell that.
    fn chance_cached(&self, _page: Page) -> Option<f64> {
        None
    }

    /// The cache starts full, and its pages have just been loaded in order.
    fn started_full(&mut self) {}

    /// A rule's first run-time error. Its evictions after that are legal but arbitrary.
    fn failure(&self, _names: Option<&Names>) -> Option<Error> {
        None
    }

    /// A rule's variables on an occupied slot, or else the facts that it reads.
    fn values(&self, _slot: Slot) -> Vec<(&str, Length)> {
        Vec::new()
    }

    /// What to show on an occupied slot.
    fn note(&self, _slot: Slot) -> SlotNote {
        SlotNote::None
    }

    /// Its queues, if the stage should draw those in place of slots.
    fn queues(&self) -> Option<QueuePicture> {
        None
    }

    /// The slots that a coin or a tie would choose among, were `page` to miss now.
    /// Empty if the rule leaves no choice.
    fn candidates(&self, _page: Page) -> Vec<Slot> {
        Vec::new()
    }

    /// Σδ: the credit that a page cached all along would have lost. 0 if there are no credits.
    fn drained(&self) -> Total {
        0
    }

    /// Why the step happened, in a sentence. It is called on the state before the step.
    fn explain(&self, story: &CacheStory) -> String;

    /// Writes its whole state for the exact solver.
    fn encode_state(&self, _memory: &mut Memory) -> Result<(), Unsolvable> {
        Err(Unsolvable::Silent)
    }

    /// Names entry `index` of each list that `encode_state` writes, if it may take many values.
    fn variable(&self, _index: usize) -> Option<Variable> {
        None
    }
}

dyn_clone::clone_trait_object!(Policy);

/// A policy's own state for one slot.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum SlotNote {
    None,
    Mark(bool),
    /// Its place in the order of eviction, from 0.
    Queue(usize),
    /// It is the latest, and the next to go.
    Latest,
    Clock {
        bit: bool,
        hand: bool,
    },
    Count(u32),
    /// Its layer, and the rank of its priority in the cache, both from 1.
    Layer {
        layer: usize,
        priority: usize,
    },
    /// The number of its next request, from 1.
    NextUse(Option<usize>),
    /// When it is predicted to return, and the number and length of the chain that loaded it.
    Prediction {
        prediction: Option<Length>,
        mark: Option<bool>,
        chain: Option<(u32, u32)>,
    },
    Credit {
        low: Length,
        high: Length,
        weight: Length,
    },
}

/// One step, for a policy to put into words.
pub struct CacheStory<'a> {
    /// The algorithm's name.
    pub who: &'a str,
    pub names: &'a Names,
    /// The occupied slots before the step.
    pub cached: &'a [Page],
    pub page: Page,
    pub slot: Slot,
    pub event: Event,
}

impl CacheStory<'_> {
    pub fn requested(&self) -> &str {
        self.names.name(self.page)
    }

    pub fn name_in(&self, slot: Slot) -> &str {
        self.names.name(self.cached[slot])
    }

    /// The sentence for a simple rule. `on_hit` ends "so it …", and `victim` describes the page
    /// evicted.
    pub fn sentence(&self, on_hit: &str, victim: &str) -> String {
        let (who, page) = (self.who, self.requested());
        match self.event {
            Event::Hit => format!("{page} is cached, so {who} {on_hit}."),
            Event::Fill => {
                format!("{page} is missing, and {who} loads it into an empty frame at no cost.")
            }
            Event::Evict(evicted) => {
                format!(
                    "{page} is missing, so {who} evicts {}, {victim}.",
                    self.names.name(evicted)
                )
            }
            Event::Flush => format!("{page} is missing, so {who} evicts {victim}."),
        }
    }
}
