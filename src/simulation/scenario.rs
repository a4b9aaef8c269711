//! A checked description of a run, and how its algorithms are started.

use std::rc::Rc;

use rustc_hash::FxHashSet;

use super::{Cache, Fleet, Predictions, Tally};
use crate::algorithm::{Algorithm, CacheSetup, Options, ServerSetup, Setting, opt};
use crate::offline::Optimum;
use crate::random::Coin;
use crate::space::{Length, Metric, Names, Page, Place, SpaceKind, Weights};

pub const DEFAULT_SEED: u64 = 1;

/// A space, a sequence of requests, and the algorithms to run on it.
#[derive(Clone, Debug, PartialEq)]
pub struct Scenario {
    pub(crate) k: usize,
    /// OPT's servers, which start as the first h of the k do.
    pub(crate) h: usize,
    pub(crate) seed: u64,
    pub(crate) algorithms: Vec<Algorithm>,
    pub(crate) problem: Problem,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Problem {
    Cache(CacheProblem),
    Servers(ServerProblem),
}

#[derive(Clone, Debug, PartialEq)]
pub struct CacheProblem {
    pub names: Rc<Names>,
    pub weights: Weights,
    /// Empty, or k distinct pages, the oldest first.
    pub start: Vec<Page>,
    pub start_marked: bool,
    pub options: Options,
    pub requests: Rc<Vec<Page>>,
    pub predictions: Predictions,
}

#[derive(Clone, Debug, PartialEq)]
pub struct ServerProblem {
    pub metric: Rc<Metric>,
    pub start: Vec<Place>,
    pub requests: Vec<Place>,
    pub options: Options,
    pub predictions: Predictions,
}

impl Scenario {
    pub(crate) fn setting(&self) -> Setting {
        self.problem.setting(self.k, self.h)
    }

    pub(crate) fn takes_predictions(&self) -> bool {
        self.algorithms.iter().any(Algorithm::takes_predictions)
    }

    /// How many servers or slots `algorithm` has.
    pub(crate) fn size_for(&self, algorithm: &Algorithm) -> usize {
        if algorithm.is_opt() { self.h } else { self.k }
    }

    pub(crate) fn tally(&self, algorithm: &Algorithm) -> Tally {
        self.problem.tally(algorithm, self.size_for(algorithm), self.seed)
    }
}

impl Problem {
    pub fn kind(&self) -> SpaceKind {
        match self {
            Self::Cache(problem) if problem.weights.are_given() => SpaceKind::Weighted,
            Self::Cache(_) => SpaceKind::Paging,
            Self::Servers(problem) => problem.metric.kind(),
        }
    }

    pub fn setting(&self, k: usize, h: usize) -> Setting {
        Setting { space: self.kind(), k, h, points: self.site_count(), options: self.options() }
    }

    pub fn request_count(&self) -> usize {
        match self {
            Self::Cache(problem) => problem.requests.len(),
            Self::Servers(problem) => problem.requests.len(),
        }
    }

    /// With only its first `count` requests.
    pub fn first(&self, count: usize) -> Self {
        let mut first = self.clone();
        match &mut first {
            Self::Cache(problem) => problem.requests = Rc::new(problem.requests[..count].to_vec()),
            Self::Servers(problem) => problem.requests.truncate(count),
        }
        first
    }

    /// Makes copies that share nothing with it, and so can belong to other threads.
    pub fn copier(&self) -> Box<dyn Fn() -> Self + Send + Sync> {
        match self.clone() {
            Self::Cache(CacheProblem {
                names,
                weights,
                start,
                start_marked,
                options,
                requests,
                predictions,
            }) => {
                let (names, requests) = (Names::clone(&names), requests.to_vec());
                Box::new(move || {
                    Self::Cache(CacheProblem {
                        names: Rc::new(names.clone()),
                        weights: weights.clone(),
                        start: start.clone(),
                        start_marked,
                        options,
                        requests: Rc::new(requests.clone()),
                        predictions: predictions.clone(),
                    })
                })
            }
            Self::Servers(ServerProblem { metric, start, requests, options, predictions }) => {
                let metric = Metric::clone(&metric);
                Box::new(move || {
                    Self::Servers(ServerProblem {
                        metric: Rc::new(metric.clone()),
                        start: start.clone(),
                        requests: requests.clone(),
                        options,
                        predictions: predictions.clone(),
                    })
                })
            }
        }
    }

