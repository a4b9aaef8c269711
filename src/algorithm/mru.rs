//! Most recently used. O(1) time a request.

use super::{
    Algorithm, Bound, CacheStory, Coins, Definition, Family, Memory, Policy, Slot, SlotNote,
    Unsolvable, Victim,
};
use crate::space::Page;

pub static ALGORITHM: Algorithm = Algorithm::built_in(&Definition {
    id: "mru",
    name: "MRU",
    full_name: "Most recently used",
    family: Family::Textbook,
    summary: "evicts the page requested most recently",
    colour: 0xE0526B,
    coins: Coins::None,
    bound: |_| Bound::UNBOUNDED,
    policy: Some(|_| Box::new(Mru { newest: 0 })),
    servers: None,
});

#[derive(Clone)]
struct Mru {
    newest: Slot,
}

impl Policy for Mru {
    fn hit(&mut self, slot: Slot) {
        self.newest = slot;
    }

    fn load(&mut self, slot: Slot, _: Page) {
        self.newest = slot;
    }

    fn evict(&mut self, _: Page) -> Victim {
        Victim::Slot(self.newest)
    }

    fn note(&self, slot: Slot) -> SlotNote {
        if slot == self.newest { SlotNote::Latest } else { SlotNote::None }
    }

    fn explain(&self, story: &CacheStory) -> String {
        story.sentence("makes it the next to go", "the page requested most recently")
    }

    fn encode_state(&self, memory: &mut Memory) -> Result<(), Unsolvable> {
        memory.each_slot(|slot| (slot == self.newest).into());
        Ok(())
    }
}
