//! Named points with a table of their distances.

use super::{Length, Names, SpaceKind, UNIT, number::exact};
use crate::error::{Error, Result};
use crate::random::Coin;
use crate::wording::{counted, quoted};

#[derive(Clone, Debug, PartialEq)]
pub struct Matrix {
    names: Names,
    /// Column by column, because algorithms compare many ways to reach one point.
    distances: Vec<Length>,
    /// Whether the two ways between a pair of points may differ, and whether they all agree.
    is_directed: bool,
    is_symmetric: bool,
}

impl Matrix {
    /// Refuses a table that is no metric, naming the pair or triple that breaks it.
    pub fn new(names: Names, rows: &[Vec<Length>], is_directed: bool) -> Result<Self> {
        let size = names.len();
        SpaceKind::Matrix.check_point_count(size)?;
        let wrong_size = |count: usize, noun: &str| {
            let (found, points) = (counted(count, noun), counted(size, "point"));
            Error::new(
                format!("found {found} for {points}"),
                "Give one row and one column for each point",
            )
        };
        if rows.len() != size {
            return Err(wrong_size(rows.len(), "row"));
        }
        if let Some((name, row)) = names.iter().zip(rows).find(|(_, row)| row.len() != size) {
            return Err(wrong_size(row.len(), "distance").at(format!("row {}", quoted(name))));
        }
        let matrix = Self::tabulate(names, is_directed, |from, to| rows[from][to]);
        matrix.check_pairs()?;
        matrix.check_triangles()?;
        Ok(matrix)
    }

    /// Random whole distances from 5 to 10, which always obey the triangle inequality.
    pub(super) fn standard(names: Names) -> Result<Self> {
        let distance = |a: usize, b: usize| {
            let mut coin = Coin::new((a.min(b) as u64) << 32 | a.max(b) as u64, "matrix");
            if a == b { 0 } else { Length::from(5 + coin.below(6)) * UNIT }
        };
        let size = names.len();
        let rows: Vec<Vec<_>> =
            (0..size).map(|a| (0..size).map(|b| distance(a, b)).collect()).collect();
        Self::new(names, &rows, false)
    }

    /// For distances that are a metric by construction.
    pub(super) fn tabulate(
        names: Names,
        is_directed: bool,
        distance: impl Fn(usize, usize) -> Length,
    ) -> Self {
        let size = names.len();
        let distances = (0..size * size).map(|cell| distance(cell % size, cell / size)).collect();
        let is_symmetric =
            !is_directed || (0..size).all(|a| (0..a).all(|b| distance(a, b) == distance(b, a)));
        Self { names, distances, is_directed, is_symmetric }
    }

    pub fn names(&self) -> &Names {
        &self.names
    }

    pub fn is_directed(&self) -> bool {
        self.is_directed
    }

    pub fn is_symmetric(&self) -> bool {
        self.is_symmetric
    }

    #[inline]
    pub fn between(&self, from: u32, to: u32) -> Length {
        self.distances[to as usize * self.names.len() + from as usize]
    }

    fn pairs(&self) -> impl Iterator<Item = (u32, u32)> {
        let (size, is_directed) = (self.names.len() as u32, self.is_directed);
        (0..size).flat_map(move |a| (if is_directed { 0 } else { a }..size).map(move |b| (a, b)))
    }

    fn term(&self, from: u32, to: u32) -> String {
        format!("d({}, {})", self.names.name(from), self.names.name(to))
    }

    fn check_pairs(&self) -> Result<()> {
        let stated = |a, b| format!("{} = {}", self.term(a, b), exact(self.between(a, b)));
        for (a, b) in self.pairs() {
            let distance = self.between(a, b);
            if a == b && distance != 0 {
                return Err(Error::new(stated(a, a), "A point is at distance 0 from itself"));
            }
            if !self.is_directed && distance != self.between(b, a) {
                let cause = format!("{} but {}", stated(a, b), stated(b, a));
                return Err(Error::new(
                    cause,
                    "Make them equal, or mark the matrix as directed if its distances are one-way",
                )
                .suggesting("Make it one-way", "directed", "1"));
            }
            if a != b && distance <= 0 {
                return Err(Error::new(stated(a, b), "Give different points a distance above 0"));
            }
        }
        Ok(())
    }

    fn check_triangles(&self) -> Result<()> {
        for (a, b) in self.pairs() {
            let detour = |via| self.between(a, via) + self.between(via, b);
            let size = self.names.len() as u32;
            if let Some(via) = (0..size).find(|&via| detour(via) < self.between(a, b)) {
                let (direct, shorter) = (self.term(a, b), exact(detour(via)));
                return Err(Error::new(
                    format!(
                        "{direct} = {} is more than {} + {} = {shorter}, which breaks the triangle inequality",
                        exact(self.between(a, b)),
                        self.term(a, via),
                        self.term(via, b),
                    ),
                    format!("Lower {direct} to {shorter} or less, or raise one of the other two"),
                ));
            }
        }
        Ok(())
    }
}
