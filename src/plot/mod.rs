//! Data to SVG, with plotters, for the page and the command line alike.

mod axis;
mod canvas;
mod chart;
mod draw;
mod labels;
mod legend;
mod levels;
mod looks;
mod ratio;
#[cfg(test)]
mod tests;
mod trace;
mod words;

pub use chart::{Axis, Chart, Point, Scale, Series, Style};
pub use draw::Spot;
pub use draw::{Drawing, Frame};
pub use levels::{level_x, series_name};
pub use ratio::ratio_chart;
pub use trace::TraceCharts;
pub use trace::figure;
