//! Data to SVG, with plotters, for the page and the command line alike.

mod axis;
mod canvas;
mod chart;
mod draw;
mod labels;
mod legend;
mod levels;
mod markers;
mod overlap;
mod ratio;
#[cfg(test)]
mod tests;
mod text;
mod trace;

pub use chart::{Axis, Chart, Point, Scale, Series, Spot, Style};
pub use draw::{Drawing, Viewport};
pub use levels::{level_x, series_name};
pub use ratio::ratio_chart;
pub use trace::{TraceCharts, figure};
