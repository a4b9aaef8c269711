//! The lines, arrows, lengths and names of a space of named points.

use yew::prelude::*;

use super::Map;
use super::geometry::{Point, gap, mix, right_of};
use super::label_placer::{LabelPlacer, Side};
use super::labels::{ems, shortened};
use super::lines::{self, Line, Way};
use super::svg::{circle, path, rect, text, through};
use crate::space::{Metric, Names, Place, UNIT, number};

/// Beyond these counts they would only be clutter.
pub const MOST_NAMES: usize = 60;
const MOST_LENGTHS: usize = 60;
const MOST_PAIR_LENGTHS: usize = 12;
const MOST_LINES: usize = 3_000;

pub fn view(map: &Map) -> Html {
    let Some(names) = map.metric.names() else { return Html::default() };
    let mut lines = lines::of(&map.metric);
    if lines.len() > MOST_LINES {
        return key(map, "too many edges to draw");
    }
    // The shortest have the least room for a label, so they choose first.
    lines.sort_by_key(|line| line.length);
    let segments: Vec<_> = lines.iter().map(|line| segment(map, line)).collect();
    let points: Vec<Point> = map.sites.iter().map(|&site| map.point(site)).collect();
    let is_tree = matches!(*map.metric, Metric::Tree(_));
    let is_graph = matches!(*map.metric, Metric::Graph(_));
    let is_unweighted = (is_tree || is_graph) && lines.iter().all(|line| line.length == UNIT);
    let has_key = is_unweighted || matches!(*map.metric, Metric::Plane(_));
    let corner = (map.size.width - 2.0, map.size.height - if has_key { map.em } else { 0.0 });
    let frame = ((2.0, map.top()), corner);
    let mut placer = LabelPlacer::new(map.em, frame, points.clone(), segments.clone(), is_tree);
    let names = (names.len() <= MOST_NAMES).then(|| named(map, names, &points, &mut placer));

    let (class, side, most) = match is_tree || is_graph {
        true => ("axis", Side::Either, MOST_LENGTHS),
        false => ("chord", Side::On, MOST_PAIR_LENGTHS),
    };
    let length = |(line, &segment): (&Line, &[Point; 2])| {
        let (words, font_size) = (number::brief(line.length), 0.8 * map.em);
        let side = if line.way == Way::OneOfTwo { Side::Right } else { side };
        let (x, y) = placer.length(segment, side, &words, font_size)?;
        let (width, height) = (font_size * (ems(&words) + 0.2), 1.1 * font_size);
        let backing = (side == Side::On).then(|| {
            rect("backing", (x - width / 2.0, y - height / 2.0), width, height, 0.4 * height)
        });
        Some(html! { <>{ for backing }{ text("length", (x, y), font_size, words) }</> })
    };
    let has_lengths = !is_unweighted && lines.len() <= most;
    let lengths: Html =
        lines.iter().zip(&segments).filter(|_| has_lengths).filter_map(length).collect();
    let arrows = lines.iter().zip(&segments).filter(|(line, _)| line.way != Way::Both);
    html! {
        <>
            { path(class, segments.iter().copied().map(through).collect()) }
            { for arrows.map(|(_, &segment)| arrowhead(map, segment)) }
            if is_unweighted { { key(map, "each edge is 1") } }
            { lengths }
            { for names }
        </>
    }
}

/// A name stands clear of any server on its point. A ring of a server's size ties it to the point.
fn named(map: &Map, names: &Names, points: &[Point], placer: &mut LabelPlacer) -> Html {
    let (font_size, radius) = (0.85 * map.em, 0.72 * map.em);
    let short = shortened(&names.iter().collect::<Vec<_>>(), 10);
    let name = |(&point, name): (&Point, String)| {
        let (centre, pointer) = placer.name(point, &name, font_size)?;
        let has_room =
            points.iter().all(|&other| other == point || gap(point, other) > 2.0 * radius);
        Some(html! {
            <>
                if has_room { { circle("seat", point, radius) } }
                { for pointer.map(|pointer| path("faint", through(pointer))) }
                { text("site-name", centre, font_size, name) }
            </>
        })
    };
    points.iter().zip(short).filter_map(name).collect()
}

/// A remark on the whole picture, in its corner.
pub fn key(map: &Map, words: &str) -> Html {
    text("weight", (0.4 * map.em, map.size.height - 0.6 * map.em), 0.68 * map.em, words.to_owned())
}

/// Two lines between the same points each keep to their right.
fn segment(map: &Map, line: &Line) -> [Point; 2] {
    let ends = [line.from, line.to].map(|node| map.point(Place::node(node)));
    let (right, shift) =
        (right_of(ends), if line.way == Way::OneOfTwo { 0.17 * map.em } else { 0.0 });
    ends.map(|(x, y)| (x + shift * right.0, y + shift * right.1))
}

/// It stands back from the end of its line, where a server would cover it.
fn arrowhead(map: &Map, [from, to]: [Point; 2]) -> Html {
    let pixels = gap(from, to).max(1.0);
    let (size, right) = ((0.6 * map.em).min(0.35 * pixels), right_of([from, to]));
    let tip = (1.0 - 0.85 * map.em / pixels).max(0.65);
    let (x, y) = mix(from, to, tip - size / pixels);
    let wing = |side: f64| (x + side * size * right.0, y + side * size * right.1);
    path("arrowhead", through([mix(from, to, tip), wing(0.4), wing(-0.4)]))
}
