//! Marker (Fiat, Karp, Luby, McGeoch, Sleator and Young, 1991). O(1) amortised time a request.

use super::{
    Algorithm, Bound, CacheSetup, CacheStory, Coins, Definition, Event, Family, Memory, Policy,
    Setting, Slot, SlotNote, Unsolvable, Victim, harmonic_number,
};
use crate::random::Coin;
use crate::space::Page;
use crate::wording::listed;

pub static ALGORITHM: Algorithm = Algorithm::built_in(&Definition {
    id: "marker",
    name: "Marker",
    full_name: "Randomised marking",
    family: Family::Randomised,
    summary: "marks each page requested and evicts a random unmarked one",
    colour: 0xD55E00,
    coins: Coins::AmongUnmarked,
    bound,
    policy: Some(|setup| Box::new(Marker::new(setup))),
    servers: None,
});

fn bound(setting: Setting) -> Bound {
    let harmonic = harmonic_number(setting.k);
    let bound = if setting.points <= setting.k + 1 {
        Bound::new("Hₖ", harmonic)
    } else {
        Bound::new("2Hₖ − 1", 2.0 * harmonic - 1.0)
    };
    bound.without_weights(setting)
}

#[derive(Clone)]
pub(super) struct Marker {
    /// Every slot, with the `unmarked` ones first.
    order: Vec<u32>,
    position: Vec<u32>,
    unmarked: u32,
    start_marked: bool,
    coin: Coin,
}

impl Marker {
    pub fn new(setup: CacheSetup) -> Self {
        let order: Vec<u32> = (0..setup.k as u32).collect();
        Self {
            position: order.clone(),
            order,
            unmarked: 0,
            start_marked: setup.start_marked,
            coin: setup.coin,
        }
    }

    pub fn is_marked(&self, slot: Slot) -> bool {
        self.position[slot] >= self.unmarked
    }

    pub fn is_all_marked(&self) -> bool {
        self.unmarked == 0
    }

    /// A uniformly random unmarked slot.
    pub fn draw(&mut self) -> Slot {
        self.order[self.coin.below(self.unmarked) as usize] as usize
    }

    fn mark(&mut self, slot: Slot) {
        if !self.is_marked(slot) {
            self.unmarked -= 1;
            let (own, last) = (self.position[slot] as usize, self.unmarked as usize);
            self.position.swap(slot, self.order[last] as usize);
            self.order.swap(own, last);
        }
    }

    pub fn unmark_all(&mut self) {
        self.unmarked = self.order.len() as u32;
    }
}

impl Policy for Marker {
    fn hit(&mut self, slot: Slot) {
        self.mark(slot);
    }

    fn load(&mut self, slot: Slot, _: Page) {
        self.mark(slot);
    }

    fn evict(&mut self, _: Page) -> Victim {
        if self.unmarked == 0 {
            self.unmark_all();
        }
        Victim::Slot(self.draw())
    }

    fn evict_slot(&mut self, _: Page, slot: Slot) -> Option<f64> {
        if self.unmarked == 0 {
            self.unmark_all();
        }
        Some(if self.is_marked(slot) { 0.0 } else { 1.0 / f64::from(self.unmarked) })
    }

    fn encode_state(&self, memory: &mut Memory) -> Result<(), Unsolvable> {
        memory.each_slot(|slot| self.is_marked(slot).into());
        Ok(())
    }

    fn started_full(&mut self) {
        if !self.start_marked {
            self.unmark_all();
        }
    }

    fn note(&self, slot: Slot) -> SlotNote {
        SlotNote::Mark(self.is_marked(slot))
    }

    fn candidates(&self, _: Page) -> Vec<Slot> {
        (0..self.order.len()).filter(|&slot| self.unmarked == 0 || !self.is_marked(slot)).collect()
    }

    fn explain(&self, story: &CacheStory) -> String {
        let (who, page) = (story.who, story.requested());
        let candidates = self.candidates(story.page);
        match story.event {
            Event::Hit if self.is_marked(story.slot) => story.sentence("just keeps it marked", ""),
            Event::Hit => story.sentence("marks it", ""),
            Event::Fill => {
                format!("{page} is missing, so {who} loads it into an empty frame and marks it.")
            }
            _ if self.unmarked == 0 => format!(
                "{page} is missing and every page is marked, so a new phase starts: \
                 {who} unmarks them all, and the coin evicts {}.",
                story.name_in(story.slot),
            ),
            _ if candidates.len() == 1 => story.sentence("", "the only unmarked page"),
            _ => {
                let names: Vec<_> =
                    candidates.iter().map(|&slot| story.name_in(slot).to_owned()).collect();
                story.sentence(
                    "",
                    &format!("the coin’s choice among the unmarked {}", listed(&names)),
                )
            }
        }
    }
}
