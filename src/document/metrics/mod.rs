//! How each kind of metric space is typed, saved and edited: one file a kind, and their registry.

mod circle;
mod definition;
mod edges;
pub mod graph;
mod line;
pub mod matrix;
pub mod plane;
pub mod tree;

pub use definition::{
    Control, Definition, Input, MetricText, NamedPoints, Number, ONE_WAY, Writable,
};

use crate::space::{Metric, SpaceKind};

/// In the order of the menu of examples.
pub static REGISTRY: &[&Definition] = &[
    &line::DEFINITION,
    &tree::DEFINITION,
    &graph::DEFINITION,
    &circle::DEFINITION,
    &plane::DEFINITION,
    &matrix::DEFINITION,
];

pub fn writable(metric: &Metric) -> &dyn Writable {
    match metric {
        Metric::Line => &line::Line,
        Metric::Circle(circle) => circle,
        Metric::Tree(tree) => tree,
        Metric::Plane(plane) => plane,
        Metric::Matrix(matrix) => matrix,
        Metric::Graph(graph) => graph,
    }
}

/// None for a cache.
pub fn definition(kind: SpaceKind) -> Option<&'static Definition> {
    REGISTRY.iter().copied().find(|definition| definition.kind == kind)
}

/// None for a cache, and for a space whose points are coordinates.
pub fn named_points(kind: SpaceKind) -> Option<&'static NamedPoints> {
    definition(kind)?.named_points.as_ref()
}
