//! A cache drawn in the order of its queues, with its hand or target and its ghosts.
//!
//! The first queue starts at the left and the second ends at the right, each oldest first. Their
//! ghosts stand likewise in a smaller row below.

use yew::prelude::*;

use super::labels::ems;
use super::svg::{circle, path, px, rect, text, through};
use super::{Point, SlotLayout, rem};
use crate::algorithm::{Event, QueuePicture};
use crate::simulation::CacheFrame;
use crate::space::{Names, Page};

/// The side of a ghost, as a share of a card's side.
const GHOST: f64 = 0.7;
/// The height of a line of labels, and the bounds of a card's side, in rem.
const LINE: f64 = 0.95;
const SMALLEST: f64 = 1.5;
const LARGEST: f64 = 5.2;

pub struct QueueLane {
    /// As it was given, but with room for the labels and ghosts.
    pub layout: SlotLayout,
    k: usize,
    /// The top left of the cards, and the top of the ghosts.
    origin: Point,
    ghost_top: f64,
}

impl QueueLane {
    pub fn fit(mut layout: SlotLayout, k: usize, picture: &QueuePicture) -> Self {
        // A queue reads best in one row, so it wraps only when it must.
        let width = (layout.lane.width - 0.7 * rem()) / SlotLayout::PITCH;
        let rows = k.div_ceil(((width / (SMALLEST * rem())) as usize).max(1));
        layout.per_row = k.div_ceil(rows);
        layout.side = (width / layout.per_row as f64).min(LARGEST * rem());
        let (rows, line) = (k.div_ceil(layout.per_row) as f64, LINE * rem());
        let has_ghosts = f64::from(u8::from(!picture.names[2].is_empty()));
        let top = SlotLayout::top(layout.lane.width);
        let fixed = top + (1.0 + rows + has_ghosts) * line + SlotLayout::footer_height();
        let sides = rows * SlotLayout::PITCH * (1.0 + has_ghosts * GHOST);
        layout.side = layout.side.min(((layout.lane.height - fixed) / sides).max(SMALLEST * rem()));
        let needed = fixed + sides * layout.side;
        layout.lane.height = layout.lane.height.max(needed);
        let pitch = layout.side * SlotLayout::PITCH;
        let origin = (
            (layout.lane.width - layout.per_row as f64 * pitch) / 2.0,
            top + line + (layout.lane.height - needed) / 2.0,
        );
        Self { layout, k, origin, ghost_top: origin.1 + rows * (pitch + line) }
    }

    fn pitch(&self) -> f64 {
        self.layout.side * SlotLayout::PITCH
    }

    fn centre(&self, cell: usize, is_ghost: bool) -> Point {
        let (pitch, per_row) = (self.pitch(), self.layout.per_row);
        let (column, row) = ((cell % per_row) as f64, (cell / per_row) as f64);
        let y = match is_ghost {
            true => self.ghost_top + (row + 0.5) * pitch * GHOST,
            false => self.origin.1 + row * (pitch + LINE * rem()) + pitch / 2.0,
        };
        (self.origin.0 + (column + 0.5) * pitch, y)
    }

    /// Each page with its count, its queue and its centre.
    fn cards(&self, picture: &QueuePicture) -> Vec<(Page, u8, usize, Point)> {
        let mut cards = Vec::new();
        for (queue, pages) in picture.pages.iter().enumerate() {
            let first = queue % 2 * (self.k - pages.len());
            for (cell, &(page, count)) in (first..).zip(pages) {
                cards.push((page, count, queue, self.centre(cell, queue >= 2)));
            }
        }
        cards
    }

    fn square(&self, class: &'static str, (x, y): Point, scale: f64) -> Html {
        let side = self.layout.side * scale;
        rect(class, (x - side / 2.0, y - side / 2.0), side, side, side * 0.14)
    }

    fn card(&self, name: String, count: u8, queue: usize, (x, y): Point) -> Vec<Html> {
        let scale = if queue < 2 { 1.0 } else { GHOST };
        let side = self.layout.side * scale;
        let look = ["tint", "tint second", "ghost", "ghost second"][queue];
        let face = html! { <g data-name={format!("page-{name}")}>{ self.square(look, (x, y), scale) }</g> };
        let mut shapes = vec![self.square("card", (x, y), scale), face];
        for dot in 0..count {
            shapes.push(circle(
                "own mark",
                (x + side * (0.34 - 0.2 * f64::from(dot)), y - side * 0.34),
                side * 0.08,
            ));
        }
        let class = if queue < 2 { "page-name" } else { "note" };
        shapes.push(text(class, (x, y), (side * 0.5).min(side * 0.9 / ems(&name)), name));
        shapes
    }

