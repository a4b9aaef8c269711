//! The buttons that build a sequence by clicking.

use std::rc::Rc;

use yew::prelude::*;

use super::Scene;
use super::model::Action;
use super::run::Run;
use crate::document::draft::Draft;
use crate::document::edits::{fresh_name, points_for};
use crate::simulation::Problem;
use crate::space::number;
use crate::ui::parts::stage::shortened;
use crate::ui::parts::widgets::{Icon, checkbox, icon_button};

/// How many pages or points get a button of their own.
const MOST_BUTTONS: usize = 14;
const LONGEST_LABEL: usize = 10;
/// Only this many requests are searched for the points in use.
const MOST_SEARCHED: usize = 500;

pub fn view(scene: &Scene) -> Html {
    let Scene { model, run, send, .. } = *scene;
    let (is_current, draft) = (model.is_current(), Rc::clone(&model.draft));
    let clear = send.reform(move |_| {
        let (requests, predictions) = Default::default();
        Action::Edit(Draft { requests, predictions, ..Draft::clone(&draft) }.into())
    });
    html! {
        <div class="builder not-on-stage">
            <Buttons run={run.clone()} {is_current} send={send.clone()} />
            <div class="row push">
                { checkbox("Insert after current", model.is_inserting, send.reform(Action::SetInserting)) }
                { icon_button(Icon::Delete, "Delete current request", is_current && model.player.step > 0, send.reform(|()| Action::DeleteRequest)) }
                <button aria-disabled={model.draft.requests.is_empty().then_some("true")} onclick={clear}>{ "Clear" }</button>
            </div>
        </div>
    }
}

/// The pages or points to offer, in order, each with whether it is new. There are always more
/// than k + 1, so that even an empty sequence can be built into one that forces a choice.
fn offered(run: &Run) -> Vec<(String, bool)> {
    let least = (run.scenario.k + 2).min(MOST_BUTTONS);
    let mut offered: Vec<(String, bool)> = Vec::new();
    match &run.scenario.problem {
        Problem::Cache(problem) => {
            let mut names = (*problem.names).clone();
            offered.extend(names.iter().take(MOST_BUTTONS).map(|name| (name.to_owned(), false)));
            for _ in 0..least.saturating_sub(offered.len()).max(1) {
                let name = fresh_name(&names);
                names.intern(&name);
                offered.push((name, true));
            }
        }
        Problem::Servers(problem) => {
            let is_named = problem.metric.names().is_some();
            let in_use = problem.start.iter().chain(&problem.requests).copied().take(MOST_SEARCHED);
            let spread = points_for(problem, if is_named { MOST_BUTTONS } else { least });
            let spread = spread.into_iter().map(|place| (place, !is_named));
            for (place, is_new) in in_use.map(|place| (place, false)).chain(spread) {
                let label = problem.metric.label(place);
                let room = if is_new { least } else { MOST_BUTTONS };
                if offered.len() < room && offered.iter().all(|(name, _)| *name != label) {
                    offered.push((label, is_new));
                }
            }
        }
    }
    offered.sort_by_cached_key(|(name, _)| (number::parse(name).ok(), name.clone()));
    offered
}

#[derive(PartialEq, Properties)]
struct Props {
    run: Rc<Run>,
    is_current: bool,
    send: Callback<Action>,
}

#[component]
fn Buttons(Props { run, is_current, send }: &Props) -> Html {
    let offered = offered(run);
    let names: Vec<_> = offered.iter().map(|(name, _)| name.as_str()).collect();
    let button = |((name, is_new), short): (&(String, bool), String)| {
        let (label, clicked) = (format!("Add {name}"), name.clone());
        let onclick = send.reform(move |_| Action::Request(clicked.clone()));
        html! { <button key={name.clone()} class={is_new.then_some("fresh")} aria-label={label} disabled={!is_current} {onclick}>{ short }</button> }
    };
    let buttons = offered.iter().zip(shortened(&names, LONGEST_LABEL)).map(button);
    html! { <div class="row sites"><span class="label">{ "Add" }</span><>{ for buttons }</></div> }
}
