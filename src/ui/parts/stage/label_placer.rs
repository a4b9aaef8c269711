//! Finds room for each name and length, clear of the servers, the lines and the other labels.

use std::f64::consts::TAU;

use super::geometry::{Point, gap, mix, nearest_between, right_of};
use super::labels::ems;

/// How far a server, and the ring round a request, reach from a point, in ems.
const SERVER_REACH: f64 = 0.95;

/// Where a length stands in relation to its line.
#[derive(Clone, Copy, PartialEq)]
pub enum Side {
    Either,
    Right,
    /// On the line if there is room, which leaves no doubt among lines that cross.
    On,
}

/// A label's box.
#[derive(Clone, Copy)]
struct Spot {
    centre: Point,
    /// Half its width and height.
    half: Point,
}

impl Spot {
    fn of(text: &str, font_size: f64) -> Self {
        Self { centre: (0.0, 0.0), half: (0.5 * font_size * ems(text), 0.6 * font_size) }
    }

    /// Moved to stand `clearance` from `point`, in the direction of the unit vector.
    fn beside(self, point: Point, (dx, dy): Point, clearance: f64) -> Self {
        let reach = clearance + self.half.0 * dx.abs() + self.half.1 * dy.abs();
        Self { centre: (point.0 + reach * dx, point.1 + reach * dy), ..self }
    }

    fn gap_to(self, (x, y): Point) -> f64 {
        let outside = |own: f64, other: f64, half: f64| ((own - other).abs() - half).max(0.0);
        outside(self.centre.0, x, self.half.0).hypot(outside(self.centre.1, y, self.half.1))
    }

    /// Negative where the line runs through the box.
    fn gap_to_line(self, line: [Point; 2]) -> f64 {
        let (x, y) = nearest_between(line, self.centre);
        let (dx, dy) = ((x - self.centre.0).abs(), (y - self.centre.1).abs());
        let apart = dx.hypot(dy).max(1e-6);
        apart - (self.half.0 * dx + self.half.1 * dy) / apart
    }

    /// Side by side they need a space between them, or 1 and 2 would read as 12.
    fn overlaps(self, other: Self) -> bool {
        (self.centre.0 - other.centre.0).abs() < self.half.0 + other.half.0 + 0.6 * self.half.1
            && (self.centre.1 - other.centre.1).abs() < self.half.1 + other.half.1
    }
}

pub struct LabelPlacer {
    em: f64,
    /// The top left and bottom right of where labels may be.
    frame: (Point, Point),
    points: Vec<Point>,
    lines: Vec<[Point; 2]>,
    /// How far a label keeps from a line.
    line_clearance: f64,
    placed: Vec<Spot>,
}

impl LabelPlacer {
    pub fn new(
        em: f64,
        frame: (Point, Point),
        points: Vec<Point>,
        lines: Vec<[Point; 2]>,
        servers_rest_on_lines: bool,
    ) -> Self {
        let line_clearance = if servers_rest_on_lines { 0.75 } else { 0.2 } * em;
        Self { em, frame, points, lines, line_clearance, placed: Vec::new() }
    }

    /// The centre for the name of `point`, and a line to it if it is far. None if there is no room.
    pub fn name(
        &mut self,
        point: Point,
        text: &str,
        font_size: f64,
    ) -> Option<(Point, Option<[Point; 2]>)> {
        const DIRECTIONS: u8 = 24;
        let (size, mut spots) = (Spot::of(text, font_size), Vec::new());
        for turn in 0..DIRECTIONS {
            let (sin, cos) = (f64::from(turn) * TAU / f64::from(DIRECTIONS)).sin_cos();
            // Between many lines there is room only further out.
            for extra in [0.0, 0.5, 1.0, 1.5] {
                let reach = (SERVER_REACH + extra) * self.em;
                let spot = size.beside(point, (sin, -cos), reach);
                // A box can come nearer to a circle than to a line.
                let slack = (spot.gap_to(point) - reach) / gap(spot.centre, point);
                let spot = Spot { centre: mix(spot.centre, point, slack), ..spot };
                // Near another point, it could be taken for the name of that.
                let others = self.points.iter().filter(|&&other| other != point);
                let doubt: f64 =
                    others.map(|&other| (self.em / gap(spot.centre, other)).powi(2)).sum();
                spots.push((spot, doubt + extra));
            }
        }
        let spot = self.take_best(spots, None)?;
        let reach = spot.gap_to(point);
        let pointer = [point, mix(point, spot.centre, reach / gap(point, spot.centre))];
        Some((spot.centre, (reach > 1.25 * self.em).then_some(pointer)))
    }

    /// The centre for the length of `line`, or None if there is no room.
    pub fn length(
        &mut self,
        line: [Point; 2],
        side: Side,
        text: &str,
        font_size: f64,
    ) -> Option<Point> {
        let (size, right) = (Spot::of(text, font_size), right_of(line));
        let others: Vec<_> = self.lines.iter().copied().filter(|&other| other != line).collect();
        let mut spots = Vec::new();
        // Near another line, it could be taken for the length of that.
        let mut offer = |spot: Spot, clearance: f64, cost: f64| {
            let doubt = |&other| (clearance + 0.5 * self.em - spot.gap_to_line(other)).max(0.0);
            spots.push((spot, cost + 3.0 * others.iter().map(doubt).sum::<f64>() / self.em));
        };
        let sides = [right, (-right.0, -right.1)];
        for along in [0.5_f64, 0.43, 0.57, 0.36, 0.64, 0.29, 0.71, 0.22, 0.78] {
            let (centre, off_middle) = (mix(line[0], line[1], along), (along - 0.5).abs());
            if side == Side::On {
                offer(Spot { centre, ..size }, 0.0, off_middle - 2.0);
            }
            for &direction in &sides[..if side == Side::Right { 1 } else { 2 }] {
                for extra in [0.0, 0.2, 0.4] {
                    let clearance = self.line_clearance + extra * self.em;
                    offer(
                        size.beside(centre, direction, clearance),
                        clearance,
                        off_middle + 2.0 * extra,
                    );
                }
            }
        }
        self.take_best(spots, Some(line)).map(|spot| spot.centre)
    }

    /// Each spot comes with a cost of its own. A name, which has no `own_line`, is worth showing
    /// even across a line.
    fn take_best(&mut self, spots: Vec<(Spot, f64)>, own_line: Option<[Point; 2]>) -> Option<Spot> {
        let (low, high) = self.frame;
        let cost = |(spot, own): (Spot, f64)| {
            let Spot { centre: (x, y), half } = spot;
            let is_inside = x - half.0 >= low.0
                && x + half.0 <= high.0
                && y - half.1 >= low.1
                && y + half.1 <= high.1;
            if !is_inside || self.placed.iter().any(|&other| spot.overlaps(other)) {
                return None;
            }
            let on_points = self.points.iter().map(|&point| 0.8 * self.em - spot.gap_to(point));
            let on_lines = self
                .lines
                .iter()
                .filter(|&&line| Some(line) != own_line)
                .map(|&line| self.line_clearance - spot.gap_to_line(line));
            let covered =
                on_points.chain(on_lines).map(|depth| depth.max(0.0)).sum::<f64>() / self.em;
            (covered < if own_line.is_some() { 0.1 } else { 1.2 })
                .then_some((spot, own + 10.0 * covered))
        };
        let (spot, _) = spots.into_iter().filter_map(cost).min_by(|a, b| a.1.total_cmp(&b.1))?;
        self.placed.push(spot);
        Some(spot)
    }
}
