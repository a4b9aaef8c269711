//! A small space in which an algorithm meets an adversary.

use super::standard_space::StandardSpace;
use crate::algorithm::{Algorithm, Bound, Setting, opt};
use crate::analysis::{Detail, averages};
use crate::best::Instance;
use crate::error::{Error, Result};
use crate::simulation::{Problem, Scenario};
use crate::space::{Distance, Length, Place, SpaceKind, number};
use crate::wording::counted;

/// A site is a page or a point. Sites are numbered from 0, and there are more of them than k.
#[derive(Clone, PartialEq)]
pub struct Arena {
    pub algorithm: Algorithm,
    pub k: usize,
    /// OPT's servers, which start as the first h of the k do.
    pub h: usize,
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

    pub fn site_at(&self, place: Place) -> Option<u32> {
        self.sites().find(|&site| self.place(site) == place)
    }

    /// Such as "4 pages".
    pub fn counted_sites(&self) -> String {
        counted(self.sites().len(), if self.kind().is_cache() { "page" } else { "point" })
    }

    /// Where the servers start, or the pages that a cache starts with, if any.
    pub fn start(&self) -> Vec<u32> {
        let site = |&place: &Place| self.site_at(place);
        match self.space.empty() {
            Problem::Cache(problem) => problem.start.clone(),
            Problem::Servers(problem) => problem.start.iter().filter_map(site).collect(),
        }
    }

    /// What it costs to move a server, or to evict the page `from` for another.
    pub fn distance(&self, from: u32, to: u32) -> Length {
        let (from, to) = (self.place(from), self.place(to));
        match self.space.empty() {
            Problem::Cache(problem) => problem.weights.distance(from, to),
            Problem::Servers(problem) => problem.metric.distance(from, to),
        }
    }

    /// A page's weight, or 0 where the sites are points.
    pub fn weight(&self, page: u32) -> Length {
        match self.space.empty() {
            Problem::Cache(problem) => problem.weights.of(page),
            Problem::Servers(_) => 0,
        }
    }

    pub fn label(&self, site: u32) -> String {
        match self.space.empty() {
            Problem::Cache(problem) => problem.names.name(site).to_owned(),
            Problem::Servers(problem) => problem.metric.label(self.place(site)),
        }
    }

    pub fn setting(&self) -> Setting {
        Setting { points: self.sites().len(), ..self.space.empty().setting(self.k, self.h) }
    }

    pub fn bound(&self) -> Bound {
        self.space.empty().bound(&self.algorithm, self.setting())
    }

    /// The space and k, whose best possible ratio can be found.
    pub fn best_instance(&self) -> Result<Instance> {
        Instance::new(self.space.empty(), self.space.points(), self.k)
    }

    /// Says in an error which requests led to it, as the user did not choose them.
    pub fn on_requests<'a>(&'a self, requests: &'a [u32]) -> impl Fn(Error) -> Error + 'a {
        const SHOWN: usize = 40;
        move |error| {
            let labels: Vec<_> =
                requests.iter().take(SHOWN).map(|&site| self.label(site)).collect();
            let rest = if requests.len() > SHOWN { " …" } else { "" };
            error.at(format!("on the requests {}{rest}", labels.join(" ")))
        }
    }

    /// Whether the algorithm's expected cost is known without sampling its coins.
    pub fn has_expectation(&self) -> bool {
        self.algorithm.has_exact_expectation(self.kind()) || self.algorithm.is_best()
    }

    /// The algorithm's expected cost on `problem`: exact if it can be, or else a mean over `seeds`.
    pub fn checked_cost(&self, problem: &Problem, seeds: std::ops::Range<u64>) -> Result<f64> {
        if self.has_expectation() {
            return Ok(averages(problem, &self.algorithm, self.k, self.seed, Detail::Total)?
                .total()
                .cost);
        }
        let seeds = if self.algorithm.is_randomised() { seeds } else { 0..1 };
        let (count, mut sum) = (seeds.end - seeds.start, 0.0);
        for offset in seeds {
            let tally =
                problem.checked_tally(&self.algorithm, self.k, self.seed.wrapping_add(offset))?;
            sum += number::to_f64(tally.cost);
        }
        Ok(sum / count as f64)
    }

    /// As `checked_cost`, for requests on which a rule is known to meet no failure.
    #[cfg(test)]
    pub fn mean_cost(&self, problem: &Problem, seeds: std::ops::Range<u64>) -> f64 {
        self.checked_cost(problem, seeds).unwrap_or(f64::NAN)
    }

    pub fn opt_cost(&self, problem: &Problem) -> f64 {
        number::to_f64(problem.tally(&opt::ALGORITHM, self.h, 0).cost)
    }

    /// The algorithm beside OPT on these requests.
    pub fn scenario(&self, sites: Vec<u32>) -> Scenario {
        let Self { k, h, seed, .. } = *self;
        Scenario {
            k,
            h,
            seed,
            algorithms: vec![self.algorithm.clone(), opt::ALGORITHM.clone()],
            problem: self.space.problem(sites),
        }
    }
}
