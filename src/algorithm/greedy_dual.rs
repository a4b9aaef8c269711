//! GreedyDual (Young, 1994), with any δ between Balance's and its own.
//! O(log k) time a request at the two ends, and O(k) between them.

use super::tournament::Tournament;
use super::{
    Algorithm, Bound, CacheSetup, CacheStory, Coins, Definition, Family, Memory, Policy, Slot,
    SlotNote, Unsolvable, Variable, Victim,
};
use crate::space::{Length, Page, Total, UNIT, Weights, number};

pub static ALGORITHM: Algorithm = Algorithm::built_in(&Definition {
    id: "greedy-dual",
    name: "GreedyDual",
    full_name: "Credit by weight",
    family: Family::CostAware,
    summary: "drains every page’s credit and evicts one with none; a hit refills it",
    colour: 0x5E6FE0,
    coins: Coins::None,
    bound: Bound::against_smaller_cache,
    policy: Some(|setup| Box::new(GreedyDual::new(setup))),
    servers: None,
});

/// Each credit is stored plus `drained`, so lowering all of them is one addition.
/// Each comes with the time that it was set, which breaks ties.
#[derive(Clone)]
pub(super) struct GreedyDual {
    low: Tournament<(Total, u32)>,
    high: Tournament<(Total, u32)>,
    drained: Total,
    weight: Vec<Length>,
    weights: Weights,
    delta: Length,
    now: u32,
}

impl GreedyDual {
    pub(super) fn new(setup: CacheSetup) -> Self {
        Self {
            low: Tournament::new(setup.k),
            high: Tournament::new(setup.k),
            drained: 0,
            weight: vec![0; setup.k],
            weights: setup.weights,
            delta: setup.options.delta,
            now: 0,
        }
    }

    fn full_credit(&mut self, slot: Slot) -> (Total, u32) {
        self.now += 1;
        (self.drained + Total::from(self.weight[slot]), self.now)
    }

    /// What `drained` becomes at the next eviction.
    fn next_level(&self) -> Total {
        let least = self.low.key(self.low.least()).0.max(self.drained);
        let most = self.high.key(self.high.least()).0;
        match self.delta {
            0 => least,
            UNIT => most,
            delta => least + (most - least) * Total::from(delta) / Total::from(UNIT),
        }
    }

    fn spent_at(&self, level: Total) -> impl Iterator<Item = Slot> {
        let credits = if self.delta == UNIT { &self.high } else { &self.low };
        credits.slots().filter(move |&slot| credits.key(slot).0 <= level)
    }
}

impl Policy for GreedyDual {
    fn hit(&mut self, slot: Slot) {
        let credit = self.full_credit(slot);
        self.high.set(slot, credit);
    }

    fn load(&mut self, slot: Slot, page: Page) {
        self.weight[slot] = self.weights.of(page);
        let credit = self.full_credit(slot);
        self.low.set(slot, credit);
        self.high.set(slot, credit);
    }

    fn evict(&mut self, _: Page) -> Victim {
        self.drained = self.next_level();
        Victim::Slot(match self.delta {
            0 => self.low.least(),
            UNIT => self.high.least(),
            _ => self.spent_at(self.drained).min_by_key(|&slot| self.high.key(slot)).unwrap_or(0),
        })
    }

    fn note(&self, slot: Slot) -> SlotNote {
        let left = |credit: Total| (credit - self.drained).max(0) as Length;
        let (low, high) = (left(self.low.key(slot).0), left(self.high.key(slot).0));
        SlotNote::Credit { low, high, weight: self.weight[slot] }
    }

    fn candidates(&self, _: Page) -> Vec<Slot> {
        self.spent_at(self.next_level()).collect()
    }

    fn drained(&self) -> Total {
        self.drained
    }

    fn explain(&self, story: &CacheStory) -> String {
        let (credit, tie) = match self.delta {
            0 => ("L", "the earliest loaded of those"),
            UNIT => ("H", "the least recent of those"),
            _ => ("L", "the lowest in H of those"),
        };
        let which = match self.candidates(story.page).len() {
            1 => "the one left",
            _ => tie,
        };
        let drop = number::brief(self.next_level() - self.drained);
        story.sentence(
            &format!("refills its credit H to {}", number::brief(self.weight[story.slot])),
            &format!("{which} with no credit {credit} once every credit drops by δ = {drop}"),
        )
    }

    fn encode_state(&self, memory: &mut Memory) -> Result<(), Unsolvable> {
        // Times only break ties between equal credits, so the rank by credit and time is enough.
        let order = if self.delta == 0 { &self.low } else { &self.high };
        for slot in memory.slots() {
            let key = order.key(slot);
            memory.slot(slot, key.0 - self.drained);
            memory
                .slot(slot, order.slots().filter(|&other| order.key(other) < key).count() as Total);
            if !matches!(self.delta, 0 | UNIT) {
                memory.slot(slot, (self.low.key(slot).0 - self.drained).max(0));
            }
        }
        Ok(())
    }

    fn variable(&self, _: usize) -> Option<Variable> {
        let remedy = "Use small whole weights, with δ at either end".to_owned();
        Some(Variable { name: "a page’s credit".to_owned(), remedy })
    }
}
