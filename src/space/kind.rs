//! The kinds of space, with their names and limits.

use crate::error::{Error, Result};
use crate::wording::grouped;

#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
pub enum SpaceKind {
    Paging,
    Weighted,
    Line,
    Circle,
    Tree,
    Plane,
    Matrix,
    Graph,
}

impl SpaceKind {
    /// In the order of the menus.
    pub const ALL: [Self; 8] = [
        Self::Paging,
        Self::Weighted,
        Self::Line,
        Self::Circle,
        Self::Tree,
        Self::Graph,
        Self::Plane,
        Self::Matrix,
    ];

    /// Its id, its name, and the most points that it can have.
    fn facts(self) -> (&'static str, &'static str, Option<usize>) {
        match self {
            Self::Paging => ("paging", "Paging", None),
            Self::Weighted => ("weighted", "Weighted caching", None),
            Self::Line => ("line", "Line", None),
            Self::Circle => ("circle", "Circle", None),
            // The table of all distances then takes 8 MB.
            Self::Tree => ("tree", "Tree", Some(1_000)),
            Self::Plane => ("plane", "Plane", Some(1_000)),
            // Checking the triangle inequality, or finding all shortest paths, takes cubic time.
            Self::Matrix => ("matrix", "Distance matrix", Some(300)),
            Self::Graph => ("graph", "Graph", Some(300)),
        }
    }

    pub fn id(self) -> &'static str {
        self.facts().0
    }

    pub fn name(self) -> &'static str {
        self.facts().1
    }

    /// How many points a space of this kind can have, if it keeps a table of their distances.
    pub fn most_points(self) -> Option<usize> {
        self.facts().2
    }

    pub fn find(id: &str) -> Result<Self> {
        let found = Self::ALL.into_iter().find(|kind| kind.id() == id);
        found.ok_or_else(|| Error::unknown("space", id, &Self::ALL.map(Self::id)))
    }

    /// Whether requests are to pages in a cache, not to points of a metric.
    pub fn is_cache(self) -> bool {
        matches!(self, Self::Paging | Self::Weighted)
    }

    pub(super) fn check_point_count(self, count: usize) -> Result<()> {
        match self.most_points() {
            _ if count == 0 => Err(Error::new("the space has no points", "Add at least one")),
            Some(limit) if count > limit => Err(Error::new(
                format!("{} points are more than the limit of {}", grouped(count), grouped(limit)),
                "Use fewer points",
            )),
            _ => Ok(()),
        }
    }
}
