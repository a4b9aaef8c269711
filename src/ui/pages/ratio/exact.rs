//! Exact worst cases and the best possible ratio, laid over the measured ones.

use crate::algorithm::{Algorithm, best, harmonic_number};
use crate::best::BestRatio;
use crate::plot::{Point, Series, Style};
use crate::sweep::Sweep;
use crate::task::exact::Exact;

pub const BEST_POSSIBLE: &str = "Best possible";

/// Each with its k.
pub fn best_ratios(found: &[Exact]) -> impl Iterator<Item = (usize, &BestRatio)> {
    found.iter().filter_map(|exact| match exact {
        Exact::Best(k, ratio) => Some((*k, ratio)),
        Exact::Worst { .. } => None,
    })
}

pub fn series(sweep: &Sweep, found: &[Exact]) -> Vec<Series> {
    let rings = |name: &str, algorithm: &Algorithm, points| Series {
        style: Style::Marks,
        ..Series::measured(name, Some(algorithm.colour()), points)
    };
    let worst_cases = |(index, algorithm): (usize, &Algorithm)| {
        let point = |exact: &Exact| match *exact {
            Exact::Worst { algorithm, size, ratio } if algorithm == index => Some(Point {
                note: format!("exactly {ratio}"),
                ..Point::new(size as f64, ratio.value()?)
            }),
            _ => None,
        };
        rings(
            &format!("{}, exact", algorithm.name()),
            algorithm,
            found.iter().filter_map(point).collect(),
        )
    };
    let best_point = |(k, ratio): (usize, &BestRatio)| Point {
        note: ratio
            .short_fraction()
            .map_or_else(|| ratio.to_string(), |short| format!("exactly {short}")),
        interval: ratio.fraction.is_none().then_some((ratio.lower, ratio.upper)),
        ..Point::new(k as f64, ratio.upper)
    };
    let mut series: Vec<_> = sweep.algorithms.iter().enumerate().map(worst_cases).collect();
    series.push(Series::reference(
        "Hₖ",
        best_ratios(found).map(|(k, _)| (k as f64, harmonic_number(k))),
    ));
    series.push(rings(
        BEST_POSSIBLE,
        &best::ALGORITHM,
        best_ratios(found).map(best_point).collect(),
    ));
    series.retain(|series| !series.points.is_empty());
    series
}
