//! A small space in which an algorithm meets an adversary.

use super::standard_space::StandardSpace;
use crate::algorithm::Algorithm;
#[cfg(feature = "web")]
use crate::algorithm::{Bound, Setting, opt};
#[cfg(feature = "web")]
use crate::analysis::{Phases, marker_expectation};
use crate::simulation::Problem;
#[cfg(feature = "web")]
use crate::simulation::Scenario;
#[cfg(feature = "web")]
use crate::space::number;
use crate::space::{Place, SpaceKind};

/// Sites are numbered from 0, and there are more of them than k. Caches start empty, and servers
/// on the first k sites.
#[derive(Clone, PartialEq)]
pub struct Arena {
    pub algorithm: Algorithm,
    pub k: usize,
    pub seed: u64,
    pub space: StandardSpace,
}

impl Arena {
    pub fn kind(&self) -> SpaceKind {
        self.space.empty().kind()
    }

    pub fn sites(&self) -> std::ops::Range<u32> {
        0..self.space.site_count() as u32
    }

    pub fn place(&self, site: u32) -> Place {
        self.space.points().get(site as usize).copied().unwrap_or(Place::node(site))
    }

    pub fn label(&self, site: u32) -> String {
        match self.space.empty() {
            Problem::Cache(problem) => problem.names.name(site).to_owned(),
            Problem::Servers(problem) => problem.metric.label(self.place(site)),
        }
    }

    #[cfg(feature = "web")]
    pub fn bound(&self) -> Bound {
        self.algorithm.bound(Setting {
            space: self.kind(),
            k: self.k,
            h: self.k,
            points: self.sites().len(),
        })
    }

    /// Whether the algorithm's expected cost is known without sampling its coins.
    pub fn has_expectation(&self) -> bool {
        self.algorithm.has_exact_expectation(self.kind())
    }

    /// The algorithm's expected cost on `problem`: exact if it can be, or else a mean over `seeds`.
    #[cfg(feature = "web")]
    pub fn mean_cost(&self, problem: &Problem, seeds: std::ops::Range<u64>) -> f64 {
        let cost = |offset| {
            number::to_f64(
                problem.tally(&self.algorithm, self.k, self.seed.wrapping_add(offset)).cost,
            )
        };
        match problem {
            Problem::Cache(pages) if self.has_expectation() => {
                marker_expectation(Phases::new(pages, self.k), self.k, &pages.requests).cost
            }
            _ if self.algorithm.is_randomised() => {
                seeds.clone().map(cost).sum::<f64>() / (seeds.end - seeds.start) as f64
            }
            _ => cost(0),
        }
    }

    /// The algorithm beside OPT on these requests.
    #[cfg(feature = "web")]
    pub fn scenario(&self, sites: Vec<u32>) -> Scenario {
        let Self { k, seed, .. } = *self;
        Scenario {
            k,
            h: k,
            seed,
            algorithms: vec![self.algorithm.clone(), opt::ALGORITHM.clone()],
            problem: self.space.problem(sites),
        }
    }
}
