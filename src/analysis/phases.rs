//! Cutting a sequence into longest runs of at most k distinct pages.

use crate::simulation::CacheProblem;
use crate::space::Page;

/// What a request is to its phase.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Class {
    /// Already requested in this phase.
    Repeat,
    /// Requested in the previous phase only. Marker misses it with probability `new / waiting`:
    /// this phase's new pages so far, over the previous phase's pages not yet requested again.
    Old { new: u32, waiting: u32 },
    /// In neither phase.
    New,
    /// New in the first phase of an empty cache, so it fills a slot for free.
    Fill,
}

impl Class {
    pub fn name(self) -> &'static str {
        match self {
            Self::Repeat => "repeat",
            Self::Old { .. } => "old",
            Self::New => "new",
            Self::Fill => "fill",
        }
    }

    /// The probability that Marker evicts a page to serve it.
    pub fn expected_cost(self) -> f64 {
        match self {
            Self::Repeat | Self::Fill => 0.0,
            Self::Old { new, waiting } => f64::from(new) / f64::from(waiting),
            Self::New => 1.0,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct PhasedRequest {
    /// From 1.
    pub phase: u32,
    pub class: Class,
}

/// Follows a sequence a request at a time, in O(1) time each.
#[derive(Clone, Debug)]
pub struct Phases {
    k: u32,
    /// One more than the latest phase of each page, or 0.
    stamps: Vec<u32>,
    phase: u32,
    distinct: u32,
    new: u32,
    waiting: u32,
    is_filling: bool,
}

impl Phases {
    pub fn from_empty(k: usize, page_count: usize) -> Self {
        let stamps = vec![0; page_count];
        Self { k: k as u32, stamps, phase: 1, distinct: 0, new: 0, waiting: 0, is_filling: true }
    }

    /// A marked start counts as requested in phase 1, and an unmarked one as the phase before.
    pub fn new(problem: &CacheProblem, k: usize) -> Self {
        let mut phases = Self::from_empty(k, problem.names.len());
        if !problem.start.is_empty() {
            phases.is_filling = false;
            let (stamp, count) = match problem.start_marked {
                true => (2, &mut phases.distinct),
                false => (1, &mut phases.waiting),
            };
            *count = k as u32;
            problem.start[..k].iter().for_each(|&page| phases.stamps[page as usize] = stamp);
        }
        phases
    }

    /// The phase and class of each request of `problem`.
    pub fn of(problem: &CacheProblem, k: usize) -> Vec<PhasedRequest> {
        let mut phases = Self::new(problem, k);
        let classify = |&page: &Page| {
            let class = phases.request(page);
            PhasedRequest { phase: phases.phase, class }
        };
        problem.requests.iter().map(classify).collect()
    }

    /// What a request to `page` would be now.
    #[inline]
    pub fn class_of(&self, page: Page) -> Class {
        match self.stamps[page as usize] {
            stamp if stamp > self.phase => Class::Repeat,
            _ if self.distinct == self.k => Class::New,
            _ if self.is_filling => Class::Fill,
            stamp if stamp == self.phase => Class::Old { new: self.new, waiting: self.waiting },
            _ => Class::New,
        }
    }

    /// The probability, over all its coins, that Marker has `page` in its cache now.
    pub fn chance_cached(&self, page: Page) -> f64 {
        match self.class_of(page) {
            Class::Fill => 0.0,
            class => 1.0 - class.expected_cost(),
        }
    }

    #[inline]
    pub fn request(&mut self, page: Page) -> Class {
        let class = self.class_of(page);
        match class {
            Class::Repeat => return class,
            Class::Old { .. } => self.waiting -= 1,
            Class::New if self.distinct == self.k => {
                self.phase += 1;
                (self.distinct, self.new, self.waiting) = (0, 1, self.k);
                self.is_filling = false;
            }
            Class::New => self.new += 1,
            Class::Fill => {}
        }
        self.distinct += 1;
        self.stamps[page as usize] = self.phase + 1;
        class
    }

    pub fn phase(&self) -> u32 {
        self.phase
    }
}
