//! Points and distances.

mod circle;
mod edge;
pub mod finite;
mod graph;
mod kind;
mod matrix;
mod metric;
mod names;
pub mod number;
mod pages;
mod place;
mod plane;
#[cfg(test)]
mod tests;
mod tree;

pub use circle::Circle;
pub use edge::Edge;
pub use graph::Graph;
pub use kind::SpaceKind;
pub use matrix::Matrix;
pub use metric::Metric;
pub use names::Names;
pub use number::{Length, Total, UNIT};
pub use pages::{Page, Weights};
pub use place::{Distance, Place};
pub use plane::{Norm, Plane};
pub use tree::Tree;
