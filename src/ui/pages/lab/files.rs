//! Saving and opening scenarios, and the other ways to take one elsewhere.

use std::cell::RefCell;
use std::rc::Rc;

use web_sys::{File, HtmlInputElement};
use yew::prelude::*;

use super::export;
use super::form::Form;
use super::gif_export::GifButton;
use super::model::Action;
use super::run::Run;
use crate::document::draft::Draft;
use crate::document::link::Link;
use crate::document::settings::Linked;
use crate::task::open_file::Open;
use crate::ui::parts::background;
use crate::ui::parts::download::{save_png, save_text};
use crate::ui::parts::worker::{self, Progress, Running};

/// `opening` keeps the reading of a chosen file alive.
pub fn view(form: &Form, opening: Rc<RefCell<Option<Running>>>) -> Html {
    let with_run = |label: &'static str, act: fn(&Run)| {
        let onclick = form.current().map(Rc::clone).map(|run| Callback::from(move |_| act(&run)));
        html! { <button disabled={onclick.is_none()} {onclick}>{ label }</button> }
    };
    let send = form.send.clone();
    let onchange = move |event: Event| {
        let input = event.target_unchecked_into::<HtmlInputElement>();
        let Some(file) = input.files().and_then(|files| files.get(0)) else { return };
        // So that picking the same file again counts as a change.
        input.set_value("");
        opening.replace(Some(open(&file, send.clone())));
    };
    html! {
        <>
            <div class="row small" role="group" aria-label="Scenario file">
                <span class="label">{ "Scenario" }</span>
                { with_run("Save", |run| save_text("scenario.json", "application/json", &run.scenario.to_json())) }
                <label class="button">{ "Open…" }<input class="unseen" type="file" accept=".json,application/json" {onchange} /></label>
            </div>
            <div class="row small" role="group" aria-label="Export the stage">
                <span class="label">{ "Stage" }</span>
                { with_run("SVG", |_| export::stage().iter().for_each(|svg| save_text("stage.svg", "image/svg+xml", svg))) }
                { with_run("PNG", |_| export::stage().iter().for_each(|svg| save_png("stage.png", svg))) }
                <GifButton run={form.current().cloned()} send={form.send.clone()} />
                { with_run("Steps as CSV", |run| save_text("steps.csv", "text/csv", &export::steps(run).to_csv())) }
                { background::switch() }
            </div>
            if let Some(run) = form.current() {
                <a class="small" href={ratio_link(&form.draft, run).to_string()}>{ "Plot this sequence’s ratio against k" }</a>
            }
        </>
    }
}

fn ratio_link(draft: &Draft, run: &Run) -> Link {
    let mut link = Link::parse("#/ratio?workload=own");
    let most = run.setting.points.clamp(2, 32);
    Draft { k: format!("1..{most}"), h: String::new(), ..draft.clone() }.write(&mut link);
    link
}

fn open(file: &File, send: Callback<Action>) -> Running {
    worker::spawn(&Open, file, move |progress| match progress {
        Progress::Update(Ok(draft)) => send.emit(Action::Open(draft.into(), None)),
        Progress::Update(Err(error)) | Progress::Failed(error) => send.emit(Action::Refuse(error)),
        Progress::Done => {}
    })
}
