//! Points and sizes in a picture.

pub type Point = (f64, f64);

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Size {
    pub width: f64,
    pub height: f64,
}

/// The corners of the smallest upright box that holds `points`.
pub fn bounds(points: &[Point]) -> (Point, Point) {
    let far = ((f64::MAX, f64::MAX), (f64::MIN, f64::MIN));
    points.iter().fold(far, |(low, high), &(x, y)| {
        ((low.0.min(x), low.1.min(y)), (high.0.max(x), high.1.max(y)))
    })
}

/// The point that is the `fraction` of the way from one to the other.
pub fn mix(from: Point, to: Point, fraction: f64) -> Point {
    (from.0 + (to.0 - from.0) * fraction, from.1 + (to.1 - from.1) * fraction)
}

/// The distance between two points.
pub fn gap(a: Point, b: Point) -> f64 {
    (a.0 - b.0).hypot(a.1 - b.1)
}

/// The unit vector to the right of someone who goes along a line.
pub fn right_of([from, to]: [Point; 2]) -> Point {
    let length = gap(from, to).max(f64::MIN_POSITIVE);
    ((from.1 - to.1) / length, (to.0 - from.0) / length)
}

/// The point of a line that is nearest to `point`.
pub fn nearest_between([from, to]: [Point; 2], point: Point) -> Point {
    let (dx, dy) = (to.0 - from.0, to.1 - from.1);
    let along = (point.0 - from.0) * dx + (point.1 - from.1) * dy;
    mix(from, to, (along / (dx * dx + dy * dy).max(f64::MIN_POSITIVE)).clamp(0.0, 1.0))
}

/// Whether two lines cross. Sharing an end is not crossing.
pub fn crosses(one: [Point; 2], other: [Point; 2]) -> bool {
    let divides = |[a, b]: [Point; 2], ends: [Point; 2]| {
        let [first, second] = ends.map(|(x, y)| (b.0 - a.0) * (y - a.1) - (b.1 - a.1) * (x - a.0));
        first * second < 0.0
    };
    divides(one, other) && divides(other, one)
}
