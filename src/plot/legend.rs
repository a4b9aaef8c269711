//! Naming the series: each at the end of its line, or in rows above where that would crowd the plot.

use super::chart::{Series, Style};
use super::text::{BOLD_WIDTH, fitted_distinct, text_width};

/// From one name to the next below it, in ems.
pub const LINE_HEIGHT: f64 = 1.3;
/// The room for a marker before a name and for the gap after it, in ems.
const MARKER_WIDTH: f64 = 1.0;
const GAP: f64 = 0.8;
/// Keeps rounding errors from clipping a name at the edge, in ems.
const SPARE: f64 = 0.15;
/// From the end of a line to its name, in ems.
pub const NAME_OFFSET: f64 = 2.1;
/// The greatest shares of the viewport that names may take, beside the plot and above it.
const MAX_SHARE_BESIDE: f64 = 0.3;
const MAX_SHARE_ABOVE: f64 = 0.35;

/// A name in the rows above the plot. Its marker is at `x`, and `y` counts from the rows' top.
pub struct Entry {
    pub series: usize,
    pub name: String,
    pub x: f64,
    pub y: f64,
}

#[derive(Default)]
pub struct Legend {
    pub entries: Vec<Entry>,
    /// The entries' font size, and the height of their rows.
    pub size: f64,
    pub height: f64,
    /// The width of the names that are at the ends of their lines.
    pub margin: f64,
}

impl Legend {
    /// Reference curves all variant the same, so they are always named at their ends.
    pub fn of(series: &[Series], (width, height): (f64, f64), em: f64) -> Self {
        let margin = |only_references: bool| {
            let own = |series: &Series| match series.style {
                Style::Reference => text_width(&series.name, em) + NAME_OFFSET * em,
                _ if only_references => 0.0,
                _ => text_width(&series.name, em * BOLD_WIDTH) + NAME_OFFSET * em,
            };
            series.iter().map(own).fold(em, f64::max) + SPARE * em
        };
        let needed = (series.len() as f64 * LINE_HEIGHT + 3.0) * em;
        if margin(false) <= MAX_SHARE_BESIDE * width && needed <= height {
            return Self { margin: margin(false), ..Self::default() };
        }
        let mut legend = Self::rows(series, width, em);
        while legend.height > MAX_SHARE_ABOVE * height && legend.size > 0.6 * em {
            legend = Self::rows(series, width, legend.size * 0.92);
        }
        Self { margin: margin(true).min(0.4 * width), ..legend }
    }

    fn rows(series: &[Series], width: f64, size: f64) -> Self {
        let listed = || series.iter().enumerate().filter(|(_, own)| own.style != Style::Reference);
        let names: Vec<&str> = listed().map(|(_, own)| own.name.as_str()).collect();
        let names = fitted_distinct(&names, size * BOLD_WIDTH, width - (MARKER_WIDTH + 0.1) * size);
        let mut legend = Self { size, ..Self::default() };
        let mut x = f64::MAX;
        for ((series, _), name) in listed().zip(names) {
            let own = MARKER_WIDTH * size + text_width(&name, size * BOLD_WIDTH);
            if x + own > width {
                (x, legend.height) = (0.0, legend.height + LINE_HEIGHT * size);
            }
            let y = legend.height - LINE_HEIGHT * size / 2.0;
            legend.entries.push(Entry { series, name, x: x + 0.4 * size, y });
            x += own + GAP * size;
        }
        legend
    }
}
