//! Flush when full (Karlin, Manasse, Rudolph and Sleator, 1988). O(1) amortised time a request.

use super::{
    Algorithm, Bound, CacheStory, Coins, Definition, Family, Memory, Policy, Unsolvable, Victim,
};
use crate::space::Page;

pub static ALGORITHM: Algorithm = Algorithm::built_in(&Definition {
    id: "fwf",
    name: "FWF",
    full_name: "Flush when full",
    family: Family::Textbook,
    summary: "evicts every page at a miss when the cache is full",
    colour: 0xCC79A7,
    coins: Coins::None,
    bound: Bound::conservative,
    policy: Some(|_| Box::new(FlushWhenFull)),
    servers: None,
});

#[derive(Clone)]
struct FlushWhenFull;

impl Policy for FlushWhenFull {
    fn evict(&mut self, _: Page) -> Victim {
        Victim::Everything
    }

    fn explain(&self, story: &CacheStory) -> String {
        story.sentence("does nothing", "everything in its full cache and starts afresh")
    }

    fn encode_state(&self, _: &mut Memory) -> Result<(), Unsolvable> {
        Ok(())
    }
}
