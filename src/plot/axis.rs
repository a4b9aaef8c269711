//! The range of an axis, where a value lies on it, and where its ticks go.

use plotters::coord::ranged1d::Ranged;
use plotters::coord::types::RangedCoordf64;

use super::{Axis, Chart, Point, Scale, Style};
use crate::space::number;
use crate::wording::grouped;

/// On a linear axis, a reference curve stays in view up to this many times the greatest measured value.
const MAX_REFERENCE_HEIGHT: f64 = 2.0;

/// An axis with its range. On a logarithmic scale, `low` and `high` are logarithms.
pub struct ScaledAxis<'a> {
    axis: &'a Axis,
    low: f64,
    high: f64,
}

impl Scale {
    /// Logarithmic if a linear axis would squeeze half of `values` into its lowest tenth.
    pub(super) fn best_for(values: &[f64]) -> Self {
        let shown = || values.iter().copied().filter(|&value| Self::Log.shows(value));
        let tenth = shown().fold(0.0, f64::max) / 10.0;
        let squeezed = shown().filter(|&value| value < tenth).count();
        if squeezed > 0 && 2 * squeezed >= shown().count() { Self::Log } else { Self::Linear }
    }

    pub(super) fn shows(self, value: f64) -> bool {
        value.is_finite() && (self == Self::Linear || value > 0.0)
    }

    fn transform(self, value: f64) -> f64 {
        match self {
            Self::Linear => value,
            Self::Log => libm::log10(value.max(f64::MIN_POSITIVE)),
        }
    }
}

impl Chart {
    pub(super) fn shows(&self, point: &Point) -> bool {
        self.x.scale.shows(point.x) && self.y.scale.shows(point.y)
    }

    pub(super) fn scaled_axes(&self) -> (ScaledAxis<'_>, ScaledAxis<'_>) {
        let (mut xs, mut ys, mut references) = (Vec::new(), Vec::new(), Vec::new());
        for series in &self.series {
            for point in series.points.iter().filter(|point| self.shows(point)) {
                xs.push(point.x);
                match series.style {
                    Style::Reference => references.push(point.y),
                    _ => ys.push(point.y),
                }
                // A very wide interval is cut off, as it would flatten everything else.
                ys.extend(point.interval.map(|(_, high)| high.min(point.y * 1.5)));
            }
        }
        let greatest =
            ys.iter().copied().reduce(f64::max).filter(|_| self.y.scale == Scale::Linear);
        let reach = greatest.map_or(f64::MAX, |greatest| greatest * MAX_REFERENCE_HEIGHT);
        ys.extend(references.into_iter().map(|y| y.min(reach)));
        (ScaledAxis::covering(&self.x, &xs, 0.015), ScaledAxis::covering(&self.y, &ys, 0.04))
    }
}

impl<'a> ScaledAxis<'a> {
    /// Covers `values`, plus a margin at each end of `room` times the range.
    pub fn covering(axis: &'a Axis, values: &[f64], room: f64) -> Self {
        let span = |values: &[f64]| {
            let shown = values.iter().filter(|&&value| axis.scale.shows(value));
            let shown = shown.map(|&value| axis.scale.transform(value));
            shown.fold((f64::MAX, f64::MIN), |(low, high), at| (low.min(at), high.max(at)))
        };
        let (data, kept) = (span(values), span(&axis.include));
        let (mut low, mut high) = (data.0.min(kept.0), data.1.max(kept.1));
        if low > high {
            (low, high) = (0.0, 1.0);
        }
        let starts_at_zero = axis.scale == Scale::Linear && low == 0.0;
        let spare = match axis.scale {
            _ if high - low > 1e-9 * high.abs() => (high - low) * room,
            Scale::Linear => (high.abs() * 0.1).max(1.0),
            Scale::Log => 0.3,
        };
        Self { axis, low: if starts_at_zero { 0.0 } else { low - spare }, high: high + spare }
    }

    /// Where `value` lies, from 0 at the low end to 1 at the high end.
    pub fn share(&self, value: f64) -> f64 {
        (self.axis.scale.transform(value) - self.low) / (self.high - self.low)
    }

    /// At most about `most` round values in range, with their labels.
    pub fn ticks(&self, most: usize) -> Vec<(f64, String)> {
        let most = most.max(3);
        let values = match self.axis.scale {
            Scale::Linear => self.even_ticks(self.low, self.high, most),
            Scale::Log if self.high - self.low < 0.8 => {
                self.even_ticks(libm::exp10(self.low), libm::exp10(self.high), most)
            }
            Scale::Log => self.decade_ticks(most),
        };
        let finest = values.windows(2).map(|pair| pair[1] - pair[0]).fold(f64::MAX, f64::min);
        values.into_iter().map(|value| (value, label(value, finest))).collect()
    }

    fn even_ticks(&self, low: f64, high: f64, most: usize) -> Vec<f64> {
        let mut ticks = RangedCoordf64::from(low..high).key_points(most);
        ticks.retain(|&tick| self.allows(tick));
        ticks
    }

    fn decade_ticks(&self, most: usize) -> Vec<f64> {
        let decades = libm::floor(self.low) as i32..=libm::ceil(self.high) as i32;
        let with = |multiples: &[f64]| -> Vec<f64> {
            let powers = decades.clone().map(|decade| libm::exp10(decade.into()));
            let all = powers.flat_map(|power| multiples.iter().map(move |times| times * power));
            all.filter(|&tick| self.allows(tick)).collect()
        };
        let choices = [with(&[1.0, 2.0, 3.0, 5.0]), with(&[1.0, 2.0, 5.0]), with(&[1.0, 3.0])];
        choices.into_iter().find(|ticks| ticks.len() <= most).unwrap_or_else(|| {
            let powers = with(&[1.0]);
            powers.iter().copied().step_by(powers.len().div_ceil(most).max(1)).collect()
        })
    }

    fn allows(&self, tick: f64) -> bool {
        (-1e-9..=1.0 + 1e-9).contains(&self.share(tick))
            && (!self.axis.whole || (tick - libm::round(tick)).abs() < 1e-6)
    }
}

/// With enough decimals to tell ticks that are `step` apart.
fn label(value: f64, step: f64) -> String {
    if value >= 1_000.0 && step >= 1.0 {
        return grouped(libm::round(value) as u64);
    }
    if step >= 0.01 {
        return number::rounded(libm::round(value * 100.0) / 100.0);
    }
    format!("{value:.9}").trim_end_matches('0').trim_end_matches('.').to_owned()
}
