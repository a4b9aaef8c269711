//! Whole curves of one long paging sequence, from an empty cache.
//!
//! LRU, OPT and FIFO have shortcuts that serve many sizes in a pass. The rest run a `Cache` for each.

#[cfg(feature = "front-end")]
mod anomaly;
mod fifo;
#[cfg(feature = "web")]
mod looseness;
mod lru;
mod opt;

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;

use std::rc::Rc;

#[cfg(feature = "web")]
use serde::{Deserialize, Serialize};

#[cfg(feature = "web")]
pub use self::anomaly::anomalies;
#[cfg(feature = "front-end")]
pub use self::anomaly::anomaly_notes;
#[cfg(feature = "web")]
pub use self::looseness::Looseness;
use super::estimate::Sample;
use super::plan::Sweep;
use super::row::Row;
use crate::algorithm::{self, Algorithm, CacheSetup};
use crate::analysis::{MarkerExpectation, Phases, marker_expectation};
use crate::error::Result;
use crate::random::Coin;
use crate::rule::limits::{MAX_TRACE_STEPS, check_work};
use crate::simulation::Cache;
use crate::space::{Page, SpaceKind, Weights, number};

/// The requests in one call of a hot loop. A browser swaps in a function's optimised code only
/// between calls, so those loops are never inlined.
const STRETCH: usize = 1 << 13;
/// A run of Belady's rule takes about as long as a pass over this much of OPT's stack.
const STACK_DEPTH_PER_RUN: usize = 50;

/// Told the share of some work that is done.
type Tick<'a> = &'a mut dyn FnMut(f64);

/// How a sequence falls into phases of k distinct pages.
#[cfg(feature = "web")]
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct PhaseCount {
    pub k: usize,
    /// P(k).
    pub later_phases: u32,
    /// N(k), which needs a second phase.
    pub mean_new_pages: Option<f64>,
}

/// Pages numbered from 0 to `page_count`, all of which are requested.
pub struct Curves<'a> {
    requests: &'a Rc<Vec<Page>>,
    page_count: usize,
    /// Its sizes, algorithms, trials and seed are used, and not its source.
    sweep: &'a Sweep,
    /// Marker's passes so far, which also count the phases.
    expectations: Vec<MarkerExpectation>,
}

impl<'a> Curves<'a> {
    pub fn new(requests: &'a Rc<Vec<Page>>, page_count: usize, sweep: &'a Sweep) -> Self {
        Self { requests, page_count, sweep, expectations: Vec::new() }
    }

    /// Reports the share of the work done, with an algorithm's rows once its curve is whole.
    /// The quick curves come first.
    pub fn run(&mut self, report: &mut dyn FnMut(f64, Vec<Row>)) -> Result<()> {
        let sweep = self.sweep;
        let slots: f64 = sweep.ks.iter().map(|&k| k.min(self.page_count) as f64).sum();
        let work =
            |one: &Algorithm| slots * self.requests.len() as f64 * f64::from(sweep.trials_of(one));
        check_work(&sweep.algorithms, &work, MAX_TRACE_STEPS).map_err(|error| error.at("k"))?;
        let (quick, slow): (Vec<_>, Vec<_>) =
            sweep.algorithms.iter().partition(|algorithm| has_shortcut(algorithm));
        let weight = |algorithm: &Algorithm| match has_shortcut(algorithm) {
            true => 1.0,
            false => {
                (sweep.ks.len() as f64 * f64::from(sweep.trials_of(algorithm)) / 16.0).max(1.0)
            }
        };
        let total = 1.0 + sweep.algorithms.iter().map(weight).sum::<f64>();
        let hs = if sweep.hs.is_empty() { &sweep.ks } else { &sweep.hs };
        let optima = self.optima(hs, &mut |share| report(share / total, Vec::new()))?;
        let mut done = 1.0;
        for algorithm in quick.into_iter().chain(slow) {
            let weight = weight(algorithm);
            let runs = self.runs(algorithm, &mut |share| {
                report((done + share * weight) / total, Vec::new())
            })?;
            let row = |(k, h): (usize, usize)| {
                let optimum = optima[hs.partition_point(|&other| other < h)];
                let sample =
                    |&(cost, faults): &(f64, f64)| Sample { cost, faults, opt_cost: optimum.0 };
                let samples: Vec<Sample> =
                    match runs.get(sweep.ks.partition_point(|&other| other < k)) {
                        Some(trials) => trials.iter().map(sample).collect(),
                        None => vec![sample(&optimum)],
                    };
                Row::estimate(k, h, algorithm, &samples)
            };
            done += weight;
            report(done / total, sweep.sizes().into_iter().map(row).collect());
        }
        Ok(())
    }

    #[cfg(feature = "web")]
    pub fn phase_counts(&mut self, tick: Tick) -> Vec<PhaseCount> {
        let ks = &self.sweep.ks;
        let count = |(&k, expected): (&usize, &MarkerExpectation)| PhaseCount {
            k,
            later_phases: expected.later_phases,
            mean_new_pages: (expected.later_phases > 0)
                .then(|| f64::from(expected.new_pages) / f64::from(expected.later_phases)),
        };
        ks.iter().zip(self.expectations(tick)).map(count).collect()
    }

    fn expectations(&mut self, tick: Tick) -> &[MarkerExpectation] {
        let ks = &self.sweep.ks;
        for &k in &ks[self.expectations.len()..] {
            let k = k.min(self.page_count);
            self.expectations.push(marker_expectation(
                Phases::from_empty(k, self.page_count),
                k,
                self.requests,
            ));
            tick(self.expectations.len() as f64 / ks.len() as f64);
        }
        &self.expectations
    }

