//! Laying a chart out and drawing it.

use plotters::style::text_anchor::HPos;

use super::axis::ScaledAxis;
use super::canvas::{Canvas, Paint, Pixel};
use super::labels::spread;
use super::legend::{Entry, LINE_HEIGHT, Legend, NAME_OFFSET};
use super::markers::{dashes, draw_marker, marker_positions, pale, solid};
use super::overlap::{Stroke, strokes};
use super::text::{BOLD_WIDTH, fitted, text_width};
use super::{Chart, Point, Series, Spot, Style};

/// More flagged points than this are marked on the axis alone, where rings would hide the curves.
const MAX_RINGS: usize = 4;
/// The width of a reference curve, in ems. It shows on both sides of a marker that lies on it.
const BAND_WIDTH: f64 = 0.85;

/// The size of a drawing, in pixels.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Viewport {
    pub width: f64,
    pub height: f64,
    pub font_size: f64,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Drawing {
    pub svg: String,
    /// The points drawn, series by series, except those of reference curves.
    pub spots: Vec<Spot>,
}

impl Chart {
    /// For a page: transparent, with its axes and text in `currentColor`.
    pub fn draw(&self, viewport: Viewport) -> Drawing {
        Plot::new(self, viewport, false).draw()
    }

    /// For a file: with its title, on white.
    pub fn to_svg(&self) -> String {
        Plot::new(self, Viewport { width: 960.0, height: 600.0, font_size: 16.0 }, true).draw().svg
    }

    pub fn to_dark_svg(&self) -> String {
        self.to_svg().replacen(super::canvas::LIGHT_BACKGROUND, super::canvas::DARK_BACKGROUND, 1)
    }
}

struct Plot<'a> {
    chart: &'a Chart,
    viewport: Viewport,
    is_file: bool,
    em: f64,
    x: ScaledAxis<'a>,
    y: ScaledAxis<'a>,
    y_ticks: Vec<(f64, String)>,
    legend: Legend,
    /// The blank border of an exported copy.
    edge: f64,
    left: f64,
    right: f64,
    top: f64,
    bottom: f64,
}

impl<'a> Plot<'a> {
    fn new(chart: &'a Chart, viewport: Viewport, is_file: bool) -> Self {
        let (em, (x, y)) = (viewport.font_size, chart.scaled_axes());
        let edge = if is_file { em } else { 0.0 };
        let legend = Legend::of(&chart.series, (viewport.width - 2.0 * edge, viewport.height), em);
        let top = legend.height + em * if is_file { 5.0 } else { 2.2 };
        let bottom = viewport.height - 3.3 * em;
        let y_ticks = y.ticks(((bottom - top) / (2.4 * em)) as usize);
        let widest = |so_far: f64, (_, text): &(f64, String)| so_far.max(text_width(text, em));
        let left = y_ticks.iter().fold(em, widest) + 0.6 * em + edge;
        let right = viewport.width - legend.margin - edge;
        Self { chart, viewport, is_file, em, x, y, y_ticks, legend, edge, left, right, top, bottom }
    }

    fn pixel_x(&self, x: f64) -> f64 {
        self.left + self.x.share(x) * (self.right - self.left)
    }

    fn pixel_y(&self, y: f64) -> f64 {
        self.bottom - self.y.share(y) * (self.bottom - self.top)
    }

    fn spots_of(&self, series: usize) -> Vec<Spot> {
        let points = self.chart.series[series].points.iter().enumerate();
        let spot = |(point, at): (usize, &Point)| Spot {
            series,
            point,
            x: self.pixel_x(at.x),
            y: self.pixel_y(at.y),
        };
        points.filter(|(_, point)| self.chart.shows(point)).map(spot).collect()
    }

