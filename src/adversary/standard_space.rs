//! A space of each kind in any size, for workloads to run on.

use std::rc::Rc;

use super::cruel::{cruel_pages, cruel_points};
use super::workload::Workload;
use crate::algorithm::{Algorithm, Options};
use crate::error::Result;
use crate::random::Coin;
use crate::simulation::{CacheProblem, Predictions, Problem, ServerProblem};
use crate::space::{
    Circle, Edge, Length, Matrix, Metric, Names, Norm, Place, Plane, SpaceKind, Tree, UNIT, Weights,
};

/// A problem with no requests yet, and the sites that they may go to.
#[derive(Clone, PartialEq)]
pub struct StandardSpace {
    empty: Problem,
    points: Vec<Place>,
}

impl StandardSpace {
    /// At least two `sites`. Caches start empty, and `k` servers start on the first sites.
    pub fn new(kind: SpaceKind, sites: usize, k: usize) -> Result<Self> {
        let names = Names::numbered(sites);
        let metric = match kind {
            SpaceKind::Paging | SpaceKind::Weighted => return Ok(Self::of_pages(kind, names)),
            SpaceKind::Line => Metric::Line,
            SpaceKind::Circle => Metric::Circle(Circle { length: sites as Length * UNIT }),
            SpaceKind::Tree => Metric::Tree(binary_tree(&names)?),
            SpaceKind::Plane => Metric::Plane(scattered_plane(&names)?),
            SpaceKind::Matrix => Metric::Matrix(random_matrix(names)?),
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

/// Node i hangs from node ⌊i/2⌋ by an edge of length 1.
fn binary_tree(names: &Names) -> Result<Tree> {
    let name = |number: u32| names.name(number - 1).to_owned();
    let edge = |child: u32| Edge { from: name(child / 2), to: name(child), length: UNIT };
    Tree::new((2..=names.len() as u32).map(edge).collect())
}

/// Points spread over a square of side 100, by the plastic number's low-discrepancy sequence.
fn scattered_plane(names: &Names) -> Result<Plane> {
    let point = |(index, name): (usize, &str)| {
        let coordinate = |step: Length| (5_000 + index as Length * step) % 10_007 * (UNIT / 100);
        (name.to_owned(), [coordinate(7_554), coordinate(5_702)])
    };
    Plane::new(Norm::L2, &names.iter().enumerate().map(point).collect::<Vec<_>>())
}

/// Whole distances from 5 to 10, which always obey the triangle inequality.
fn random_matrix(names: Names) -> Result<Matrix> {
    let distance = |a: usize, b: usize| {
        let mut coin = Coin::new((a.min(b) as u64) << 32 | a.max(b) as u64, "matrix");
        if a == b { 0 } else { Length::from(5 + coin.below(6)) * UNIT }
    };
    let size = names.len();
    let rows: Vec<Vec<_>> =
        (0..size).map(|a| (0..size).map(|b| distance(a, b)).collect()).collect();
    Matrix::new(names, &rows)
}
