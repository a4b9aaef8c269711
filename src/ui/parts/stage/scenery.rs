//! The part of a space's picture that does not move: axes, edges, points and their names.

use yew::prelude::*;

use super::geometry::mix;
use super::network::{self, MOST_NAMES};
use super::svg::{self, circle, path, text, through};
use super::{Map, Point};
use crate::space::{Length, Metric, Place, UNIT, number};

/// More dots than this would only be clutter.
const MOST_DOTS: usize = 1_000;

pub fn view(map: &Map) -> Html {
    let ground = match &*map.metric {
        Metric::Line => line(map),
        Metric::Circle(_) => ring(map),
        Metric::Plane(_) => grid(map),
        _ => Html::default(),
    };
    let radius =
        if map.metric.names().is_some() && map.sites.len() <= MOST_NAMES { 0.25 } else { 0.16 }
            * map.em;
    let dots = map.sites.iter().filter(|_| map.sites.len() <= MOST_DOTS);
    html! { <>{ ground }{ network::view(map) }{ for dots.map(|&site| circle("site", map.point(site), radius)) }</> }
}

fn label(map: &Map, point: Point, content: String) -> Html {
    text("note", point, 0.75 * map.em, content)
}

fn ticks(map: &Map) -> impl Iterator<Item = Length> {
    let first = map.span.0 + (-map.span.0).rem_euclid(map.tick);
    (0..).map(move |index| first + index * map.tick).take_while(|&tick| tick <= map.span.1)
}

fn line(map: &Map) -> Html {
    let at = |offset| map.point(Place::coordinate(offset));
    let mut outline = through([at(map.span.0), at(map.span.1)]);
    let mut labels = Vec::new();
    for tick in ticks(map) {
        let (x, y) = at(tick);
        outline += &through([(x, y), (x, y + 0.3 * map.em)]);
        labels.push(label(map, (x, y + 1.4 * map.em), number::exact(tick)));
    }
    html! { <>{ path("axis", outline) }{ for labels }</> }
}

fn ring(map: &Map) -> Html {
    let (centre, radius) = (map.origin(), map.pixels(UNIT));
    let out =
        |tick, by: f64| mix(centre, map.point(Place::coordinate(tick)), 1.0 + by * map.em / radius);
    let shown = || ticks(map).filter(|&tick| map.span.1 - tick >= map.tick / 2);
    html! {
        <>
            { circle("axis", centre, radius) }
            { path("axis", shown().map(|tick| through([out(tick, 0.0), out(tick, 0.3)])).collect()) }
            { for shown().map(|tick| label(map, out(tick, 1.4), number::exact(tick))) }
        </>
    }
}

fn grid(map: &Map) -> Html {
    let (origin, step, top) = (map.origin(), map.pixels(map.tick), svg::heading_height());
    let (right, bottom) = (map.size.width, map.size.height);
    let lines = |origin: f64, from: f64, to: f64| {
        let first = from + (origin - from).rem_euclid(step);
        (0..200).map(move |index| first + f64::from(index) * step).take_while(move |&at| at < to)
    };
    let down = lines(origin.0, 0.0, right).map(|x| through([(x, top), (x, bottom)]));
    let across = lines(origin.1, top, bottom).map(|y| through([(0.0, y), (right, y)]));
    let key = format!("grid {}", number::exact(map.tick));
    html! { <>{ path("faint", down.chain(across).collect()) }{ network::key(map, &key) }</> }
}
