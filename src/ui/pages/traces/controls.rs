//! The fields: what to measure, how to read the trace, and which stretch to watch.

use yew::prelude::*;

use super::model::Model;
use super::settings::{
    self, DEFAULT_SLOTS, DEFAULT_STRETCH, EXAMPLE, MAX_ANIMATED_SLOTS, Origin, PerTrace, Settings,
    Source,
};
use crate::document::settings::Key;
use crate::document::sweep_draft::DEFAULT_TRIALS;
use crate::error::{Error, grouped};
use crate::simulation::DEFAULT_SEED;
use crate::space::SpaceKind;
use crate::trace::{FirstRow, Format, Reading, limits};
use crate::ui::parts::page::{Entry, PageProps};
use crate::ui::parts::widgets::{Field, alert, algorithm_picker, button};

fn is_at(error: &Option<Error>, field: &str) -> bool {
    error.as_ref().is_some_and(|error| error.field() == field)
}

pub fn view(page: &PageProps, model: &Model) -> Html {
    let link = page.link.clone();
    let type_text = page.navigate.0.reform(move |text: String| {
        (settings::with_source(&link, Source::Text(text)), Entry::Typing(Origin::text.name))
    });
    let error = settings::sweep(&page.link).err();
    let algorithms = settings::algorithms(&page.link);
    let is_sampled = algorithms.iter().any(|algorithm| {
        algorithm.is_randomised() && !algorithm.has_exact_expectation(SpaceKind::Paging)
    });
    let sizes = match model.shown.as_ref().filter(|_| page.link.value(Settings::k).is_empty()) {
        Some(outcome) if outcome.sweep.ks.len() == outcome.sweep.largest_k() => {
            format!("1..{}", outcome.sweep.largest_k())
        }
        Some(outcome) => {
            format!("{} sizes up to {}", outcome.sweep.ks.len(), grouped(outcome.sweep.largest_k()))
        }
        None => "1..256 or 4,16,64".to_owned(),
    };
    html! {
        <section class="controls" aria-label="Settings">
            { Field::new("Or paste a trace", &page.link.value(Origin::text), type_text).placeholder(EXAMPLE).area(2) }
            { page.field("Sizes k", Settings::k).placeholder(sizes).invalid(is_at(&error, "k")).text() }
            { algorithm_picker(SpaceKind::Paging, &algorithms, &page.typing(Settings::algorithms)) }
            if is_sampled || is_at(&error, "trials") || is_at(&error, "seed") {
                <div class="fields">
                    { page.field("Trials", Settings::trials).placeholder(DEFAULT_TRIALS.to_string()).invalid(is_at(&error, "trials")).text() }
                    { page.field("Seed", Settings::seed).placeholder(DEFAULT_SEED.to_string()).invalid(is_at(&error, "seed")).text() }
                </div>
            }
            { for error.as_ref().map(alert) }
            { reading_fields(page, &model.reading.clone().unwrap_or_default()) }
            <p class="hint">{ limits::stated() }</p>
        </section>
    }
}

/// Each column's number from 1, and its label.
pub fn column_choices(reading: &Reading) -> Vec<(String, String)> {
    let choice = |(number, name): (usize, &String)| match name.as_str() {
        "" => (number.to_string(), format!("Column {number}")),
        name => (number.to_string(), name.chars().take(40).collect()),
    };
    (1..).zip(&reading.columns).map(choice).collect()
}

fn reading_fields(page: &PageProps, reading: &Reading) -> Html {
    let error = settings::options(&page.link).err();
    let menu =
        |field: Field, key: Key<String>, found: Option<&str>, choices: Vec<(String, String)>| {
            let found = found.filter(|_| page.link.value(key).is_empty());
            let detect = (
                String::new(),
                found.map_or("Detect".to_owned(), |found| format!("{found} (detected)")),
            );
            field.placeholder(page.link.value(key)).select([detect].into_iter().chain(choices))
        };
    let own = |(value, label): (&str, &str)| (value.to_owned(), label.to_owned());
    let formats = Format::ALL.map(|format| own((format.id(), format.name())));
    // A column and a header belong to a table, and would make any other format refuse the file.
    let link = page.link.clone().without(PerTrace::column).without(PerTrace::header);
    let set_format = page
        .navigate
        .0
        .reform(move |format: String| (link.clone().having(PerTrace::format, format), Entry::New));
    let columns = column_choices(reading);
    let column = reading.column.map(|column| columns[column].1.clone());
    let is_table = reading.format == Some(Format::Table)
        || !page.link.value(PerTrace::header).is_empty()
        || !page.link.value(PerTrace::column).is_empty();
    let page_size =
        reading.page_size.map_or("none: each value is a page".to_owned(), |size| size.to_string());
    html! {
        <>
            <h2 class="trace-divider">{ "How it is read" }</h2>
            { menu(Field::new("Format", &page.link.value(PerTrace::format), set_format), PerTrace::format, reading.format.map(Format::name), formats.into()) }
            if is_table {
                { menu(page.field("Column", PerTrace::column), PerTrace::column, column.as_deref(), columns) }
                { menu(page.field("Header row", PerTrace::header), PerTrace::header, Some(if reading.has_header { "Yes" } else { "No" }), [("yes", "Yes"), ("no", "No")].map(own).into()) }
            }
            { page.field("Page size in bytes", PerTrace::page_size).placeholder(page_size).invalid(is_at(&error, "page size")).text() }
            { for error.as_ref().map(alert) }
        </>
    }
}

pub fn first_rows(reading: &Reading) -> Html {
    let row = |FirstRow { number, text, pages }: &FirstRow| {
        let pages = if pages.is_empty() { "–" } else { pages };
        html! { <tr><th scope="row">{ number }</th><td><code>{ text }</code></td><td><code>{ pages }</code></td></tr> }
    };
    let unit = if reading.format == Some(Format::Oracle) { "Record" } else { "Line" };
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

pub fn stretch(
    page: &PageProps,
    reading: &Reading,
    refusal: Option<&Error>,
    open: Callback<()>,
) -> Html {
    if reading.requests == 0 {
        return Html::default();
    }
    let error = settings::stretch(&page.link, reading.requests).err().or(refusal.cloned());
    html! {
        <section class="card stack" aria-label="Watch a stretch">
            <h3>{ "Watch a stretch" }</h3>
            <p class="hint">{ "See the algorithms serve part of the trace step by step, from an empty cache." }</p>
            <div class="fields">
                { page.field("From request", PerTrace::from).placeholder("1").invalid(is_at(&error, "from")).text() }
                { page.field("Length", PerTrace::length).placeholder(DEFAULT_STRETCH.min(reading.requests).to_string()).invalid(is_at(&error, "length")).text() }
                { page.field("Slots", Settings::slots).placeholder(DEFAULT_SLOTS.to_string()).invalid(is_at(&error, "slots")).stepper(MAX_ANIMATED_SLOTS) }
            </div>
            { for error.as_ref().map(alert) }
            <div class="row">{ button("Open in Paging", open) }</div>
        </section>
    }
}
