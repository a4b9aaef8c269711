//! Follow the leader of BlindOracle and LRU (Wei, 2020). O(log k) time a request.

use super::predicted::SlotPredictions;
use super::tournament::Tournament;
use super::{
    Algorithm, Bound, CacheSetup, CacheStory, Coins, Definition, Event, Family, Policy, Slot,
    SlotNote, Victim,
};
use crate::space::{Length, Page};

pub static ALGORITHM: Algorithm = Algorithm::built_in(&Definition {
    id: "follow-leader",
    name: "Follow the leader",
    full_name: "The better of BlindOracle and LRU",
    family: Family::Predictive,
    summary: "imagines BlindOracle and LRU, and copies the one with fewer misses so far",
    colour: 0x3F9C6B,
    coins: Coins::None,
    bound: |setting| Bound::new("2k", 2.0 * setting.k as f64).without_weights(setting),
    policy: Some(|setup| Box::new(FollowLeader::new(&setup))),
    servers: None,
});

const ABSENT: u32 = u32::MAX;
const NAMES: [&str; 2] = ["BlindOracle", "LRU"];

/// The page in each slot, and the slot of each page.
#[derive(Clone)]
struct Contents {
    pages: Vec<Page>,
    slot_of: Vec<u32>,
}

impl Contents {
    fn slot_of(&self, page: Page) -> Option<Slot> {
        Some(self.slot_of[page as usize]).filter(|&slot| slot != ABSENT).map(|slot| slot as Slot)
    }

    /// Returns the page that was there. An empty cache fills in order.
    fn put(&mut self, slot: Slot, page: Page) -> Option<Page> {
        let evicted = self.pages.get(slot).copied();
        match evicted {
            Some(evicted) => (self.slot_of[evicted as usize], self.pages[slot]) = (ABSENT, page),
            None => self.pages.push(page),
        }
        self.slot_of[page as usize] = slot as u32;
        evicted
    }
}

/// BlindOracle. It is LRU if it is given no predictions, as all pages then tie.
#[derive(Clone)]
struct SimulatedCache {
    contents: Contents,
    predictions: SlotPredictions,
    misses: u32,
    /// For each real slot: whether this cache has its page too, and the time of its latest request.
    shared: Tournament<(bool, u32)>,
}

#[derive(Clone)]
struct FollowLeader {
    k: usize,
    real: Contents,
    predictions: SlotPredictions,
    simulated: [SimulatedCache; 2],
    now: u32,
    /// The simulated caches have already served the current request.
    is_imagined: bool,
}

impl FollowLeader {
    fn new(&CacheSetup { k, page_count, .. }: &CacheSetup) -> Self {
        let (real, predictions) = (
            Contents { pages: Vec::new(), slot_of: vec![ABSENT; page_count] },
            SlotPredictions::new(k),
        );
        let simulated = SimulatedCache {
            contents: real.clone(),
            predictions: predictions.clone(),
            misses: 0,
            shared: Tournament::new(k),
        };
        Self {
            k,
            real,
            predictions,
            simulated: [simulated.clone(), simulated],
            now: 0,
            is_imagined: false,
        }
    }

    fn simulate(&mut self, page: Page) {
        for SimulatedCache { contents, predictions, misses, shared } in &mut self.simulated {
            let slot = contents.slot_of(page).unwrap_or_else(|| {
                *misses += 1;
                let slot = if contents.pages.len() < self.k {
                    contents.pages.len()
                } else {
                    predictions.furthest()
                };
                if let Some(real) =
                    contents.put(slot, page).and_then(|evicted| self.real.slot_of(evicted))
                {
                    shared.set(real, (false, shared.key(real).1));
                }
                slot
            });
            predictions.keep(slot, 0);
        }
    }

    fn leader(&self) -> usize {
        usize::from(self.simulated[1].misses < self.simulated[0].misses)
    }
}

impl Policy for FollowLeader {
    fn predict(&mut self, prediction: Length) {
        (self.predictions.predicted, self.simulated[0].predictions.predicted) =
            (prediction, prediction);
    }

    fn hit(&mut self, slot: Slot) {
        if !std::mem::take(&mut self.is_imagined) {
            self.simulate(self.real.pages[slot]);
        }
        self.now += 1;
        self.predictions.keep(slot, 0);
        self.simulated
            .iter_mut()
            .for_each(|simulated| simulated.shared.set(slot, (true, self.now)));
    }

    fn load(&mut self, slot: Slot, page: Page) {
        self.real.put(slot, page);
        self.hit(slot);
    }

    fn evict(&mut self, page: Page) -> Victim {
        self.simulate(page);
        self.is_imagined = true;
        Victim::Slot(self.simulated[self.leader()].shared.least())
    }

    fn started_full(&mut self) {
        self.simulated.iter_mut().for_each(|simulated| simulated.misses = 0);
    }

    fn note(&self, slot: Slot) -> SlotNote {
        SlotNote::Prediction { prediction: self.predictions.of(slot), mark: None, chain: None }
    }

    fn explain(&self, story: &CacheStory) -> String {
        if !matches!(story.event, Event::Evict(_)) {
            return story.sentence("just keeps its new prediction", "");
        }
        let mut after = self.clone();
        after.simulate(story.page);
        let [(leader, fewer), (other, more)] = [after.leader(), 1 - after.leader()]
            .map(|index| (NAMES[index], after.simulated[index].misses));
        story.sentence("", &format!("the least recent page that {leader} lacks: in misses, {leader} has {fewer} and {other} {more}"))
    }
}
