//! Places points so that their gaps are as near to their distances as a flat picture allows.
//!
//! It minimises the stress by stochastic gradient descent (Zheng, Pawar and Goodman, 2018): each
//! pair in turn moves towards its right gap, by steps that shrink from round to round.

use super::geometry::{Point, crosses, gap};
use super::lines::Line;
use crate::random::Coin;
use crate::space::{Matrix, number};

/// A small space is tried from several starts, as one may end tangled.
const MOST_STARTS: usize = 16;
/// A large space gets fewer rounds, so that all of them take about this many steps.
const STEPS: usize = 4_000_000;
/// A crossing of two lines counts as much as this mean square of the relative errors.
const CROSSING: f64 = 0.004;

#[derive(Clone, Copy)]
struct Pair {
    ends: [u32; 2],
    gap: f64,
    weight: f64,
}

/// What is added to every distance, so that close points stay apart and three in a row make a triangle.
pub fn padding(matrix: &Matrix) -> f64 {
    let size = matrix.names().len() as u32;
    let all = (0..size).flat_map(|a| (0..a).map(move |b| distance(matrix, a, b)));
    0.15 * all.fold(0.0, f64::max) / f64::from(size).sqrt()
}

/// Of two one-way distances, the picture shows the shorter.
fn distance(matrix: &Matrix, a: u32, b: u32) -> f64 {
    number::to_f64(matrix.between(a, b).min(matrix.between(b, a)))
}

/// In the units of the distances. A point that is `fixed` stays, and `lines` keep their lengths best.
pub fn arrange(matrix: &Matrix, lines: &[Line], fixed: &[Option<Point>]) -> Vec<Point> {
    let (size, padding) = (fixed.len(), padding(matrix));
    let mut is_joined = vec![false; size * size];
    for Line { from, to, .. } in lines {
        is_joined[*from.max(to) as usize * size + *from.min(to) as usize] = true;
    }
    let pair = |(a, b): (usize, usize)| {
        let gap = distance(matrix, a as u32, b as u32) + padding;
        let stiffness = if is_joined[a * size + b] { size as f64 } else { 1.0 };
        Pair { ends: [a as u32, b as u32], gap, weight: stiffness / (gap * gap) }
    };
    let all = (0..size).flat_map(|a| (0..a).map(move |b| (a, b)));
    let mut pairs: Vec<_> =
        all.filter(|&(a, b)| fixed[a].is_none() || fixed[b].is_none()).map(pair).collect();
    if pairs.is_empty() {
        return fixed.iter().map(|point| point.unwrap_or_default()).collect();
    }
    let starts = (5_000 / (size * size + lines.len())).clamp(1, MOST_STARTS);
    let mut coin = Coin::new(1, "layout");
    let attempt = |_| {
        let points = descend(&mut pairs, fixed, &mut coin);
        (if starts > 1 { badness(&points, &pairs, lines) } else { 0.0 }, points)
    };
    (0..starts).map(attempt).min_by(|a, b| a.0.total_cmp(&b.0)).unwrap_or_default().1
}

fn descend(pairs: &mut [Pair], fixed: &[Option<Point>], coin: &mut Coin) -> Vec<Point> {
    let gaps = || pairs.iter().map(|pair| pair.gap);
    let (least, greatest) = (gaps().fold(f64::MAX, f64::min), gaps().fold(0.0, f64::max));
    let mut anywhere = || (coin.fraction() * greatest, coin.fraction() * greatest);
    let mut points: Vec<Point> =
        fixed.iter().map(|point| point.unwrap_or_else(&mut anywhere)).collect();
    // At first every pair is set right at once, and at last each moves only a little.
    let (first, last) = (greatest * greatest, 0.02 * least * least);
    let rounds = (STEPS / pairs.len()).clamp(10, 60);
    for round in 0..rounds {
        let step = first * (last / first).powf(round as f64 / (rounds - 1) as f64);
        for index in 1..pairs.len() {
            pairs.swap(index, coin.below(index as u32 + 1) as usize);
        }
        for pair in pairs.iter() {
            let [a, b] = pair.ends.map(|end| end as usize);
            let (dx, dy) = (points[a].0 - points[b].0, points[a].1 - points[b].1);
            let now = (dx * dx + dy * dy).sqrt().max(1e-6 * least);
            let share = (pair.weight * step).min(1.0) * (now - pair.gap) / (2.0 * now);
            for (end, share) in [(a, -share), (b, share)] {
                if fixed[end].is_none() {
                    points[end] = (points[end].0 + share * dx, points[end].1 + share * dy);
                }
            }
        }
    }
    points
}

fn badness(points: &[Point], pairs: &[Pair], lines: &[Line]) -> f64 {
    let at = |ends: [u32; 2]| ends.map(|end| points[end as usize]);
    let error = |pair: &Pair| {
        let [a, b] = at(pair.ends);
        (gap(a, b) / pair.gap - 1.0).powi(2)
    };
    let crossings = lines.iter().enumerate().map(|(index, one)| {
        let crosses = |other: &&Line| crosses(at([one.from, one.to]), at([other.from, other.to]));
        lines[..index].iter().filter(crosses).count()
    });
    pairs.iter().map(error).sum::<f64>() / pairs.len() as f64
        + CROSSING * crossings.sum::<usize>() as f64
}
