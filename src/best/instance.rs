//! A space and a k to solve, and whether that is small enough.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};

use super::configurations::Configurations;
use super::game::Game;
use crate::error::{Error, Result};
use crate::simulation::Problem;
use crate::space::finite::{FiniteSpace, MAX_FINITE_POINTS};
use crate::space::{Distance, Place, Weights};
use crate::wording::counted;

/// The rows and columns of the first linear program. This many take about ten seconds.
pub const MAX_SIZE: usize = 9_000;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Instance {
    /// Only the first points, if there are too many.
    pub(super) space: FiniteSpace,
    point_count: usize,
    pub(super) k: usize,
    is_cache: bool,
}

impl Instance {
    /// Its points are the pages or named points of `problem`. On a line or a circle they are those
    /// `listed`, and those that it starts on or requests.
    pub fn new(problem: &Problem, listed: &[Place], k: usize) -> Result<Self> {
        let nodes = |count: usize| (0..count as u32).map(Place::node);
        let (points, distance): (BTreeSet<Place>, &dyn Distance) = match problem {
            Problem::Cache(own) => (nodes(own.names.len()).collect(), &own.weights),
            Problem::Servers(own) => {
                let mut points: BTreeSet<_> =
                    nodes(own.metric.names().map_or(0, |names| names.len())).collect();
                points.extend(listed.iter().chain(&own.start).chain(&own.requests));
                (points, &*own.metric)
            }
        };
        let space =
            FiniteSpace::new(points.iter().copied().take(MAX_FINITE_POINTS).collect(), distance);
        let is_cache = problem.kind().is_cache();
        if problem.is_one_way() {
            return Err(Error::new(
                "the best ratio cannot be found with one-way distances",
                "Make each distance the same in both directions",
            ));
        }
        Ok(Self { space, point_count: points.len(), k, is_cache })
    }

    pub fn paging(page_count: usize, k: usize) -> Self {
        let pages = (0..page_count.min(MAX_FINITE_POINTS) as u32).map(Place::node).collect();
        Self {
            space: FiniteSpace::new(pages, &Weights::default()),
            point_count: page_count,
            k,
            is_cache: true,
        }
    }

    /// None if it has too many.
    pub(super) fn configurations(&self) -> Option<Configurations> {
        Configurations::new(&self.space, self.k).filter(|_| self.point_count == self.space.size())
    }

    /// Whether it is small enough to solve. This takes some milliseconds, and no linear program.
    pub fn fits(&self) -> bool {
        self.configurations().is_some_and(|own| Game::new(&own, 1, MAX_SIZE).is_some())
    }

    /// The refusal of one that does not fit, with a part of it that would.
    pub fn too_large(&self) -> Error {
        let (noun, lengths) =
            if self.is_cache { ("page", "weights") } else { ("point", "distances") };
        let fits = |k: usize, point_count: usize| {
            Self { space: self.space.first(point_count), point_count, k, ..*self }.fits()
        };
        let (k, size) = (self.k, self.space.size());
        let most_points = (k + 1..=size).take_while(|&count| fits(k, count)).last();
        let most_servers = || (2..k.min(size)).take_while(|&k| fits(k, k + 1)).last();
        let remedy = match most_points
            .map(|count| (k, count))
            .or_else(|| most_servers().map(|k| (k, k + 1)))
        {
            Some((k, count)) => format!("With k = {k}, the first {count} {noun}s would fit"),
            None => format!("Use k = 2 and three {noun}s, with whole {lengths} up to 100"),
        };
        let sites = counted(self.point_count, noun);
        Error::new(format!("k = {k} on these {sites} is too large to find the best ratio"), remedy)
    }
}
