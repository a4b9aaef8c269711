//! Getting a trace in, by dropping, picking or pasting, and saying how far the work has come.

use gloo_events::{EventListener, EventListenerOptions};
use wasm_bindgen::JsCast;
use web_sys::{ClipboardEvent, DataTransfer, Element, HtmlInputElement};
use yew::prelude::*;

use super::model::{Activity, Model};
use super::settings::{self, PerTrace, Source};
use super::{Message, reading};
use crate::ui::parts::browser::document;
use crate::ui::parts::download::text_blob;
use crate::ui::parts::page::{Entry, PageProps};
use crate::ui::parts::widgets::{alert, button, progress};

/// Longer text would make the field slow, so it is taken as a file.
const MAX_PASTE_IN_FIELD: usize = 20_000;
pub const PASTED: &str = "Pasted text";

/// The whole page takes drops and pastes.
pub fn listen(send: &Callback<Message>) -> Vec<EventListener> {
    let on = |name: &'static str, handle: fn(&Event) -> Option<Message>| {
        let send = send.clone();
        EventListener::new_with_options(
            &document(),
            name,
            EventListenerOptions::enable_prevent_default(),
            move |event| {
                if let Some(message) = handle(event) {
                    event.prevent_default();
                    send.emit(message);
                }
            },
        )
    };
    vec![
        on("dragover", |event| has_files(&dragged(event)?).then_some(Message::Hovering(true))),
        on("dragleave", |event| {
            event
                .unchecked_ref::<DragEvent>()
                .related_target()
                .is_none()
                .then_some(Message::Hovering(false))
        }),
        on("drop", |event| first_file(&dragged(event)?)),
        on("paste", pasted),
    ]
}

fn dragged(event: &Event) -> Option<DataTransfer> {
    event.unchecked_ref::<DragEvent>().data_transfer()
}

fn has_files(data: &DataTransfer) -> bool {
    data.types().includes(&"Files".into(), 0)
}

fn first_file(data: &DataTransfer) -> Option<Message> {
    data.files()?.get(0).map(|file| Message::Given(file.name(), file.into()))
}

fn pasted(event: &Event) -> Option<Message> {
    let data = event.unchecked_ref::<ClipboardEvent>().clipboard_data()?;
    let text = data.get_data("text/plain").unwrap_or_default();
    // A spreadsheet copies a picture of its cells beside their text, and a file manager a file's name.
    if has_files(&data) && !text.trim().contains(['\n', '\t']) {
        return first_file(&data);
    }
    let target = event.target().and_then(|target| target.dyn_into::<Element>().ok());
    let is_taken = match target.map(|target| target.tag_name()).as_deref() {
        Some("INPUT") => false,
        Some("TEXTAREA") => text.len() > MAX_PASTE_IN_FIELD,
        _ => !text.is_empty(),
    };
    let blob = is_taken.then(|| text_blob("text/plain", &text))??;
    Some(Message::Given(PASTED.to_owned(), blob))
}

pub fn view(
    page: &PageProps,
    source: &Source,
    is_missing: bool,
    model: &Model,
    send: &Callback<Message>,
) -> Html {
    let pick = {
        let send = send.clone();
        move |event: Event| {
            let input: HtmlInputElement = event.target_unchecked_into();
            if let Some(file) = input.files().and_then(|files| files.get(0)) {
                send.emit(Message::Given(file.name(), file.into()));
            }
            // Otherwise choosing the same file again, once it is mended, would do nothing.
            input.set_value("");
        }
    };
    let sample = settings::with_source(&page.link, Source::Sample);
    let load_sample = page.navigate.0.reform(move |()| (sample.clone(), Entry::New));
    let (cancel, retry) = (send.reform(|()| Message::Cancel), send.reform(|()| Message::Retry));
    let can_retry = model.refusal.is_some() && model.reading.is_none();
    let read = model
        .reading
        .as_ref()
        .filter(|it| it.requests > 0 || it.answers.is_empty() || !it.notes.is_empty());
    let remarks = read.map(|reading| (reading, reading.remarks())).filter(|(reading, remarks)| {
        !remarks.is_empty() || reading.is_interpreted || page.link.value(PerTrace::is_literal)
    });
    html! {
        <section class="card stack trace-intake" aria-label="Trace">
            <div class="trace-head">
                <div>
                    <h2>{ source.name() }</h2>
                    <p class="trace-summary" role="status">{ for model.reading.as_ref().map(reading::summary) }</p>
                </div>
                <div class="row not-on-stage">
                    <label class="button primary">
                        <input class="unseen" type="file" onchange={pick} />{ "Choose a file" }
                    </label>
                    { button("Load the sample", load_sample) }
                </div>
            </div>
            // Yew pairs children from the end, so these are one child. Otherwise a change in their
            // number would replace the file input, and lose a file that is being chosen.
            <>
                { for remarks.as_ref().map(|(reading, remarks)| reading::remarks(page, reading, remarks)) }
                <div class="trace-state">{ match model.activity {
                    Activity::Reading(share) => progress("Reading".to_owned(), share, cancel),
                    Activity::Sweeping(share) => progress("Measuring".to_owned(), Some(share), cancel),
                    Activity::Cancelled => html! { <div class="row">{ "Cancelled before the end." }{ button("Start again", retry) }</div> },
                    Activity::Idle if can_retry => button("Try again", retry),
                    Activity::Idle if model.refusal.is_some() => Html::default(),
                    Activity::Idle => html! {
                        <p class="hint not-on-stage">{ "Drop or paste a list, a table, a log, or a memory, disk or cache trace, packed or not. It never leaves your browser." }</p>
                    },
                } }</div>
                if is_missing {
                    <p class="notice">{ "A link holds the settings but not the trace. Choose or paste it again to go on." }</p>
                }
                { for model.refusal.as_ref().map(alert) }
                { for model.reading.as_ref().map(|it| reading::question(page, it, model.refusal.as_ref())) }
            </>
        </section>
    }
}