    /// The sockets, the queues' names, and the strokes between the queues.
    pub fn backdrop(&self, picture: &QueuePicture) -> Html {
        let (SlotLayout { lane, per_row, .. }, pitch, rem) = (self.layout, self.pitch(), rem());
        let mut shapes = Vec::new();
        for cell in 0..self.k {
            shapes.push(self.square("socket", self.centre(cell, false), 1.0));
        }
        let reach = (per_row as f64 * pitch / 2.0).max(4.2 * rem) - 0.06 * pitch;
        let (left, size) = (lane.width / 2.0 - reach, 0.72 * rem);
        let bottom = self.centre(self.k - 1, true).1 + pitch * GHOST / 2.0 + LINE * rem;
        for (queue, name) in picture.names.into_iter().enumerate() {
            // In several rows the second queue is not at the right, so the names stand together.
            let (class, x, name) = match (queue % 2, per_row < self.k) {
                (0, _) => ("weight", left, name.to_owned()),
                (_, true) if !name.is_empty() => {
                    ("weight", left + ems(picture.names[queue - 1]) * size, format!("| {name}"))
                }
                _ => ("tick", lane.width - left, name.to_owned()),
            };
            let y = if queue < 2 { self.origin.1 } else { bottom } - 0.55 * rem;
            shapes.push(text(class, (x, y), size, name));
        }
        // Tints alone must not be what tells the queues apart.
        for (queue, pages) in picture.pages.iter().enumerate().skip(1).step_by(2) {
            if !pages.is_empty() {
                let (x, y) = self.centre(self.k - pages.len(), queue >= 2);
                let half = pitch / 2.0 * if queue < 2 { 1.0 } else { GHOST };
                shapes.push(path(
                    "divide",
                    through([-half, half].map(|dy| (x - pitch / 2.0, y + dy))),
                ));
            }
        }
        shapes.into_iter().collect()
    }

    /// The tip of the hand or target.
    fn tip(&self, picture: &QueuePicture) -> Point {
        let cell = (picture.pointer.1 as usize).min(self.k - 1);
        let (x, y) = self.centre(cell, false);
        (x + (picture.pointer.1 - cell as f64 - 0.5) * self.pitch(), y + self.pitch() / 2.0)
    }

    /// The pages and the pointer, each sliding from where it was `before`.
    pub fn step(&self, frame: &CacheFrame, name: &dyn Fn(Page) -> String) -> Html {
        let (Some(now), Some(before)) = (&frame.queues, &frame.queues_before) else {
            return Html::default();
        };
        let (cards, earlier) = (self.cards(now), self.cards(before));
        let find = |cards: &[(Page, u8, usize, Point)], page| {
            cards.iter().find(|card| card.0 == page).map(|card| card.3)
        };
        let mut groups = Vec::new();
        for &(page, count, queue, centre) in &earlier {
            if find(&cards, page).is_none() {
                groups.push(group(
                    "leaving",
                    centre,
                    centre,
                    self.card(name(page), count, queue, centre),
                ));
            }
        }
        for &(page, count, queue, centre) in &cards {
            let mut shapes = self.card(name(page), count, queue, centre);
            if let Some(step) = frame.step.filter(|step| step.page == page) {
                let ring = if step.event == Event::Hit { "hit-ring" } else { "miss-ring" };
                shapes.push(self.square(ring, centre, 1.0));
            }
            let from = find(&earlier, page);
            let class = if from.is_some() { "sliding" } else { "arriving" };
            groups.push(group(class, from.unwrap_or(centre), centre, shapes));
        }
        let ((x, y), size) = (self.tip(now), 0.72 * rem());
        let head = through([(x, y), (x + size * 0.5, y + size), (x - size * 0.5, y + size)]);
        let (class, way) =
            if x > self.layout.lane.width / 2.0 { ("total", -1.0) } else { ("name", 1.0) };
        let words =
            text(class, (x + way * size * 0.8, y + size * 0.6), size, now.pointer.0.clone());
        groups.push(group(
            "sliding",
            self.tip(before),
            (x, y),
            vec![path("own hand", head), words],
        ));
        groups.into_iter().collect()
    }
}

fn group(class: &'static str, from: Point, to: Point, shapes: Vec<Html>) -> Html {
    let style = format!("--from:translate({}px,{}px)", px(from.0 - to.0), px(from.1 - to.1));
    html! { <g {class} {style}>{ for shapes }</g> }
}

/// The picture in words, after what the cache holds.
pub fn described(picture: &QueuePicture, names: &Names) -> String {
    let mut words = String::new();
    for (title, pages) in
        picture.names.iter().zip(&picture.pages).filter(|(_, pages)| !pages.is_empty())
    {
        let names: Vec<_> = pages.iter().map(|&(page, _)| names.name(page)).collect();
        words += &format!("; {title}: {}", names.join(", "));
    }
    words
}
