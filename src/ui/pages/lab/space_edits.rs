//! Changes to a draft's space. Each rewrites only its own field, so other typed text is safe.

use crate::document::draft::Draft;
use crate::document::metrics::{self, MetricText};
use crate::error::Result;
use crate::space::{Length, Metric, Place};
use crate::text::field::within;
use crate::text::sequence::{self, Sequence};
use crate::text::space::{parse_weights, write_weights};

pub fn with_weight(draft: &Draft, page: &str, weight: Length) -> Result<Draft> {
    let mut weights = parse_weights(&draft.weights).map_err(within("weights"))?;
    match weights.iter_mut().find(|(name, _)| name == page) {
        Some(entry) => entry.1 = weight,
        None => weights.push((page.to_owned(), weight)),
    }
    let weights = write_weights(weights.iter().map(|(name, weight)| (name.as_str(), *weight)));
    Ok(Draft { weights, ..draft.clone() })
}

/// `draft` after a `change` to the text of its metric space.
pub fn edited(draft: &Draft, change: impl FnOnce(&mut MetricText) -> Result<()>) -> Result<Draft> {
    let mut draft = draft.clone();
    change(&mut draft.metric)?;
    Ok(draft)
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

/// Deletes a point and its requests. Servers that start on it start on `new_start` instead.
pub fn without_site(
    draft: &Draft,
    metric: &Metric,
    place: Place,
    new_start: Place,
) -> Result<Draft> {
    let name = metric.label(place);
    let draft = replaced(draft, metric, place, [Some(&metric.label(new_start)), None])?;
    match metrics::named_points(metric.kind()) {
        Some(named) => edited(&draft, |text| (named.remove)(text, &name)),
        None => Ok(draft),
    }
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
            [&edited.metric.edges, &edited.start, &edited.requests],
            ["a c 3\na d 4", "a d", "c a d"]
        );
        assert!(edited.to_scenario().is_ok());
    }
}
