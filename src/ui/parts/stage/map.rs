//! Converts between the places of a space and the pixels of its picture.

use std::f64::consts::TAU;
use std::rc::Rc;

use super::geometry::{Point, bounds, gap, mix};
use super::{Size, node_layout, rem, svg};
use crate::space::{Distance, Length, Metric, Norm, Place, UNIT, number};
use crate::ui::parts::hooks::is_for_hall;

#[derive(Clone, Debug, PartialEq)]
pub struct Map {
    pub metric: Rc<Metric>,
    pub size: Size,
    /// The points to draw and offer: all the named ones, or the coordinates in use.
    pub sites: Vec<Place>,
    /// The first and last coordinate shown on a line or circle.
    pub span: (Length, Length),
    /// The distance between ticks.
    pub tick: Length,
    /// The unit of size for servers and labels, in pixels: a rem, or more in Present.
    pub em: f64,
    /// The pixel of the origin, and pixels to a unit.
    origin: Point,
    scale: f64,
    nodes: Vec<Point>,
}

/// The least of 1, 2, 5, 10, 20, … billionths that is at least `length`.
fn round_step(length: f64) -> Length {
    let steps = (0..18).flat_map(|power| [1, 2, 5].map(|digit| digit * 10_i64.pow(power)));
    steps.into_iter().find(|&step| step as f64 >= length).unwrap_or(number::LARGEST)
}

/// In Present, servers and labels grow as far as the lane allows. Among many named points they shrink.
fn em_for(metric: &Metric, sites: usize, size: Size) -> f64 {
    let height = size.height - svg::heading_height();
    let side = height.min(size.width);
    let (fitting, least, most) = match metric {
        Metric::Line => ((height / Map::LINE_EMS).min(size.width / 14.0), 1.0, 2.4),
        Metric::Circle(_) => (side / 11.0, 1.0, 1.8),
        _ if sites > 12 => (side / (4.0 * (sites as f64).sqrt()), 0.7, 1.8),
        _ => (side / (4.6 * (sites as f64).sqrt()).max(11.0), 1.0, 1.8),
    };
    fitting.clamp(least * rem(), if is_for_hall() { most } else { 1.0 } * rem())
}

impl Map {
    /// The height of a line with its servers and numbers.
    pub const LINE_EMS: f64 = 3.3;

    /// `in_use` are the places that a line must show. Room is left for a lane's heading.
    pub fn new(metric: Rc<Metric>, in_use: impl IntoIterator<Item = Place>, size: Size) -> Self {
        Self::laid_out(metric, in_use, size, "")
    }

    /// As `new`, with the nodes of a tree or a graph where a draft's `layout` puts them.
    pub fn laid_out(
        metric: Rc<Metric>,
        in_use: impl IntoIterator<Item = Place>,
        size: Size,
        layout: &str,
    ) -> Self {
        let sites = match metric.names() {
            Some(names) => (0..names.len() as u32).map(Place::node).collect(),
            None => {
                let mut sites: Vec<Place> = in_use.into_iter().collect();
                sites.sort_unstable();
                sites.dedup();
                sites
            }
        };
        let mut map = Self {
            em: em_for(&metric, sites.len(), size),
            metric,
            size,
            sites,
            span: (0, 0),
            tick: UNIT,
            origin: (0.0, 0.0),
            scale: 1.0,
            nodes: Vec::new(),
        };
        match &*Rc::clone(&map.metric) {
            Metric::Line => map.fit_line(),
            Metric::Circle(circle) => {
                map.fit(vec![(-1.0, -1.0), (1.0, 1.0)]);
                map.span = (0, circle.length);
                let twelfth = circle.length / 12;
                map.tick = if circle.length % (12 * UNIT) == 0 {
                    twelfth
                } else {
                    round_step(twelfth as f64)
                };
            }
            Metric::Plane(plane) => {
                map.fit(
                    plane
                        .points()
                        .iter()
                        .map(|&[x, y]| (number::to_f64(x), -number::to_f64(y)))
                        .collect(),
                );
                map.tick = round_step(1.2 * rem() / map.scale * UNIT as f64);
            }
            _ => map.fit(node_layout::positions(&map.metric, layout, map.room())),
        }
        map
    }

