//! A user's eviction rule.

use super::own::{self, Setup};
use crate::algorithm::{Algorithm, CacheStory, Factory, Memory, Policy, Slot, Unsolvable, Victim};
use crate::error::Result;
use crate::space::{self, Weights, number};

/// A page that has been requested.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Page {
    /// Pages are numbered from 0, with no gaps.
    pub number: usize,
    /// What evicting it costs: 1 in plain paging.
    pub weight: f64,
}

/// An eviction rule. The lab holds the pages, finds the hits and counts the cost.
///
/// Slots are numbered from 0, and an empty cache fills them in that order. A request is one call
/// of [`hit`](Self::hit), or one of [`load`](Self::load), which follows [`evict`](Self::evict) if
/// the cache is full.
pub trait CachePolicy: Clone + 'static {
    /// Whether it tosses coins, from [`Setup::seed`]. Sweeps then average several trials.
    const IS_RANDOMISED: bool = false;

    /// The page in `slot` has been requested.
    fn hit(&mut self, slot: usize) {
        let _ = slot;
    }

    /// A missing page has been put in `slot`.
    fn load(&mut self, slot: usize, page: Page) {
        let _ = (slot, page);
    }

    /// The slot to empty for `page`. The run panics unless it is less than k.
    fn evict(&mut self, page: Page) -> usize;

    /// All that the policy remembers of an occupied slot, as one number, for
    /// [`solve`](crate::solve). Two caches with the same roles, in whichever slots, must behave
    /// alike, so a policy that breaks ties by slot includes the slot. A policy that remembers more
    /// than this can say returns `None`, and cannot be solved.
    fn role(&self, slot: usize) -> Option<u32> {
        let _ = slot;
        None
    }

    /// As [`role`](Self::role), for a page that is not cached, such as its place in a list of
    /// ghosts. Absent pages with the same role must be treated alike.
    fn absent_role(&self, page: Page) -> Option<u32> {
        let _ = page;
        Some(0)
    }

    /// As [`role`](Self::role), for what belongs to no page. [`f64::to_bits`] gives one for a real
    /// number.
    fn shared_role(&self) -> Option<u64> {
        Some(0)
    }
}

impl Algorithm {
    /// Your own algorithm for paging and weighted caching. `new` is called once for each run.
    ///
    /// ```
    /// use kserver_lab::{Algorithm, CachePolicy, Page, Scenario, run};
    ///
    /// #[derive(Clone)]
    /// struct FirstSlot;
    ///
    /// impl CachePolicy for FirstSlot {
    ///     fn evict(&mut self, _: Page) -> usize {
    ///         0
    ///     }
    /// }
    ///
    /// let first = Algorithm::of_policy("first", |_| FirstSlot)?;
    /// let scenario = Scenario::paging(2, [1, 2, 3, 1, 3])?.with_algorithms(&[first])?;
    /// assert_eq!(run(&scenario).cost("first"), Some(3.0));
    /// # Ok::<(), kserver_lab::Error>(())
    /// ```
    ///
    /// # Errors
    /// If `id` is empty, or is a built-in algorithm's.
    pub fn of_policy<P: CachePolicy>(
        id: &str,
        new: impl Fn(Setup) -> P + Send + Sync + 'static,
    ) -> Result<Self> {
        let factory = Factory::Cache(Box::new(move |setup| {
            let (k, weights) = (setup.k, setup.weights);
            Box::new(Adapter { policy: new(Setup::new(k, setup.coin)), k, weights })
        }));
        own::algorithm(id, P::IS_RANDOMISED, factory)
    }
}

#[derive(Clone)]
struct Adapter<P> {
    policy: P,
    k: usize,
    weights: Weights,
}

impl<P> Adapter<P> {
    fn page(&self, page: space::Page) -> Page {
        // Converting a total is slow, and most runs have no weights.
        let weight =
            if self.weights.are_given() { number::to_f64(self.weights.of(page)) } else { 1.0 };
        Page { number: page as usize, weight }
    }
}

impl<P: CachePolicy> Policy for Adapter<P> {
    fn hit(&mut self, slot: Slot) {
        self.policy.hit(slot);
    }

    fn load(&mut self, slot: Slot, page: space::Page) {
        self.policy.load(slot, self.page(page));
    }

    fn evict(&mut self, page: space::Page) -> Victim {
        let (slot, k) = (self.policy.evict(self.page(page)), self.k);
        assert!(slot < k, "`evict` chose slot {slot}, but the slots are 0..{k}");
        Victim::Slot(slot)
    }

    fn explain(&self, story: &CacheStory) -> String {
        story.sentence("evicts nothing", "its own choice")
    }

    fn encode_state(&self, memory: &mut Memory) -> Result<(), Unsolvable> {
        for slot in memory.slots() {
            memory.slot(slot, self.policy.role(slot).ok_or(Unsolvable::Silent)?.into());
        }
        for page in memory.absent_pages() {
            let role = self.policy.absent_role(self.page(page));
            memory.page(page, role.ok_or(Unsolvable::Silent)?.into());
        }
        memory.shared(self.policy.shared_role().ok_or(Unsolvable::Silent)?.into());
        Ok(())
    }
}
