//! The fields that choose and define the space.

use yew::prelude::*;

use super::form::Form;
use super::model::Action;
use super::{examples, space_edits};
use crate::document::draft::Draft;
use crate::simulation::Problem;
use crate::space::{Length, SpaceKind};
use crate::ui::parts::kept;
use crate::ui::parts::stage::shortened;
use crate::ui::parts::widgets::{Field, NumberField, Takes, button};

/// With more pages than this, weights are edited as text alone.
const MOST_WEIGHT_FIELDS: usize = 12;

/// Two edges to build on, with no requests yet.
fn new_tree(form: &Form) -> Html {
    let Draft { space, algorithms, rules, .. } = Draft::clone(&form.draft);
    let (k, edges) = ("2".to_owned(), "A B 1\nB C 1".to_owned());
    let fresh = Draft { space, k, edges, algorithms, rules, ..Draft::default() };
    button("New tree", form.send.reform(move |()| Action::Open(fresh.clone().into(), None)))
}

pub fn view(form: &Form) -> Html {
    let (draft, kind) = (&form.draft, form.kind());
    let area = |label, key, text: &str, hint: &'static str| {
        html! { <div class="field rows">{ form.field(label, key, text).area(5) }{ form.message(key, text) }<p class="hint">{ hint }</p></div> }
    };
    let definition = match kind {
        SpaceKind::Paging | SpaceKind::Line => Html::default(),
        SpaceKind::Weighted => weights(form),
        SpaceKind::Circle => {
            html! { <>{ form.field("Circumference", Draft::length, &draft.length).text() }{ form.message(Draft::length, "") }</> }
        }
        SpaceKind::Tree => {
            let edges =
                area("Edges", Draft::edges, &draft.edges, "Two nodes and a length on each line.");
            html! { <>{ edges }{ new_tree(form) }</> }
        }
        SpaceKind::Plane => html! {
            <>
                { form.field("Distance", Draft::norm, if draft.norm.is_empty() { "l2" } else { &draft.norm })
                    .select([("l2", "L2: straight line"), ("l1", "L1: city blocks")]) }
                { form.message(Draft::norm, "") }
                { area("Points", Draft::points, &draft.points, "A name, x and y on each line.") }
            </>
        },
        SpaceKind::Matrix => area(
            "Matrix",
            Draft::matrix,
            &draft.matrix,
            "Paste from a spreadsheet, with or without headings.",
        ),
    };
    let family = SpaceKind::ALL.into_iter().filter(|other| other.is_cache() == kind.is_cache());
    let old = draft.clone();
    let switch =
        form.send.reform(move |id: String| switched(&old, SpaceKind::find(&id).unwrap_or(kind)));
    html! {
        <>
            { Field::new("Space", kind.id(), switch).explained("space").select(family.map(|kind| (kind.id(), kind.name()))) }
            { form.message(Draft::space, "") }
            { definition }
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