    /// The cost and faults of each trial at each k. Nothing for OPT.
    fn runs(&mut self, algorithm: &Algorithm, tick: Tick) -> Result<Vec<Vec<(f64, f64)>>> {
        let ks = &self.sweep.ks;
        let tight = self.too_small(ks);
        let faults = match algorithm {
            _ if algorithm.is_opt() => return Ok(Vec::new()),
            _ if algorithm.has_exact_expectation(SpaceKind::Paging) => {
                return self
                    .expectations(tick)
                    .iter()
                    .map(|expected| Ok(vec![(expected.cost, expected.faults)]))
                    .collect();
            }
            _ if *algorithm == algorithm::fifo::ALGORITHM => {
                fifo::faults(self.requests, self.page_count, tight, tick)
            }
            _ if *algorithm == algorithm::lru::ALGORITHM && tight.len() > 1 => self.faults_at(
                tight,
                &lru::hits_by_depth(self.requests, self.page_count, tight[tight.len() - 1], tick),
            ),
            _ => {
                let trials = |(index, &k): (usize, &usize)| {
                    tick(index as f64 / ks.len() as f64);
                    let seeds =
                        (0..self.sweep.trials_of(algorithm)).map(|trial| self.sweep.seed_of(trial));
                    seeds.map(|seed| self.simulate(algorithm, k, seed)).collect()
                };
                return ks.iter().enumerate().map(trials).collect();
            }
        };
        self.with_costs(ks, &faults).into_iter().map(|figures| Ok(vec![figures])).collect()
    }

    /// One pass gives all sizes up to its depth, so it takes those that lie close together.
    fn optima(&self, hs: &[usize], tick: Tick) -> Result<Vec<(f64, f64)>> {
        let tight = self.too_small(hs);
        let depth = |count: usize| tight[..count].last().copied().unwrap_or(0);
        let work = |count: usize| depth(count) + (tight.len() - count) * STACK_DEPTH_PER_RUN;
        let stacked = (0..=tight.len()).min_by_key(|&count| work(count)).unwrap_or(0);
        let mut done = |steps: f64| tick(steps / work(stacked).max(1) as f64);
        let hits =
            opt::hits_by_depth(self.requests, self.page_count, depth(stacked), &mut |share| {
                done(share * depth(stacked) as f64)
            });
        let mut optima = self.with_costs(&hs[..stacked], &self.faults_at(&hs[..stacked], &hits));
        for (index, &h) in hs[stacked..].iter().enumerate() {
            done((depth(stacked) + index * STACK_DEPTH_PER_RUN).min(work(stacked)) as f64);
            optima.push(self.simulate(&algorithm::opt::ALGORITHM, h, 0)?);
        }
        Ok(optima)
    }

    /// The sizes that cannot hold every page.
    fn too_small<'k>(&self, ks: &'k [usize]) -> &'k [usize] {
        &ks[..ks.partition_point(|&k| k < self.page_count)]
    }

    /// A stack algorithm with k slots hits just the requests found in the top k of its stack.
    fn faults_at(&self, ks: &[usize], hits_by_depth: &[u32]) -> Vec<u32> {
        let (mut faults, mut depth) = (self.requests.len() as u32, 0);
        let at = |&k: &usize| {
            faults -= hits_by_depth[depth..k].iter().sum::<u32>();
            depth = k;
            faults
        };
        ks.iter().map(at).collect()
    }

    /// Every fault evicts a page, but for those that fill the cache. Sizes past the end of `faults`
    /// hold every page.
    fn with_costs(&self, ks: &[usize], faults: &[u32]) -> Vec<(f64, f64)> {
        let figures = |(index, &k): (usize, &usize)| match faults.get(index) {
            Some(&faults) => (f64::from(faults) - k as f64, faults.into()),
            None => (0.0, self.page_count as f64),
        };
        ks.iter().enumerate().map(figures).collect()
    }

    fn simulate(&self, algorithm: &Algorithm, k: usize, seed: u64) -> Result<(f64, f64)> {
        let (page_count, weights) = (self.page_count, Weights::default);
        // A rule can meet a fault without ever evicting.
        if k >= page_count && algorithm.rule().is_none() {
            return Ok((0.0, page_count as f64));
        }
        let setup = CacheSetup {
            k,
            page_count,
            weights: weights(),
            start_marked: false,
            delta: self.sweep.delta,
            load_sets_bit: self.sweep.load_sets_bit,
            coin: Coin::new(seed, algorithm.id()),
        };
        let policy = algorithm.new_policy(setup).unwrap_or_else(|| {
            algorithm::opt::furthest_in_future(Rc::clone(self.requests), 0, page_count, k)
        });
        let feed = || self.sweep.advice.for_cache(&[], self.requests, page_count, seed);
        let feed = algorithm.takes_advice().then(feed);
        let mut cache = Cache::fed(policy, feed, k, page_count, weights(), &[]);
        self.requests.chunks(STRETCH).for_each(|stretch| serve(&mut cache, stretch));
        cache.check().map_err(|error| error.with_k(k))?;
        let tally = cache.tally();
        Ok((number::to_f64(tally.cost), tally.faults.into()))
    }
}

#[inline(never)]
fn serve(cache: &mut Cache, requests: &[Page]) {
    cache.serve_all(requests);
}

fn has_shortcut(algorithm: &Algorithm) -> bool {
    [&algorithm::lru::ALGORITHM, &algorithm::fifo::ALGORITHM, &algorithm::opt::ALGORITHM]
        .contains(&algorithm)
}
