//! A position in a space, and the distance from one to another.

use serde::{Deserialize, Serialize};

use super::Length;

/// Where a server stands or a request falls. Each point has exactly one `Place`.
///
/// On a line or circle, `offset` is the coordinate. Elsewhere `node` is a named point, and on a
/// tree `offset` is the distance from it along the edge to its parent.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Place {
    pub node: u32,
    pub offset: Length,
}

impl Place {
    pub const fn node(node: u32) -> Self {
        Self { node, offset: 0 }
    }

    pub const fn coordinate(offset: Length) -> Self {
        Self { node: 0, offset }
    }
}

/// Distances obey the triangle inequality, but the way back need not be as long as the way there.
pub trait Distance {
    fn distance(&self, from: Place, to: Place) -> Length;
}
