//! The fields beside the stage.

use std::rc::Rc;

use yew::prelude::*;

use super::generator::Generator;
use super::model::{Action, Model};
use super::run::Run;
use super::{examples, files, space_fields};
use crate::algorithm::Algorithm;
use crate::document::draft::{Draft, flag};
use crate::document::settings::Key;
use crate::error::{Error, counted};
use crate::simulation::DEFAULT_SEED;
use crate::space::SpaceKind;
use crate::task::record::MOST_DRAWN;
use crate::ui::parts::browser::new_seed;
use crate::ui::parts::widgets::{Field, Icon, alert_in, algorithm_picker, checkbox, icon_button};

/// These do not change with the step, so playback does not redraw the fields.
#[derive(PartialEq, Properties)]
pub struct Form {
    pub page: String,
    pub draft: Rc<Draft>,
    pub error: Option<Error>,
    /// The last good run.
    pub run: Option<Rc<Run>>,
    pub is_current: bool,
    pub focus: usize,
    pub send: Callback<Action>,
}

pub fn view(model: &Model, send: &Callback<Action>) -> Html {
    html! {
        <Controls page={model.link.page.clone()} draft={model.draft.clone()} error={model.error.clone()} run={model.run.clone()}
            is_current={model.is_current()} focus={model.focus()} send={send.clone()} />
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
        html! { <>{ for self.error_in(key).map(|error| alert_in(error, text)) }</> }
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
    let Form { draft, send, .. } = form;
    let kind = form.kind();
    let k = form.run.as_ref().map_or(3, |run| run.scenario.k);
    let count = form
        .current()
        .map(|run| format!("{} to {}. ", counted(run.len(), "request"), distinct(run)));
    let start_hint = if kind.is_cache() {
        "empty"
    } else if kind == SpaceKind::Line || kind == SpaceKind::Circle {
        "all at 0"
    } else {
        "the first points"
    };
    let opening = use_mut_ref(|| None);
    let is_marked = flag(&draft.marked) == Ok(true);
    html! {
        <section class="controls" aria-label="Scenario">
            { example_menu(form) }
            <div class="fields">
                { form.field("k", Draft::k, &draft.k).placeholder(k.to_string()).stepper(MOST_DRAWN) }
                { form.field("OPT’s h", Draft::h, &draft.h).placeholder(k.to_string()).stepper(k) }
            </div>
            { form.message(Draft::k, "") }
            { form.message(Draft::h, "") }
            <div class="field">
                { form.field("Requests", Draft::requests, &draft.requests).area(3) }
                { form.message(Draft::requests, &draft.requests) }
                <p class="hint">{ for count }{ "(1\u{a0}2\u{a0}3)x10 and 1..5 expand." }</p>
            </div>
            <Generator draft={draft.clone()} focus={form.focus} send={send.clone()} />
            { algorithms(form) }
            { space_fields::view(form) }
            <div class="fields">
                { form.field("Start", Draft::start, &draft.start).placeholder(start_hint).text() }
                if kind.is_cache() {
                    { checkbox("Marked", is_marked, form.setter(Draft::marked).reform(|on| if on { "1" } else { "" }.to_owned())) }
                }
            </div>
            { form.message(Draft::start, &draft.start) }
            { form.message(Draft::marked, "") }
            <div class="fields">
                { form.field("Seed", Draft::seed, &draft.seed).placeholder(DEFAULT_SEED.to_string()).text() }
                { icon_button(Icon::Dice, "Re-roll", true, form.setter(Draft::seed).reform(|()| new_seed().to_string())) }
            </div>
            { form.message(Draft::seed, "") }
            { files::view(form, opening) }
        </section>
    }
}

fn distinct(run: &Run) -> String {
    counted(run.setting.points, if run.setting.space.is_cache() { "page" } else { "point" })
}

fn example_menu(form: &Form) -> Html {
    let examples = examples::all_for(&form.page);
    let chosen =
        examples.iter().find(|(_, draft)| *draft == *form.draft).map_or("", |(title, _)| title);
    let titles: Vec<_> = examples.iter().map(|&(title, _)| (title, title)).collect();
    let send = form.send.clone();
    let open = Callback::from(move |wanted: String| {
        let found = examples.iter().find(|(title, _)| *title == wanted);
        found
            .into_iter()
            .for_each(|(_, draft)| send.emit(Action::Open(draft.clone().into(), None)));
    });
    Field::new("Example", chosen, open).placeholder("Your own scenario").select(titles)
}

fn algorithms(form: &Form) -> Html {
    let mut chosen: Vec<_> =
        form.draft.algorithm_ids().filter_map(|id| Algorithm::find(id).ok()).collect();
    if form.draft.algorithm_ids().next().is_none() {
        chosen = Algorithm::defaults_for(form.kind());
    }
    // A click leaves out any that a link named for the other kind of space.
    let is_cache = form.kind().is_cache();
    chosen.retain(|algorithm| {
        algorithm.obstacle(if is_cache { SpaceKind::Paging } else { SpaceKind::Line }).is_none()
    });
    html! { <>{ algorithm_picker(form.kind(), &chosen, &form.setter(Draft::algorithms)) }{ form.message(Draft::algorithms, "") }</> }
}
