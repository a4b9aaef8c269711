//! Changes to a tree that leave its other nodes where they are drawn.

use super::space_edits::edited;
use crate::document::draft::Draft;
use crate::document::edits::fresh_name;
use crate::document::metrics::tree::set_edge;
use crate::error::Result;
use crate::space::{Distance, Length, Place, Tree, number};
use crate::ui::parts::stage::{Map, Point, gap, rem, tree_layout};

fn nodes<'a>(draft: &Draft, tree: &'a Tree) -> Vec<(&'a str, Point)> {
    tree.names().iter().zip(tree_layout::positions(tree, &draft.layout)).collect()
}

/// `draft`, whose `tree` this is, with every node's place written down.
pub fn pinned(draft: &Draft, tree: &Tree) -> Draft {
    Draft { layout: tree_layout::write(&nodes(draft, tree)), ..draft.clone() }
}

/// The round length of an edge from `anchor` to the pixel `point`, and where that edge ends.
fn reach(map: &Map, anchor: Place, from: Point, point: Point) -> (Length, Point) {
    let start = map.point(anchor);
    let pixels = gap(start, point).max(1.0);
    let length = map.snapped(pixels.max(1.3 * rem()));
    let stretch = number::to_f64(length) / pixels;
    (length, (from.0 + (point.0 - start.0) * stretch, from.1 + (point.1 - start.1) * stretch))
}

/// Hangs a new node from `parent`, at the pixel `point`.
pub fn added(draft: &Draft, tree: &Tree, map: &Map, parent: Place, point: Point) -> Result<Draft> {
    let (name, mut nodes) = (fresh_name(tree.names()), nodes(draft, tree));
    let (parent_name, from) = nodes[parent.node as usize];
    let (length, end) = reach(map, parent, from, point);
    nodes.push((&name, end));
    Ok(Draft {
        layout: tree_layout::write(&nodes),
        ..edited(draft, |text| set_edge(text, parent_name, &name, length))?
    })
}

/// Moves a node to the pixel `point`, with all that hangs from it.
pub fn dragged(draft: &Draft, tree: &Tree, map: &Map, site: Place, point: Point) -> Result<Draft> {
    // The root has no parent, and its first edge leads to node 1.
    let anchor = Place::node(tree.up(site.node).map_or(1, |(parent, _)| parent));
    let mut nodes = nodes(draft, tree);
    let ((anchor_name, from), (name, old)) =
        (nodes[anchor.node as usize], nodes[site.node as usize]);
    let (length, end) = reach(map, anchor, from, point);
    for (&node, (_, (x, y))) in map.sites.iter().zip(&mut nodes) {
        if map.metric.distance(node, site) < map.metric.distance(node, anchor) {
            (*x, *y) = (*x + end.0 - old.0, *y + end.1 - old.1);
        }
    }
    Ok(Draft {
        layout: tree_layout::write(&nodes),
        ..edited(draft, |text| set_edge(text, anchor_name, name, length))?
    })
}
