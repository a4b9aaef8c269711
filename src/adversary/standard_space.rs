//! A space of each kind in any size, for workloads to run on.

use std::rc::Rc;

use super::cruel::{cruel_pages, cruel_points};
use super::workload::Workload;
use crate::algorithm::{Algorithm, Options};
use crate::error::Result;
use crate::simulation::{CacheProblem, Predictions, Problem, ServerProblem};
use crate::space::{Length, Metric, Names, Place, SpaceKind, UNIT, Weights};

/// A problem with no requests yet, and the sites that they may go to.
#[derive(Clone, PartialEq)]
pub struct StandardSpace {
    empty: Problem,
    points: Vec<Place>,
}

impl StandardSpace {
    /// At least two `sites`. Caches start empty, and `k` servers start on the first sites.
    pub fn new(kind: SpaceKind, sites: usize, k: usize) -> Result<Self> {
        let Some(metric) = Metric::standard(kind, sites)? else {
            return Ok(Self::of_pages(kind, Names::numbered(sites)));
        };
        let place = |site: usize| match metric.names() {
            Some(_) => Place::node(site as u32),
            None => Place::coordinate(site as Length * UNIT),
        };
        let points: Vec<Place> = (0..sites).map(place).collect();
        let start = points.iter().copied().cycle().take(k).collect();
        Ok(Self::of_points(Rc::new(metric), points, start))
    }

    fn of_pages(kind: SpaceKind, names: Names) -> Self {
        let weights = [1, 2, 5, 10].map(|weight| weight * UNIT).into_iter().cycle();
        let weights = match kind {
            SpaceKind::Weighted => Weights::new(weights.take(names.len()).collect()),
            _ => Weights::default(),
        };
        Self::of_cache(CacheProblem {
            weights,
            ..CacheProblem::paging(Rc::new(names), Rc::default())
        })
    }

    /// The user's own pages.
    pub fn of_cache(problem: CacheProblem) -> Self {
        Self { empty: Problem::Cache(problem), points: Vec::new() }
    }

    /// The user's own points.
    pub fn of_points(metric: Rc<Metric>, points: Vec<Place>, start: Vec<Place>) -> Self {
        Self { empty: Problem::Servers(ServerProblem::new(metric, start, Vec::new())), points }
    }

    pub fn with_predictions(mut self, predictions: Predictions) -> Self {
        *self.empty.predictions_mut() = predictions;
        self
    }

    pub fn with_options(mut self, options: Options) -> Self {
        *self.empty.options_mut() = options;
        self
    }

    pub fn points(&self) -> &[Place] {
        &self.points
    }

    pub fn empty(&self) -> &Problem {
        &self.empty
    }

    pub fn site_count(&self) -> usize {
        match &self.empty {
            Problem::Cache(problem) => problem.names.len(),
            Problem::Servers(_) => self.points.len(),
        }
    }

    /// The sites that `workload` requests. Only the cruel one looks at its `victim`, an online
    /// algorithm with `k` servers, and it sees that algorithm's coins.
    pub fn requests(
        &self,
        workload: Workload,
        length: usize,
        victim: &Algorithm,
        k: usize,
        seed: u64,
    ) -> Vec<u32> {
        workload.generate(self.site_count(), length, seed).unwrap_or_else(|| match &self.empty {
            Problem::Cache(problem) => cruel_pages(&mut problem.cache(victim, k, seed), length),
            Problem::Servers(problem) => cruel_points(
                &mut problem.fleet(victim, k, seed),
                &problem.metric,
                &self.points,
                length,
            ),
        })
    }

    pub fn problem(&self, sites: Vec<u32>) -> Problem {
        let mut problem = self.empty.clone();
        match &mut problem {
            Problem::Cache(problem) => problem.requests = Rc::new(sites),
            Problem::Servers(problem) => {
                problem.requests = sites.iter().map(|&site| self.points[site as usize]).collect();
            }
        }
        problem
    }
}
