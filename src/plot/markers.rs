//! Dashes and marker shapes, which tell series apart without colour.
//! A series' `variant` is its index among the measured series.

use super::canvas::{Canvas, Paint, Pixel};
use super::{Series, Spot, Style};

/// Lengths on and off in turn, in ems.
const DASHES: [&[f64]; 5] =
    [&[], &[0.6, 0.3], &[0.15, 0.25], &[0.9, 0.25, 0.15, 0.25], &[0.35, 0.35]];
/// Marker outlines within a circle of radius about 1; the first is a disc.
const SHAPES: [&[Pixel]; 6] = [
    &[],
    &[(-0.9, -0.9), (0.9, -0.9), (0.9, 0.9), (-0.9, 0.9)],
    &[(0.0, -1.3), (1.2, 0.9), (-1.2, 0.9)],
    &[(0.0, -1.3), (1.3, 0.0), (0.0, 1.3), (-1.3, 0.0)],
    &[(0.0, 1.3), (1.2, -0.9), (-1.2, -0.9)],
    &[(-1.0, -1.1), (1.0, 1.1), (-1.0, 1.1), (1.0, -1.1)],
];

pub fn dashes(variant: usize) -> &'static [f64] {
    DASHES[variant % DASHES.len()]
}

pub fn solid(series: &Series) -> Paint {
    Paint { colour: series.colour, opacity: 1.0 }
}

pub fn pale(series: &Series) -> Paint {
    Paint { colour: series.colour, opacity: 0.17 }
}

/// The points of `measured[variant]` that get a marker: all, if there is room. Series that coincide
/// take turns, so that one's markers never hide another's. Those of one point stand side by side.
pub fn marker_positions(measured: &[&[Spot]], variant: usize, em: f64) -> Vec<Pixel> {
    let own = measured[variant];
    let width = own.last().zip(own.first()).map_or(0.0, |(last, first)| last.x - first.x);
    let is_dense = own.len().saturating_sub(1) as f64 * 0.9 * em > width;
    let mut next_x = f64::MIN;
    let spaced = own.iter().enumerate().filter(|(_, spot)| {
        let is_due = !is_dense || spot.x >= next_x;
        if is_due {
            next_x = spot.x + 1.6 * em;
        }
        is_due
    });
    let has_its_turn = |(turn, (index, spot)): (usize, (usize, &Spot))| {
        let is_near = |other: &Spot| (other.x - spot.x).abs() + (other.y - spot.y).abs() < 0.5 * em;
        let overlapping = |among: &[&[Spot]]| {
            among.iter().filter(|other| other.get(index).is_some_and(is_near)).count()
        };
        let (count, rank) = (overlapping(measured), overlapping(&measured[..variant]));
        if own.len() == 1 {
            return Some((spot.x + 0.55 * em * (rank as f64 - (count - 1) as f64 / 2.0), spot.y));
        }
        (turn % count == rank).then_some((spot.x, spot.y))
    };
    spaced.enumerate().filter_map(has_its_turn).collect()
}

pub fn draw_marker(canvas: &mut Canvas, series: &Series, variant: usize, (x, y): Pixel, em: f64) {
    let radius = 0.26 * em;
    match (series.style, SHAPES[variant % SHAPES.len()]) {
        (Style::Reference, _) => {}
        (Style::Marks, _) => canvas.circle((x, y), 1.9 * radius, solid(series), Some(0.13 * em)),
        (Style::Measured, []) => canvas.circle((x, y), radius, solid(series), None),
        (Style::Measured, shape) => {
            let corner = |at: &Pixel| (x + at.0 * radius, y + at.1 * radius);
            canvas.polygon(&shape.iter().map(corner).collect::<Vec<_>>(), solid(series));
        }
    }
}