    fn draw(&self) -> Drawing {
        let mut canvas = Canvas::default();
        self.draw_axes(&mut canvas);
        let all: Vec<Vec<Spot>> =
            (0..self.chart.series.len()).map(|series| self.spots_of(series)).collect();
        let each = || self.chart.series.iter().zip(&all);
        let measured = each().filter(|(series, _)| series.style == Style::Measured);
        let measured: Vec<&[Spot]> = measured.map(|(_, spots)| spots.as_slice()).collect();
        let (mut spots, mut ends, mut variant) = (Vec::new(), Vec::new(), 0);
        for (index, (series, own)) in each().enumerate() {
            let path: Vec<Pixel> = own.iter().map(|spot| (spot.x, spot.y)).collect();
            match self.legend.entries.iter().find(|entry| entry.series == index) {
                Some(entry) => self.draw_entry(&mut canvas, entry, variant),
                None => ends.extend(path.last().map(|&end| (series, variant, end))),
            }
            canvas.group(&series.id(), |canvas| match series.style {
                Style::Reference => {
                    canvas.line(&self.below_top(&path), pale(series), BAND_WIDTH * self.em, &[]);
                }
                Style::Measured => self.draw_measured(canvas, series, &measured, variant),
                Style::Marks => {
                    path.iter().for_each(|&at| draw_marker(canvas, series, variant, at, self.em));
                }
            });
            variant += usize::from(series.style == Style::Measured);
            spots.extend(own.iter().filter(|_| series.style != Style::Reference));
        }
        self.draw_flags(&mut canvas, &spots);
        self.draw_labels(&mut canvas, &ends);
        Drawing {
            svg: canvas.finish(self.viewport.width, self.viewport.height, self.is_file),
            spots,
        }
    }

    /// `series` is drawn through `measured[variant]`.
    fn draw_measured(
        &self,
        canvas: &mut Canvas,
        series: &Series,
        measured: &[&[Spot]],
        variant: usize,
    ) {
        self.draw_intervals(canvas, series, measured[variant]);
        let dashes: Vec<f64> = dashes(variant).iter().map(|dash| dash * self.em).collect();
        for Stroke { path, is_shared } in strokes(measured, variant, self.em) {
            let (width, dashes) = if is_shared { (0.2, &[][..]) } else { (0.14, &dashes[..]) };
            canvas.line(&thinned(&path), solid(series), width * self.em, dashes);
        }
        for at in marker_positions(measured, variant, self.em) {
            draw_marker(canvas, series, variant, at, self.em);
        }
    }

    fn draw_axes(&self, canvas: &mut Canvas) {
        let Self { chart, em, edge, left, right, top, bottom, .. } = *self;
        for (value, label) in &self.y_ticks {
            let y = self.pixel_y(*value);
            canvas.line(&[(left, y), (right, y)], Paint::text(0.09), 1.0, &[]);
            canvas.text(label, (left - 0.5 * em, y), HPos::Right, em, 0.75, false);
        }
        let mut taken = f64::MIN;
        for (value, label) in self.x.ticks(((right - left) / (2.6 * em)).min(12.0) as usize) {
            let (x, half) = (self.pixel_x(value), text_width(&label, em) / 2.0);
            canvas.line(&[(x, bottom), (x, bottom + 0.35 * em)], Paint::text(0.45), 1.0, &[]);
            let x = x.min(self.viewport.width - half).max(half);
            if x - half >= taken {
                canvas.text(&label, (x, bottom + 1.1 * em), HPos::Center, em, 0.75, false);
                taken = x + half + 0.5 * em;
            }
        }
        canvas.line(&[(left, bottom), (right, bottom)], Paint::text(0.45), 1.0, &[]);
        let fit = |text: &str| fitted(text, em, self.viewport.width - 2.0 * edge);
        let middle = ((left + right) / 2.0, bottom + 2.5 * em);
        canvas.text(&fit(&chart.x.label), middle, HPos::Center, em, 0.85, false);
        canvas.text(&fit(&chart.y.label), (edge, top - 1.4 * em), HPos::Left, em, 0.85, false);
        if self.is_file {
            let title = fitted(&chart.title, em * BOLD_WIDTH, self.viewport.width - 2.0 * edge);
            canvas.text(&title, (edge, 1.6 * em), HPos::Left, em, 1.0, true);
        }
    }

    /// Clips `path` at the top of the plot, which it may cross at most once in each direction.
    fn below_top(&self, path: &[Pixel]) -> Vec<Pixel> {
        let mut kept = Vec::new();
        for (index, &(x, y)) in path.iter().enumerate() {
            let (x0, y0) = path[index.saturating_sub(1)];
            if (y0 < self.top) != (y < self.top) {
                kept.push((x0 + (x - x0) * (self.top - y0) / (y - y0), self.top));
            }
            kept.extend((y >= self.top).then_some((x, y)));
        }
        thinned(&kept)
    }

