//! Least recently used (analysed by Sleator and Tarjan, 1985). O(1) time a request.

use super::recency::Recency;
use super::{
    Algorithm, Bound, CacheStory, Coins, Definition, Family, Memory, Policy, Slot, SlotNote,
    Unsolvable, Victim,
};
use crate::space::{Page, Total};

pub static ALGORITHM: Algorithm = Algorithm::built_in(&Definition {
    id: "lru",
    name: "LRU",
    full_name: "Least recently used",
    family: Family::Textbook,
    summary: "evicts the page requested least recently",
    colour: 0x1F83CC,
    coins: Coins::None,
    bound: Bound::conservative,
    policy: Some(|setup| Box::new(Lru(Recency::new(setup.k)))),
    servers: None,
});

#[derive(Clone)]
struct Lru(Recency);

impl Policy for Lru {
    fn hit(&mut self, slot: Slot) {
        self.0.touch(slot);
    }

    fn load(&mut self, slot: Slot, _: Page) {
        self.0.touch(slot);
    }

    fn evict(&mut self, _: Page) -> Victim {
        Victim::Slot(self.0.oldest())
    }

    fn note(&self, slot: Slot) -> SlotNote {
        SlotNote::Queue(self.0.rank(slot))
    }

    fn explain(&self, story: &CacheStory) -> String {
        story.sentence("makes it the most recent", "the page requested least recently")
    }

    fn encode_state(&self, memory: &mut Memory) -> Result<(), Unsolvable> {
        memory.each_slot(|slot| self.0.rank(slot) as Total);
        Ok(())
    }
}
