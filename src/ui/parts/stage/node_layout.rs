//! Where the points of a tree, a graph or a matrix go, in the units of their distances.

use std::cell::RefCell;
use std::f64::consts::PI;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::geometry::{Point, Size, bounds, gap};
use super::{lines, stress};
use crate::space::{Length, Metric, Tree, UNIT, number};
use crate::text::space::{parse_points, write_points};

/// A larger space is not edited by hand, and its layout would only swell the link.
const MOST_SAVED: usize = 300;
/// How much wider or taller than true a picture may be drawn, to fill its room.
const MOST_STRETCH: f64 = 1.25;

#[derive(Clone)]
struct Arrangement {
    points: Vec<Point>,
    /// The angles of the first few lines.
    slopes: Vec<f64>,
    is_saved: bool,
}

thread_local! {
    /// Each edit of the requests reads the space again, and arranging a large one is slow.
    static LATEST: RefCell<Option<(Rc<Metric>, String, Arrangement)>> = const { RefCell::new(None) };
}

/// The points stand where a draft's `layout` has them, and any that it lacks find room among those.
/// Without a layout they are arranged by their distances, and turned to fill the `room`.
pub fn positions(metric: &Rc<Metric>, layout: &str, room: Size) -> Vec<Point> {
    let arrangement = LATEST.with_borrow_mut(|latest| {
        latest.take_if(|(known, text, _)| known != metric || text != layout);
        let fresh = || (Rc::clone(metric), layout.to_owned(), arranged(metric, layout));
        latest.get_or_insert_with(fresh).2.clone()
    });
    // A stretched tree would make DC's equal speeds look unequal.
    let most_stretch = if matches!(**metric, Metric::Tree(_)) { 1.0 } else { MOST_STRETCH };
    if arrangement.is_saved {
        arrangement.points
    } else {
        filling(&arrangement, room, most_stretch)
    }
}

fn arranged(metric: &Metric, layout: &str) -> Arrangement {
    let Some(matrix) = metric.matrix() else {
        return Arrangement { points: Vec::new(), slopes: Vec::new(), is_saved: true };
    };
    let saved: FxHashMap<_, _> = parse_points(layout).unwrap_or_default().into_iter().collect();
    let spot = |name| saved.get(name).map(|&[x, y]| (number::to_f64(x), number::to_f64(y)));
    let mut fixed: Vec<_> = matrix.names().iter().map(spot).collect();
    let is_saved = 2 * fixed.iter().flatten().count() >= fixed.len();
    if !is_saved {
        fixed.fill(None);
    }
    let lines = lines::of(metric);
    let mut points = stress::arrange(matrix, &lines, &fixed);
    if let Metric::Tree(tree) = metric {
        points = with_true_lengths(tree, &points);
    }
    let slope = |line: &lines::Line| {
        let [from, to] = [line.from, line.to].map(|end| points[end as usize]);
        (to.1 - from.1).atan2(to.0 - from.0)
    };
    Arrangement { slopes: lines.iter().take(20).map(slope).collect(), points, is_saved }
}

/// A tree's edges can all have their true lengths, so only their directions are kept from `points`.
/// An edge that would be too short to see is lengthened.
fn with_true_lengths(tree: &Tree, points: &[Point]) -> Vec<Point> {
    let shortest = stress::padding(tree.matrix());
    let mut order: Vec<u32> = (0..points.len() as u32).collect();
    order.sort_unstable_by_key(|&node| tree.preorder(node));
    let mut moved = points.to_vec();
    for node in order {
        let Some((parent, length)) = tree.up(node) else { continue };
        let (from, to, start) =
            (points[parent as usize], points[node as usize], moved[parent as usize]);
        let (sin, cos) = (to.1 - from.1).atan2(to.0 - from.0).sin_cos();
        let length = number::to_f64(length).max(shortest);
        moved[node as usize] = (start.0 + length * cos, start.1 + length * sin);
    }
    moved
}

/// Turns the points to where they can be drawn largest in the `room`, and stretches them towards
/// its shape. The first point ends up at the top left.
fn filling(
    Arrangement { points, slopes, .. }: &Arrangement,
    room: Size,
    most_stretch: f64,
) -> Vec<Point> {
    const TURNS: u8 = 36;
    // A picture with a level or upright line looks tidier, so it may be this much smaller.
    const TIDY: f64 = 0.96;
    let shape = room.width.max(1.0) / room.height.max(1.0);
    let turned = |(angle, weight): (f64, f64)| {
        let (sin, cos) = angle.sin_cos();
        let mut points: Vec<_> =
            points.iter().map(|(x, y)| (x * cos - y * sin, x * sin + y * cos)).collect();
        let ((low, high), first) = (bounds(&points), points[0]);
        let (width, height) = ((high.0 - low.0) / shape, high.1 - low.1);
        let stretch = |own: f64, other: f64| (other / own).clamp(1.0, most_stretch);
        let across =
            stretch(width, height + f64::MIN_POSITIVE).copysign(low.0 + high.0 - 2.0 * first.0);
        let down =
            stretch(height, width + f64::MIN_POSITIVE).copysign(low.1 + high.1 - 2.0 * first.1);
        points.iter_mut().for_each(|(x, y)| (*x, *y) = (*x * across, *y * down));
        (weight * width.max(height), points)
    };
    let any = (0..TURNS).map(|turn| (f64::from(turn) * PI / f64::from(TURNS), 1.0));
    let tidy = slopes.iter().flat_map(|slope| [(-slope, TIDY), (PI / 2.0 - slope, TIDY)]);
    any.chain(tidy).map(turned).min_by(|a, b| a.0.total_cmp(&b.0)).unwrap_or_default().1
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

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::super::geometry::crosses;
    use super::*;
    use crate::space::SpaceKind;
    use crate::testing::{seeded, server_problem_in};
    use crate::text::matrix::Grid;

    const SQUARE: Size = Size { width: 400.0, height: 400.0 };

    #[test]
    fn a_distance_of_5_is_drawn_far_longer_than_one_of_1() {
        let matrix = Grid::parse("0 1 5\n1 0 5\n5 5 0", false).unwrap().to_matrix(false).unwrap();
        let points = positions(&Rc::new(Metric::Matrix(matrix)), "", SQUARE);
        assert!(gap(points[0], points[2]) > 2.8 * gap(points[0], points[1]));
    }

    #[test]
    fn a_large_grid_is_drawn_flat() {
        let metric = Rc::new(Metric::standard(SpaceKind::Graph, 300).unwrap().unwrap());
        assert_eq!(crossings(&metric, &positions(&metric, "", SQUARE)), 0);
    }

    fn crossings(metric: &Metric, points: &[Point]) -> usize {
        let ends = |line: &lines::Line| [line.from, line.to].map(|end| points[end as usize]);
        let all: Vec<_> = lines::of(metric).iter().map(ends).collect();
        all.iter().flat_map(|&one| all.iter().filter(move |&&other| crosses(one, other))).count()
    }

    proptest! {
        #![proptest_config(seeded(200))]

        #[test]
        fn a_small_tree_has_no_crossing_and_stays_where_it_was_saved(problem in server_problem_in(SpaceKind::Tree)) {
            let metric = &problem.metric;
            let points = positions(metric, "", SQUARE);
            prop_assert_eq!(crossings(metric, &points), 0);
            let nodes: Vec<_> = metric.names().unwrap().iter().zip(points.clone()).collect();
            let again = positions(metric, &write(&nodes), Size { width: 100.0, height: 900.0 });
            prop_assert!(points.iter().zip(again).all(|(&old, new)| gap(old, new) < 0.05));
        }
    }
}
