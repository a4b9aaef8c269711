//! SIEVE (Zhang, Yang, Yue, Vigfusson and Rashmi, 2024). O(1) amortised time a request.

use super::queues::{QueuePicture, Queues};
use super::{
    Algorithm, Bound, CacheStory, Coins, Definition, Family, Memory, Policy, Setting, Slot,
    Unsolvable, Victim,
};
use crate::space::{Page, Total};
use crate::wording::counted;

pub static ALGORITHM: Algorithm = Algorithm::built_in(&Definition {
    id: "sieve",
    name: "SIEVE",
    full_name: "A hand over a fixed queue",
    family: Family::Deployed,
    summary: "moves a hand from old pages to new, clearing the bits that hits set, and evicts the first without one",
    colour: 0xC9562F,
    coins: Coins::None,
    bound,
    policy: Some(|setup| {
        Box::new(Sieve {
            queue: Queues::new(setup.k, setup.page_count, 0),
            bits: vec![0; setup.k],
            hand: None,
        })
    }),
    servers: None,
});

/// From k = 3 the hand can stay among the two newest slots for ever, while three pages compete for them.
fn bound(setting: Setting) -> Bound {
    if setting.h >= 3 { Bound::UNBOUNDED } else { Bound::UNKNOWN }
}

#[derive(Clone)]
struct Sieve {
    queue: Queues,
    bits: Vec<u8>,
    /// None means that it is on the oldest page.
    hand: Option<Slot>,
}

impl Sieve {
    fn under_hand(&self) -> Slot {
        self.hand.unwrap_or_else(|| self.queue.oldest(0))
    }

    /// How many pages are older than the one under the hand.
    fn behind_hand(&self) -> usize {
        self.queue.nodes(0).take_while(|&slot| slot != self.under_hand()).count()
    }
}

impl Policy for Sieve {
    fn hit(&mut self, slot: Slot) {
        self.bits[slot] = 1;
    }

    fn load(&mut self, slot: Slot, page: Page) {
        self.queue.load(0, slot, page);
    }

    fn evict(&mut self, _: Page) -> Victim {
        loop {
            let slot = self.under_hand();
            self.hand = self.queue.newer(slot);
            if std::mem::take(&mut self.bits[slot]) == 0 {
                return Victim::Slot(slot);
            }
        }
    }

    fn queues(&self) -> Option<QueuePicture> {
        let hand = ("hand".to_owned(), self.behind_hand() as f64 + 0.5);
        Some(self.queue.picture(["oldest", "newest", "", ""], &self.bits, hand))
    }

    fn explain(&self, story: &CacheStory) -> String {
        let behind = self.behind_hand();
        let round = self.queue.nodes(0).skip(behind).chain(self.queue.nodes(0).take(behind));
        let victim = match round.take_while(|&slot| self.bits[slot] == 1).count() {
            0 => "which is under the hand with its bit clear".to_owned(),
            passed if passed == story.cached.len() => {
                "where the hand is back after clearing every bit".to_owned()
            }
            passed => format!(
                "the first with a clear bit, after the hand clears {}",
                counted(passed, "bit")
            ),
        };
        story.sentence("sets its bit and leaves it where it is", &victim)
    }

    fn encode_state(&self, memory: &mut Memory) -> Result<(), Unsolvable> {
        self.queue.encode_state(memory);
        memory.each_slot(|slot| self.bits[slot].into());
        memory.shared(self.behind_hand() as Total);
        Ok(())
    }
}
