//! BlindOracle: Belady's rule on the predictions (Lykouris and Vassilvitskii, 2018; Wei, 2020).
//! O(log k) time a request.

use super::predicted::SlotPredictions;
use super::{
    Algorithm, Bound, CacheStory, Coins, Definition, Family, Policy, Slot, SlotNote, Victim,
};
use crate::space::{Length, Page};

pub static ALGORITHM: Algorithm = Algorithm::built_in(&Definition {
    id: "blind-oracle",
    name: "BlindOracle",
    full_name: "Trusts every prediction",
    family: Family::Predictive,
    summary: "evicts the page that is predicted to return last",
    colour: 0xB8860B,
    coins: Coins::None,
    bound: |_| Bound::UNBOUNDED,
    policy: Some(|setup| Box::new(BlindOracle(SlotPredictions::new(setup.k)))),
    servers: None,
});

#[derive(Clone)]
struct BlindOracle(SlotPredictions);

impl Policy for BlindOracle {
    fn predict(&mut self, prediction: Length) {
        self.0.predicted = prediction;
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
        SlotNote::Prediction { prediction: self.0.of(slot), mark: None, chain: None }
    }

    fn candidates(&self, _: Page) -> Vec<Slot> {
        self.0.tied()
    }

    fn explain(&self, story: &CacheStory) -> String {
        story.sentence("just keeps its new prediction", &self.0.reason("page"))
    }
}