    pub fn predictions(&self) -> &Predictions {
        match self {
            Self::Cache(problem) => &problem.predictions,
            Self::Servers(problem) => &problem.predictions,
        }
    }

    pub fn predictions_mut(&mut self) -> &mut Predictions {
        match self {
            Self::Cache(problem) => &mut problem.predictions,
            Self::Servers(problem) => &mut problem.predictions,
        }
    }

    pub fn options(&self) -> Options {
        match self {
            Self::Cache(problem) => problem.options,
            Self::Servers(problem) => problem.options,
        }
    }

    pub fn options_mut(&mut self) -> &mut Options {
        match self {
            Self::Cache(problem) => &mut problem.options,
            Self::Servers(problem) => &mut problem.options,
        }
    }

    /// Empty for a cache.
    pub fn server_start(&self) -> &[Place] {
        match self {
            Self::Cache(_) => &[],
            Self::Servers(problem) => &problem.start,
        }
    }

    /// How many pages or points are in play.
    pub fn site_count(&self) -> usize {
        match self {
            Self::Cache(problem) => problem.names.len(),
            Self::Servers(problem) => {
                problem.start.iter().chain(&problem.requests).collect::<FxHashSet<_>>().len()
            }
        }
    }

    /// The request with this index. A page is a node.
    pub fn request(&self, index: usize) -> Place {
        match self {
            Self::Cache(problem) => Place::node(problem.requests[index]),
            Self::Servers(problem) => problem.requests[index],
        }
    }

    /// The name of the request with this index.
    pub fn request_label(&self, index: usize) -> String {
        match self {
            Self::Cache(problem) => problem.names.name(problem.requests[index]).to_owned(),
            Self::Servers(problem) => problem.metric.label(problem.requests[index]),
        }
    }

    /// A bulk run with `size` servers or slots, which records nothing.
    pub fn tally(&self, algorithm: &Algorithm, size: usize, seed: u64) -> Tally {
        match self {
            Self::Cache(problem) => {
                problem.cache(algorithm, size, seed).serve_all(&problem.requests)
            }
            Self::Servers(problem) => {
                problem.fleet(algorithm, size, seed).serve_all(&problem.metric, &problem.requests)
            }
        }
    }

    /// The flow for OPT with one server, to which up to `most` can be added.
    /// None for plain paging, which needs no flow.
    pub fn flow(&self, most: usize) -> Option<Optimum> {
        match self {
            Self::Cache(problem) => problem.weights.are_given().then(|| problem.flow(most)),
            Self::Servers(problem) => Some(problem.flow(most)),
        }
    }

    /// Extends a `flow` of this problem to `h` servers, and counts its schedule's cost.
    pub fn tally_of_flow(&self, flow: &mut Optimum, h: usize) -> Tally {
        match self {
            Self::Cache(problem) => {
                flow.use_servers(&problem.weights, h);
                problem.planned_cache(h, &flow.schedule()).serve_all(&problem.requests)
            }
            Self::Servers(ServerProblem { metric, start, requests, .. }) => {
                flow.use_servers(&**metric, h);
                Fleet::new(opt::planned_servers(flow.schedule()), &start[..h])
                    .serve_all(metric, requests)
            }
        }
    }
}

impl CacheProblem {
    /// Plain paging from an empty cache.
    pub fn paging(names: Rc<Names>, requests: Rc<Vec<Page>>) -> Self {
        Self {
            names,
            weights: Weights::default(),
            start: Vec::new(),
            start_marked: false,
            options: Options::default(),
            requests,
            predictions: Predictions::default(),
        }
    }

    /// Each page's name and weight.
    pub fn weighted_pages(&self) -> impl Iterator<Item = (&str, Length)> {
        self.names.iter().zip((0..).map(|page| self.weights.of(page)))
    }

