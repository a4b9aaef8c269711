//! Points and distances.

mod circle;
mod matrix;
mod metric;
mod names;
pub mod number;
mod pages;
mod plane;
#[cfg(test)]
mod tests;
mod tree;

pub use circle::Circle;
pub use matrix::Matrix;
pub use metric::{Distance, Metric, Place};
pub use names::Names;
pub use number::{Length, Total, UNIT};
pub use pages::{Page, Weights};
pub use plane::{Norm, Plane};
pub use tree::{Edge, Tree};

use crate::error::{Error, Result};
use crate::wording::grouped;

/// Trees and planes keep a table of all distances, which this holds to 8 MB.
const MAX_POINTS: usize = 1_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
pub enum SpaceKind {
    Paging,
    Weighted,
    Line,
    Circle,
    Tree,
    Plane,
    Matrix,
}

impl SpaceKind {
    pub const ALL: [Self; 7] = [
        Self::Paging,
        Self::Weighted,
        Self::Line,
        Self::Circle,
        Self::Tree,
        Self::Plane,
        Self::Matrix,
    ];

    pub fn id(self) -> &'static str {
        match self {
            Self::Paging => "paging",
            Self::Weighted => "weighted",
            Self::Line => "line",
            Self::Circle => "circle",
            Self::Tree => "tree",
            Self::Plane => "plane",
            Self::Matrix => "matrix",
        }
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Paging => "Paging",
            Self::Weighted => "Weighted caching",
            Self::Line => "Line",
            Self::Circle => "Circle",
            Self::Tree => "Tree",
            Self::Plane => "Plane",
            Self::Matrix => "Distance matrix",
        }
    }

    pub fn find(id: &str) -> Result<Self> {
        let found = Self::ALL.into_iter().find(|kind| kind.id() == id);
        found.ok_or_else(|| Error::unknown("space", id, &Self::ALL.map(Self::id)))
    }

    /// How many points a space of this kind can have, if it keeps a table of their distances.
    pub fn most_points(self) -> Option<usize> {
        match self {
            Self::Tree | Self::Plane => Some(MAX_POINTS),
            Self::Matrix => Some(matrix::MAX_CHECKED_POINTS),
            _ => None,
        }
    }

    /// Whether requests are to pages in a cache, not to points of a metric.
    pub fn is_cache(self) -> bool {
        matches!(self, Self::Paging | Self::Weighted)
    }
}

fn check_point_count(count: usize, limit: usize) -> Result<()> {
    if count == 0 {
        return Err(Error::new("the space has no points", "Add at least one"));
    }
    if count > limit {
        let (count, limit) = (grouped(count), grouped(limit));
        return Err(Error::new(
            format!("{count} points are more than the limit of {limit}"),
            "Use fewer points",
        ));
    }
    Ok(())
}
