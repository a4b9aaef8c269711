//! The curves of one trace.

use super::{Axis, Chart, Point, Scale, Series, Style};
use crate::algorithm::Algorithm;
use crate::analysis::fewer_phases::FewerPhases;
use crate::space::number;
use crate::sweep::{Looseness, PhaseCount, Row, anomalies};
use crate::wording::{counted, grouped};

/// The colour of the sizes that the user has chosen.
const CHOSEN: u32 = 0x5E6FE0;

/// The rows so far, and how to draw them.
pub struct TraceCharts<'a> {
    pub rows: &'a [Row],
    pub algorithms: &'a [Algorithm],
    pub requests: usize,
    /// None to have the scale chosen from the data.
    pub x: Option<Scale>,
    pub y: Option<Scale>,
}

impl TraceCharts<'_> {
    pub fn fault_rates(&self) -> Chart {
        let percent = 100.0 / self.requests as f64;
        let series = |algorithm: &Algorithm| {
            let rises: Vec<usize> =
                anomalies(self.rows, algorithm).iter().map(|(_, row)| row.k).collect();
            let point = |row: &Row| {
                let flagged = rises.contains(&row.k);
                let note = format!(
                    "{} faults{}",
                    figure(row.faults),
                    if flagged { ", Belady’s anomaly" } else { "" }
                );
                // Only the cost is sampled: the fills are the same in every trial.
                let rate = |ratio: f64| (ratio * row.opt_cost + row.faults - row.cost) * percent;
                let interval = row.interval.map(|(low, high)| (rate(low), rate(high)));
                Point { interval, flagged, note, ..Point::new(row.k as f64, row.faults * percent) }
            };
            Series::of(algorithm, self.curve(algorithm).map(point).collect())
        };
        self.chart(
            "Fault rate",
            "faults, % of requests",
            0.0,
            self.algorithms.iter().map(series).collect(),
        )
    }

    pub fn ratios(&self) -> Chart {
        self.chart(
            "Ratio",
            "cost / OPT",
            1.0,
            self.online().map(|algorithm| self.ratio_series(algorithm, &|_| false)).collect(),
        )
    }

    /// The ratios over c(k), with the violators flagged.
    pub fn violators(&self, test: &Looseness) -> Chart {
        let bound = Series::reference("c(k)", test.bounds().map(|(k, c)| (k as f64, c)));
        let curves = self
            .online()
            .map(|algorithm| self.ratio_series(algorithm, &|row| test.is_violator(row)));
        self.chart(
            "Violators and ratio",
            "cost / OPT",
            1.0,
            [bound].into_iter().chain(curves).collect(),
        )
    }

    pub fn later_phases(&self, counts: &[PhaseCount], lemma: Option<FewerPhases>) -> Chart {
        let points =
            counts.iter().map(|count| Point::new(count.k as f64, count.later_phases.into()));
        let mut series = vec![Series::measured("P(k)", None, points.collect())];
        if let Some(lemma) = lemma.filter(|lemma| lemma.phases > 0) {
            let (from, to) = (lemma.k as f64, lemma.larger_k as f64);
            let ends = vec![
                Point::new(from, lemma.phases.into()),
                Point::new(to, lemma.larger_phases.into()),
            ];
            let last = counts.last().map_or(to, |count| to.max(count.k as f64));
            series
                .push(Series::reference("¾·P(k)", [(from, lemma.bound()), (last, lemma.bound())]));
            series.push(Series {
                style: Style::Marks,
                ..Series::measured("k, k′", Some(CHOSEN), ends)
            });
        }
        self.chart("P(k)", "phases", 0.0, series)
    }

    pub fn new_pages(&self, counts: &[PhaseCount]) -> Chart {
        let points = counts
            .iter()
            .filter_map(|count| Some(Point::new(count.k as f64, count.mean_new_pages?)));
        let series = Series::measured("N(k)", None, points.collect());
        self.chart("N(k)", "pages, on average", 0.0, vec![series])
    }

    fn online(&self) -> impl Iterator<Item = &Algorithm> {
        self.algorithms.iter().filter(|algorithm| !algorithm.is_opt())
    }

    fn curve(&self, algorithm: &Algorithm) -> impl Iterator<Item = &Row> {
        self.rows.iter().filter(|row| row.algorithm == algorithm.id())
    }

    fn ratio_series(&self, algorithm: &Algorithm, is_violator: &dyn Fn(&Row) -> bool) -> Series {
        let point = |row: &Row| {
            let flagged = is_violator(row);
            let note = format!(
                "cost {}, OPT {}{}",
                figure(row.cost),
                figure(row.opt_cost),
                if flagged { ", a violator" } else { "" }
            );
            Some(Point {
                interval: row.interval,
                flagged,
                note,
                ..Point::new(row.k as f64, row.ratio?)
            })
        };
        Series::of(algorithm, self.curve(algorithm).filter_map(point).collect())
    }

    fn chart(&self, what: &str, unit: &str, baseline: f64, series: Vec<Series>) -> Chart {
        let label = |text: &str, scale| {
            format!("{text}{}", if scale == Scale::Log { " (log scale)" } else { "" })
        };
        let best_for = |coordinate: fn(&Point) -> f64| {
            let measured = series.iter().filter(|series| series.style == Style::Measured);
            let points = measured.flat_map(|series| &series.points);
            Scale::best_for(&points.map(coordinate).collect::<Vec<_>>())
        };
        let x = self.x.unwrap_or_else(|| best_for(|point| point.x));
        let y = self.y.unwrap_or_else(|| best_for(|point| point.y));
        Chart {
            title: format!("{what} against k: {}", counted(self.requests, "request")),
            x: Axis::whole(&label("frames, k", x), x),
            y: Axis::new(&label(unit, y), y).including(baseline),
            series,
        }
    }
}

/// A count, or an expected count, with thousands separators.
pub fn figure(value: f64) -> String {
    let text = number::rounded(value);
    let (whole, fraction) = text.split_at(text.find('.').unwrap_or(text.len()));
    grouped(whole) + fraction
}
