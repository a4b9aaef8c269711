//! Clock, or second chance (Corbató, 1968). O(1) amortised time a request.

use super::{
    Algorithm, Bound, CacheStory, Coins, Definition, Family, Memory, Policy, Setting, Slot,
    SlotNote, Unsolvable, Victim,
};
use crate::space::{Page, Total};
use crate::wording::counted;

pub static ALGORITHM: Algorithm = Algorithm::built_in(&Definition {
    id: "clock",
    name: "Clock",
    full_name: "Second chance",
    family: Family::Textbook,
    summary: "sweeps a hand that clears reference bits, and evicts the first page without one",
    colour: 0xC28800,
    coins: Coins::None,
    bound,
    policy: Some(|setup| {
        Box::new(Clock {
            bits: vec![false; setup.k],
            hand: 0,
            load_sets_bit: setup.options.load_sets_bit,
        })
    }),
    servers: None,
});

/// Where a load leaves the bit clear, a page can miss twice in a phase. But after two turns of the
/// hand every cached page is of that phase, so it has at most 2k evictions.
fn bound(setting: Setting) -> Bound {
    if setting.options.load_sets_bit {
        return Bound::conservative(setting);
    }
    let (k, h) = (setting.k, setting.h);
    let formula = if h == k { "2k" } else { "2k/(k−h+1)" };
    Bound::new(formula, 2.0 * k as f64 / (k - h + 1) as f64).without_weights(setting)
}

#[derive(Clone)]
struct Clock {
    bits: Vec<bool>,
    hand: Slot,
    load_sets_bit: bool,
}

impl Clock {
    fn ahead_of_hand(&self, slot: Slot) -> usize {
        (slot + self.bits.len() - self.hand) % self.bits.len()
    }
}

impl Policy for Clock {
    fn hit(&mut self, slot: Slot) {
        self.bits[slot] = true;
    }

    fn load(&mut self, slot: Slot, _: Page) {
        self.bits[slot] = self.load_sets_bit;
    }

    fn evict(&mut self, _: Page) -> Victim {
        loop {
            let slot = self.hand;
            self.hand = if slot + 1 == self.bits.len() { 0 } else { slot + 1 };
            if !std::mem::take(&mut self.bits[slot]) {
                return Victim::Slot(slot);
            }
        }
    }

    fn note(&self, slot: Slot) -> SlotNote {
        SlotNote::Clock { bit: self.bits[slot], hand: slot == self.hand }
    }

    fn explain(&self, story: &CacheStory) -> String {
        let victim = match self.ahead_of_hand(story.slot) {
            _ if self.bits[story.slot] => {
                "where the hand is back after clearing every bit".to_owned()
            }
            0 => "which is under the hand with its bit clear".to_owned(),
            passed => format!(
                "the first with a clear bit, after the hand clears {}",
                counted(passed, "bit")
            ),
        };
        story.sentence("sets its reference bit", &victim)
    }

    fn encode_state(&self, memory: &mut Memory) -> Result<(), Unsolvable> {
        memory
            .each_slot(|slot| self.ahead_of_hand(slot) as Total * 2 + Total::from(self.bits[slot]));
        Ok(())
    }
}
