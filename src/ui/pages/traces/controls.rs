//! The fields: what to measure, how to read the trace, and which stretch to watch.

use yew::prelude::*;

use super::model::Model;
use super::settings::{
    self, DEFAULT_SLOTS, DEFAULT_STRETCH, EXAMPLE, MAX_ANIMATED_SLOTS, Origin, PerTrace, Settings,
    Source,
};
use crate::algorithm::Algorithm;
use crate::document::link::Link;
use crate::document::settings::{Key, Linked};
use crate::document::sweep_draft::DEFAULT_TRIALS;
use crate::error::Error;
use crate::simulation::DEFAULT_SEED;
use crate::space::SpaceKind;
use crate::trace::address::BASE_CHOICES;
use crate::trace::{Format, Reading, Setting, limits};
use crate::ui::parts::page::{Entry, PageProps};
use crate::ui::parts::widgets::{
    Field, alert, algorithm_picker, button, fold, option_controls, predictor_fields,
};
use crate::wording::grouped;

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
        (algorithm.is_randomised() && !algorithm.has_exact_expectation(SpaceKind::Paging))
            || (algorithm.takes_predictions()
                && page.link.value(Settings::predictor).starts_with("noisy"))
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
            { algorithm_picker(SpaceKind::Paging, &algorithms, &page.link.value(Settings::rules), &page.typing(Settings::algorithms)) }
            { option_controls(&algorithms, &Settings::read(&page.link).options, |key| page.typing(key)) }
            if algorithms.iter().any(Algorithm::takes_predictions) {
                <div class="prediction-bar">
                    { predictor_fields(SpaceKind::Paging, &page.link.value(Settings::predictor), "perfect", &page.typing(Settings::predictor)) }
                </div>
            }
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

fn reading_fields(page: &PageProps, reading: &Reading) -> Html {
    let error = settings::options(&page.link).err();
    let is_set = |key: Key<String>| !page.link.value(key).is_empty();
    let own = |(value, label): (&str, &str)| (value.to_owned(), label.to_owned());
    let menu = |field: Field, key: Key<String>, unset: String, choices: &[(String, String)]| {
        let choices = [&[(String::new(), unset)], choices].concat();
        field.placeholder(page.link.value(key)).select(choices)
    };
    let detect = |key: Key<String>, found: Option<&str>| match found.filter(|_| !is_set(key)) {
        Some(found) => format!("{found} (detected)"),
        None => "Detect".to_owned(),
    };
    // These belong to a table, and would make any other format refuse the file.
    let of_table = [
        PerTrace::column,
        PerTrace::header,
        PerTrace::length_column,
        PerTrace::count_column,
        PerTrace::volume_column,
        PerTrace::start_unit,
        PerTrace::length_unit,
    ];
    let link =
        of_table.into_iter().chain([PerTrace::reading]).fold(page.link.clone(), Link::without);
    let set_format = page
        .navigate
        .0
        .reform(move |format: String| (link.clone().having(PerTrace::format, format), Entry::New));
    let format = Field::new("Format", &page.link.value(PerTrace::format), set_format);
    let formats = Format::ALL.map(|format| own((format.id(), format.name())));
    let column_choice = |(number, name): (usize, &String)| match name.as_str() {
        "" => (number.to_string(), format!("Column {number}")),
        name => (number.to_string(), name.chars().take(40).collect()),
    };
    let columns: Vec<_> = (1..).zip(&reading.columns).map(column_choice).collect();
    let column = reading.column.map(|column| columns[column].1.as_str());
    let is_table = !columns.is_empty() || of_table.into_iter().any(is_set);
    let takes = |setting| reading.format.is_none_or(|format| format.takes(setting));
    let page_size =
        reading.page_size.map_or("none: each value is a page".to_owned(), |size| size.to_string());
    let bases = BASE_CHOICES.map(own);
    let base = bases.iter().find(|(value, _)| value.parse().ok() == reading.base);
    let header = if reading.has_header { "Yes" } else { "No" };
    let rarer = html! {
        <>
            if is_table && (takes(Setting::Header) || is_set(PerTrace::header)) {
                { menu(page.field("Header row", PerTrace::header), PerTrace::header, detect(PerTrace::header, Some(header)), &[("yes", "Yes"), ("no", "No")].map(own)) }
            }
            if is_table {
                { menu(page.field("Length of each row’s range", PerTrace::length_column), PerTrace::length_column, "No column".to_owned(), &columns) }
                { menu(page.field("Times that a row is requested", PerTrace::count_column), PerTrace::count_column, "No column".to_owned(), &columns) }
                { menu(page.field("Volume that a row is on", PerTrace::volume_column), PerTrace::volume_column, "No column".to_owned(), &columns) }
                { page.field("Start unit in bytes", PerTrace::start_unit).placeholder("a sector is 512").invalid(is_at(&error, "start unit")).text() }
                { page.field("Length unit in bytes", PerTrace::length_unit).placeholder("a sector is 512").invalid(is_at(&error, "length unit")).text() }
            }
            { menu(page.field("Base of addresses", PerTrace::base), PerTrace::base, detect(PerTrace::base, base.map(|(_, name)| name.as_str())), &bases) }
        </>
    };
    let is_rarer_used = of_table[1..].iter().any(|&key| is_set(key)) || is_set(PerTrace::base);
    html! {
        <>
            <h2 class="trace-divider">{ "How it is read" }</h2>
            { menu(format, PerTrace::format, detect(PerTrace::format, reading.format.map(Format::name)), &formats) }
            if is_table {
                { menu(page.field("Column", PerTrace::column), PerTrace::column, detect(PerTrace::column, column), &columns) }
            }
            if takes(Setting::PageSize) || is_set(PerTrace::page_size) {
                { page.field("Page size in bytes", PerTrace::page_size).placeholder(page_size).invalid(is_at(&error, "page size")).text() }
            }
            { page.field("Only the first N requests", PerTrace::requests).placeholder("all").invalid(is_at(&error, "requests")).text() }
            { fold("More ways to read it", is_rarer_used, rarer) }
            { for error.as_ref().map(alert) }
        </>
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
                { page.field("Frames", Settings::slots).placeholder(DEFAULT_SLOTS.to_string()).invalid(is_at(&error, "slots")).stepper(MAX_ANIMATED_SLOTS) }
            </div>
            { for error.as_ref().map(alert) }
            <div class="row">{ button("Open in Paging", open) }</div>
        </section>
    }
}
