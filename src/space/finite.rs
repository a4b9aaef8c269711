//! A few points with a table of their distances, on which every configuration can be listed.

use serde::{Deserialize, Serialize};

use super::number::{Length, Total};
use super::place::{Distance, Place};

pub const MAX_FINITE_POINTS: usize = 16;

/// A bit for each point.
pub type PointSet = u16;

pub fn members(set: PointSet) -> impl Iterator<Item = usize> + Clone {
    (0..MAX_FINITE_POINTS).filter(move |&point| contains(set, point))
}

pub fn contains(set: PointSet, point: usize) -> bool {
    set >> point & 1 == 1
}

pub fn set_of(points: impl IntoIterator<Item = usize>) -> PointSet {
    points.into_iter().fold(0, |set, point| set | 1 << point)
}

/// A permutation of the points.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Renaming([u8; MAX_FINITE_POINTS]);

impl Renaming {
    pub const IDENTITY: Self = Self([0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]);

    /// Each pair is a point and its new name. Other points keep theirs.
    pub fn new(pairs: impl IntoIterator<Item = (usize, usize)>) -> Self {
        let mut renaming = Self::IDENTITY;
        pairs.into_iter().for_each(|(point, name)| renaming.0[point] = name as u8);
        renaming
    }

    pub fn point(self, point: usize) -> usize {
        self.0[point].into()
    }

    pub fn set(self, set: PointSet) -> PointSet {
        set_of(members(set).map(|point| self.point(point)))
    }

    pub fn then(self, next: Self) -> Self {
        Self(self.0.map(|name| next.0[usize::from(name)]))
    }

    pub fn inverse(self) -> Self {
        Self::new((0..MAX_FINITE_POINTS).map(|point| (self.point(point), point)))
    }
}

/// Points are numbered by their place in `points`. There are at most `MAX_FINITE_POINTS`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct FiniteSpace {
    pub points: Vec<Place>,
    distances: Vec<Vec<Length>>,
}

impl FiniteSpace {
    pub fn new(points: Vec<Place>, space: &dyn Distance) -> Self {
        let row = |&from: &Place| points.iter().map(|&to| space.distance(from, to)).collect();
        Self { distances: points.iter().map(row).collect(), points }
    }

    pub fn size(&self) -> usize {
        self.points.len()
    }

    pub fn first(&self, count: usize) -> Self {
        let distances = self.distances[..count].iter().map(|row| row[..count].to_vec()).collect();
        Self { points: self.points[..count].to_vec(), distances }
    }

    pub fn find(&self, place: Place) -> Option<usize> {
        self.points.iter().position(|&point| point == place)
    }

    pub fn distance(&self, from: usize, to: usize) -> Length {
        self.distances[from][to]
    }

    /// This is symmetric even for weighted pages, where it makes the cache a star. Half of it
    /// differs from the cache's own cost by a bounded amount over any sequence.
    pub fn round_trip(&self, a: usize, b: usize) -> Length {
        self.distances[a][b] + self.distances[b][a]
    }

    /// The least that `servers` travel, in round trips, to cover every point of `wanted`.
    pub fn cost_to_cover(&self, servers: &[usize], wanted: PointSet) -> Total {
        let uncovered: Vec<_> = members(wanted & !set_of(servers.iter().copied())).collect();
        // For each subset of the uncovered points, the least cost with the servers so far.
        let mut least = vec![Total::MAX / 2; 1 << uncovered.len()];
        least[0] = 0;
        for server in spare_servers(servers, wanted) {
            for subset in (1..least.len()).rev() {
                for last in members(subset as PointSet) {
                    let trip = Total::from(self.round_trip(servers[server], uncovered[last]));
                    least[subset] = least[subset].min(least[subset ^ 1 << last] + trip);
                }
            }
        }
        least[least.len() - 1]
    }

    /// The server that goes to `point` in a cheapest way to cover `wanted`, which holds `point`.
    /// Ties go by where the servers stand, so their numbering does not matter.
    pub fn server_for(&self, servers: &[usize], wanted: PointSet, point: usize) -> usize {
        let mut spare: Vec<_> = spare_servers(servers, wanted).collect();
        spare.sort_by_key(|&server| servers[server]);
        spare.dedup_by_key(|server| servers[*server]);
        if let [only] = spare[..] {
            return only;
        }
        let cost = |&server: &usize| {
            let mut after = servers.to_vec();
            after[server] = point;
            Total::from(self.round_trip(servers[server], point))
                + self.cost_to_cover(&after, wanted)
        };
        spare.into_iter().min_by_key(cost).unwrap_or(0)
    }
}

/// By the triangle inequality, one server may as well stay on each wanted point. These are the rest.
fn spare_servers(servers: &[usize], wanted: PointSet) -> impl Iterator<Item = usize> {
    (0..servers.len()).filter(move |&server| {
        !contains(wanted, servers[server]) || servers[server + 1..].contains(&servers[server])
    })
}
