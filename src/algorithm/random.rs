//! Random eviction (analysed by Raghavan and Snir, 1989). O(1) time a request.

use super::{
    Algorithm, Bound, CacheStory, Coins, Definition, Family, Memory, Policy, Slot, Unsolvable,
    Victim,
};
use crate::random::Coin;
use crate::space::Page;

pub static ALGORITHM: Algorithm = Algorithm::built_in(&Definition {
    id: "random",
    name: "Random",
    full_name: "Random eviction",
    family: Family::Randomised,
    summary: "evicts a page chosen at random",
    colour: 0x8A9A2B,
    coins: Coins::Sampled,
    bound: |setting| Bound::k(setting).without_weights(setting),
    policy: Some(|setup| Box::new(Random { k: setup.k, coin: setup.coin })),
    servers: None,
});

#[derive(Clone)]
struct Random {
    k: usize,
    coin: Coin,
}

impl Policy for Random {
    fn evict(&mut self, _: Page) -> Victim {
        Victim::Slot(self.coin.below(self.k as u32) as usize)
    }

    fn evict_slot(&mut self, _: Page, _: Slot) -> Option<f64> {
        Some(1.0 / self.k as f64)
    }

    fn encode_state(&self, _: &mut Memory) -> Result<(), Unsolvable> {
        Ok(())
    }

    fn candidates(&self, _: Page) -> Vec<Slot> {
        (0..self.k).collect()
    }

    fn explain(&self, story: &CacheStory) -> String {
        story.sentence("does nothing", "the coin’s choice among all its pages")
    }
}
