//! A recorded run of a cache, which can be looked at from any step.

use std::rc::Rc;

use super::{Cache, CacheProblem, Served, Tally};
use crate::algorithm::{Algorithm, CacheStory, Event, QueuePicture, Slot, SlotNote};
use crate::space::{Names, Page, number};

/// How many copies of the cache are kept. Any other step is replayed from the copy before it.
const CHECKPOINTS: usize = 32;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct CacheStep {
    pub page: Page,
    pub slot: Slot,
    pub event: Event,
}

pub struct CacheReplay {
    pub algorithm: Algorithm,
    pub steps: Vec<CacheStep>,
    names: Rc<Names>,
    stride: usize,
    checkpoints: Vec<Cache>,
}

/// The picture after some number of requests.
#[derive(Clone, Debug, PartialEq)]
pub struct CacheFrame {
    pub size: usize,
    /// The occupied slots.
    pub slots: Vec<(Page, SlotNote)>,
    /// The same before the latest request.
    pub before: Vec<(Page, SlotNote)>,
    /// For each occupied slot, a rule's variables as lines such as "uses 3".
    pub variables: Vec<String>,
    /// Where the policy keeps queues: those now, and before.
    pub queues: Option<QueuePicture>,
    pub queues_before: Option<QueuePicture>,
    /// The latest request, unless there has been none.
    pub step: Option<CacheStep>,
    /// The slots that a coin or a tie chose the latest victim among.
    pub candidates: Vec<Slot>,
    pub reason: String,
    pub tally: Tally,
}

impl CacheReplay {
    /// `cache` is `algorithm`'s, and has served nothing.
    pub fn record(problem: &CacheProblem, algorithm: &Algorithm, mut cache: Cache) -> Self {
        let stride = (problem.requests.len() / CHECKPOINTS).max(CHECKPOINTS);
        let mut checkpoints = vec![cache.clone()];
        let mut steps = Vec::with_capacity(problem.requests.len());
        for &page in problem.requests.iter() {
            let Served { slot, event } = cache.serve(page);
            steps.push(CacheStep { page, slot, event });
            if steps.len().is_multiple_of(stride) {
                checkpoints.push(cache.clone());
            }
        }
        Self {
            algorithm: algorithm.clone(),
            steps,
            names: Rc::clone(&problem.names),
            stride,
            checkpoints,
        }
    }

    /// The cache after `served` requests.
    pub fn cache_after(&self, served: usize) -> Cache {
        let checkpoint = served / self.stride;
        let mut cache = self.checkpoints[checkpoint].clone();
        for step in &self.steps[checkpoint * self.stride..served] {
            cache.serve(step.page);
        }
        cache
    }

    /// The picture after `served` requests.
    pub fn frame(&self, served: usize) -> CacheFrame {
        let mut cache = self.cache_after(served.saturating_sub(1));
        let page = served.checked_sub(1).map(|latest| self.steps[latest].page);
        CacheFrame::serving(&mut cache, self.algorithm.name(), &self.names, page)
    }
}

impl CacheFrame {
    /// Serves `page`, if there is one, and describes the step. `who` is the algorithm's name.
    pub fn serving(cache: &mut Cache, who: &str, names: &Names, page: Option<Page>) -> Self {
        let picture = |cache: &Cache| -> Vec<_> {
            let slots = cache.pages().iter().enumerate();
            slots.map(|(slot, &page)| (page, cache.policy().note(slot))).collect()
        };
        let variables = |cache: &Cache| -> Vec<_> {
            let line = |(name, value)| format!("{name} {}", number::brief(value));
            let lines = |slot| Vec::from_iter(cache.policy().values(slot).into_iter().map(line));
            (0..cache.pages().len()).map(|slot| lines(slot).join("\n")).collect()
        };
        let earlier = cache.clone().after_prediction_for(page);
        let step = page.map(|page| {
            let Served { slot, event } = cache.serve(page);
            CacheStep { page, slot, event }
        });
        let reason = step.map(|CacheStep { page, slot, event }| {
            let cached = earlier.pages();
            earlier.policy().explain(&CacheStory { who, names, cached, page, slot, event })
        });
        let eviction = step.filter(|step| matches!(step.event, Event::Evict(_)));
        Self {
            size: cache.size(),
            slots: picture(cache),
            before: picture(&earlier),
            variables: variables(cache),
            queues: cache.policy().queues(),
            queues_before: earlier.policy().queues(),
            step,
            candidates: eviction
                .map_or_else(Vec::new, |step| earlier.policy().candidates(step.page)),
            reason: reason.unwrap_or_default(),
            tally: cache.tally(),
        }
    }
}
