//! Where a tree's nodes go: edges keep their true lengths, so equal speeds look equal.

use std::f64::consts::{PI, TAU};

use super::geometry::{Point, bounds, gap, mix};
use crate::space::{Length, Tree, UNIT, number};
use crate::text::space::{parse_points, write_points};

/// A larger tree is not edited by hand, and its layout would only swell the link.
const MOST_SAVED: usize = 100;

/// Each node lies from its parent in the direction that `layout` gives it. One that is not in
/// `layout` takes the freest direction, and moves no other.
pub fn positions(tree: &Tree, layout: &str) -> Vec<Point> {
    let listed = parse_points(layout).unwrap_or_default();
    let spot = |name: &str| {
        let (_, [x, y]) = listed.iter().find(|(own, _)| own == name)?;
        Some((number::to_f64(*x), number::to_f64(*y)))
    };
    let size = tree.names().len();
    let put: Vec<_> = tree.names().iter().take(MOST_SAVED).map(spot).collect();
    if size > MOST_SAVED || 2 * put.iter().flatten().count() < size {
        return widest(&equal_angle(tree));
    }
    let mut points = vec![None; size];
    points[0] = Some(put[0].unwrap_or_default());
    let mut taken: Vec<Point> = put.iter().flatten().copied().collect();
    // A parent need not come before its children.
    while points.contains(&None) {
        for node in 1..size {
            let Some((parent, length)) = tree.up(node as u32) else { continue };
            let (None, Some(from)) = (points[node], points[parent as usize]) else { continue };
            let towards = |(dx, dy): Point| {
                let stretch = number::to_f64(length) / dx.hypot(dy);
                (from.0 + dx * stretch, from.1 + dy * stretch)
            };
            let point = match (put[parent as usize], put[node]) {
                (Some(a), Some(b)) if a != b => towards((b.0 - a.0, b.1 - a.1)),
                _ => freest(from, &taken, &towards),
            };
            points[node] = Some(point);
            taken.extend([point, mix(from, point, 0.5)]);
        }
    }
    points.into_iter().flatten().collect()
}

/// The `layout` that keeps each of the named nodes at its point.
pub fn write(nodes: &[(&str, Point)]) -> String {
    let points: Vec<_> = nodes.iter().map(|&(_, point)| point).collect();
    let (low, high) = bounds(&points);
    let grain = 10_i64.pow(((gap(low, high) * UNIT as f64 / 500.0) as Length).max(1).ilog10());
    let round =
        |value: f64| ((value * UNIT as f64 / grain as f64).round() as Length).saturating_mul(grain);
    let spot = |&(name, (x, y)): &(&str, Point)| (name.to_owned(), [round(x), round(y)]);
    let spots: Vec<_> = nodes.iter().filter(|_| nodes.len() <= MOST_SAVED).map(spot).collect();
    write_points(&spots)
}

/// The end of the edge from `from` that stays furthest from all that is `taken`.
fn freest(from: Point, taken: &[Point], towards: &dyn Fn(Point) -> Point) -> Point {
    let mut best = (from, f64::MAX);
    for step in 0..24 {
        let end = towards((f64::from(step) * PI / 12.0).sin_cos());
        let middle = mix(from, end, 0.5);
        let crowding =
            taken.iter().map(|&other| gap(end, other).powi(-2) + gap(middle, other).powi(-2)).sum();
        if crowding < best.1 {
            best = (end, crowding);
        }
    }
    best.0
}

/// Turns `points` to where they can be drawn largest in a lane of the usual shape. The lane's
/// true size plays no part, so that the stage and the editor agree.
fn widest(points: &[Point]) -> Vec<Point> {
    let mut best = (Vec::new(), f64::INFINITY);
    for step in 0..12 {
        let (sin, cos) = (f64::from(step) * PI / 12.0).sin_cos();
        let turned: Vec<_> =
            points.iter().map(|(x, y)| (x * cos - y * sin, x * sin + y * cos)).collect();
        let (low, high) = bounds(&turned);
        let extent = (high.0 - low.0).max(1.5 * (high.1 - low.1));
        if extent * 1.05 < best.1 {
            best = (turned, extent);
        }
    }
    best.0
}

/// Each subtree gets a wedge in proportion to its leaves, so no two edges cross.
fn equal_angle(tree: &Tree) -> Vec<Point> {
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
            let (sin, cos) = (start + leaves[child] * per_leaf / 2.0).sin_cos();
            points[child] = (points[node].0 + length * cos, points[node].1 + length * sin);
            wedge_start[child] = start;
            start += leaves[child] * per_leaf;
        }
    }
    points
}