    /// For editing: smaller, to leave room for new points. While every point fits the frame of the
    /// `earlier` map, that frame is kept, so that none moves when another is added.
    pub fn roomy(mut self, earlier: Option<&Self>) -> Self {
        if self.metric.names().is_none() {
            return self;
        }
        let Size { width, height } = self.size;
        let reframed = |origin: Point, scale: f64| -> Vec<Point> {
            let along = |node: f64, old: f64, new: f64| new + (node - old) * scale / self.scale;
            let moved = |&(x, y): &Point| {
                (along(x, self.origin.0, origin.0), along(y, self.origin.1, origin.1))
            };
            self.nodes.iter().map(moved).collect()
        };
        let fits = |earlier: &&Self| {
            let is_inside = |&(x, y): &Point| x.min(y).min(width - x).min(height - y) > 0.4 * rem();
            (earlier.size, earlier.metric.kind()) == (self.size, self.metric.kind())
                && earlier.scale > 0.3 * self.scale
                && reframed(earlier.origin, earlier.scale).iter().all(is_inside)
        };
        // The fewer the points, the more are likely to be added.
        let share = (0.4 + 0.08 * self.sites.len() as f64).min(0.8);
        let centre = (width / 2.0, (height - svg::heading_height()) / 2.0);
        let (origin, scale, tick) = match earlier.filter(fits) {
            Some(earlier) => (earlier.origin, earlier.scale, earlier.tick),
            None => (mix(centre, self.origin, share), self.scale * share, self.tick),
        };
        self.nodes = reframed(origin, scale);
        Self { origin, scale, tick, ..self }
    }

    fn fit_line(&mut self) {
        let (low, high) = match (self.sites.first(), self.sites.last()) {
            (Some(low), Some(high)) if low != high => (low.offset, high.offset),
            (only, _) => {
                only.map_or((0, 10 * UNIT), |only| (only.offset - 5 * UNIT, only.offset + 5 * UNIT))
            }
        };
        let side = 1.2 * (rem() * self.em).sqrt();
        let width = self.size.width - 2.0 * side;
        let digits = number::exact(low).len().max(number::exact(high).len()) as f64;
        let whole = if self.sites.iter().all(|site| site.offset % UNIT == 0) { UNIT } else { 1 };
        let label = (0.5 * digits.max(if whole == UNIT { 2.0 } else { 3.0 }) + 0.3) * self.em;
        let pitch = label.max(0.8 * digits.max(3.0) * rem());
        self.tick = round_step((high - low) as f64 * pitch / width).max(whole);
        // A margin beyond the outermost points lets a click go further out.
        let margin = self.tick.min(round_step((high - low) as f64 / 20.0).max(whole));
        self.span = (low - margin, high + margin);
        self.scale = width / number::to_f64(self.span.1 - self.span.0);
        let y = svg::heading_height() + (self.size.height - svg::heading_height()) * 0.5;
        // The numbers hang below the line, so in a full lane it stands above the middle.
        let lift = if is_for_hall() { 0.3 * self.em } else { 0.0 };
        self.origin = (side - number::to_f64(self.span.0) * self.scale, y - lift);
    }

    /// Where a lane's heading ends.
    pub fn top(&self) -> f64 {
        svg::heading_height() + svg::second_line(self.size.width, "cost") - 0.2 * rem()
    }

    /// What is left for the points, within the heading and the margins.
    fn room(&self) -> Size {
        // A circle's numbers stand outside it.
        let least = if matches!(*self.metric, Metric::Circle(_)) { 1.9 } else { 1.5 };
        let side = self.size.height.min(self.size.width);
        let margin = (0.1 * side).clamp(least * self.em, 2.0 * self.em);
        let height = self.size.height - self.top() - 2.0 * margin;
        Size { width: self.size.width - 2.0 * margin, height }
    }

    /// Scales and centres `points`, alike in both directions.
    fn fit(&mut self, points: Vec<Point>) {
        let (low, high) = bounds(&points);
        let (Size { width, height }, top) = (self.room(), self.top());
        let scale = (width / (high.0 - low.0)).min(height / (high.1 - low.1));
        self.scale = if scale.is_finite() && scale > 0.0 { scale } else { 2.0 * rem() };
        let centre = (self.size.width / 2.0, (self.size.height + top) / 2.0);
        self.origin = (
            centre.0 - (low.0 + high.0) / 2.0 * self.scale,
            centre.1 - (low.1 + high.1) / 2.0 * self.scale,
        );
        self.nodes = points.into_iter().map(|point| self.pixel(point)).collect();
    }

    fn pixel(&self, (x, y): Point) -> Point {
        (self.origin.0 + x * self.scale, self.origin.1 + y * self.scale)
    }

    /// The inverse of `pixel`.
    pub fn units(&self, (x, y): Point) -> Point {
        ((x - self.origin.0) / self.scale, (y - self.origin.1) / self.scale)
    }

    pub fn origin(&self) -> Point {
        self.origin
    }

    pub fn pixels(&self, length: Length) -> f64 {
        number::to_f64(length) * self.scale
    }

    pub fn point(&self, place: Place) -> Point {
        match &*self.metric {
            Metric::Line => self.pixel((number::to_f64(place.offset), 0.0)),
            Metric::Circle(circle) => {
                let (sin, cos) = (place.offset as f64 / circle.length as f64 * TAU).sin_cos();
                self.pixel((sin, -cos))
            }
            Metric::Tree(tree) if place.offset > 0 => {
                let (parent, length) = tree.up(place.node).unwrap_or((place.node, 1));
                mix(
                    self.nodes[place.node as usize],
                    self.nodes[parent as usize],
                    place.offset as f64 / length as f64,
                )
            }
            _ => self.nodes[place.node as usize],
        }
    }

