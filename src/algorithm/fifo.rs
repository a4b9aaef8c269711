//! First in, first out (analysed by Sleator and Tarjan, 1985). O(1) time a request.

use super::{
    Algorithm, Bound, CacheStory, Coins, Definition, Family, Memory, Policy, Slot, SlotNote,
    Unsolvable, Victim,
};
use crate::space::{Page, Total};

pub static ALGORITHM: Algorithm = Algorithm::built_in(&Definition {
    id: "fifo",
    name: "FIFO",
    full_name: "First in, first out",
    family: Family::Textbook,
    summary: "evicts the page loaded earliest",
    colour: 0x009E73,
    coins: Coins::None,
    bound: Bound::conservative,
    policy: Some(|setup| Box::new(Fifo { k: setup.k, front: 0 })),
    servers: None,
});

/// Slots fill in order and are refilled in order, so the queue is a ring.
#[derive(Clone)]
struct Fifo {
    k: usize,
    front: Slot,
}

impl Fifo {
    fn rank(&self, slot: Slot) -> usize {
        (slot + self.k - self.front) % self.k
    }
}

impl Policy for Fifo {
    fn evict(&mut self, _: Page) -> Victim {
        let victim = self.front;
        self.front = if victim + 1 == self.k { 0 } else { victim + 1 };
        Victim::Slot(victim)
    }

    fn note(&self, slot: Slot) -> SlotNote {
        SlotNote::Queue(self.rank(slot))
    }

    fn explain(&self, story: &CacheStory) -> String {
        story.sentence("leaves its queue as it is", "the page loaded earliest")
    }

    fn encode_state(&self, memory: &mut Memory) -> Result<(), Unsolvable> {
        memory.each_slot(|slot| self.rank(slot) as Total);
        Ok(())
    }
}
