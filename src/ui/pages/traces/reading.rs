//! How the trace was read: what was skipped, its first rows, and the question if it is in doubt.

use yew::prelude::*;

use super::settings::PerTrace;
use crate::document::settings::{Key, Linked};
use crate::error::Error;
use crate::trace::{Answer, FirstRow, Format, Reading};
use crate::ui::parts::page::{Entry, PageProps};
use crate::ui::parts::widgets::{button, doubt_on_stage};

pub fn summary(reading: &Reading) -> Html {
    html! {
        <>
            if reading.requests > 0 { <strong>{ reading.counts("distinct page") }</strong>{ " · " } }
            { reading.layout() }
        </>
    }
}

pub fn remarks(page: &PageProps, reading: &Reading, remarks: &[String]) -> Html {
    let is_literal = page.link.value(PerTrace::is_literal);
    let switch = page.set(PerTrace::is_literal, Entry::New).reform(move |()| !is_literal);
    html! {
        <div class="trace-remarks">
            <ul aria-label="Notes on the reading">{ for remarks.iter().map(|remark| html! { <li>{ remark }</li> }) }</ul>
            if is_literal || reading.is_interpreted {
                { button(if is_literal { "Stop taking it literally" } else { "Take it literally" }, switch) }
            }
        </div>
    }
}

pub fn question(page: &PageProps, reading: &Reading, refusal: Option<&Error>) -> Html {
    let answer = |Answer { label, setting, value, first_requests }: &Answer| {
        let key = Key::<String>::named(PerTrace::keys().iter().find(|key| *key == setting)?);
        let value = value.clone();
        let onclick = page.set(key, Entry::New).reform(move |_| value.clone());
        Some(
            html! { <button {onclick}><strong>{ label }</strong><code>{ first_requests }</code></button> },
        )
    };
    let name = match refusal.map(Error::field) {
        _ if reading.requests > 0 => "Or should it be read otherwise?",
        Some("column") if reading.format == Some(Format::JsonLines) => {
            "Which field holds the requests?"
        }
        Some("column") => "Which column holds the requests?",
        _ => "How should it be read?",
    };
    html! {
        if !reading.answers.is_empty() {
            if reading.requests > 0 { { doubt_on_stage(reading.requests) } }
            <p class="not-on-stage"><strong>{ name }</strong>{ " Each choice shows its first requests." }</p>
            <div class="trace-answers not-on-stage" role="group" aria-label={name}>{ for reading.answers.iter().filter_map(answer) }</div>
        }
    }
}

pub fn first_rows(reading: &Reading) -> Html {
    let row = |FirstRow { number, text, pages }: &FirstRow| {
        let pages = if pages.is_empty() { "–" } else { pages };
        html! { <tr><th scope="row">{ number }</th><td><code>{ text }</code></td><td><code>{ pages }</code></td></tr> }
    };
    let unit = if reading.is_binary { "Record" } else { "Line" };
    html! {
        if !reading.first_rows.is_empty() {
            <div class="card">
                <table class="trace-rows">
                    <caption>{ "First rows" }</caption>
                    <thead><tr>{ for [unit, "In the trace", "Pages"].map(|name| html! { <th scope="col">{ name }</th> }) }</tr></thead>
                    <tbody>{ for reading.first_rows.iter().map(row) }</tbody>
                </table>
            </div>
        }
    }
}
