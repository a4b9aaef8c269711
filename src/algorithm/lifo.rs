//! Last in, first out. O(1) time a request.

use super::{
    Algorithm, Bound, CacheStory, Coins, Definition, Family, Memory, Policy, Slot, SlotNote,
    Unsolvable, Victim,
};
use crate::space::Page;

pub static ALGORITHM: Algorithm = Algorithm::built_in(&Definition {
    id: "lifo",
    name: "LIFO",
    full_name: "Last in, first out",
    family: Family::Textbook,
    summary: "evicts the page loaded latest",
    colour: 0x2AA5B8,
    coins: Coins::None,
    bound: |_| Bound::UNBOUNDED,
    policy: Some(|_| Box::new(Lifo { latest: 0 })),
    servers: None,
});

#[derive(Clone)]
struct Lifo {
    latest: Slot,
}

impl Policy for Lifo {
    fn load(&mut self, slot: Slot, _: Page) {
        self.latest = slot;
    }

    fn evict(&mut self, _: Page) -> Victim {
        Victim::Slot(self.latest)
    }

    fn note(&self, slot: Slot) -> SlotNote {
        if slot == self.latest { SlotNote::Latest } else { SlotNote::None }
    }

    fn explain(&self, story: &CacheStory) -> String {
        story.sentence("does nothing", "the page loaded latest")
    }

    fn encode_state(&self, memory: &mut Memory) -> Result<(), Unsolvable> {
        memory.each_slot(|slot| (slot == self.latest).into());
        Ok(())
    }
}
