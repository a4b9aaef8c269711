//! The fields that choose and define the space.

use yew::prelude::*;

use super::form::Form;
use super::model::Action;
use super::{examples, space_edits};
use crate::document::draft::Draft;
use crate::document::metrics::{self, Control, Input, MetricText};
use crate::simulation::Problem;
use crate::space::{Edge, Length, Metric, SpaceKind};
use crate::text::field::flag;
use crate::ui::parts::kept;
use crate::ui::parts::stage::shortened;
use crate::ui::parts::widgets::{Field, NumberField, Takes, button, checkbox};
use crate::wording::quoted;

/// With more pages than this, weights are edited as text alone.
const MOST_WEIGHT_FIELDS: usize = 12;

/// Two edges to build on, with no requests yet.
fn start_afresh(form: &Form, label: &'static str) -> Html {
    let Draft { space, algorithms, rules, .. } = Draft::clone(&form.draft);
    let metric = MetricText { edges: "A B 1\nB C 1".to_owned(), ..MetricText::default() };
    let fresh = Draft { space, k: "2".to_owned(), metric, algorithms, rules, ..Draft::default() };
    button(label, form.send.reform(move |()| Action::Open(fresh.clone().into(), None)))
}

fn input(form: &Form, &Input { label, key, ref control }: &Input) -> Html {
    let text = form.draft.metric.get(key);
    match *control {
        Control::Checkbox => {
            let set = form.setter(key).reform(|on| if on { "1" } else { "" }.to_owned());
            html! { <>{ checkbox(label, flag(text) == Ok(true), set) }{ form.message(key, "") }</> }
        }
        Control::Text => {
            html! { <>{ form.field(label, key, text).text() }{ form.message(key, "") }</> }
        }
        Control::Lines(hint) => html! {
            <div class="field rows">{ form.field(label, key, text).area(5) }{ form.message(key, text) }<p class="hint">{ hint }</p></div>
        },
        Control::Menu(choices) => {
            let field = form.field(label, key, if text.is_empty() { choices[0].0 } else { text });
            html! { <>{ field.select(choices.iter().copied()) }{ form.message(key, "") }</> }
        }
    }
}

/// Edges listed both ways at different lengths were probably meant to be one-way.
fn joined_twice(form: &Form) -> Option<Html> {
    let Problem::Servers(problem) = &form.current()?.scenario.problem else { return None };
    let Metric::Graph(graph) = &*problem.metric else { return None };
    let Edge { from, to, .. } = graph.longer_duplicate()?;
    let hint =
        if graph.matrix().is_directed() { "" } else { " If they go opposite ways, tick One-way." };
    let text = format!(
        "{} and {} are joined twice, and the shorter edge counts.{hint}",
        quoted(from),
        quoted(to)
    );
    Some(html! { <p class="notice" role="status">{ text }</p> })
}

pub fn view(form: &Form) -> Html {
    let (draft, kind) = (&form.draft, form.kind());
    let inputs = metrics::definition(kind).map_or(&[][..], |definition| definition.inputs);
    let family = SpaceKind::ALL.into_iter().filter(|other| other.is_cache() == kind.is_cache());
    let old = draft.clone();
    let switch =
        form.send.reform(move |id: String| switched(&old, SpaceKind::find(&id).unwrap_or(kind)));
    html! {
        <>
            { Field::new("Space", kind.id(), switch).explained("space").select(family.map(|kind| (kind.id(), kind.name()))) }
            { form.message(Draft::space, "") }
            <>{ for inputs.iter().map(|one| input(form, one)) }</>
            if kind == SpaceKind::Weighted { { weights(form) } }
            if kind == SpaceKind::Tree { { start_afresh(form, "New tree") } }
            if kind == SpaceKind::Graph { { for joined_twice(form) }{ start_afresh(form, "New graph") } }
        </>
    }
}

/// Pages keep their meaning with or without weights, but no metric space can take another's points.
/// So each kind keeps the user's own work in it, and otherwise opens on an example.
fn switched(draft: &Draft, kind: SpaceKind) -> Action {
    if kind.is_cache() {
        return Action::Type(
            Draft::space,
            if kind == SpaceKind::Paging { "" } else { kind.id() }.to_owned(),
        );
    }
    let name = |kind: SpaceKind| format!("space.{}", kind.id());
    let is_own = examples::all_for("servers").iter().all(|(_, example)| example != draft);
    let left = draft.kind().ok().filter(|_| is_own);
    left.iter().for_each(|&left| kept::set(&name(left), Some(draft.to_link())));
    let notice = left.map(|left| {
        format!(
            "Your {0} and its requests are kept. Choose it again, or undo, to go back.",
            left.id()
        )
    });
    let earlier = kept::get(&name(kind)).map(|link| Draft::from_link(&link));
    Action::Open(earlier.unwrap_or_else(|| examples::first_in(kind)).into(), notice)
}

fn weights(form: &Form) -> Html {
    let pages = form.run.iter().filter_map(|run| match &run.scenario.problem {
        Problem::Cache(problem) if problem.names.len() <= MOST_WEIGHT_FIELDS => {
            Some(problem.weighted_pages())
        }
        _ => None,
    });
    let pages: Vec<_> = pages.flatten().collect();
    let labels = shortened(&pages.iter().map(|&(name, _)| name).collect::<Vec<_>>(), 8);
    let field = |((name, value), label): ((&str, Length), String)| {
        let (draft, page) = (form.draft.clone(), name.to_owned());
        let change =
            form.send.reform(move |weight| space_edits::with_weight(&draft, &page, weight).into());
        html! { <NumberField {label} name={format!("Weight of {name}")} {value} takes={Takes::Positive} {change} /> }
    };
    html! {
        <div class="field">
            { form.field("Weights", Draft::weights, &form.draft.weights).placeholder("a:3, b:1").text() }
            { form.message(Draft::weights, &form.draft.weights) }
            <div class="row">{ for pages.into_iter().zip(labels).map(field) }</div>
            <p class="hint">{ "Evicting a page costs its weight, which is 1 unless given." }</p>
        </div>
    }
}
