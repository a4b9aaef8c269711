//! The adaptive replacement cache (Megiddo and Modha, 2003). O(1) time a request.

use super::queues::{QueuePicture, Queues};
use super::{
    Algorithm, Bound, CacheStory, Coins, Definition, Family, Memory, Policy, Slot, Unsolvable,
    Victim,
};
use crate::space::{Page, number};
use crate::wording::counted;

pub static ALGORITHM: Algorithm = Algorithm::built_in(&Definition {
    id: "arc",
    name: "ARC",
    full_name: "Adaptive replacement cache",
    family: Family::Deployed,
    summary: "splits the cache between pages seen once and pages seen again, and moves the split when a page that it evicted comes back",
    colour: 0x7A5FC7,
    coins: Coins::None,
    bound: |setting| Bound::new("4k", 4.0 * setting.k as f64).without_weights(setting),
    policy: Some(|setup| {
        Box::new(Adaptive {
            lists: Queues::new(setup.k, setup.page_count, setup.k),
            k: setup.k,
            target: 0.0,
            joins: T1,
        })
    }),
    servers: None,
});

const T1: usize = 0;
const T2: usize = 1;
const B1: usize = 2;
const B2: usize = 3;

#[derive(Clone)]
struct Adaptive {
    lists: Queues,
    k: usize,
    /// The size wanted for T1, the paper's p.
    target: f64,
    /// The list for the page that is being loaded.
    joins: usize,
}

impl Adaptive {
    /// The target after a miss on a ghost in this list.
    fn adapted(&self, list: usize) -> f64 {
        let step = (self.lists.len(B1 + B2 - list) as f64 / self.lists.len(list) as f64).max(1.0);
        (self.target + if list == B1 { step } else { -step }).max(0.0).min(self.k as f64)
    }

    fn replace(&mut self, was_in_b2: bool) -> Slot {
        let once = self.lists.len(T1) as f64;
        let is_over = once > 0.0 && (once > self.target || once == self.target && was_in_b2);
        let (list, ghosts) = if is_over || self.lists.len(T2) == 0 { (T1, B1) } else { (T2, B2) };
        let victim = self.lists.oldest(list);
        self.lists.add_ghost(ghosts, victim);
        victim
    }
}

impl Policy for Adaptive {
    fn hit(&mut self, slot: Slot) {
        self.lists.push(T2, slot);
    }

    fn load(&mut self, slot: Slot, page: Page) {
        self.lists.load(std::mem::replace(&mut self.joins, T1), slot, page);
    }

    fn evict(&mut self, page: Page) -> Victim {
        if let Some(ghost) = self.lists.ghost(page) {
            let list = self.lists.queue_of(ghost);
            (self.target, self.joins) = (self.adapted(list), T2);
            self.lists.forget(ghost);
            return Victim::Slot(self.replace(list == B2));
        }
        let lists = &mut self.lists;
        if lists.len(T1) == self.k {
            return Victim::Slot(lists.oldest(T1));
        } else if lists.len(T1) + lists.len(B1) == self.k {
            lists.forget(lists.oldest(B1));
        } else if lists.len(B1) + lists.len(B2) == self.k {
            lists.forget(lists.oldest(B2));
        }
        Victim::Slot(self.replace(false))
    }

    fn queues(&self) -> Option<QueuePicture> {
        let target = (format!("target {}", number::rounded(self.target)), self.target);
        Some(self.lists.picture(
            ["T1: once", "T2: again", "B1: evicted", "B2: evicted"],
            &[],
            target,
        ))
    }

    fn explain(&self, story: &CacheStory) -> String {
        let ghost = self.lists.ghost(story.page).map(|ghost| self.lists.queue_of(ghost));
        let target = number::rounded(ghost.map_or(self.target, |list| self.adapted(list)));
        let once = self.lists.len(T1);
        let victim = match self.lists.queue_of(story.slot) {
            T1 if once == self.k => "the least recent of T1, which fills the cache".to_owned(),
            list => format!(
                "the least recent of T{}, as T1 has {} for a target of {target}",
                list + 1,
                counted(once, "page")
            ),
        };
        let told = story.sentence("makes it the most recent of T2, the pages seen again", &victim);
        let Some(list) = ghost else { return told };
        let (page, way) = (story.requested(), if list == B1 { "up" } else { "down" });
        format!(
            "{told} Still remembered in B{}, {page} pushed the target {way}, and it joins T2.",
            list - 1
        )
    }

    fn encode_state(&self, memory: &mut Memory) -> Result<(), Unsolvable> {
        self.lists.encode_state(memory);
        memory.shared(self.target.to_bits().into());
        Ok(())
    }
}
