//! What stands beside the stage: the requests and k, what they come to, and the setup.

use std::rc::Rc;

use yew::prelude::*;

use super::form::Form;
use super::model::{Action, Model};
use super::{addresses, edits, predictions, setup, totals};
use crate::document::draft::Draft;
use crate::document::options::OptionsDraft;
use crate::document::predictions::usual_algorithms;
use crate::document::rules;
use crate::document::settings::{Key, Linked};
use crate::space::SpaceKind;
use crate::task::record::MOST_DRAWN;
use crate::ui::parts::browser::reveal;
use crate::ui::parts::widgets::{Reading, Readings, algorithm_picker, option_controls, own_rules};

pub fn view(model: &Model, send: &Callback<Action>) -> Html {
    html! {
        <Controls page={model.link.page.clone()} draft={model.draft.clone()} error={model.error.clone()} run={model.run.clone()}
            is_current={model.is_current()} is_quiz={model.is_quiz()} focus={model.focus()} send={send.clone()} />
    }
}

#[component]
fn Controls(form: &Form) -> Html {
    let draft = &form.draft;
    let k = form.run.as_ref().map_or(3, |run| run.scenario.k);
    let (k_label, example) = match form.kind().is_cache() {
        true => ("Frames (k)", "such as 7 0 1 2 0 3"),
        false => ("Servers (k)", "points, in order"),
    };
    // Unlike typing, each such change is a step of its own for Undo.
    let (before, run) = (Rc::clone(draft), form.current().cloned());
    let change = form.send.reform(move |(key, text): (Key<String>, String)| {
        Action::Edit(edits::typed(&before.to_link(), run.as_deref(), key, &text).into())
    });
    let opening = use_mut_ref(|| None);
    use_effect_with(
        form.error
            .as_ref()
            .filter(|error| setup::holds(error))
            .map(|error| error.field().to_owned()),
        |field| field.iter().for_each(|_| reveal(".setup .alert")),
    );
    html! {
        <section class="controls" aria-label="Scenario">
            <div class="ask">
                { form.field("Requests", Draft::requests, &draft.requests).explained("requests").placeholder(example).area(2) }
                <div class="under-requests">
                    { form.message(Draft::requests, &draft.requests) }
                    <Reading draft={Rc::clone(draft)} change={change.clone()} k={form.current().map(|run| run.scenario.k as u32)} />
                    { addresses::view(form) }
                </div>
                { form.field(k_label, Draft::k, &draft.k).explained("k").placeholder(k.to_string()).stepper(MOST_DRAWN) }
                <div class="under-k">{ form.message(Draft::k, "") }</div>
                <div class="under-k stack">{ predictions::fields(form) }</div>
            </div>
            <div class="answer">
                { algorithms(form) }
                <Readings draft={Rc::clone(draft)} {change} />
                { for form.run.iter().filter(|_| !form.is_quiz).map(|run| totals::view(form, run)) }
            </div>
            { setup::view(form, opening) }
        </section>
    }
}

fn algorithms(form: &Form) -> Html {
    let mut chosen: Vec<_> = form
        .draft
        .algorithm_ids()
        .filter_map(|id| rules::find(&form.draft.rules, id).ok())
        .collect();
    if form.draft.algorithm_ids().next().is_none() {
        chosen = usual_algorithms(form.kind(), form.draft.unchecked_predictions().is_given());
        chosen.extend(own_rules(&form.draft.rules, form.kind().is_cache()));
    }
    // A click leaves out any that a link named for the other kind of space.
    let is_cache = form.kind().is_cache();
    chosen.retain(|algorithm| {
        algorithm.obstacle(if is_cache { SpaceKind::Paging } else { SpaceKind::Line }).is_none()
    });
    // The options of an algorithm that takes predictions stand with those, by the stage.
    let plain = chosen.iter().filter(|algorithm| !algorithm.takes_predictions());
    html! {
        <>
            { algorithm_picker(form.kind(), &chosen, &form.draft.rules, &form.setter(Draft::algorithms)) }
            { form.message(Draft::algorithms, "") }
            { option_controls(plain, &form.draft.options, |key| form.setter(key)) }
            { for OptionsDraft::keys().into_iter().map(|key| form.message(Key::named(key), "")) }
        </>
    }
}
