//! The solver's exact ratios, laid over the measured ones.

use crate::algorithm::Algorithm;
use crate::plot::{Point, Series, Style};
use crate::sweep::Sweep;
use crate::task::exact::Exact;

pub fn series(sweep: &Sweep, found: &[Exact]) -> Vec<Series> {
    let marks = |(index, algorithm): (usize, &Algorithm)| {
        let point = |exact: &Exact| {
            Some(Point {
                note: format!("exactly {}", exact.ratio),
                ..Point::new(exact.size as f64, exact.ratio.value()?)
            })
        };
        let points =
            found.iter().filter(|exact| exact.algorithm == index).filter_map(point).collect();
        Series {
            style: Style::Marks,
            ..Series::measured(
                &format!("{}, exact", algorithm.name()),
                Some(algorithm.colour()),
                points,
            )
        }
    };
    sweep
        .algorithms
        .iter()
        .enumerate()
        .map(marks)
        .filter(|series| !series.points.is_empty())
        .collect()
}
