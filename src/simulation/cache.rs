//! Runs a cache policy, keeping its pages and counting its cost.

use super::Tally;
use super::predictions::PredictionStream;
use crate::algorithm::{Event, Policy, Slot, Victim};
use crate::space::{Page, Total, Weights};

const ABSENT: u32 = u32::MAX;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Served {
    /// Where the requested page now is.
    pub slot: Slot,
    pub event: Event,
}

#[derive(Clone)]
pub struct Cache {
    policy: Box<dyn Policy>,
    feed: Option<Box<PredictionStream>>,
    size: usize,
    /// The occupied slots.
    pages: Vec<Page>,
    slot_of: Vec<u32>,
    weights: Weights,
    tally: Tally,
}

impl Cache {
    /// `start` is empty, or has `size` distinct pages.
    pub fn new(
        policy: Box<dyn Policy>,
        size: usize,
        page_count: usize,
        weights: Weights,
        start: &[Page],
    ) -> Self {
        Self::fed(policy, None, size, page_count, weights, start)
    }

    /// For a policy that may take predictions, which the `feed` gives it.
    pub fn fed(
        policy: Box<dyn Policy>,
        feed: Option<PredictionStream>,
        size: usize,
        page_count: usize,
        weights: Weights,
        start: &[Page],
    ) -> Self {
        let mut cache = Self {
            policy,
            feed: feed.map(Box::new),
            size,
            pages: Vec::with_capacity(size.min(page_count)),
            slot_of: vec![ABSENT; page_count],
            weights,
            tally: Tally::default(),
        };
        if !start.is_empty() {
            cache.serve_all(start);
            cache.policy.started_full();
            cache.tally = Tally::default();
        }
        cache
    }

    #[inline]
    pub fn serve(&mut self, page: Page) -> Served {
        self.predict(page);
        self.serve_predicted(page)
    }

    /// The cache once its policy has the prediction for `page`, before the request is served.
    pub fn after_prediction_for(mut self, page: Option<Page>) -> Self {
        page.into_iter().for_each(|page| self.predict(page));
        self
    }

    #[inline]
    fn predict(&mut self, page: Page) {
        if let Some(feed) = &mut self.feed {
            self.policy.predict(feed.next(page));
        }
    }

    #[inline(always)]
    fn serve_predicted(&mut self, page: Page) -> Served {
        if let Some(slot) = self.slot_of(page) {
            self.policy.hit(slot);
            return Served { slot, event: Event::Hit };
        }
        self.tally.faults += 1;
        let served = self.make_room(page);
        self.slot_of[page as usize] = served.slot as u32;
        self.policy.load(served.slot, page);
        served
    }

    /// Serves a miss by breaking the policy's tie in favour of `slot`, one of its `candidates`.
    /// Only for a deterministic policy: a coin's choice is part of its state.
    pub fn serve_breaking_tie(&mut self, page: Page, slot: Slot) {
        self.predict(page);
        self.policy.evict(page);
        self.replace(slot, page);
    }

    /// Serves a miss of a full cache as if the coin had picked `slot`, and returns the chance of
    /// that. None if the policy cannot tell.
    pub fn serve_evicting(&mut self, page: Page, slot: Slot) -> Option<f64> {
        self.predict(page);
        self.policy.evict_slot(page, slot).inspect(|_| self.replace(slot, page))
    }

    fn replace(&mut self, slot: Slot, page: Page) {
        self.tally.faults += 1;
        self.discard(self.pages[slot]);
        (self.pages[slot], self.slot_of[page as usize]) = (page, slot as u32);
        self.policy.load(slot, page);
    }

    pub fn serve_all(&mut self, requests: &[Page]) -> Tally {
        match self.feed {
            Some(_) => requests.iter().for_each(|&page| _ = self.serve(page)),
            None => requests.iter().for_each(|&page| _ = self.serve_predicted(page)),
        }
        self.tally
    }

    #[inline]
    fn make_room(&mut self, page: Page) -> Served {
        if self.pages.len() < self.size {
            self.pages.push(page);
            return Served { slot: self.pages.len() - 1, event: Event::Fill };
        }
        match self.policy.evict(page) {
            Victim::Slot(slot) => {
                let evicted = self.pages[slot];
                self.discard(evicted);
                self.pages[slot] = page;
                Served { slot, event: Event::Evict(evicted) }
            }
            Victim::Everything => {
                while let Some(evicted) = self.pages.pop() {
                    self.discard(evicted);
                }
                self.pages.push(page);
                Served { slot: 0, event: Event::Flush }
            }
        }
    }

    #[inline]
    fn discard(&mut self, page: Page) {
        self.slot_of[page as usize] = ABSENT;
        self.tally.cost += Total::from(self.weights.of(page));
    }

    #[inline]
    pub fn slot_of(&self, page: Page) -> Option<Slot> {
        Some(self.slot_of[page as usize]).filter(|&slot| slot != ABSENT).map(|slot| slot as usize)
    }

    /// The page in each occupied slot.
    pub fn pages(&self) -> &[Page] {
        &self.pages
    }

    pub fn size(&self) -> usize {
        self.size
    }

    pub fn policy(&self) -> &dyn Policy {
        &*self.policy
    }

    pub fn feed(&mut self) -> Option<&mut PredictionStream> {
        self.feed.as_deref_mut()
    }

    pub fn tally(&self) -> Tally {
        self.tally
    }
}
