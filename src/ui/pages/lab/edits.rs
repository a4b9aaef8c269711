//! Changes to a draft's requests and start.

use super::run::Run;
use crate::adversary::{StandardSpace, Workload};
use crate::algorithm::Setting;
use crate::document::draft::{Draft, MAX_TYPED_REQUESTS};
use crate::document::link::Link;
use crate::error::{Error, Result, counted};
use crate::simulation::{CacheProblem, Problem, Scenario, ServerProblem, limits};
use crate::space::{Length, Metric, Names, Place, SpaceKind, UNIT, Weights};
use crate::text::lexer::spelled;
use crate::text::matrix::letter_name;
use crate::text::sequence::{self, Sequence};

pub fn request_labels(problem: &Problem) -> Vec<String> {
    (0..problem.request_count()).map(|index| problem.request_label(index)).collect()
}

pub fn with_requests(draft: &Draft, labels: &[String]) -> Draft {
    Draft { requests: sequence::write(labels), ..draft.clone() }
}

pub fn with_request(draft: &Draft, problem: &Problem, index: usize, name: &str) -> Draft {
    let mut labels = request_labels(problem);
    labels.insert(index, name.to_owned());
    // Adding to the typed text keeps its shorthand, so that is tried first.
    let separator = if draft.requests.contains(',') { ", " } else { " " };
    let requests =
        format!("{}{separator}{}", draft.requests.trim_end_matches([',', ' ']), spelled(name));
    let parse = if problem.kind().is_cache() { Sequence::parse } else { Sequence::parse_numbers };
    match parse(&requests, MAX_TYPED_REQUESTS) {
        Ok(list) if list.iter().eq(labels.iter()) => {
            Draft { requests: requests.trim_start().to_owned(), ..draft.clone() }
        }
        _ => with_requests(draft, &labels),
    }
}

pub fn without_request(draft: &Draft, problem: &Problem, index: usize) -> Draft {
    let mut labels = request_labels(problem);
    labels.remove(index);
    with_requests(draft, &labels)
}

pub fn with_start(draft: &Draft, metric: &Metric, start: &[Place]) -> Draft {
    Draft {
        start: sequence::write(start.iter().map(|&place| metric.label(place))),
        ..draft.clone()
    }
}

/// The draft of `link` with one field typed anew. Stepping k by one adds or removes a server.
pub fn typed(link: &Link, run: Option<&Run>, field: &str, text: &str) -> Draft {
    let draft = Draft::from_link(&link.clone().with(field, text));
    let Some(Problem::Servers(problem)) = run.map(|run| &run.scenario.problem) else {
        return draft;
    };
    let mut start = problem.start.clone();
    match text.parse::<usize>() {
        _ if field != "k" || draft.start.is_empty() => return draft,
        Ok(k) if k > 0 && k + 1 == start.len() => start.truncate(k),
        Ok(k) if k == start.len() + 1 => {
            let bare = points_for(problem, k).into_iter().rfind(|point| !start.contains(point));
            start.push(bare.unwrap_or(start[0]));
        }
        _ => return draft,
    }
    with_start(&draft, &problem.metric, &start)
}

/// A name that is not yet in use, and like those that are.
pub fn fresh_name(names: &Names) -> String {
    let sample = names.iter().next().unwrap_or("1");
    let candidate = |index: usize| match sample.chars().next() {
        Some('0'..='9') => (index + 1).to_string(),
        Some('a'..='z') => letter_name(index).to_ascii_lowercase(),
        _ => letter_name(index),
    };
    (0..).map(candidate).find(|name| names.find(name).is_none()).unwrap_or_default()
}

/// Up to `count` points of the problem's own space. On a line or circle they are evenly spaced.
fn points_for(problem: &ServerProblem, count: usize) -> Vec<Place> {
    let offsets = || problem.start.iter().chain(&problem.requests).map(|place| place.offset);
    let (low, gaps, length) = match &*problem.metric {
        Metric::Line => {
            let (low, high) = (offsets().min().unwrap_or(0), offsets().max().unwrap_or(0));
            (low, count.max(2) - 1, if high > low { high - low } else { 10 * UNIT })
        }
        Metric::Circle(circle) => (0, count, circle.length),
        named => {
            return (0..named.names().map_or(0, Names::len).min(count) as u32)
                .map(Place::node)
                .collect();
        }
    };
    let spacing = (length / gaps as Length).max(1);
    let grain = if spacing >= UNIT { UNIT } else { 10_i64.pow(spacing.ilog10()) };
    (0..count as Length)
        .map(|index| Place::coordinate(low + index * (spacing - spacing % grain)))
        .collect()
}

/// `draft` with requests from a workload. The cruel one preys on the algorithm numbered `victim`.
pub fn generated(
    draft: &Draft,
    scenario: &Scenario,
    workload: Workload,
    length: usize,
    victim: usize,
) -> Result<Draft> {
    if length > MAX_TYPED_REQUESTS {
        return Err(limits::too_many_requests(MAX_TYPED_REQUESTS).at("length"));
    }
    let (k, mut draft) = (scenario.k, draft.clone());
    let count = workload.site_count(k, 3 * k + 2);
    let mut online = scenario.algorithms[victim..]
        .iter()
        .chain(&scenario.algorithms)
        .filter(|algorithm| !algorithm.is_opt());
    let victim = match online.next() {
        Some(victim) => victim,
        None if workload != Workload::Cruel => &scenario.algorithms[0],
        None => {
            return Err(Error::new(
                "the cruel workload needs an online algorithm to prey on",
                "Choose one besides OPT",
            ));
        }
    };
    let space = match &scenario.problem {
        Problem::Cache(problem) => {
            draft.start.clear();
            StandardSpace::of_cache(pages_for(problem, scenario.problem.kind(), count))
        }
        Problem::Servers(problem) => {
            let points = points_for(problem, count);
            if points.len() < count && workload != Workload::Zipf {
                let cause =
                    format!("this workload needs {} when k is {k}", counted(count, "point"));
                return Err(Error::new(cause, "Add points to the space, or lower k"));
            }
            StandardSpace::of_points(problem.metric.clone(), points, problem.start.clone())
        }
    };
    if workload == Workload::Cruel {
        // This runs its victim, so it must fit the same limits as any run.
        let setting = Setting { points: count, ..scenario.setting() };
        limits::check_flow(setting, length, std::slice::from_ref(victim))
            .map_err(|error| error.at("length"))?;
    }
    let problem = space.problem(space.requests(workload, length, victim, k, scenario.seed));
    Ok(with_requests(&draft, &request_labels(&problem)))
}

/// An empty cache over `count` pages: the weighted ones first, if there are any.
fn pages_for(problem: &CacheProblem, kind: SpaceKind, count: usize) -> CacheProblem {
    let (mut names, mut weights) = (Names::default(), Vec::new());
    for (name, weight) in
        problem.weighted_pages().take(if kind == SpaceKind::Weighted { count } else { 0 })
    {
        names.intern(name);
        weights.push(weight);
    }
    while names.len() < count {
        names.intern(&fresh_name(&names));
        weights.push(UNIT);
    }
    let weights =
        if kind == SpaceKind::Weighted { Weights::new(weights) } else { Weights::default() };
    CacheProblem {
        weights,
        delta: problem.delta,
        ..CacheProblem::paging(names.into(), Default::default())
    }
}
