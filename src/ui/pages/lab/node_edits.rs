//! Gestures on a tree or a graph. They leave its other nodes where they are drawn.

use super::space_edits::edited;
use crate::document::draft::Draft;
use crate::document::edits::fresh_name;
use crate::document::metrics::{graph, tree};
use crate::error::Result;
use crate::space::{Distance, Graph, Length, Metric, Place, Tree, UNIT};
use crate::ui::parts::stage::{Map, Point, gap, mix, node_layout, rem};

/// `draft` with a layout that has the nodes of `map`, and any after them, at these pixels.
fn with_pixels(draft: Draft, map: &Map, pixels: &[Point], new_name: Option<&str>) -> Draft {
    let names = map.metric.names().into_iter().flat_map(|names| names.iter()).chain(new_name);
    let nodes: Vec<_> = names.zip(pixels).map(|(name, &pixel)| (name, map.units(pixel))).collect();
    Draft { layout: node_layout::write(&nodes), ..draft }
}

fn pixels(map: &Map) -> Vec<Point> {
    map.sites.iter().map(|&site| map.point(site)).collect()
}

/// `draft` with the place of every node written down, if it is a tree or a graph.
pub fn pinned(draft: &Draft, map: &Map) -> Draft {
    match *map.metric {
        Metric::Tree(_) | Metric::Graph(_) => with_pixels(draft.clone(), map, &pixels(map), None),
        _ => draft.clone(),
    }
}

/// The round length of an edge from `anchor` to the pixel `point`, and the pixel where that edge ends.
fn reach(map: &Map, anchor: Place, point: Point) -> (Length, Point) {
    let start = map.point(anchor);
    let pixels = gap(start, point).max(1.0);
    let length = map.snapped(pixels.max(1.3 * rem()));
    (length, mix(start, point, map.pixels(length) / pixels))
}

/// A graph whose edges are all 1 stays so. In any other, a new edge is as long as it is drawn.
fn new_length(map: &Map, graph: &Graph, anchor: Place, point: Point) -> Length {
    let is_unweighted = graph.edges().iter().all(|edge| edge.length == UNIT);
    if is_unweighted { UNIT } else { reach(map, anchor, point).0 }
}

/// Joins a new node to `anchor`, at the pixel `point`.
pub fn added(draft: &Draft, map: &Map, anchor: Place, point: Point) -> Result<Draft> {
    let name = map.metric.names().map(fresh_name).unwrap_or_default();
    let (old, mut pixels) = (map.metric.label(anchor), pixels(map));
    let draft = edited(draft, |text| match &*map.metric {
        Metric::Graph(own) => {
            pixels.push(point);
            graph::attach(text, &old, &name, new_length(map, own, anchor, point))
        }
        _ => {
            let (length, end) = reach(map, anchor, point);
            pixels.push(end);
            tree::set_edge(text, &old, &name, length)
        }
    })?;
    Ok(with_pixels(draft, map, &pixels, Some(&name)))
}

/// Moves a node to the pixel `point`, with all that hangs from it. Its edge takes the new length.
pub fn dragged_in_tree(
    draft: &Draft,
    tree: &Tree,
    map: &Map,
    site: Place,
    point: Point,
) -> Result<Draft> {
    // The root has no parent, and its first edge leads to node 1.
    let anchor = Place::node(tree.up(site.node).map_or(1, |(parent, _)| parent));
    let ((length, end), old, mut pixels) =
        (reach(map, anchor, point), map.point(site), pixels(map));
    for (&node, (x, y)) in map.sites.iter().zip(&mut pixels) {
        if map.metric.distance(node, site) < map.metric.distance(node, anchor) {
            (*x, *y) = (*x + end.0 - old.0, *y + end.1 - old.1);
        }
    }
    let [from, to] = [anchor, site].map(|end| map.metric.label(end));
    let draft = edited(draft, |text| tree::set_edge(text, &from, &to, length))?;
    Ok(with_pixels(draft, map, &pixels, None))
}

/// Joins a node to the one that it is dropped on, or else moves it. A move changes only the
/// picture, as a graph's lengths need not fit any picture.
pub fn dragged_in_graph(
    draft: &Draft,
    graph: &Graph,
    map: &Map,
    site: Place,
    point: Point,
) -> Result<Draft> {
    if let Some(other) = map.site_near(point).filter(|&other| other != site) {
        let is_new = !is_joined(graph, site, other);
        return if is_new { toggled(draft, map, site, other) } else { Ok(draft.clone()) };
    }
    let mut pixels = pixels(map);
    pixels[site.node as usize] = point;
    Ok(with_pixels(draft.clone(), map, &pixels, None))
}

pub fn is_joined(graph: &Graph, from: Place, to: Place) -> bool {
    graph.exits(from.node).iter().any(|&(next, _)| next == to.node)
}

/// Removes the edge from one node to another, or adds it.
pub fn toggled(draft: &Draft, map: &Map, from: Place, to: Place) -> Result<Draft> {
    let Metric::Graph(graph) = &*map.metric else { return Ok(draft.clone()) };
    let [start, end] = [from, to].map(|place| map.metric.label(place));
    edited(&pinned(draft, map), |text| match is_joined(graph, from, to) {
        true => graph::remove_edge(text, &start, &end),
        false => graph::set_edge(text, &start, &end, new_length(map, graph, from, map.point(to))),
    })
}
