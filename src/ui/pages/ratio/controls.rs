//! The Ratio page's settings.

use std::rc::Rc;

use yew::prelude::*;

use super::predictions;
use super::settings::{self, EXAMPLES, OWN, Settings, Vertical};
use crate::adversary::Workload;
use crate::document::draft::Draft;
use crate::document::link::Link;
use crate::document::settings::{Key, Linked};
use crate::document::sweep_draft::{
    DEFAULT_LENGTH, DEFAULT_SIZES, DEFAULT_TRIALS, SweepDraft, default_pool,
};
use crate::error::Error;
use crate::simulation::DEFAULT_SEED;
use crate::space::SpaceKind;
use crate::sweep::{Against, Sweep};
use crate::task::exact::solvable;
use crate::task::sweep::SweepTask;
use crate::ui::parts::browser::new_seed;
use crate::ui::parts::page::{Entry, PageProps};
use crate::ui::parts::widgets::{
    Field, Icon, Reading, Readings, algorithm_picker, checkbox, fold, icon_button, option_controls,
    tabs,
};

const SCALES: [(&str, &str); 2] =
    [(Vertical::Log.word(), "Log scale"), (Vertical::Linear.word(), "Linear")];

/// A group of fields.
#[derive(Clone, Copy, PartialEq)]
enum Group {
    Source,
    Sizes,
    Length,
    Optimum,
    Rest,
}

/// `shown` is the sweep that is plotted.
pub fn view(
    props: &PageProps,
    task: &SweepTask,
    shown: Option<&Sweep>,
    error: Option<&Error>,
) -> Html {
    let length =
        shown.filter(|sweep| sweep.workload().is_some()).map_or(DEFAULT_LENGTH, Sweep::length);
    let (link, levelled) = (&props.link, shown.filter(|sweep| sweep.against != Against::Size));
    let wrong_field = error.map_or("", Error::field);
    let field = |label, key: Key<String>, default: String| {
        let is_invalid =
            wrong_field == if key.name == Settings::length.name { "requests" } else { key.name };
        props.field(label, key).placeholder(default).invalid(is_invalid)
    };
    let choose = |change: fn(&Link, &str) -> Link| {
        let link = link.clone();
        props.navigate.0.reform(move |value: String| (change(&link, &value), Entry::New))
    };
    let (space, algorithms) = (settings::space(&task.sweep), settings::algorithms(&task.sweep));
    let workload = Some(task.sweep.workload.as_str())
        .filter(|id| !id.is_empty())
        .unwrap_or(Workload::Uniform.id());
    let workloads = Workload::ALL.map(|workload| (workload.id(), workload.name()));
    let example = EXAMPLES.iter().find(|(name, _)| example(link, name) == *link);
    let axis = if settings::is_over_h(link) { "h" } else { "k" };
    let reroll = choose(|link, _| link.clone().having(Draft::seed, new_seed().to_string()));
    let Settings { is_exact, scale, .. } = Settings::read(link);
    let SweepDraft { h, requests, trials, pages, seed, .. } = &task.sweep;
    // A message stands under the fields that it is about.
    let place = match wrong_field {
        "requests" if task.own.is_none() => Some(Group::Length),
        "trials" => Some(Group::Length),
        "k" => Some(Group::Sizes),
        "h" => Some(Group::Optimum),
        "pages" | "seed" | "scale" => Some(Group::Rest),
        _ => error.map(|_| Group::Source),
    };
    let message = |here| {
        error
            .filter(|_| place == Some(here))
            .map(|error| props.alert_for(error, settings::name_of(task, error)))
            .unwrap_or_default()
    };
    let is_more_used = [h, requests, trials, pages, seed].iter().any(|text| !text.is_empty())
        || scale.get().is_err()
        || matches!(place, Some(Group::Length | Group::Rest));
    let more = html! {
        <>
            <div class="fields">
                if task.own.is_none() { { field("Length", Settings::length, length.to_string()).explained("length").text() } }
                { field("Trials", Settings::trials, DEFAULT_TRIALS.to_string()).explained("trials").text() }
            </div>
            { message(Group::Length) }
            { tabs("Horizontal axis", &[("k", "Against k"), ("h", "Against h")], axis,
                &choose(|link, axis| settings::against(link, axis == "h"))) }
            { field("OPT’s size (h)", Draft::h, "k".to_owned()).explained("h").text() }
            { message(Group::Optimum) }
            { tabs("Vertical axis", &SCALES, scale.get().unwrap_or_default().word(), &props.choose(Settings::scale, Entry::New)) }
            <div class="fields">
                if workload == Workload::Zipf.id() {
                    { field(if space.is_cache() { "Pages" } else { "Points" }, Settings::pages, default_pool(space).to_string()).text() }
                }
                { field("Seed", Draft::seed, DEFAULT_SEED.to_string()).explained("seed").text() }
                { icon_button(Icon::Dice, "Re-roll", true, reroll.reform(|()| String::new())) }
            </div>
            { message(Group::Rest) }
        </>
    };
    let link = props.link.clone();
    let replace = props.navigate.0.reform(move |(key, text): (Key<String>, String)| {
        (link.clone().having(key, text), Entry::New)
    });
    html! {
        <section class="controls" aria-label="Settings">
            { Field::new("Example", example.map_or("", |(name, _)| name), choose(self::example))
                .placeholder("Choose one…").select(EXAMPLES.iter().map(|&(name, _)| (name, name))) }
            { algorithm_picker(space, &algorithms, &task.sweep.rules, &choose(|link, ids| link.clone().having(Draft::algorithms, ids))) }
            { option_controls(algorithms.iter().filter(|algorithm| !algorithm.takes_predictions()), &task.sweep.options, |key| props.typing(key)) }
            <div class="fields ratio-source">
                { Field::new("Workload", workload, choose(settings::with_workload)).explained("workload")
                    .select(workloads.into_iter().chain([(OWN, "Your own sequence")])) }
                if task.own.is_none() {
                    { Field::new("Space", space.id(), choose(settings::with_space)).explained("space")
                        .select(SpaceKind::ALL.map(|space| (space.id(), space.name()))) }
                }
            </div>
            if let Some(own) = &task.own {
                { field("Requests", Draft::requests, String::new()).explained("requests").area(3) }
                <Reading draft={Rc::new(own.clone())} change={replace.clone()} />
                <Readings draft={Rc::new(own.clone())} change={replace} />
                if own.has_addresses() {
                    <p class="hint">{ format!("These are addresses, with a page size of {}.", own.addresses.page_size_or_default()) }</p>
                }
                <a class="hint" href={own.to_link().to_string()}>
                    { if space.is_cache() { "Edit it on the Paging page" } else { "Edit it on the Servers page" } }
                </a>
            }
            { predictions::controls(props, &task.sweep, space, &algorithms) }
            { message(Group::Source) }
            <div class="fields ratio-sizes">
                { field("k", Draft::k, levelled.map_or(DEFAULT_SIZES.to_owned(), |sweep| sweep.largest_k().to_string())).explained("k").text() }
                if levelled.is_none() && shown.and_then(solvable).is_some() { { checkbox("Exact worst case", is_exact, props.typing(Settings::is_exact)) } }
            </div>
            { message(Group::Sizes) }
            { fold("More settings", is_more_used, more) }
        </section>
    }
}

fn example(link: &Link, name: &str) -> Link {
    let found = EXAMPLES.iter().find(|example| example.0 == name);
    Link::parse(&format!("#/{}?{}", link.page, found.map_or("", |example| example.1)))
        .with_value_from(link, Draft::rules.name)
}
