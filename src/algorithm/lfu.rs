//! Least frequently used, counting since a page was loaded. O(log k) time a request.

use super::tournament::Tournament;
use super::{
    Algorithm, Bound, CacheStory, Coins, Definition, Family, Memory, Policy, Slot, SlotNote,
    Unsolvable, Victim,
};
use crate::space::Page;
use crate::wording::counted;

pub static ALGORITHM: Algorithm = Algorithm::built_in(&Definition {
    id: "lfu",
    name: "LFU",
    full_name: "Least frequently used",
    family: Family::Textbook,
    summary: "evicts the page requested least often since it was loaded",
    colour: 0xA6714E,
    coins: Coins::None,
    bound: |_| Bound::UNBOUNDED,
    policy: Some(|setup| Box::new(Lfu { uses: Tournament::new(setup.k), now: 0 })),
    servers: None,
});

#[derive(Clone)]
struct Lfu {
    /// The count, then the time of the latest request to break ties.
    uses: Tournament<(u32, u32)>,
    now: u32,
}

impl Lfu {
    fn count(&self, slot: Slot) -> u32 {
        self.uses.key(slot).0
    }

    fn set_count(&mut self, slot: Slot, count: u32) {
        self.now += 1;
        self.uses.set(slot, (count, self.now));
    }
}

impl Policy for Lfu {
    fn hit(&mut self, slot: Slot) {
        self.set_count(slot, self.count(slot) + 1);
    }

    fn load(&mut self, slot: Slot, _: Page) {
        self.set_count(slot, 1);
    }

    fn evict(&mut self, _: Page) -> Victim {
        Victim::Slot(self.uses.least())
    }

    fn note(&self, slot: Slot) -> SlotNote {
        SlotNote::Count(self.count(slot))
    }

    fn candidates(&self, _: Page) -> Vec<Slot> {
        let least = self.count(self.uses.least());
        self.uses.slots().filter(|&slot| self.count(slot) == least).collect()
    }

    fn explain(&self, story: &CacheStory) -> String {
        let count = self.count(story.slot);
        let requests = counted(count as usize, "request");
        let victim = match self.candidates(story.page).len() {
            1 => format!("the least used, with {requests}"),
            tied => format!("the least recent of the {tied} pages with only {requests}"),
        };
        story.sentence(&format!("raises its count to {}", count + 1), &victim)
    }

    fn encode_state(&self, _: &mut Memory) -> Result<(), Unsolvable> {
        Err(Unsolvable::Because("its counts grow without bound"))
    }
}
