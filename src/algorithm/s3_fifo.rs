//! S3-FIFO (Yang, Zhang, Qiu, Yue and Rashmi, 2023). O(1) amortised time a request.

use super::queues::{QueuePicture, Queues};
use super::{
    Algorithm, Bound, CacheSetup, CacheStory, Coins, Definition, Family, Memory, Policy, Slot,
    Unsolvable, Victim,
};
use crate::space::Page;

pub static ALGORITHM: Algorithm = Algorithm::built_in(&Definition {
    id: "s3-fifo",
    name: "S3-FIFO",
    full_name: "Three FIFO queues",
    family: Family::Deployed,
    summary: "tries new pages in a small queue, and keeps in the main one those that are hit twice or come back",
    colour: 0x23919B,
    coins: Coins::None,
    bound: |_| Bound::UNKNOWN,
    policy: Some(|setup| Box::new(S3Fifo::new(&setup))),
    servers: None,
});

const SMALL: usize = 0;
const MAIN: usize = 1;
const GHOSTS: usize = 2;
const GREATEST_COUNT: u8 = 3;
const HITS_FOR_MAIN: u8 = 2;

#[derive(Clone)]
struct S3Fifo {
    queues: Queues,
    counts: Vec<u8>,
    /// The size meant for the small queue.
    target: usize,
    most_ghosts: usize,
    has_evicted: bool,
    /// Whether the page that is being loaded was a ghost.
    was_ghost: bool,
}

impl S3Fifo {
    fn new(setup: &CacheSetup) -> Self {
        Self {
            queues: Queues::new(setup.k, setup.page_count, setup.k),
            counts: vec![0; setup.k],
            target: (setup.k / 10).max(1),
            most_ghosts: setup.k * 9 / 10,
            has_evicted: false,
            was_ghost: false,
        }
    }

    /// None if every page of the small queue has earned a place in the main one.
    fn victim_in_small(&mut self) -> Option<Slot> {
        while self.queues.len(SMALL) > 0 {
            let slot = self.queues.oldest(SMALL);
            if std::mem::take(&mut self.counts[slot]) < HITS_FOR_MAIN {
                self.queues.add_ghost(GHOSTS, slot);
                if self.queues.len(GHOSTS) > self.most_ghosts {
                    self.queues.forget(self.queues.oldest(GHOSTS));
                }
                return Some(slot);
            }
            self.queues.push(MAIN, slot);
        }
        None
    }

    fn victim_in_main(&mut self) -> Slot {
        loop {
            let slot = self.queues.oldest(MAIN);
            let Some(less) = self.counts[slot].checked_sub(1) else { return slot };
            self.counts[slot] = less;
            self.queues.push(MAIN, slot);
        }
    }

    /// In a full cache, the main queue is over its share just when the small one is under its own.
    fn starts_with_small(&self) -> bool {
        self.queues.len(SMALL) >= self.target
    }
}

impl Policy for S3Fifo {
    fn hit(&mut self, slot: Slot) {
        self.counts[slot] = (self.counts[slot] + 1).min(GREATEST_COUNT);
    }

    fn load(&mut self, slot: Slot, page: Page) {
        let overflows = !self.has_evicted && self.queues.len(SMALL) >= self.target;
        let queue = if std::mem::take(&mut self.was_ghost) || overflows { MAIN } else { SMALL };
        self.queues.load(queue, slot, page);
    }

    fn evict(&mut self, page: Page) -> Victim {
        self.has_evicted = true;
        if let Some(ghost) = self.queues.ghost(page) {
            self.queues.forget(ghost);
            self.was_ghost = true;
        }
        let in_small = if self.starts_with_small() { self.victim_in_small() } else { None };
        Victim::Slot(in_small.unwrap_or_else(|| self.victim_in_main()))
    }

    fn queues(&self) -> Option<QueuePicture> {
        let target = (format!("target {}", self.target), self.target as f64);
        Some(self.queues.picture(["small", "main", "evicted", ""], &self.counts, target))
    }

    fn explain(&self, story: &CacheStory) -> String {
        let small = || self.queues.nodes(SMALL).filter(|_| self.starts_with_small());
        let promoted = small().take_while(|&slot| self.counts[slot] >= HITS_FOR_MAIN).count();
        let victim = match small().nth(promoted) {
            Some(_) => "the oldest in the small queue with fewer than two hits",
            None if promoted > 0 => {
                "the first in the main queue to run out of count, once the small queue has moved there"
            }
            None => {
                "the first in the main queue to run out of count, as the small queue is under its target"
            }
        };
        let on_hit = match self.counts[story.slot] {
            GREATEST_COUNT => format!("leaves its count at {GREATEST_COUNT}, the most"),
            count => format!("raises its count to {}", count + 1),
        };
        let told = story.sentence(&on_hit, victim);
        match self.queues.ghost(story.page) {
            Some(_) => format!(
                "{told} As it was evicted only lately, {} joins the main queue.",
                story.requested()
            ),
            None => told,
        }
    }

    fn encode_state(&self, memory: &mut Memory) -> Result<(), Unsolvable> {
        self.queues.encode_state(memory);
        memory.each_slot(|slot| self.counts[slot].into());
        memory.shared(self.has_evicted.into());
        Ok(())
    }
}
