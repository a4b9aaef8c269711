//! The Ratio page's settings.

use yew::prelude::*;

use super::settings::{self, EXAMPLES, OWN, Settings};
use crate::adversary::Workload;
use crate::algorithm::greedy_dual;
use crate::document::draft::Draft;
use crate::document::link::Link;
use crate::document::settings::Key;
use crate::document::sweep_draft::{DEFAULT_LENGTH, DEFAULT_SIZES, DEFAULT_TRIALS, default_pool};
use crate::error::Error;
use crate::simulation::DEFAULT_SEED;
use crate::space::SpaceKind;
use crate::task::sweep::SweepTask;
use crate::ui::parts::browser::new_seed;
use crate::ui::parts::page::{Entry, PageProps};
use crate::ui::parts::widgets::{Field, Icon, algorithm_picker, icon_button, tabs};

pub fn view(props: &PageProps, task: &SweepTask, error: Option<&Error>) -> Html {
    let link = &props.link;
    let at_fault = error.map_or("", Error::field);
    let field = |label, key: Key<String>, default: String| {
        let is_invalid =
            at_fault == if key.name == Settings::length.name { "requests" } else { key.name };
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
    html! {
        <section class="controls" aria-label="Settings">
            { Field::new("Example", example.map_or("", |(name, _)| name), choose(self::example))
                .placeholder("Choose one…").select(EXAMPLES.iter().map(|&(name, _)| (name, name))) }
            { Field::new("Workload", workload, choose(settings::with_workload))
                .select(workloads.into_iter().chain([(OWN, "Your own sequence")])) }
            if let Some(own) = &task.own {
                { field("Requests", Draft::requests, String::new()).area(3) }
                <a class="hint" href={own.to_link().to_string()}>
                    { if space.is_cache() { "Edit it on the Paging page" } else { "Edit it on the Servers page" } }
                </a>
            } else {
                { Field::new("Space", space.id(), choose(settings::with_space))
                    .select(SpaceKind::ALL.map(|space| (space.id(), space.name()))) }
            }
            { algorithm_picker(space, &algorithms, &choose(|link, ids| link.clone().having(Draft::algorithms, ids))) }
            { tabs("Horizontal axis", &[("k", "Against k"), ("h", "Against h")], axis,
                &choose(|link, axis| settings::against(link, axis == "h"))) }
            <div class="fields">
                { field("k", Draft::k, DEFAULT_SIZES.to_owned()).text() }
                { field("OPT’s h", Draft::h, "k".to_owned()).text() }
            </div>
            <div class="fields">
                if task.own.is_none() { { field("Length", Settings::length, DEFAULT_LENGTH.to_string()).text() } }
                { field("Trials", Settings::trials, DEFAULT_TRIALS.to_string()).text() }
            </div>
            <div class="fields">
                if workload == Workload::Zipf.id() {
                    { field(if space.is_cache() { "Pages" } else { "Points" }, Settings::pages, default_pool(space).to_string()).text() }
                }
                if algorithms.contains(&greedy_dual::ALGORITHM) || at_fault == "delta" {
                    { field("δ, 0 to 1", Draft::delta, "1".to_owned()).text() }
                }
                { field("Seed", Draft::seed, DEFAULT_SEED.to_string()).text() }
                { icon_button(Icon::Dice, "Re-roll", true, reroll.reform(|()| String::new())) }
            </div>
        </section>
    }
}

fn example(link: &Link, name: &str) -> Link {
    let found = EXAMPLES.iter().find(|example| example.0 == name);
    Link::parse(&format!("#/{}?{}", link.page, found.map_or("", |example| example.1)))
}
