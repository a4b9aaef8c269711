//! Most frequently used, counting since a page was loaded. O(log k) time a request.

use super::tournament::Tournament;
use super::{
    Algorithm, Bound, CacheStory, Coins, Definition, Family, Memory, Policy, Slot, SlotNote,
    Unsolvable, Victim,
};
use crate::space::Page;
use crate::wording::counted;

pub static ALGORITHM: Algorithm = Algorithm::built_in(&Definition {
    id: "mfu",
    name: "MFU",
    full_name: "Most frequently used",
    family: Family::Textbook,
    summary: "evicts the page requested most often since it was loaded",
    colour: 0x9A62A8,
    coins: Coins::None,
    bound: |_| Bound::UNBOUNDED,
    policy: Some(|setup| Box::new(Mfu { uses: Tournament::new(setup.k), loads: 0 })),
    servers: None,
});

#[derive(Clone)]
struct Mfu {
    /// The count with its bits flipped, so that the most used is least, then the number of its load.
    uses: Tournament<(u32, u32)>,
    loads: u32,
}

impl Mfu {
    fn count(&self, slot: Slot) -> u32 {
        !self.uses.key(slot).0
    }
}

impl Policy for Mfu {
    fn hit(&mut self, slot: Slot) {
        self.uses.set(slot, (!(self.count(slot) + 1), self.uses.key(slot).1));
    }

    fn load(&mut self, slot: Slot, _: Page) {
        self.loads += 1;
        self.uses.set(slot, (!1, self.loads));
    }

    fn evict(&mut self, _: Page) -> Victim {
        Victim::Slot(self.uses.least())
    }

    fn note(&self, slot: Slot) -> SlotNote {
        SlotNote::Count(self.count(slot))
    }

    fn candidates(&self, _: Page) -> Vec<Slot> {
        let most = self.count(self.uses.least());
        self.uses.slots().filter(|&slot| self.count(slot) == most).collect()
    }

    fn explain(&self, story: &CacheStory) -> String {
        // A slot that was never filled has no count yet.
        let count = if story.slot < story.cached.len() { self.count(story.slot) } else { 0 };
        let requests = counted(count as usize, "request");
        let victim = match self.candidates(story.page).len() {
            1 => format!("the most used, with {requests}"),
            tied => format!("the earliest loaded of the {tied} pages with {requests}"),
        };
        story.sentence(&format!("raises its count to {}", count + 1), &victim)
    }

    fn encode_state(&self, _: &mut Memory) -> Result<(), Unsolvable> {
        Err(Unsolvable::Because("its counts grow without bound"))
    }
}
