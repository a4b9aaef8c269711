//! What the policies that take predictions share.

use std::cmp::Reverse;

use super::policy::Slot;
use super::tournament::Tournament;
use crate::space::{Length, number};

/// For a page that came with no prediction. It counts as never needed again.
pub const NO_PREDICTION: Length = number::LARGEST + 1;

/// Each cached page's prediction, from its latest request.
#[derive(Clone)]
pub struct SlotPredictions {
    /// The group, the prediction, and the time of the latest request to break ties.
    keys: Tournament<(u32, Reverse<Length>, u32)>,
    /// The current request's prediction.
    pub predicted: Length,
    now: u32,
}

impl SlotPredictions {
    pub fn new(k: usize) -> Self {
        Self { keys: Tournament::new(k), predicted: NO_PREDICTION, now: 0 }
    }

    /// Gives `slot` the prediction of the current request.
    pub fn keep(&mut self, slot: Slot, group: u32) {
        self.now += 1;
        self.keys.set(slot, (group, Reverse(self.predicted), self.now));
    }

    pub fn of(&self, slot: Slot) -> Option<Length> {
        Some(self.keys.key(slot).1.0).filter(|&prediction| prediction != NO_PREDICTION)
    }

    /// In the lowest group, the least recent slot with the greatest prediction.
    pub fn furthest(&self) -> Slot {
        self.keys.least()
    }

    /// The slots that tie with the furthest.
    pub fn tied(&self) -> Vec<Slot> {
        let (group, prediction, _) = self.keys.key(self.furthest());
        let ties =
            |&slot: &Slot| (self.keys.key(slot).0, self.keys.key(slot).1) == (group, prediction);
        self.keys.slots().filter(ties).collect()
    }

    /// Why the furthest slot is evicted. `page` is the noun to use, such as "unmarked page".
    pub fn reason(&self, page: &str) -> String {
        let which = match self.tied().len() {
            1 => format!("the {page}"),
            tied => format!("the least recent of the {tied} {page}s"),
        };
        match self.of(self.furthest()) {
            Some(prediction) => {
                format!(
                    "{which} predicted to return last, at request {}",
                    number::brief(prediction)
                )
            }
            None => format!("{which} that came with no prediction"),
        }
    }
}
