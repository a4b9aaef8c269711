//! The table of totals so far, and what they need said about them.

use yew::prelude::*;

use super::Scene;
use super::model::Action;
use super::moment::{Lane, Moment};
use super::settings::{Panel, Settings};
use crate::algorithm::Algorithm;
use crate::simulation::ratio;
use crate::space::{SpaceKind, number};
use crate::ui::parts::browser::{is_phone, reveal};
use crate::ui::parts::widgets::{algorithm_name, math, term};
use crate::wording::{counted, grouped, listed};

pub fn view(scene: &Scene) -> Html {
    let Scene { model, run, moment, send } = *scene;
    let setting = run.setting;
    let expected = run.expected.get(model.player.step);
    let row = |lane: &Lane| {
        let bound = run.scenario.problem.bound(&lane.algorithm, setting);
        let proven = if lane.algorithm.is_opt() { String::new() } else { bound.to_string() };
        html! {
            <tr>
                { row_heading(&lane.algorithm, setting.space, send) }
                <td>{ lane.tally.faults }</td>
                <td title={number::exact(lane.tally.cost)}>{ number::brief(lane.tally.cost) }</td>
                <td>{ ratio_text(lane, moment) }</td>
                if let Some(&expected) = expected {
                    <td>{ if lane.algorithm.has_exact_expectation(setting.space) { number::rounded(expected) } else { String::new() } }</td>
                }
                <td class="muted">{ math(&proven) }</td>
            </tr>
        }
    };
    let is_above = |lane: &&Lane| {
        let bound = run.scenario.problem.bound(&lane.algorithm, setting).value;
        ratio_of(lane, moment).zip(bound).is_some_and(|(ratio, bound)| ratio > bound + 1e-9)
    };
    let above: Vec<&Lane> = moment.lanes.iter().filter(is_above).collect();
    html! {
        <section class="card costs">
            <p class="hint so-far">{ format!("so far, after {} of {}", grouped(model.player.step), counted(run.len(), "request")) }</p>
            <div class="scrolls" tabindex="0" role="group" aria-label="Totals so far">
                <table>
                    <caption>{ "Costs" }</caption>
                    <thead>
                        <tr>
                            { for [("", "Algorithm"), ("fault", "Faults so\u{a0}far"), ("cost", "Cost so\u{a0}far"), ("ratio", "Cost ÷\u{a0}OPT")].map(heading) }
                            { for expected.map(|_| heading(("expected", "Expected"))) }
                            { heading(("proven", "Proven")) }
                        </tr>
                    </thead>
                    <tbody>{ for moment.lanes.iter().map(row) }</tbody>
                </table>
            </div>
            <p class="hint notes">{ notes(scene, &above).join(" ") }</p>
        </section>
    }
}

/// A column's heading, from its entry in the glossary (if it has one) and its text.
pub fn heading((entry, text): (&str, &'static str)) -> Html {
    html! { <th scope="col">{ if entry.is_empty() { text.into() } else { term(entry, text) } }</th> }
}

/// An algorithm's name, which shows its frames when it is tapped.
pub fn row_heading(algorithm: &Algorithm, kind: SpaceKind, send: &Callback<Action>) -> Html {
    let (id, send) = (algorithm.id().to_owned(), send.clone());
    let onclick = move |_| {
        send.emit(Action::Show(Settings::explain.to(id.as_str())));
        match (kind.is_cache(), is_phone()) {
            (true, true) => send.emit(Action::Show(Settings::panel.to(Panel::Table))),
            (true, false) => reveal(".frames"),
            _ => {}
        }
    };
    let title = format!("{} {}", algorithm.name(), algorithm.summary());
    html! { <th scope="row"><button class="named" {title} {onclick}>{ algorithm_name(algorithm) }</button></th> }
}

pub fn ratio_text(lane: &Lane, moment: &Moment) -> String {
    ratio_of(lane, moment).map_or("–".to_owned(), |ratio| format!("{ratio:.2}"))
}

fn ratio_of(lane: &Lane, moment: &Moment) -> Option<f64> {
    ratio(number::to_f64(lane.tally.cost), number::to_f64(moment.optimum.cost))
}

fn notes(scene: &Scene, above: &[&Lane]) -> Vec<String> {
    let Scene { model, run, moment, .. } = *scene;
    let (setting, step) = (run.setting, model.player.step);
    let mut notes = Vec::new();
    if setting.space.is_cache() {
        notes.push("Faults count every miss; cost counts only what is evicted.".to_owned());
    }
    if !run.expected.is_empty() {
        notes.push(format!(
            "Expected is Marker’s exact mean cost over all coins; this run used seed {}.",
            run.scenario.seed
        ));
    }
    if moment.optimum.cost == 0 {
        notes.push("OPT has paid nothing, so there is no ratio.".to_owned());
    } else if !moment.lanes.iter().any(|lane| lane.algorithm.is_opt()) {
        notes.push(format!("Ratios are to OPT’s cost of {}.", number::brief(moment.optimum.cost)));
    }
    if setting.h < setting.k {
        notes.push(format!(
            "OPT has h = {} against k = {}, so a ratio can be below 1.",
            setting.h, setting.k
        ));
    } else if step < run.len()
        && moment.lanes.iter().any(|lane| lane.tally.cost < moment.optimum.cost)
    {
        notes.push("OPT is behind for now: it has paid early to save later.".to_owned());
    }
    if !above.is_empty() {
        let names: Vec<_> = above.iter().map(|lane| lane.algorithm.name().to_owned()).collect();
        let luck = if above.iter().any(|lane| lane.algorithm.is_randomised()) {
            ", and with coins it holds on average"
        } else {
            ""
        };
        notes.push(format!(
            "{} can be above the proven ratio, because that allows an additive constant{luck}.",
            listed(&names)
        ));
    }
    notes
}
