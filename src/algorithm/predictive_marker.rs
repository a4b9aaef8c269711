//! Predictive Marker (Lykouris and Vassilvitskii, 2018). O(log k) time a request.
//!
//! A miss on a page evicted in this phase extends the chain that evicted it. Any other starts a chain.

use super::marker::Marker;
use super::predicted::SlotPredictions;
use super::{
    Algorithm, Bound, CacheSetup, CacheStory, Coins, Definition, Event, Family, Memory, Policy,
    Slot, SlotNote, Unsolvable, Victim, harmonic_number,
};
use crate::space::{Length, Page, number};

pub static ALGORITHM: Algorithm = Algorithm::built_in(&Definition {
    id: "predictive-marker",
    name: "Predictive Marker",
    full_name: "Marker, guided by predictions",
    family: Family::Predictive,
    summary: "evicts the unmarked page predicted to return last, until that has failed too often",
    colour: 0xD6409F,
    coins: Coins::Sampled,
    bound: |setting| Bound::new("4Hₖ", 4.0 * harmonic_number(setting.k)).without_weights(setting),
    policy: Some(|setup| Box::new(PredictiveMarker::new(setup))),
    servers: None,
});

/// One miss in a chain. Phases, chains and lengths count from 1.
#[derive(Clone, Copy, Default)]
struct ChainLink {
    phase: u32,
    chain: u32,
    length: u32,
}

#[derive(Clone)]
struct PredictiveMarker {
    marker: Marker,
    /// Grouped by the phase of their latest request, so the unmarked come first.
    predictions: SlotPredictions,
    /// Hₖ.
    patience: f64,
    phase: u32,
    chains: u32,
    pages: Vec<Page>,
    /// The miss that loaded each slot, and the one that last evicted each page.
    loaded_by: Vec<ChainLink>,
    evicted_by: Vec<ChainLink>,
}

impl PredictiveMarker {
    fn new(setup: CacheSetup) -> Self {
        Self {
            predictions: SlotPredictions::new(setup.k),
            patience: harmonic_number(setup.k),
            phase: 1,
            chains: 0,
            pages: vec![0; setup.k],
            loaded_by: vec![ChainLink::default(); setup.k],
            evicted_by: vec![ChainLink::default(); setup.page_count],
            marker: Marker::new(setup),
        }
    }

    /// What a miss on `page` would be.
    fn link_for(&self, page: Page) -> ChainLink {
        let (phase, earlier) = (self.phase, self.evicted_by[page as usize]);
        if self.marker.is_all_marked() {
            ChainLink { phase: phase + 1, chain: 1, length: 1 }
        } else if earlier.phase == phase {
            ChainLink { length: earlier.length + 1, ..earlier }
        } else {
            ChainLink { phase, chain: self.chains + 1, length: 1 }
        }
    }

    fn begin_miss(&mut self, page: Page) -> ChainLink {
        let link = self.link_for(page);
        if link.phase > self.phase {
            self.marker.unmark_all();
            (self.phase, self.chains) = (link.phase, 0);
        }
        self.chains = self.chains.max(link.chain);
        link
    }

    fn finish_miss(&mut self, link: ChainLink, victim: Slot) {
        (self.evicted_by[self.pages[victim] as usize], self.loaded_by[victim]) = (link, link);
    }

    fn trusts(&self, link: ChainLink) -> bool {
        f64::from(link.length) <= self.patience
    }
}

impl Policy for PredictiveMarker {
    fn predict(&mut self, prediction: Length) {
        self.predictions.predicted = prediction;
    }

    fn hit(&mut self, slot: Slot) {
        self.marker.hit(slot);
        self.predictions.keep(slot, self.phase);
    }

    fn load(&mut self, slot: Slot, page: Page) {
        self.pages[slot] = page;
        self.hit(slot);
    }

    fn evict(&mut self, page: Page) -> Victim {
        let link = self.begin_miss(page);
        let slot = if self.trusts(link) { self.predictions.furthest() } else { self.marker.draw() };
        self.finish_miss(link, slot);
        Victim::Slot(slot)
    }

    fn evict_slot(&mut self, page: Page, slot: Slot) -> Option<f64> {
        let link = self.begin_miss(page);
        self.finish_miss(link, slot);
        match self.trusts(link) {
            true => Some(f64::from(slot == self.predictions.furthest())),
            false => self.marker.evict_slot(page, slot),
        }
    }

    fn encode_state(&self, memory: &mut Memory) -> Result<(), Unsolvable> {
        for page in memory.absent_pages() {
            memory.page(page, self.link_for(page).length.into());
        }
        self.marker.encode_state(memory)
    }

    fn started_full(&mut self) {
        self.marker.started_full();
        self.phase += u32::from(!self.marker.is_all_marked());
    }

    fn note(&self, slot: Slot) -> SlotNote {
        let ChainLink { phase, chain, length } = self.loaded_by[slot];
        SlotNote::Prediction {
            prediction: self.predictions.of(slot),
            mark: Some(self.marker.is_marked(slot)),
            chain: (phase == self.phase).then_some((chain, length)),
        }
    }

    fn candidates(&self, page: Page) -> Vec<Slot> {
        if self.trusts(self.link_for(page)) {
            self.predictions.tied()
        } else {
            self.marker.candidates(page)
        }
    }

    fn explain(&self, story: &CacheStory) -> String {
        let Event::Evict(victim) = story.event else {
            return story.sentence("marks it and keeps its new prediction", "");
        };
        let link @ ChainLink { chain, length, .. } = self.link_for(story.page);
        let (who, page, victim) = (story.who, story.requested(), story.names.name(victim));
        let what = match length {
            1 if link.phase > self.phase => {
                format!(
                    "{page} is missing and every page is marked, so a new phase starts, with chain 1"
                )
            }
            1 => format!("{page} is missing and new to this phase, so it starts chain {chain}"),
            _ => format!(
                "{page} was evicted in this phase, so chain {chain} grows to length {length}"
            ),
        };
        if self.trusts(link) {
            return format!(
                "{what}: {who} evicts {victim}, {}.",
                self.predictions.reason("unmarked page")
            );
        }
        let patience = number::rounded(self.patience);
        format!(
            "{what}, past Hₖ = {patience}: {who} ignores the predictions, and the coin evicts the unmarked {victim}."
        )
    }
}
