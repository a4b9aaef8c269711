//! Chooses how an algorithm's expected cost is found.

use super::average::{Average, Averages, Detail};
use super::marker::marker_expectation;
use super::runner::{Runner, steps_of_a_run};
use super::sample::sampled;
use super::states::States;
use super::{Expectation, Paid};
use crate::algorithm::Algorithm;
use crate::algorithm::table::TableDistribution;
use crate::analysis::phases::Phases;
use crate::error::Result;
use crate::simulation::{Cache, Problem};
use crate::space::{Place, SpaceKind};

/// Steps of an exact expectation: a second or two.
const WORK: f64 = 1e8;
const MAX_STATES: usize = 5_000;
/// For copying a state and looking it up, beside one step for each page.
const STEPS_PER_COPY: usize = 24;

/// What a randomised `algorithm` with `k` frames or servers pays over all its coins. It fails if
/// a rule does on the coins of some trial.
pub fn averages(
    problem: &Problem,
    algorithm: &Algorithm,
    k: usize,
    seed: u64,
    detail: Detail,
) -> Result<Averages> {
    if let (Problem::Cache(pages), Detail::Total) = (problem, detail)
        && algorithm.has_exact_expectation(problem.kind())
    {
        // The same sum as in a sweep, so that the two agree to the last digit.
        let total = marker_expectation(Phases::new(pages, k), k, &pages.requests);
        let total = Average { cost: total.cost, faults: total.faults, ..Average::default() };
        return Ok(Averages { after: vec![total], ..Averages::default() });
    }
    expectation(problem, algorithm, k, seed)
        .and_then(|mut exact| Averages::following(problem, &mut *exact, detail))
        .map_or_else(|| sampled(problem, algorithm, k, seed, detail), Ok)
}

/// The algorithm over all its coins, before the first request. None if that is too much work.
pub fn expectation(
    problem: &Problem,
    algorithm: &Algorithm,
    k: usize,
    seed: u64,
) -> Option<Box<dyn Expectation>> {
    let requests = problem.request_count() as f64;
    if let Some(table) = algorithm.table() {
        let start = match problem {
            Problem::Cache(pages) => pages.start.iter().take(k).copied().map(Place::node).collect(),
            Problem::Servers(servers) => servers.start[..k].to_vec(),
        };
        let is_quick = requests * (table.starts.len() * (k + STEPS_PER_COPY)) as f64 <= WORK;
        let distribution = TableDistribution::new(table.clone(), &start).filter(|_| is_quick)?;
        return Some(Box::new(distribution));
    }
    let pages = match problem {
        Problem::Cache(pages) if algorithm.has_exact_expectation(problem.kind()) => {
            return Some(Box::new(Phases::new(pages, k)));
        }
        Problem::Cache(pages) => pages.names.len(),
        Problem::Servers(_) => 0,
    };
    match Runner::new(problem, algorithm, k, seed, seed) {
        // A chance takes about k³ steps, and up to 3k pages have one.
        Runner::Cache(cache, _)
            if problem.kind() == SpaceKind::Paging
                && pages > 0
                && requests * (k.min(pages) as f64).powi(4) <= WORK / 10.0
                && cache.policy().chance_cached(0).is_some() =>
        {
            Some(Box::new(KnownChances(cache)))
        }
        start => {
            let copying = requests * (pages + k + STEPS_PER_COPY) as f64;
            let per_state = k as f64 * (steps_of_a_run(problem, algorithm, k) + copying);
            let max_states = ((WORK / per_state) as usize).min(MAX_STATES);
            (max_states > 0).then(|| Box::new(States::new(start, max_states)) as _)
        }
    }
}

/// A policy in plain paging that can tell each page's chance from one run.
#[derive(Clone)]
struct KnownChances(Cache);

impl Expectation for KnownChances {
    fn serve(&mut self, request: Place) -> Option<Paid> {
        let faults = 1.0 - self.chance_at(request);
        let is_full = self.0.pages().len() == self.0.size();
        self.0.serve(request.node);
        Some(Paid { cost: if is_full { faults } else { 0.0 }, faults })
    }

    fn chance_at(&self, place: Place) -> f64 {
        self.0.policy().chance_cached(place.node).unwrap_or(0.0)
    }
}

impl Expectation for TableDistribution {
    fn serve(&mut self, request: Place) -> Option<Paid> {
        self.serve(request).map(|(cost, faults)| Paid { cost, faults })
    }

    fn chance_at(&self, place: Place) -> f64 {
        self.chance_at(place)
    }
}
