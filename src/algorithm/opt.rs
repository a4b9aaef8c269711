//! The offline optimum, played through the same interfaces as the online algorithms.
//!
//! It needs the whole sequence, so the simulation builds it from here and not from the registry.

use std::rc::Rc;

use super::{
    Algorithm, Bound, CacheStory, Coins, Definition, Family, Move, Policy, Slot, SlotNote,
    Strategy, Victim,
};
use crate::offline::{Belady, NEVER, next_uses};
use crate::space::{Metric, Page, Place};

pub static ALGORITHM: Algorithm = Algorithm::built_in(&Definition {
    id: "opt",
    name: "OPT",
    full_name: "Offline optimum",
    family: Family::Offline,
    summary: "knows the whole sequence, and serves it in the cheapest way",
    colour: 0x7B8494,
    coins: Coins::None,
    bound: |_| Bound::ONE,
    policy: None,
    servers: None,
});

/// OPT for paging, whose `requests` begin with the `preloaded` pages of a full start.
pub fn furthest_in_future(
    requests: Rc<Vec<Page>>,
    preloaded: usize,
    page_count: usize,
    h: usize,
) -> Box<dyn Policy> {
    Box::new(FurthestInFuture { belady: Belady::new(requests, page_count, h), preloaded, h })
}

#[derive(Clone)]
struct FurthestInFuture {
    belady: Belady,
    preloaded: usize,
    h: usize,
}

impl FurthestInFuture {
    fn next_request(&self, slot: Slot) -> Option<usize> {
        self.belady.next_use(slot).map(|index| index + 1 - self.preloaded)
    }
}

impl Policy for FurthestInFuture {
    fn hit(&mut self, slot: Slot) {
        self.belady.serve(slot);
    }

    fn load(&mut self, slot: Slot, _: Page) {
        self.belady.serve(slot);
    }

    fn evict(&mut self, _: Page) -> Victim {
        Victim::Slot(self.belady.take_furthest())
    }

    fn note(&self, slot: Slot) -> SlotNote {
        SlotNote::NextUse(self.next_request(slot))
    }

    fn candidates(&self, _: Page) -> Vec<Slot> {
        (0..self.h).filter(|&slot| self.next_request(slot).is_none()).collect()
    }

    fn explain(&self, story: &CacheStory) -> String {
        let victim = match self.next_request(story.slot) {
            Some(request) => format!("the page needed furthest ahead, at request {request}"),
            None => "which is never needed again".to_owned(),
        };
        story.sentence("does nothing", &victim)
    }
}

/// OPT for weighted caching. `schedule` gives the slot for each request after the `preloaded`.
pub fn planned_cache(
    requests: &[Page],
    preloaded: usize,
    page_count: usize,
    h: usize,
    schedule: &[u32],
) -> Box<dyn Policy> {
    let slots = (0..preloaded as u32).chain(schedule.iter().copied());
    Box::new(PlannedCache {
        plan: slots.zip(next_uses(requests, page_count)).collect(),
        now: 0,
        preloaded,
        planned: vec![None; h],
        copies: vec![0; page_count],
        held: vec![(0, NEVER); h],
    })
}

/// Follows a schedule lazily, since a real cache evicts only when it is full and misses.
/// Each page evicted has already left the schedule's cache, so this costs no more.
#[derive(Clone)]
struct PlannedCache {
    /// For each request, its slot in the schedule and the next request to its page.
    plan: Rc<[(u32, u32)]>,
    now: usize,
    preloaded: usize,
    planned: Vec<Option<Page>>,
    /// How many of the `planned` slots hold each page.
    copies: Vec<u32>,
    /// Each real slot's page and next request.
    held: Vec<(Page, u32)>,
}

impl PlannedCache {
    fn release(&mut self) {
        if let Some(page) = self.planned[self.plan[self.now].0 as usize].take() {
            self.copies[page as usize] -= 1;
        }
    }
}

impl Policy for PlannedCache {
    fn hit(&mut self, slot: Slot) {
        self.load(slot, self.held[slot].0);
    }

    fn load(&mut self, slot: Slot, page: Page) {
        self.release();
        let (planned_slot, next) = self.plan[self.now];
        self.planned[planned_slot as usize] = Some(page);
        self.copies[page as usize] += 1;
        self.held[slot] = (page, next);
        self.now += 1;
    }

    fn evict(&mut self, _: Page) -> Victim {
        self.release();
        let unplanned = self.held.iter().position(|&(page, _)| self.copies[page as usize] == 0);
        Victim::Slot(unplanned.unwrap_or(0))
    }

    fn note(&self, slot: Slot) -> SlotNote {
        let next = self.held[slot].1;
        SlotNote::NextUse((next != NEVER).then(|| next as usize + 1 - self.preloaded))
    }

    fn explain(&self, story: &CacheStory) -> String {
        story.sentence("does nothing", "as the cheapest plan for the whole sequence does")
    }
}

/// OPT for servers: follows `schedule`, the server for each request, but stays put on a hit.
pub fn planned_servers(schedule: Vec<u32>) -> Box<dyn Strategy> {
    Box::new(PlannedServers(schedule.into_iter()))
}

#[derive(Clone)]
struct PlannedServers(std::vec::IntoIter<u32>);

impl Strategy for PlannedServers {
    fn serve(&mut self, _: &Metric, servers: &[Place], request: Place, moves: &mut Vec<Move>) {
        let server = self.0.next().filter(|_| !servers.contains(&request));
        moves.extend(server.map(|server| Move { server: server as usize, to: request }));
    }
}
