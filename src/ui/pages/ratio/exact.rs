//! Exact worst cases and the best possible ratio, laid over the measured ones.

use crate::algorithm::{Algorithm, best, harmonic_number};
use crate::best::BestRatio;
use crate::plot::{Point, Series, Style};
use crate::sweep::{Reference, Sweep};
use crate::task::exact::Exact;
use crate::wording::listed;

pub const BEST_POSSIBLE: &str = "Best possible";

/// Each with its k.
pub fn best_ratios(found: &[Exact]) -> impl Iterator<Item = (usize, &BestRatio)> {
    found.iter().filter_map(|exact| match exact {
        Exact::Best(k, ratio) => Some((*k, ratio)),
        Exact::Worst { .. } => None,
    })
}

/// How the best possible ratios compare with that of paging, once there are any.
pub fn comparison(found: &[Exact]) -> Option<String> {
    best_ratios(found).next()?;
    let harder = best_ratios(found).filter(|(k, ratio)| ratio.lower > harmonic_number(*k) + 1e-9);
    let ks: Vec<_> = harder.map(|(k, _)| k.to_string()).collect();
    let verdict = if ks.is_empty() {
        String::new()
    } else {
        format!(" Here it is greater for k = {}.", listed(&ks))
    };
    Some(format!(
        "“{BEST_POSSIBLE}” is the least worst case of any randomised algorithm, which in paging is Hₖ.{verdict}"
    ))
}

/// Paging's best ratio, at each k that has one here.
pub fn harmonic(found: &[Exact]) -> Option<Reference> {
    let points: Vec<_> = best_ratios(found).map(|(k, _)| (k as f64, harmonic_number(k))).collect();
    (!points.is_empty()).then_some(Reference { formula: "Hₖ", points })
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
    series.extend(harmonic(found).map(|curve| Series::reference(curve.formula, curve.points)));
    series.push(rings(
        BEST_POSSIBLE,
        &best::ALGORITHM,
        best_ratios(found).map(best_point).collect(),
    ));
    series.retain(|series| !series.points.is_empty());
    series
}
