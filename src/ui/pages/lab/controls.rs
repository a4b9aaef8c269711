//! What stands beside the stage: the requests and k, what they come to, and the setup.

use std::rc::Rc;

use yew::prelude::*;

use super::model::{Action, Model};
use super::run::Run;
use super::{advice, setup, totals};
use crate::document::advice::usual_algorithms;
use crate::document::draft::Draft;
use crate::document::rules;
use crate::document::settings::Key;
use crate::error::{Error, quoted};
use crate::space::SpaceKind;
use crate::task::record::MOST_DRAWN;
use crate::text::second_look::{odd_item, stated_k};
use crate::ui::parts::browser::reveal;
use crate::ui::parts::widgets::{
    Field, Reading, alert_in, algorithm_picker, button, clock_switch, own_rules,
};

/// These do not change with the step, so playback does not redraw the fields.
#[derive(PartialEq, Properties)]
pub struct Form {
    pub page: String,
    pub draft: Rc<Draft>,
    pub error: Option<Error>,
    /// The last good run.
    pub run: Option<Rc<Run>>,
    pub is_current: bool,
    /// The totals would give its answers away.
    pub is_quiz: bool,
    pub focus: usize,
    pub send: Callback<Action>,
}

pub fn view(model: &Model, send: &Callback<Action>) -> Html {
    html! {
        <Controls page={model.link.page.clone()} draft={model.draft.clone()} error={model.error.clone()} run={model.run.clone()}
            is_current={model.is_current()} is_quiz={model.is_quiz()} focus={model.focus()} send={send.clone()} />
    }
}

impl Form {
    pub fn setter(&self, key: Key<String>) -> Callback<String> {
        self.send.reform(move |text| Action::Type(key, text))
    }

    fn error_in(&self, key: Key<String>) -> Option<&Error> {
        self.error.as_ref().filter(|error| error.field() == key.name)
    }

    pub fn field(&self, label: &'static str, key: Key<String>, value: &str) -> Field {
        Field::new(label, value, self.setter(key)).invalid(self.error_in(key).is_some())
    }

    /// The message for a field, if the mistake is in it.
    pub fn message(&self, key: Key<String>, text: &str) -> Html {
        let Some(error) = self.error_in(key) else { return Html::default() };
        // A new space or k can leave behind a start that the user never typed.
        let clear = (key.name == Draft::start.name)
            .then(|| button("Use the usual start", self.setter(key).reform(|()| String::new())));
        html! { <>{ alert_in(error, text) }{ for clear }</> }
    }

    pub fn kind(&self) -> SpaceKind {
        self.draft.kind().unwrap_or(if self.page == "paging" {
            SpaceKind::Paging
        } else {
            SpaceKind::Line
        })
    }

    /// The run, if it is that of the draft.
    pub fn current(&self) -> Option<&Rc<Run>> {
        self.run.as_ref().filter(|_| self.is_current)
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
                    { for doubt(form) }
                    <Reading draft={Rc::clone(draft)} change={form.setter(Draft::literal)} />
                </div>
                { form.field(k_label, Draft::k, &draft.k).explained("k").placeholder(k.to_string()).stepper(MOST_DRAWN) }
                <div class="under-k">{ form.message(Draft::k, "") }</div>
                <div class="under-k stack">{ advice::fields(form) }</div>
            </div>
            <div class="answer">
                { algorithms(form) }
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
        chosen = usual_algorithms(form.kind(), form.draft.advice().is_given());
        chosen.extend(own_rules(&form.draft.rules, form.kind().is_cache()));
    }
    // A click leaves out any that a link named for the other kind of space.
    let is_cache = form.kind().is_cache();
    chosen.retain(|algorithm| {
        algorithm.obstacle(if is_cache { SpaceKind::Paging } else { SpaceKind::Line }).is_none()
    });
    let switch =
        clock_switch(&chosen, &form.draft.load_sets_bit, form.setter(Draft::load_sets_bit));
    html! { <>{ algorithm_picker(form.kind(), &chosen, &form.draft.rules, &form.setter(Draft::algorithms)) }{ form.message(Draft::algorithms, "") }{ switch }</> }
}

/// A word under Requests where they run, but perhaps not as they were meant.
fn doubt(form: &Form) -> Option<Html> {
    let (draft, k) = (&form.draft, form.current()?.scenario.k);
    let lists = draft.lists(&draft.to_space().ok()?).ok().filter(|_| !draft.is_literal())?;
    let stated = stated_k(&draft.requests).filter(|&stated| stated != k && !lists.notes.is_empty());
    let (text, remedy) = if let Some(stated) = stated {
        let accept = form.setter(Draft::k).reform(move |()| stated.to_string());
        (format!("The text gives k = {stated}, but k is {k}. "), button("Use its k", accept))
    } else {
        let (place, item) = odd_item(&lists.requests).filter(|_| form.kind().is_cache())?;
        let text = format!("Request {place}, {}, is a page of its own. A typo? ", quoted(item));
        (text, Html::default())
    };
    Some(
        html! { <p class="notice reading" role="status" aria-label="Doubt">{ text }{ remedy }</p> },
    )
}