    /// The line that a server leaves behind it in the `fraction` of a move.
    pub fn trail(&self, from: Place, to: Place, fraction: f64) -> Vec<Point> {
        const PIECES: u8 = 32;
        let mut shares: Vec<_> =
            (0..=PIECES).map(|piece| fraction * f64::from(piece) / f64::from(PIECES)).collect();
        // Even pieces alone would cut the corners of a path.
        if let Metric::Graph(graph) = &*self.metric {
            let length = |to| self.metric.distance(from, to) as f64;
            let corners = graph.path(from.node, to.node).into_iter();
            shares = corners
                .map(|node| (length(Place::node(node)) / length(to)).min(fraction))
                .collect();
        }
        shares.into_iter().map(|share| self.along(from, to, share)).collect()
    }

    /// Where a server is after the `fraction` of a move.
    pub fn along(&self, from: Place, to: Place, fraction: f64) -> Point {
        let (start, end) = (self.point(from), self.point(to));
        match &*self.metric {
            Metric::Circle(_) | Metric::Tree(_) if fraction < 1.0 => {
                let travel = (self.metric.distance(from, to) as f64 * fraction) as Length;
                self.point(self.metric.towards(from, to, travel))
            }
            Metric::Graph(graph) => {
                let gone = self.metric.distance(from, to) as f64 * fraction;
                let reached = |node: u32| self.metric.distance(from, Place::node(node)) as f64;
                let path = graph.path(from.node, to.node);
                let Some(&[a, b]) = path.windows(2).find(|hop| reached(hop[1]) >= gone) else {
                    return end;
                };
                let share = (gone - reached(a)) / (reached(b) - reached(a));
                mix(self.nodes[a as usize], self.nodes[b as usize], share)
            }
            Metric::Plane(plane) if plane.norm() == Norm::L1 => {
                let (across, down) = ((end.0 - start.0).abs(), (end.1 - start.1).abs());
                let (corner, gone) = ((end.0, start.1), (across + down) * fraction);
                if gone < across {
                    mix(start, corner, gone / across)
                } else {
                    mix(corner, end, (gone - across) / down.max(1e-9))
                }
            }
            _ => mix(start, end, fraction),
        }
    }

    /// A number of pixels as a length, rounded to about the precision of a finger.
    pub fn snapped(&self, pixels: f64) -> Length {
        round_to(pixels / self.scale, 0.8 * rem() / self.scale)
    }

    /// The round coordinates in the plane nearest to `point`.
    pub fn coordinates(&self, (x, y): Point) -> [Length; 2] {
        [self.snapped(x - self.origin.0), self.snapped(self.origin.1 - y)]
    }

    /// The site nearest to `point`, with its distance in pixels.
    pub fn nearest_site(&self, point: Point) -> Option<(f64, Place)> {
        let gaps = self.sites.iter().map(|&site| (gap(self.point(site), point), site));
        gaps.min_by(|a, b| a.0.total_cmp(&b.0))
    }

    /// The site within a finger's width of `point`.
    pub fn site_near(&self, point: Point) -> Option<Place> {
        let reach = if self.metric.names().is_some() { 1.5 * self.em } else { 0.45 * rem() };
        self.nearest_site(point).filter(|&(gap, _)| gap <= reach).map(|(_, site)| site)
    }

    /// The place that a click at `point` asks for.
    pub fn locate(&self, point: Point) -> Option<Place> {
        let (dx, dy) = (point.0 - self.origin.0, point.1 - self.origin.1);
        // Whole coordinates stay whole, however much room there is.
        let finest = if self.sites.iter().all(|site| site.offset % UNIT == 0) && self.tick >= UNIT {
            1.0
        } else {
            0.0
        };
        let offset = match &*self.metric {
            Metric::Line => round_to(dx / self.scale, (0.8 * rem() / self.scale).max(finest)),
            Metric::Circle(circle) => {
                let per_radian = number::to_f64(circle.length) / TAU;
                let position = dx.atan2(-dy).rem_euclid(TAU) * per_radian;
                let offset =
                    round_to(position, (0.8 * rem() / self.scale * per_radian).max(finest));
                if offset < circle.length { offset } else { 0 }
            }
            _ => return self.site_near(point),
        };
        let on_track = if *self.metric == Metric::Line { (point.0, self.origin.1) } else { point };
        self.site_near(on_track).or(Some(Place::coordinate(offset)))
    }
}

/// `value` to the nearest round step of at least `step`, both in units.
fn round_to(value: f64, step: f64) -> Length {
    let step = round_step(step * UNIT as f64);
    ((value * UNIT as f64 / step as f64).round() as Length)
        .saturating_mul(step)
        .clamp(-number::LARGEST, number::LARGEST)
}
