//! Where a tree's nodes go: edges keep their true lengths, so equal speeds look equal.

use std::f64::consts::TAU;

use super::Point;
use super::svg::sin_cos;
use crate::space::{Tree, number};

/// Each subtree gets a wedge in proportion to its leaves, so no two edges cross.
pub fn equal_angle(tree: &Tree) -> Vec<Point> {
    let size = tree.names().len();
    let mut children = vec![Vec::new(); size];
    for node in 0..size {
        if let Some((parent, length)) = tree.up(node as u32) {
            children[parent as usize].push((node, number::to_f64(length)));
        }
    }
    let mut order = vec![0];
    for index in 0..size {
        order.extend(children[order[index]].iter().map(|&(child, _)| child));
    }
    let mut leaves = vec![0.0; size];
    for &node in order.iter().rev() {
        leaves[node] = children[node].iter().map(|&(child, _)| leaves[child]).sum::<f64>().max(1.0);
    }
    // A root with one child is a leaf too, and needs a wedge of its own.
    let per_leaf = TAU / (leaves[0] + f64::from(children[0].len() == 1));
    let mut points = vec![(0.0, 0.0); size];
    let mut wedge_start = vec![-leaves[0] * per_leaf / 2.0; size];
    for &node in &order {
        let mut start = wedge_start[node];
        for &(child, length) in &children[node] {
            let (sin, cos) = sin_cos(start + leaves[child] * per_leaf / 2.0);
            points[child] = (points[node].0 + length * cos, points[node].1 + length * sin);
            wedge_start[child] = start;
            start += leaves[child] * per_leaf;
        }
    }
    points
}
