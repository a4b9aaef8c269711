//! One pass over a trace, which measures one algorithm at some sizes. Passes share nothing that
//! changes, so they can run in any order, on any thread.

use std::ops::Range;
use std::sync::OnceLock;

use super::{CHUNK, OnProgress, fifo, lru, opt};
use crate::algorithm::{self, Algorithm, CacheSetup};
use crate::analysis::{MarkerExpectation, Phases, marker_expectation};
use crate::best::{Instance, prepared};
use crate::error::Result;
use crate::offline::next_uses;
use crate::random::Coin;
use crate::simulation::Cache;
use crate::space::{Page, SpaceKind, Weights, number};
use crate::sweep::plan::Sweep;

/// A run of Belady's rule takes about as long as a pass over this much of OPT's stack.
const STACK_DEPTH_PER_RUN: usize = 30;

/// The cost and the faults of each trial at one size.
pub type Trials = Vec<(f64, f64)>;

#[derive(Clone, Copy)]
pub enum Method {
    LruWindow,
    LruStack,
    OptStack,
    Belady,
    Fifo,
    Expectation,
    Simulation,
}

pub struct Pass {
    pub method: Method,
    /// The index of its algorithm, or None for the optimum that all are compared with.
    pub curve: Option<usize>,
    /// Indices into the sweep's values of k, or for the optimum of h.
    pub sizes: Range<usize>,
    /// Roughly the nanoseconds that it takes for each request.
    pub work: f64,
}

#[derive(Default)]
pub struct Measured {
    pub trials: Vec<Trials>,
    pub expectation: Option<MarkerExpectation>,
}

pub fn sizes_of(sweep: &Sweep, curve: Option<usize>) -> &[usize] {
    if curve.is_some() || sweep.hs.is_empty() { &sweep.ks } else { &sweep.hs }
}

/// The passes that a sweep needs, with those of the quick curves first. A size that holds every
/// page needs no pass, except to count Marker's phases or to find an error in a rule.
pub fn plan(sweep: &Sweep, page_count: usize) -> Vec<Pass> {
    let too_small = |sizes: &[usize]| sizes.partition_point(|&k| k < page_count);
    let (hs, evicting_sizes) = (sizes_of(sweep, None), too_small(&sweep.ks));
    let (mut passes, mut slow) = (Vec::new(), Vec::new());
    // One pass gives all sizes up to its depth, so it takes those that lie close together.
    let depth = |count: usize| hs[..count].last().copied().unwrap_or(0);
    let work = |count: usize| depth(count) + (too_small(hs) - count) * STACK_DEPTH_PER_RUN;
    let stacked = (0..=too_small(hs)).min_by_key(|&count| work(count)).unwrap_or(0);
    let of_opt =
        |method, sizes, depth: usize| Pass { method, curve: None, sizes, work: depth as f64 / 2.0 };
    passes.extend((stacked > 0).then(|| of_opt(Method::OptStack, 0..stacked, depth(stacked))));
    passes.extend(
        (stacked..too_small(hs)).map(|at| of_opt(Method::Belady, at..at + 1, STACK_DEPTH_PER_RUN)),
    );
    for (index, algorithm) in sweep.algorithms.iter().enumerate() {
        let pass = |method, sizes, work| Pass { method, curve: Some(index), sizes, work };
        let each = |method, count, work| (0..count).map(move |at| pass(method, at..at + 1, work));
        let simulation = 20.0 * f64::from(sweep.trials_of(algorithm));
        match algorithm {
            _ if algorithm.is_opt() => {}
            _ if algorithm.has_exact_expectation(SpaceKind::Paging) => {
                slow.extend(each(Method::Expectation, sweep.ks.len(), EXPECTATION_WORK));
            }
            // LRU goes first, as it can run while OPT's passes wait for the table of next uses.
            _ if *algorithm == algorithm::lru::ALGORITHM => match evicting_sizes {
                0 => {}
                1 => passes.insert(0, pass(Method::LruWindow, 0..1, 5.0)),
                _ => passes.insert(0, pass(Method::LruStack, 0..evicting_sizes, 30.0)),
            },
            _ if *algorithm == algorithm::fifo::ALGORITHM => {
                let groups = fifo::groups(&sweep.ks[..evicting_sizes], page_count).into_iter();
                passes.extend(
                    groups.map(|sizes| pass(Method::Fifo, sizes.clone(), 5.0 + sizes.len() as f64)),
                );
            }
            // A rule can fail without ever evicting.
            _ if algorithm.rule().is_some() => {
                slow.extend(each(Method::Simulation, sweep.ks.len(), simulation))
            }
            _ => slow.extend(each(Method::Simulation, evicting_sizes, simulation)),
        }
    }
    passes.append(&mut slow);
    passes
}

