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
