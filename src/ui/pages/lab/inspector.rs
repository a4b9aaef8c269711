//! The picked point of the space editor: its numbers, and the button that deletes it.

use std::rc::Rc;

use yew::prelude::*;

use super::model::Action;
use super::{space_edits, tree_edits};
use crate::document::draft::Draft;
use crate::error::Result;
use crate::simulation::ServerProblem;
use crate::space::{Distance, Length, Metric, Place};
use crate::text::matrix::Grid;
use crate::text::space::{parse_edges, parse_points};
use crate::ui::parts::widgets::{Field, NumberField, Takes};
use crate::wording::counted;

type SetLength = dyn Fn(&Draft, Length) -> Result<Draft>;

/// Menus and rows of fields are cut off here; the text fields reach the rest.
const MOST_LISTED: usize = 200;

pub fn view(
    draft: &Rc<Draft>,
    problem: &ServerProblem,
    sites: &[Place],
    picked: Place,
    choose: &Callback<Place>,
    send: &Callback<Action>,
) -> Html {
    let metric = Rc::clone(&problem.metric);
    let name = metric.label(picked);
    let labels =
        sites.iter().take(MOST_LISTED).map(|&site| (metric.label(site), metric.label(site)));
    let located = Rc::clone(&metric);
    let choose = choose.reform(move |label: String| located.locate(&label).unwrap_or(picked));
    html! {
        <div class="row inspector">
            { Field::new("Point", &name, choose).placeholder(name.clone()).select(labels) }
            { for numbers(draft, &metric, &name, send) }
            { delete_button(draft, problem, sites, picked, send) }
        </div>
    }
}

/// The fields are read from the draft's text, so they still work while the distances are invalid.
fn numbers(draft: &Rc<Draft>, metric: &Metric, name: &str, send: &Callback<Action>) -> Vec<Html> {
    let field = |label: String, value: Length, takes, edit: Box<SetLength>| {
        let draft = Rc::clone(draft);
        let change = send.reform(move |new| edit(&draft, new).into());
        html! { <NumberField name={format!("{name} {label}")} {label} {value} {takes} {change} /> }
    };
    match metric {
        Metric::Plane(_) => {
            let point = parse_points(&draft.points)
                .unwrap_or_default()
                .into_iter()
                .find(|(own, _)| own == name);
            let axis = |(name, at): &(String, [Length; 2]), axis: usize| {
                let (name, at) = (name.clone(), *at);
                let moved = move |new| if axis == 0 { [new, at[1]] } else { [at[0], new] };
                let edit =
                    move |draft: &Draft, new| space_edits::with_point(draft, &name, moved(new));
                field(["x", "y"][axis].to_owned(), at[axis], Takes::Any, Box::new(edit))
            };
            point.iter().flat_map(|point| [axis(point, 0), axis(point, 1)]).collect()
        }
        Metric::Tree(_) => {
            let edges = parse_edges(&draft.edges).unwrap_or_default();
            let length = |edge| {
                let (from, to) = (name.to_owned(), space_edits::other_end(edge, name)?.to_owned());
                let label = format!("to {to}");
                let edit = move |draft: &Draft, new| space_edits::with_edge(draft, &from, &to, new);
                Some(field(label, edge.length, Takes::Positive, Box::new(edit)))
            };
            edges.iter().filter_map(length).take(MOST_LISTED).collect()
        }
        Metric::Matrix(_) => {
            let Ok(Grid { names, rows }) = Grid::parse(&draft.matrix) else { return Vec::new() };
            let Some(own) = names.iter().position(|own| own == name) else { return Vec::new() };
            let distance = |other: usize| {
                let edit =
                    move |draft: &Draft, new| space_edits::with_distance(draft, own, other, new);
                field(
                    format!("to {}", names[other]),
                    rows[own][other],
                    Takes::Positive,
                    Box::new(edit),
                )
            };
            (0..names.len()).filter(|&other| other != own).take(MOST_LISTED).map(distance).collect()
        }
        Metric::Line | Metric::Circle(_) => Vec::new(),
    }
}

/// Its label says how many requests go with the point.
fn delete_button(
    draft: &Rc<Draft>,
    problem: &ServerProblem,
    sites: &[Place],
    picked: Place,
    send: &Callback<Action>,
) -> Html {
    let metric = Rc::clone(&problem.metric);
    let fewest = if matches!(*metric, Metric::Tree(_)) { 2 } else { 1 };
    let others = sites.iter().copied().filter(|&site| site != picked && sites.len() > fewest);
    let Some(refuge) = others.min_by_key(|&site| metric.distance(site, picked)) else {
        return Html::default();
    };
    let what = match problem.requests.iter().filter(|&&request| request == picked).count() {
        0 => metric.label(picked),
        count => format!("{} and its {}", metric.label(picked), counted(count, "request")),
    };
    let moved = match problem.start.contains(&picked) {
        true => format!(" What started there now starts on {}.", metric.label(refuge)),
        false => String::new(),
    };
    let (draft, notice) = (Rc::clone(draft), format!("Deleted {what}.{moved} Undo reverses this."));
    let onclick = send.reform(move |_| {
        let draft = match &*metric {
            Metric::Tree(tree) => tree_edits::pinned(&draft, tree),
            _ => Draft::clone(&draft),
        };
        match space_edits::without_site(&draft, &metric, picked, refuge) {
            Ok(draft) => Action::Open(draft.into(), Some(notice.clone())),
            Err(error) => Action::Refuse(error),
        }
    });
    html! { <button class="push" {onclick}>{ format!("Delete {what}") }</button> }
}