    fn draw_intervals(&self, canvas: &mut Canvas, series: &Series, spots: &[Spot]) {
        let paint = Paint { opacity: 0.6, ..solid(series) };
        let cap = (0.2 * self.em).min((self.right - self.left) / spots.len() as f64 / 3.0);
        for &Spot { point, x, .. } in spots {
            let Some((low, high)) = series.points[point].interval else { continue };
            let [low, high] = [low, high].map(|y| self.pixel_y(y).max(self.top).min(self.bottom));
            let bar = [
                (x - cap, low),
                (x + cap, low),
                (x, low),
                (x, high),
                (x - cap, high),
                (x + cap, high),
            ];
            canvas.line(&bar, paint, 0.08 * self.em, &[]);
        }
    }

    /// A tick on the axis under each flagged point, in a row for each series.
    fn draw_flags(&self, canvas: &mut Canvas, spots: &[Spot]) {
        let is_flagged = |spot: &&Spot| self.chart.series[spot.series].points[spot.point].flagged;
        let is_ringed = spots.iter().filter(is_flagged).count() <= MAX_RINGS;
        let (mut row, mut foot, height) = (None, self.bottom, 0.35 * self.em);
        for &Spot { series, x, y, .. } in spots.iter().filter(is_flagged) {
            if row.replace(series).is_some_and(|before| before != series) {
                foot -= height;
            }
            let paint = Paint { opacity: 0.7, ..solid(&self.chart.series[series]) };
            canvas.line(&[(x, foot), (x, foot - height)], paint, 0.12 * self.em, &[]);
            if is_ringed {
                canvas.circle((x, y), 0.55 * self.em, paint, Some(0.08 * self.em));
            }
        }
    }

    fn draw_entry(&self, canvas: &mut Canvas, entry: &Entry, variant: usize) {
        let Legend { size, height, .. } = self.legend;
        let (x, y) = (self.edge + entry.x, self.top - 2.1 * self.em - height + entry.y);
        draw_marker(canvas, &self.chart.series[entry.series], variant, (x, y), size);
        canvas.text(&entry.name, (x + 0.6 * size, y), HPos::Left, size, 1.0, true);
    }

    /// `ends` has each series with its variant and its last point.
    fn draw_labels(&self, canvas: &mut Canvas, ends: &[(&Series, usize, Pixel)]) {
        let Self { em, right, top, bottom, .. } = *self;
        let (top, bottom) = (top - 0.3 * em, bottom + em);
        let gap = (LINE_HEIGHT * em).min((bottom - top) / ends.len().saturating_sub(1) as f64);
        let wanted: Vec<f64> = ends.iter().map(|(_, _, end)| end.1.max(top)).collect();
        let (size, key, start) = (gap / LINE_HEIGHT, right + 1.3 * em, right + NAME_OFFSET * em);
        for (&(series, variant, end), y) in ends.iter().zip(spread(&wanted, gap, top, bottom)) {
            let is_reference = series.style == Style::Reference;
            let is_in_view = end.1 >= self.top;
            if is_in_view && right - end.0 < 0.1 * (right - self.left) {
                let paint =
                    Paint { colour: series.colour, opacity: if is_reference { 0.3 } else { 0.6 } };
                canvas.line(&[end, (key - 0.4 * em, y)], paint, 1.0, &[]);
            }
            if !is_in_view {
                canvas.text("↑", (key, y), HPos::Center, size, 0.75, false);
            } else if is_reference {
                canvas.line(
                    &[(key - 0.4 * em, y), (key + 0.4 * em, y)],
                    pale(series),
                    BAND_WIDTH * em,
                    &[],
                );
            }
            draw_marker(canvas, series, variant, (key, y), em);
            let name = fitted(&series.name, size, self.viewport.width - start);
            let opacity = if is_reference { 0.75 } else { 1.0 };
            canvas.text(&name, (start, y), HPos::Left, size, opacity, !is_reference);
        }
    }
}

/// Drops each vertex that is within half a pixel of the one before, to keep the SVG small.
fn thinned(path: &[Pixel]) -> Vec<Pixel> {
    let mut path = path.to_vec();
    path.dedup_by(|next, kept| (next.0 - kept.0).abs() + (next.1 - kept.1).abs() < 0.5);
    path
}