    fn start_of(&self, size: usize) -> &[Page] {
        &self.start[..size.min(self.start.len())]
    }

    /// The requests with the starting pages in front, in the order that a policy sees them.
    fn loads_and_requests(&self, size: usize) -> Rc<Vec<Page>> {
        match self.start_of(size) {
            [] => Rc::clone(&self.requests),
            start => Rc::new([start, &self.requests].concat()),
        }
    }

    /// A cache of `size` slots, ready for the first request. `algorithm` must run on caches.
    pub fn cache(&self, algorithm: &Algorithm, size: usize, seed: u64) -> Cache {
        self.cache_with_coins(algorithm, size, seed, seed)
    }

    /// As `cache`, where `seed` fixes only the predictions, and `coin_seed` the algorithm's coins.
    pub fn cache_with_coins(
        &self,
        algorithm: &Algorithm,
        size: usize,
        seed: u64,
        coin_seed: u64,
    ) -> Cache {
        let (page_count, start) = (self.names.len(), self.start_of(size));
        let setup = CacheSetup {
            k: size,
            page_count,
            weights: self.weights.clone(),
            start_marked: self.start_marked,
            options: self.options,
            coin: Coin::new(coin_seed, algorithm.id()),
        };
        let policy = match algorithm.new_policy(setup) {
            Some(policy) => policy,
            None if self.weights.are_given() => {
                return self.planned_cache(size, &self.schedule(size));
            }
            None => opt::furthest_in_future(
                self.loads_and_requests(size),
                start.len(),
                page_count,
                size,
            ),
        };
        let feed = || self.predictions.for_cache(start, &self.requests, page_count, seed);
        let feed = algorithm.takes_predictions().then(feed);
        Cache::fed(policy, feed, size, page_count, self.weights.clone(), start)
    }

    fn flow(&self, most: usize) -> Optimum {
        let slot =
            |slot| self.start.get(slot).map_or(Weights::EMPTY_SLOT, |&page| Place::node(page));
        let start: Vec<Place> = (0..most).map(slot).collect();
        let requests: Vec<Place> = self.requests.iter().copied().map(Place::node).collect();
        Optimum::with_one_server(&self.weights, &start, &requests)
    }

    /// Weighted OPT's slot for each request: the slow part, which a worker can do.
    pub fn schedule(&self, h: usize) -> Vec<u32> {
        let mut flow = self.flow(h);
        flow.use_servers(&self.weights, h);
        flow.schedule()
    }

    /// Weighted OPT, given its `schedule`.
    pub fn planned_cache(&self, h: usize, schedule: &[u32]) -> Cache {
        let (page_count, start) = (self.names.len(), self.start_of(h));
        let policy =
            opt::planned_cache(&self.loads_and_requests(h), start.len(), page_count, h, schedule);
        Cache::new(policy, h, page_count, self.weights.clone(), start)
    }
}

impl ServerProblem {
    /// With the default options and perfect predictions.
    pub fn new(metric: Rc<Metric>, start: Vec<Place>, requests: Vec<Place>) -> Self {
        let (options, predictions) = Default::default();
        Self { metric, start, requests, options, predictions }
    }

    fn flow(&self, most: usize) -> Optimum {
        Optimum::with_one_server(&*self.metric, &self.start[..most], &self.requests)
    }

    /// The first `size` servers, ready for the first request. `algorithm` must run on this space.
    pub fn fleet(&self, algorithm: &Algorithm, size: usize, seed: u64) -> Fleet {
        let start = &self.start[..size];
        let setup =
            ServerSetup { start, options: self.options, coin: Coin::new(seed, algorithm.id()) };
        let strategy = algorithm.new_strategy(setup).unwrap_or_else(|| {
            opt::planned_servers(Optimum::new(&*self.metric, start, &self.requests).schedule())
        });
        let feed = || self.predictions.for_line(start, &self.requests, seed);
        Fleet::new(strategy, start).fed(algorithm.takes_predictions().then(feed))
    }
}
