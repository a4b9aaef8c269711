//! What a chart shows, apart from its size.

use crate::algorithm::Algorithm;
use crate::report::table::{Cell, Table};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Chart {
    /// Its accessible name, and the heading of an exported copy.
    pub title: String,
    pub x: Axis,
    pub y: Axis,
    pub series: Vec<Series>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Scale {
    #[default]
    Linear,
    /// Leaves out values that are not positive.
    Log,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Axis {
    pub label: String,
    pub scale: Scale,
    /// Ticks fall on whole numbers only.
    pub whole: bool,
    /// Values that stay in view whatever the data, such as 0.
    pub include: Vec<f64>,
    /// The decimals of a value that is read off it, if not as few as `number::rounded` gives.
    pub places: Option<usize>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Style {
    /// A line with a dash pattern and a marker shape of its own.
    Measured,
    /// A broad pale band, which still shows when a measured line lies on it. On a linear axis it
    /// may run off the top, so that it cannot flatten the data.
    Reference,
    /// Large rings with no line, to lay over other series.
    Marks,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Series {
    /// Written at its end. A `ₖ` is typeset as a subscript.
    pub name: String,
    /// `0xRRGGBB`, or None for the colour of the text.
    pub colour: Option<u32>,
    pub style: Style,
    /// In order of x.
    pub points: Vec<Point>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Point {
    pub x: f64,
    pub y: f64,
    pub interval: Option<(f64, f64)>,
    /// Marked on the axis below it, and ringed too if such points are few.
    pub flagged: bool,
    /// Shown beside its value on hover or focus.
    pub note: String,
}

/// Where `chart.series[series].points[point]` is, in pixels.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Spot {
    pub series: usize,
    pub point: usize,
    pub x: f64,
    pub y: f64,
}

impl Axis {
    pub fn new(label: &str, scale: Scale) -> Self {
        Self { label: label.to_owned(), scale, ..Self::default() }
    }

    /// For a count, such as k.
    pub fn whole(label: &str, scale: Scale) -> Self {
        Self { whole: true, ..Self::new(label, scale) }
    }

    pub fn including(mut self, value: f64) -> Self {
        self.include.push(value);
        self
    }
}

impl Point {
    pub fn new(x: f64, y: f64) -> Self {
        Self { x, y, ..Self::default() }
    }
}

impl Series {
    pub fn measured(name: &str, colour: Option<u32>, points: Vec<Point>) -> Self {
        Self { name: name.to_owned(), colour, style: Style::Measured, points }
    }

    /// What a lesson calls it: its name in lower case, without spaces or what SVG would escape.
    pub fn id(&self) -> String {
        let is_kept = |c: &char| !c.is_whitespace() && !c.is_control() && !",<>&\"'".contains(*c);
        self.name.to_lowercase().replace('ₖ', "k").chars().filter(is_kept).collect()
    }

    pub fn of(algorithm: &Algorithm, points: Vec<Point>) -> Self {
        Self::measured(algorithm.name(), Some(algorithm.colour()), points)
    }

    pub fn reference(name: &str, points: impl IntoIterator<Item = (f64, f64)>) -> Self {
        let points = points.into_iter().map(|(x, y)| Point::new(x, y)).collect();
        Self { style: Style::Reference, ..Self::measured(name, None, points) }
    }
}

impl Chart {
    /// Every point, a row each.
    pub fn to_table(&self) -> Table {
        let mut rows = Vec::new();
        for series in &self.series {
            for Point { x, y, interval, note, .. } in &series.points {
                let [low, high] = interval
                    .map_or([const { Cell::Absent }; 2], |(low, high)| [low.into(), high.into()]);
                let (name, note) = (series.name.as_str().into(), note.as_str().into());
                rows.push(vec![name, Cell::Real(*x), Cell::Real(*y), low, high, note]);
            }
        }
        Table::new(&["series", &self.x.label, &self.y.label, "low", "high", "note"], rows)
    }
}
