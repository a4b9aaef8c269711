//! Ratios against the predictor's noise, or against λ.

use super::chart::{Point, Series};
use crate::algorithm::{Algorithm, lambda_dc};
use crate::simulation::Predictor;
use crate::space::{UNIT, number};
use crate::sweep::{Against, Level, Row, Sweep};

/// How many points a theoretical curve is drawn through.
const SAMPLES: i64 = 50;

/// The name of the horizontal axis.
pub fn level_name(sweep: &Sweep) -> &'static str {
    match sweep.against {
        Against::Lambda => "λ",
        _ if sweep.space().is_cache() => "noise σ",
        _ => "noise",
    }
}

/// Where a row's level lies on that axis.
pub fn level_x(sweep: &Sweep, level: Level) -> f64 {
    match (sweep.against, level.predictor) {
        (Against::Noise, Predictor::Noisy(noise)) => number::to_f64(noise),
        _ => number::to_f64(level.lambda),
    }
}

/// The series that a row belongs to.
pub fn series_name(sweep: &Sweep, algorithm: &Algorithm, level: Level) -> String {
    match sweep.against == Against::Lambda && algorithm.takes_predictions() {
        true => format!("{}, {}", algorithm.name(), level.predictor),
        false => algorithm.name().to_owned(),
    }
}

/// The bounds, and then the algorithms. Those that take no predictions are horizontal lines.
pub fn series(
    sweep: &Sweep,
    rows: &[Row],
    point: &dyn Fn(&Row, f64) -> Option<Point>,
) -> Vec<Series> {
    let (mut all, k) = (Vec::new(), sweep.largest_k());
    if sweep.against == Against::Lambda {
        let lambdas = || (0..=SAMPLES).map(|sample| sample * UNIT / SAMPLES);
        let robust =
            |lambda| Some((number::to_f64(lambda), lambda_dc::robustness(k, lambda).value?));
        let formula = lambda_dc::robustness(k, UNIT).formula;
        all.push(Series::reference(
            formula,
            lambdas().skip(SAMPLES as usize / 10).filter_map(robust),
        ));
        if k == 2 {
            all.push(Series::reference(
                "1 + λ",
                lambdas().map(number::to_f64).map(|x| (x, 1.0 + x)),
            ));
        }
    }
    for algorithm in &sweep.algorithms {
        let first = all.len();
        for level in sweep.levels().into_iter().flatten() {
            let (name, x) = (series_name(sweep, algorithm, level), level_x(sweep, level));
            let index =
                (first..all.len()).find(|&index| all[index].name == name).unwrap_or_else(|| {
                    all.push(Series::measured(&name, Some(algorithm.colour()), Vec::new()));
                    all.len() - 1
                });
            let row =
                rows.iter().find(|row| row.level == Some(level) && row.algorithm == algorithm.id());
            let points = &mut all[index].points;
            if points.last().is_none_or(|last| last.x < x) {
                points.extend(row.and_then(|row| point(row, x)));
            }
        }
    }
    all
}
