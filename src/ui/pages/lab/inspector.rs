//! The picked point of the space editor: its numbers, and the button that deletes it.

use std::rc::Rc;

use yew::prelude::*;

use super::model::Action;
use super::{node_edits, space_edits};
use crate::document::draft::Draft;
use crate::document::metrics::{self, Number};
use crate::simulation::ServerProblem;
use crate::space::{Distance, Metric, Place};
use crate::ui::parts::stage::Map;
use crate::ui::parts::widgets::{Field, NumberField, Takes, button};
use crate::wording::counted;

/// Menus and rows of fields are cut off here; the text fields reach the rest.
const MOST_LISTED: usize = 200;

pub fn view(
    draft: &Rc<Draft>,
    problem: &ServerProblem,
    map: &Rc<Map>,
    picked: Place,
    choose: &Callback<Place>,
    send: &Callback<Action>,
) -> Html {
    let metric = Rc::clone(&problem.metric);
    let (name, sites) = (metric.label(picked), &map.sites);
    let arrange = (!draft.layout.is_empty()).then(|| {
        let unpinned = Draft { layout: String::new(), ..Draft::clone(draft) };
        button("Arrange", send.reform(move |()| Action::Edit(unpinned.clone().into())))
    });
    let draft = &Rc::new(node_edits::pinned(draft, map));
    let labels =
        sites.iter().take(MOST_LISTED).map(|&site| (metric.label(site), metric.label(site)));
    let located = Rc::clone(&metric);
    let choose = choose.reform(move |label: String| located.locate(&label).unwrap_or(picked));
    html! {
        <div class="row inspector">
            { Field::new("Point", &name, choose).placeholder(name.clone()).select(labels) }
            { for numbers(draft, &metric, &name, send) }
            { edge_menu(draft, map, picked, send) }
            { for arrange }
            { delete_button(draft, problem, sites, picked, send) }
        </div>
    }
}

fn numbers(draft: &Rc<Draft>, metric: &Metric, name: &str, send: &Callback<Action>) -> Vec<Html> {
    let Some(named) = metrics::named_points(metric.kind()) else { return Vec::new() };
    let field = |Number { label, value, is_positive, set }| {
        let (draft, takes) =
            (Rc::clone(draft), if is_positive { Takes::Positive } else { Takes::Any });
        let change =
            send.reform(move |new| space_edits::edited(&draft, |text| set(text, new)).into());
        html! { <NumberField name={format!("{name} {label}")} {label} {value} {takes} {change} /> }
    };
    (named.numbers)(&draft.metric, name).into_iter().take(MOST_LISTED).map(field).collect()
}

/// Adds or removes an edge of a graph.
fn edge_menu(draft: &Rc<Draft>, map: &Rc<Map>, picked: Place, send: &Callback<Action>) -> Html {
    let Metric::Graph(graph) = &*map.metric else { return Html::default() };
    let choice = |&site: &Place| {
        let verb = if node_edits::is_joined(graph, picked, site) { "Remove" } else { "Add" };
        let name = map.metric.label(site);
        let label = format!("{verb} the edge to {name}");
        (name, label)
    };
    let choices = map.sites.iter().filter(|&&site| site != picked).map(choice);
    let (draft, own) = (Rc::clone(draft), Rc::clone(map));
    let toggle = send.reform(move |name: String| {
        let other = own.metric.locate(&name);
        other.and_then(|other| node_edits::toggled(&draft, &own, picked, other)).into()
    });
    Field::new("Edge", "", toggle).placeholder("Add or remove…").select(choices)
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
    let fewest = metrics::named_points(metric.kind()).map_or(1, |named| named.fewest);
    let others = sites.iter().copied().filter(|&site| site != picked && sites.len() > fewest);
    let Some(new_start) = others.min_by_key(|&site| metric.distance(site, picked)) else {
        return Html::default();
    };
    let what = match problem.requests.iter().filter(|&&request| request == picked).count() {
        0 => metric.label(picked),
        count => format!("{} and its {}", metric.label(picked), counted(count, "request")),
    };
    let moved = match problem.start.contains(&picked) {
        true => format!(" What started there now starts on {}.", metric.label(new_start)),
        false => String::new(),
    };
    let (draft, notice) = (Rc::clone(draft), format!("Deleted {what}.{moved} Undo reverses this."));
    let onclick =
        send.reform(move |_| match space_edits::without_site(&draft, &metric, picked, new_start) {
            Ok(draft) => Action::Open(draft.into(), Some(notice.clone())),
            Err(error) => Action::Refuse(error),
        });
    html! { <button class="push" {onclick}>{ format!("Delete {what}") }</button> }
}
