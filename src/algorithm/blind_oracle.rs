//! BlindOracle: Belady's rule on the predictions (Lykouris and Vassilvitskii, 2018; Wei, 2020).
//! O(log k) time a request.

use super::guesses::{Guesses, depends_on_predictions};
use super::{Algorithm, Bound, CacheStory, Coins, Definition, Family, Memory, Policy, Slot, SlotNote, Unsolvable, Victim};
use crate::space::{Length, Page};

pub static ALGORITHM: Algorithm = Algorithm::built_in(&Definition {
    id: "blind-oracle",
    name: "BlindOracle",
    full_name: "Trusts every guess",
    family: Family::Advised,
    summary: "evicts the page that is guessed to return last",
    colour: 0xB8860B,
    coins: Coins::None,
    bound: |_| Bound::UNBOUNDED,
    policy: Some(|setup| Box::new(BlindOracle(Guesses::new(setup.k)))),
    servers: None,
});

#[derive(Clone)]
struct BlindOracle(Guesses);

impl Policy for BlindOracle {
    fn advise(&mut self, guess: Length) {
        self.0.advised = guess;
    }

    fn hit(&mut self, slot: Slot) {
        self.0.keep(slot, 0);
    }

    fn load(&mut self, slot: Slot, _: Page) {
        self.0.keep(slot, 0);
    }

    fn evict(&mut self, _: Page) -> Victim {
        Victim::Slot(self.0.furthest())
    }

    fn note(&self, slot: Slot) -> SlotNote {
        SlotNote::Guess { guess: self.0.of(slot), mark: None, chain: None }
    }

    fn candidates(&self, _: Page) -> Vec<Slot> {
        self.0.tied()
    }

    fn explain(&self, story: &CacheStory) -> String {
        story.tell("just keeps its new guess", &self.0.reason("page"))
    }

    fn describe(&self, _: &mut Memory) -> Result<(), Unsolvable> {
        depends_on_predictions()
    }
}
