//! The lines, arrows, lengths and names of a space of named points.

use yew::prelude::*;

use super::Map;
use super::geometry::{Point, gap, mix, right_of};
use super::label_placer::LabelPlacer;
use super::labels::shortened;
use super::lines::{self, Line, Way};
use super::svg::{path, text, through};
use crate::space::{Metric, Place, UNIT, number};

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
    let has_edges = matches!(*map.metric, Metric::Tree(_) | Metric::Graph(_));
    let is_unweighted =
        matches!(*map.metric, Metric::Graph(_)) && lines.iter().all(|line| line.length == UNIT);
    let has_lengths =
        !is_unweighted && lines.len() <= if has_edges { MOST_LENGTHS } else { MOST_PAIR_LENGTHS };

    let points: Vec<Point> = map.sites.iter().map(|&site| map.point(site)).collect();
    let bottom = map.size.height
        - if is_unweighted || matches!(*map.metric, Metric::Plane(_)) { map.em } else { 0.0 };
    let frame = ((2.0, map.top()), (map.size.width - 2.0, bottom));
    let is_tree = matches!(*map.metric, Metric::Tree(_));
    let mut placer = LabelPlacer::new(map.em, frame, points.clone(), segments.clone(), is_tree);
    let mut labels = Vec::new();
    if names.len() <= MOST_NAMES {
        for (&point, name) in points.iter().zip(shortened(&names.iter().collect::<Vec<_>>(), 10)) {
            let centre = placer.name(point, &name, 0.85 * map.em);
            labels.extend(centre.map(|centre| text("site-name", centre, 0.85 * map.em, name)));
        }
    }
    for (line, &segment) in lines.iter().zip(&segments).filter(|_| has_lengths) {
        let length = number::brief(line.length);
        let centre = placer.length(segment, line.way == Way::OneOfTwo, &length, 0.75 * map.em);
        labels.extend(centre.map(|centre| text("length", centre, 0.75 * map.em, length)));
    }
    let arrows = lines.iter().zip(&segments).filter(|(line, _)| line.way != Way::Both);
    html! {
        <>
            { path(if has_edges { "axis" } else { "faint" }, segments.iter().copied().map(through).collect()) }
            { for arrows.map(|(_, &segment)| arrowhead(map, segment)) }
            if is_unweighted { { key(map, "each edge is 1") } }
            { for labels }
        </>
    }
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
    let tip = (1.0 - 1.05 * map.em / pixels).max(0.65);
    let (x, y) = mix(from, to, tip - size / pixels);
    let wing = |side: f64| (x + side * size * right.0, y + side * size * right.1);
    path("arrowhead", through([mix(from, to, tip), wing(0.4), wing(-0.4)]))
}
