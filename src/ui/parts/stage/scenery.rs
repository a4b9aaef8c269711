//! The part of a space's picture that does not move: axes, edges, points and their names.

use yew::prelude::*;

use super::geometry::{gap, mix};
use super::labels::{ems, shortened};
use super::svg::{self, circle, path, text, through};
use super::{Map, Point};
use crate::space::{Distance, Length, Metric, Place, Tree, UNIT, number};

/// Beyond these counts, the dots and the names would only be clutter.
const MOST_DOTS: usize = 1_000;
const MOST_NAMES: usize = 60;

pub fn view(map: &Map) -> Html {
    let ground = match &*map.metric {
        Metric::Line => line(map),
        Metric::Circle(_) => ring(map),
        Metric::Tree(tree) => branches(map, tree),
        Metric::Plane(_) => grid(map),
        _ => chords(map),
    };
    let radius =
        if map.metric.names().is_some() && map.sites.len() <= MOST_NAMES { 0.25 } else { 0.16 }
            * map.em;
    let dots = map.sites.iter().filter(|_| map.sites.len() <= MOST_DOTS);
    html! { <>{ ground }{ for dots.map(|&site| circle("site", map.point(site), radius)) }{ names(map) }</> }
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

/// The length of the way from `a` to `b`, written beside its middle.
fn length_label(map: &Map, a: Place, b: Place) -> Html {
    let (from, to) = (map.point(a), map.point(b));
    let ((x, y), pixels) = (mix(from, to, 0.5), gap(from, to));
    if pixels < 1.4 * map.em {
        return Html::default();
    }
    let side = 0.55 * map.em / pixels;
    let beside = (x + (to.1 - from.1) * side, y - (to.0 - from.0) * side);
    text("length", beside, 0.7 * map.em, number::brief(map.metric.distance(a, b)))
}

fn branches(map: &Map, tree: &Tree) -> Html {
    let edges =
        || map.sites.iter().filter_map(|&site| Some((site, Place::node(tree.up(site.node)?.0))));
    let outline = edges().map(|(a, b)| through([map.point(a), map.point(b)])).collect();
    html! { <>{ path("axis", outline) }{ for edges().map(|(a, b)| length_label(map, a, b)) }</> }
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
    html! { <>{ path("faint", down.chain(across).collect()) }{ text("weight", (0.4 * map.em, bottom - 0.6 * map.em), 0.68 * map.em, key) }</> }
}

/// A matrix has no shape, so its points stand in a ring, and only the numbers tell the distances.
fn chords(map: &Map) -> Html {
    let sites = if map.sites.len() <= 12 { &map.sites[..] } else { &[] };
    let pairs =
        || sites.iter().flat_map(|&a| sites.iter().filter(move |&&b| a < b).map(move |&b| (a, b)));
    let outline = pairs().map(|(a, b)| through([map.point(a), map.point(b)])).collect();
    let length = |(a, b): (Place, Place)| {
        // Diagonals cross in the middle, so their labels sit off centre.
        let point = mix(
            map.point(a),
            map.point(b),
            if sites.len() == 4 && b.node - a.node == 2 { 0.3 } else { 0.5 },
        );
        text("length", point, 0.7 * map.em, number::brief(map.metric.distance(a, b)))
    };
    html! { <>{ path("faint", outline) }{ for pairs().filter(|_| sites.len() <= 5).map(length) }</> }
}

/// Each name goes on the side of its point that is furthest from other points and from edges.
fn names(map: &Map) -> Html {
    let Some(names) = map.metric.names().filter(|names| names.len() <= MOST_NAMES) else {
        return Html::default();
    };
    let mut obstacles: Vec<Point> = map.sites.iter().map(|&site| map.point(site)).collect();
    let reach = 1.5 * map.em;
    for &site in &map.sites {
        let other = match &*map.metric {
            Metric::Tree(tree) => {
                tree.up(site.node).map(|(parent, _)| map.point(Place::node(parent)))
            }
            Metric::Matrix(_) => Some(map.origin()),
            _ => None,
        };
        let own = map.point(site);
        let near_ends = |other| {
            [reach / gap(own, other), 0.5, 1.0 - reach / gap(own, other)]
                .map(|part| mix(own, other, part))
        };
        obstacles.extend(other.into_iter().flat_map(near_ends));
    }
    let short = shortened(&names.iter().collect::<Vec<_>>(), 10);
    let name = |&site: &Place| {
        let (x, y) = map.point(site);
        let name = &short[site.node as usize];
        let (half_width, half_height) = (0.42 * map.em * ems(name), 0.45 * map.em);
        let clearance = |spot: Point| -> f64 {
            let is_cut = spot.0.min(map.size.width - spot.0) < half_width
                || spot.1 + half_height > map.size.height;
            let crowding: f64 =
                obstacles.iter().map(|&other| gap(spot, other).max(1.0).powi(-3)).sum();
            -crowding - f64::from(is_cut)
        };
        let spots =
            (0..8).map(|eighth| (f64::from(eighth) * std::f64::consts::FRAC_PI_4).sin_cos());
        let spots = spots.map(|(sin, cos)| (x + sin * reach, y + cos * reach));
        let spot = spots.max_by(|&a, &b| clearance(a).total_cmp(&clearance(b))).unwrap_or((x, y));
        text("site-name", spot, 0.85 * map.em, name.clone())
    };
    html! { <>{ for map.sites.iter().map(name) }</> }
}
