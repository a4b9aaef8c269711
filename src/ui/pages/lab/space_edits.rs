//! Changes to a draft's space. Each rewrites only its own field, so other typed text is safe.

use crate::document::draft::Draft;
use crate::document::edits::fresh_name;
use crate::error::Result;
use crate::space::{Edge, Length, Metric, Names, Place, SpaceKind, UNIT};
use crate::text::field::within;
use crate::text::matrix::Grid;
use crate::text::sequence::{self, Sequence};
use crate::text::space::{
    parse_edges, parse_points, parse_weights, write_edges, write_points, write_weights,
};

pub fn with_weight(draft: &Draft, page: &str, weight: Length) -> Result<Draft> {
    let mut weights = parse_weights(&draft.weights).map_err(within("weights"))?;
    match weights.iter_mut().find(|(name, _)| name == page) {
        Some(entry) => entry.1 = weight,
        None => weights.push((page.to_owned(), weight)),
    }
    let weights = write_weights(weights.iter().map(|(name, weight)| (name.as_str(), *weight)));
    Ok(Draft { weights, ..draft.clone() })
}

/// Moves a point of the plane, or adds it.
pub fn with_point(draft: &Draft, name: &str, at: [Length; 2]) -> Result<Draft> {
    let mut points = parse_points(&draft.points).map_err(within("points"))?;
    match points.iter_mut().find(|(own, _)| own == name) {
        Some(point) => point.1 = at,
        None => points.push((name.to_owned(), at)),
    }
    Ok(Draft { points: write_points(&points), ..draft.clone() })
}

/// Sets the length of a tree's edge, or adds it.
pub fn with_edge(draft: &Draft, from: &str, to: &str, length: Length) -> Result<Draft> {
    let mut edges = parse_edges(&draft.edges).map_err(within("edges"))?;
    match edges.iter_mut().find(|edge| other_end(edge, from) == Some(to)) {
        Some(edge) => edge.length = length,
        None => edges.push(Edge { from: from.to_owned(), to: to.to_owned(), length }),
    }
    Ok(Draft { edges: write_edges(&edges), ..draft.clone() })
}

pub fn other_end<'a>(edge: &'a Edge, name: &str) -> Option<&'a str> {
    (edge.from == name).then_some(&*edge.to).or((edge.to == name).then_some(&*edge.from))
}

fn with_grid(draft: &Draft, change: impl FnOnce(&mut Grid)) -> Result<Draft> {
    let mut grid = Grid::parse(&draft.matrix).map_err(within("matrix"))?;
    change(&mut grid);
    Ok(Draft { matrix: grid.write(), ..draft.clone() })
}

/// Sets a distance of a matrix, both ways.
pub fn with_distance(draft: &Draft, a: usize, b: usize, distance: Length) -> Result<Draft> {
    with_grid(draft, |grid| (grid.rows[a][b], grid.rows[b][a]) = (distance, distance))
}

/// Adds a point to a matrix, as far from all as any two are apart, which keeps it a metric.
pub fn with_far_point(draft: &Draft, names: &Names) -> Result<Draft> {
    with_grid(draft, |grid| {
        let far = grid.rows.iter().flatten().copied().max().filter(|&far| far > 0).unwrap_or(UNIT);
        grid.rows.iter_mut().for_each(|row| row.push(far));
        grid.rows.push(grid.names.iter().map(|_| far).chain([0]).collect());
        grid.names.push(fresh_name(names));
    })
}

/// `draft` with each mention of `place` replaced, in its start and in its requests, or left out.
fn replaced(draft: &Draft, metric: &Metric, place: Place, new: [Option<&str>; 2]) -> Result<Draft> {
    let lists = draft.lists(&draft.to_space()?)?;
    let is_it = |word: &str| metric.locate(word).is_ok_and(|found| found == place);
    let rewritten = |text: &str, words: &Sequence, new: Option<&str>| match words.iter().any(is_it)
    {
        true => sequence::write(
            words.iter().filter_map(|word| if is_it(word) { new } else { Some(word) }),
        ),
        false => text.to_owned(),
    };
    Ok(Draft {
        start: rewritten(&draft.start, &lists.start, new[0]),
        requests: rewritten(&draft.requests, &lists.requests, new[1]),
        ..draft.clone()
    })
}

/// Moves a point of a line or circle, with its requests and its servers.
pub fn with_moved_site(draft: &Draft, metric: &Metric, from: Place, to: Place) -> Result<Draft> {
    let to = metric.label(to);
    replaced(draft, metric, from, [Some(&to); 2])
}

/// Deletes a point and its requests. Servers that start on it start on `refuge` instead.
pub fn without_site(draft: &Draft, metric: &Metric, place: Place, refuge: Place) -> Result<Draft> {
    let name = metric.label(place);
    let mut draft = replaced(draft, metric, place, [Some(&metric.label(refuge)), None])?;
    match metric.kind() {
        SpaceKind::Plane => {
            let mut points = parse_points(&draft.points).map_err(within("points"))?;
            points.retain(|(own, _)| *own != name);
            draft.points = write_points(&points);
        }
        SpaceKind::Tree => {
            draft.edges = write_edges(&without_node(
                parse_edges(&draft.edges).map_err(within("edges"))?,
                &name,
            ));
        }
        SpaceKind::Matrix => {
            return with_grid(&draft, |grid| {
                let Some(index) = grid.names.iter().position(|own| *own == name) else { return };
                grid.names.remove(index);
                grid.rows.remove(index);
                for row in &mut grid.rows {
                    row.remove(index);
                }
            });
        }
        _ => {}
    }
    Ok(draft)
}

/// The node's first neighbour adopts the others, at the distances that they had from it.
fn without_node(mut edges: Vec<Edge>, name: &str) -> Vec<Edge> {
    let first = edges.iter().position(|edge| other_end(edge, name).is_some());
    let Some(link) = first.map(|index| edges.remove(index)) else { return edges };
    let heir = other_end(&link, name).unwrap_or_default();
    for edge in &mut edges {
        if let Some(other) = other_end(edge, name) {
            *edge = Edge {
                from: heir.to_owned(),
                to: other.to_owned(),
                length: edge.length + link.length,
            };
        }
    }
    edges
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::document::link::Link;
    use crate::document::unchecked::Space;

    #[test]
    fn deleting_an_inner_node_keeps_a_tree_and_every_other_request() {
        let link = "#/servers?space=tree&edges=a b 1;b c 2;b d 3&start=b,d&requests=c b a b d";
        let draft = Draft::from_link(&Link::parse(link));
        let Ok(Space::Metric(metric)) = draft.to_space() else { panic!("no tree") };
        let edited = without_site(&draft, &metric, Place::node(1), Place::node(0)).unwrap();
        assert_eq!(
            [&edited.edges, &edited.start, &edited.requests],
            ["a c 3\na d 4", "a d", "c a d"]
        );
        assert!(edited.to_scenario().is_ok());
    }
}
