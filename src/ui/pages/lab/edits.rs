//! Changes to a draft's requests and start.

use super::examples;
use super::run::Run;
use crate::algorithm::Algorithm;
use crate::document::draft::Draft;
use crate::document::edits::{points_for, request_labels, spliced};
use crate::document::link::Link;
use crate::document::rules;
use crate::document::settings::Key;
use crate::simulation::Problem;
use crate::space::{Metric, Place};
use crate::text::lexer::spelled;
use crate::text::sequence;

pub fn with_request(draft: &Draft, problem: &Problem, index: usize, name: &str) -> Draft {
    let mut labels = request_labels(problem);
    labels.insert(index, name.to_owned());
    // Adding to the typed text keeps its shorthand, so that is tried first.
    let separator = if draft.requests.contains(',') { ", " } else { " " };
    let requests =
        format!("{}{separator}{}", draft.requests.trim_end_matches([',', ' ']), spelled(name));
    let longer = Draft { requests: requests.trim_start().to_owned(), ..draft.clone() };
    let lists = longer.to_space().and_then(|space| longer.lists(&space));
    match lists.is_ok_and(|lists| lists.requests.iter().eq(labels.iter())) {
        true if !draft.has_addresses() => longer,
        _ => spliced(draft, problem, index..index, Some(name)),
    }
}

pub fn without_request(draft: &Draft, problem: &Problem, index: usize) -> Draft {
    spliced(draft, problem, index..index + 1, None)
}

pub fn with_start(draft: &Draft, metric: &Metric, start: &[Place]) -> Draft {
    Draft {
        start: sequence::write(start.iter().map(|&place| metric.label(place))),
        ..draft.clone()
    }
}

/// Whether more than one character was put in to make `new` from `old`.
fn is_paste(old: &str, new: &str) -> bool {
    let head = old.chars().zip(new.chars()).take_while(|(a, b)| a == b).count();
    let tail = old.chars().rev().zip(new.chars().rev()).take_while(|(a, b)| a == b).count();
    new.chars().count() > (head + tail).min(old.chars().count()) + 1
}

/// Rows of coordinates take the place of an example's points, and are added to the user's own.
pub fn with_coordinates_named(draft: &Draft) -> Option<Draft> {
    let named = draft.with_coordinates_named()?;
    let is_example = |(_, example): &(&str, Draft)| example.metric.points == draft.metric.points;
    if draft.metric.points.is_empty() || !examples::all_for("servers").iter().any(is_example) {
        return Some(named);
    }
    let mut blank = Draft { start: String::new(), ..draft.clone() };
    blank.metric.points.clear();
    blank.with_coordinates_named()
}

/// A tree that has become a graph cannot keep DC, so the usual algorithm there takes its place.
fn with_algorithms_that_run(draft: Draft) -> Draft {
    let Some(kind) = draft.kind().ok().filter(|kind| !kind.is_cache()) else { return draft };
    // A rule with a mistake stays, to be mended.
    let runs =
        |id: &&str| !rules::find(&draft.rules, id).is_ok_and(|own| own.obstacle(kind).is_some());
    if draft.algorithm_ids().all(|id| runs(&id)) {
        return draft;
    }
    let usual = Algorithm::defaults_for(kind).swap_remove(0);
    let kept = draft.algorithm_ids().filter(runs).filter(|&id| id != usual.id());
    let algorithms = Vec::from_iter([usual.id()].into_iter().chain(kept)).join(",");
    Draft { algorithms, ..draft.clone() }
}

/// The draft of `link` with one field typed anew. Stepping k by one adds or removes a server.
pub fn typed(link: &Link, run: Option<&Run>, field: Key<String>, text: &str) -> Draft {
    let draft = Draft::from_link(&link.clone().having(field, text));
    // Coordinates that are typed a key at a time may be unfinished, so they wait for the button.
    if field.name == Draft::requests.name && is_paste(&link.value(field), text) {
        return with_coordinates_named(&draft).unwrap_or(draft);
    }
    if field.name == Draft::space.name {
        return with_algorithms_that_run(draft);
    }
    let Some(Problem::Servers(problem)) = run.map(|run| &run.scenario.problem) else {
        return draft;
    };
    let mut start = problem.start.clone();
    match text.parse::<usize>() {
        _ if field.name != Draft::k.name || draft.start.is_empty() => return draft,
        Ok(k) if k > 0 && k + 1 == start.len() => start.truncate(k),
        Ok(k) if k == start.len() + 1 => {
            let bare = points_for(problem, k).into_iter().rfind(|point| !start.contains(point));
            start.push(bare.unwrap_or(start[0]));
        }
        _ => return draft,
    }
    with_start(&draft, &problem.metric, &start)
}