const EXPECTATION_WORK: f64 = 3.0;

/// Not inlined, so that a browser can swap in its optimised code between sizes.
#[inline(never)]
pub fn expectation(requests: &[Page], page_count: usize, k: usize) -> MarkerExpectation {
    let k = k.min(page_count);
    marker_expectation(Phases::from_empty(k, page_count), k, requests)
}

/// What one thread needs to run passes.
pub struct PassRunner<'a> {
    pub requests: &'a [Page],
    pub page_count: usize,
    pub sweep: &'a Sweep,
    /// Found by the first pass that needs them.
    pub next_uses: &'a OnceLock<Vec<u32>>,
}

impl PassRunner<'_> {
    pub fn measure(&self, pass: &Pass, on_progress: OnProgress) -> Result<Measured> {
        let Self { requests, page_count, sweep, .. } = *self;
        let ks = &sizes_of(sweep, pass.curve)[pass.sizes.clone()];
        let largest = ks[ks.len() - 1];
        let next = || self.next_uses.get_or_init(|| next_uses(requests, page_count));
        let faults = match pass.method {
            Method::LruWindow => vec![lru::faults(requests, page_count, largest)],
            Method::LruStack => {
                self.faults_at(ks, &lru::hits_by_depth(requests, page_count, largest, on_progress))
            }
            Method::OptStack => {
                self.faults_at(ks, &opt::hits_by_depth(next(), largest, on_progress))
            }
            Method::Belady => vec![opt::faults(next(), largest)],
            Method::Fifo => fifo::faults(requests, page_count, ks),
            Method::Expectation => {
                let expected = expectation(requests, page_count, largest);
                let trials = vec![vec![(expected.cost, expected.faults)]];
                return Ok(Measured { trials, expectation: Some(expected) });
            }
            Method::Simulation => {
                let algorithm = &sweep.algorithms[pass.curve.unwrap_or_default()];
                let algorithm = &prepared(algorithm, || Ok(Instance::paging(page_count, largest)))?;
                let count = sweep.trials_of(algorithm);
                let trial = |trial: u32| {
                    on_progress(f64::from(trial) / f64::from(count));
                    self.simulate(algorithm, largest, sweep.seed_of(trial))
                };
                let trials = vec![(0..count).map(trial).collect::<Result<_>>()?];
                return Ok(Measured { trials, ..Measured::default() });
            }
        };
        // Every fault evicts a page, except those that fill the cache.
        let cost_and_faults =
            |(&k, faults): (&usize, u32)| vec![(f64::from(faults) - k as f64, faults.into())];
        Ok(Measured {
            trials: ks.iter().zip(faults).map(cost_and_faults).collect(),
            ..Measured::default()
        })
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

    fn simulate(&self, algorithm: &Algorithm, k: usize, seed: u64) -> Result<(f64, f64)> {
        let (page_count, weights) = (self.page_count, Weights::default);
        let setup = CacheSetup {
            k,
            page_count,
            weights: weights(),
            start_marked: false,
            options: self.sweep.options,
            coin: Coin::new(seed, algorithm.id()),
        };
        let policy = algorithm.new_policy(setup).expect("only OPT has no policy");
        let feed = || self.sweep.predictions.for_cache(&[], self.requests, page_count, seed);
        let feed = algorithm.takes_predictions().then(feed);
        let mut cache = Cache::fed(policy, feed, k, page_count, weights(), &[]);
        self.requests.chunks(CHUNK).for_each(|chunk| serve(&mut cache, chunk));
        cache.check().map_err(|error| error.with_k(k))?;
        let tally = cache.tally();
        Ok((number::to_f64(tally.cost), tally.faults.into()))
    }
}

#[inline(never)]
fn serve(cache: &mut Cache, requests: &[Page]) {
    cache.serve_all(requests);
}
