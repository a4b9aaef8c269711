//! The spaces that servers move in, behind one interface.

use super::{
    Circle, Distance, Graph, Length, Matrix, Names, Place, Plane, SpaceKind, Tree, UNIT, number,
};
use crate::error::{Error, Result};

#[derive(Clone, Debug, PartialEq)]
pub enum Metric {
    Line,
    Circle(Circle),
    Tree(Tree),
    Plane(Plane),
    Matrix(Matrix),
    Graph(Graph),
}

impl Distance for Metric {
    #[inline]
    fn distance(&self, from: Place, to: Place) -> Length {
        match self {
            Self::Line => (from.offset - to.offset).abs(),
            Self::Circle(circle) => circle.arc(from.offset, to.offset).abs(),
            Self::Tree(tree) => tree.distance(from, to),
            Self::Plane(plane) => plane.matrix().between(from.node, to.node),
            Self::Matrix(matrix) => matrix.between(from.node, to.node),
            Self::Graph(graph) => graph.matrix().between(from.node, to.node),
        }
    }
}

impl Metric {
    /// The space of `size` points that generated workloads run on. A cache has none.
    pub fn standard(kind: SpaceKind, size: usize) -> Result<Option<Self>> {
        let names = Names::numbered(size);
        Ok(Some(match kind {
            SpaceKind::Paging | SpaceKind::Weighted => return Ok(None),
            SpaceKind::Line => Self::Line,
            SpaceKind::Circle => Self::Circle(Circle { length: size as Length * UNIT }),
            SpaceKind::Tree => Self::Tree(Tree::standard(&names)?),
            SpaceKind::Plane => Self::Plane(Plane::standard(&names)?),
            SpaceKind::Matrix => Self::Matrix(Matrix::standard(names)?),
            SpaceKind::Graph => Self::Graph(Graph::standard(&names)?),
        }))
    }

    pub fn kind(&self) -> SpaceKind {
        match self {
            Self::Line => SpaceKind::Line,
            Self::Circle(_) => SpaceKind::Circle,
            Self::Tree(_) => SpaceKind::Tree,
            Self::Plane(_) => SpaceKind::Plane,
            Self::Matrix(_) => SpaceKind::Matrix,
            Self::Graph(_) => SpaceKind::Graph,
        }
    }

    /// The distances between the named points, or None where points are coordinates.
    pub fn matrix(&self) -> Option<&Matrix> {
        match self {
            Self::Line | Self::Circle(_) => None,
            Self::Tree(tree) => Some(tree.matrix()),
            Self::Plane(plane) => Some(plane.matrix()),
            Self::Matrix(matrix) => Some(matrix),
            Self::Graph(graph) => Some(graph.matrix()),
        }
    }

    pub fn names(&self) -> Option<&Names> {
        self.matrix().map(Matrix::names)
    }

    /// Whether d(u, v) = d(v, u) everywhere. Every proven bound needs that.
    pub fn is_symmetric(&self) -> bool {
        self.matrix().is_none_or(Matrix::is_symmetric)
    }

    /// The point that a request names.
    pub fn locate(&self, word: &str) -> Result<Place> {
        match (self, self.names()) {
            (_, Some(names)) => names
                .find(word)
                .map(Place::node)
                .ok_or_else(|| Error::unknown("point", word, &names.iter().collect::<Vec<_>>())),
            (Self::Circle(circle), _) => circle.locate(number::parse(word)?),
            _ => number::parse(word).map(Place::coordinate),
        }
    }

    /// The name of a place. `locate` reads it back, unless it lies inside an edge of a tree.
    pub fn label(&self, place: Place) -> String {
        match (self, self.names()) {
            (Self::Tree(tree), _) if place.offset > 0 => tree.describe_inside_edge(place),
            (_, Some(names)) => names.name(place.node).to_owned(),
            (_, None) => number::exact(place.offset),
        }
    }

    /// Where `k` servers stand when a scenario does not say: on the first points, or at 0.
    pub fn default_start(&self, k: usize) -> Vec<Place> {
        let points = self.names().map_or(1, Names::len);
        (0..k).map(|server| Place::node((server % points) as u32)).collect()
    }

    /// The place `travel` along the shortest path from `from` to `to`. A space of isolated points
    /// has nothing in between, so there it is `to`.
    pub fn towards(&self, from: Place, to: Place, travel: Length) -> Place {
        match self {
            Self::Line => {
                Place::coordinate(from.offset + travel * (to.offset - from.offset).signum())
            }
            Self::Circle(circle) => circle.towards(from.offset, to.offset, travel),
            Self::Tree(tree) => tree.towards(from, to, travel),
            Self::Plane(_) | Self::Matrix(_) | Self::Graph(_) => to,
        }
    }
}
