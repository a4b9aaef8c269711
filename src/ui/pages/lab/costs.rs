//! The table of totals so far, and what they need said about them.

use std::rc::Rc;

use yew::prelude::*;

use super::Scene;
use super::model::Action;
use super::moment::{Lane, Moment};
use super::remarks::{self, Figure, use_averages};
use super::run::Run;
use super::settings::{Panel, Settings};
use crate::algorithm::Algorithm;
use crate::simulation::ratio;
use crate::space::{SpaceKind, number};
use crate::ui::parts::browser::{is_phone, reveal};
use crate::ui::parts::widgets::{algorithm_name, math, term};
use crate::wording::{counted, grouped};

pub fn view(scene: &Scene) -> Html {
    let Scene { model, run, moment, send } = *scene;
    html! { <Costs run={Rc::clone(run)} moment={Rc::clone(moment)} step={model.player.step} send={send.clone()} /> }
}

#[derive(PartialEq, Properties)]
struct Props {
    run: Rc<Run>,
    moment: Rc<Moment>,
    step: usize,
    send: Callback<Action>,
}

#[component]
fn Costs(Props { run, moment, step, send }: &Props) -> Html {
    use_averages(run);
    let (setting, step) = (run.setting, *step);
    let has_expected = run.scenario.algorithms.iter().any(Algorithm::is_randomised);
    let row = |(index, lane): (usize, &Lane)| {
        let bound = run.scenario.problem.bound(&lane.algorithm, setting);
        let proven = if lane.algorithm.is_opt() { String::new() } else { bound.to_string() };
        let expected = match run.averaging.of(index) {
            Some(Ok(own)) => own.written(own.after[step].cost, own.after[step].cost_margin),
            Some(Err(_)) => "–".to_owned(),
            None if lane.algorithm.is_randomised() => "…".to_owned(),
            None => String::new(),
        };
        let said = [
            remarks::one_run(run, moment, index, step, Figure::Ratio),
            remarks::above_bound(run, moment, index, step),
        ];
        html! {
            <>
                <tr>
                    { row_heading(&lane.algorithm, setting.space, send) }
                    <td>{ lane.tally.faults }</td>
                    <td title={number::exact(lane.tally.cost)}>{ number::brief(lane.tally.cost) }</td>
                    <td>{ ratio_text(lane, moment) }</td>
                    if has_expected { <td class="expected">{ expected }</td> }
                    <td class="muted">{ math(&proven) }</td>
                </tr>
                { remarks::row(5 + usize::from(has_expected), said) }
            </>
        }
    };
    html! {
        <section class="card costs" aria-busy={run.averaging.is_busy().then_some("true")}>
            <p class="hint so-far">{ format!("so far, after {} of {}", grouped(step), counted(run.len(), "request")) }</p>
            <div class="scrolls" tabindex="0" role="group" aria-label="Totals so far">
                <table>
                    <caption>{ "Costs" }</caption>
                    <thead>
                        <tr>
                            { for [("", "Algorithm"), ("fault", "Faults so\u{a0}far"), ("cost", "Cost so\u{a0}far"), ("ratio", "Cost ÷\u{a0}OPT")].map(heading) }
                            if has_expected { { heading(("expected", "Expected")) } }
                            { heading(("proven", "Proven")) }
                        </tr>
                    </thead>
                    <tbody>{ for moment.lanes.iter().enumerate().map(row) }</tbody>
                </table>
            </div>
            <p class="hint notes">{ notes(run, moment, step).join(" ") }</p>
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
    let ratio = ratio(number::to_f64(lane.tally.cost), number::to_f64(moment.optimum.cost));
    ratio.map_or("–".to_owned(), |ratio| format!("{ratio:.2}"))
}

fn notes(run: &Run, moment: &Moment, step: usize) -> Vec<String> {
    let setting = run.setting;
    let mut notes = Vec::new();
    if setting.space.is_cache() {
        notes.push("Faults count every miss; cost counts only what is evicted.".to_owned());
    }
    if run.scenario.algorithms.iter().any(Algorithm::is_randomised) {
        notes.push(format!(
            "Expected is the mean cost over all coins; this run used seed {}.",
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
    notes
}
