//! Keeping lines visible where they coincide: they take turns along the stretch that they share.

use super::Spot;
use super::canvas::Pixel;

/// The width of one turn, in ems.
const TURN: f64 = 0.7;
/// Lines closer than this, in ems, would hide each other.
const NEAR: f64 = 0.2;

/// A stretch of a line to draw.
pub struct Stroke {
    pub path: Vec<Pixel>,
    /// Whether it is this line's turn where others coincide with it.
    pub is_shared: bool,
}

/// The height of `line` at `x`, if it reaches there.
fn height_at(line: &[Spot], x: f64) -> Option<f64> {
    let after = line.partition_point(|spot| spot.x < x);
    let to = line.get(after)?;
    match after.checked_sub(1).map(|before| line[before]) {
        Some(from) => Some(from.y + (to.y - from.y) * (x - from.x) / (to.x - from.x)),
        None => (to.x == x).then_some(to.y),
    }
}

/// What to draw of `lines[own]`: all of it, except the turns of other lines.
pub fn strokes(lines: &[&[Spot]], own: usize, em: f64) -> Vec<Stroke> {
    let line = lines[own];
    let [first, .., last] = line else { return Vec::new() };
    let (mut strokes, width) = (Vec::<Stroke>::new(), TURN * em);
    // Turns are counted from the edge of the drawing, so that all lines agree on them.
    for turn in (first.x / width) as usize..=(last.x / width) as usize {
        let ends = [turn, turn + 1].map(|edge| (edge as f64 * width).clamp(first.x, last.x));
        let [Some(from), Some(to)] = ends.map(|x| Some((x, height_at(line, x)?))) else { continue };
        let coincides = |other: &&&[Spot]| {
            let is_near = |&(x, y): &Pixel| {
                height_at(other, x).is_some_and(|own| (own - y).abs() < NEAR * em)
            };
            [from, to].iter().all(is_near)
        };
        let sharing = lines.iter().filter(coincides).count();
        if turn % sharing.max(1) != lines[..own].iter().filter(coincides).count() {
            continue;
        }
        let between = &line[line.partition_point(|spot| spot.x <= from.0)..];
        let between = between.iter().take_while(|spot| spot.x < to.0).map(|spot| (spot.x, spot.y));
        let is_shared = sharing > 1;
        match strokes.last_mut() {
            Some(stroke) if stroke.is_shared == is_shared && stroke.path.last() == Some(&from) => {
                // The point where two turns met lies on a straight segment, unless it is a spot.
                stroke.path.pop_if(|end| !line.iter().any(|spot| spot.x == end.0));
                stroke.path.extend(between.chain([to]));
            }
            _ => strokes.push(Stroke {
                path: [from].into_iter().chain(between).chain([to]).collect(),
                is_shared,
            }),
        }
    }
    strokes
}

#[cfg(test)]
mod tests {
    use super::*;

    fn line(points: &[Pixel]) -> Vec<Spot> {
        points.iter().map(|&(x, y)| Spot { series: 0, point: 0, x, y }).collect()
    }

    #[test]
    fn a_line_by_itself_is_drawn_whole() {
        let points = [(3.0, 50.0), (70.0, 10.0), (200.0, 30.0)];
        let strokes = strokes(&[&line(&points), &line(&[(0.0, 99.0), (200.0, 99.0)])], 0, 10.0);
        assert!(matches!(&strokes[..], [Stroke { path, is_shared: false }] if *path == points));
    }

    #[test]
    fn coinciding_lines_share_their_stretch_equally() {
        let straight = line(&[(0.0, 0.0), (420.0, 0.0)]);
        let leaving = line(&[(0.0, 0.5), (210.0, 0.5), (420.0, 900.0)]);
        let lines = [&straight[..], &straight, &leaving];
        let drawn_at = |own: usize, x: f64| {
            let covers =
                |stroke: &Stroke| stroke.path[0].0 < x && x < stroke.path.last().unwrap().0;
            strokes(&lines, own, 10.0).iter().any(covers)
        };
        let count = |own, from: u32| {
            (from..from + 210).filter(|&x| drawn_at(own, f64::from(x) + 0.5)).count()
        };
        assert_eq!([0, 1, 2].map(|own| count(own, 0)), [70; 3]);
        assert_eq!([0, 1, 2].map(|own| count(own, 210)), [105, 105, 210]);
        for x in (0..210).map(|x| f64::from(x) + 0.5) {
            assert_eq!((0..3).filter(|&own| drawn_at(own, x)).count(), 1, "at {x}");
        }
    }
}
