//! The table of totals so far, and what they need said about them.

use yew::prelude::*;

use super::Scene;
use super::moment::Lane;
use crate::error::listed;
use crate::simulation::ratio;
use crate::space::number;
use crate::ui::parts::widgets::{algorithm_name, math};

pub fn view(scene: &Scene) -> Html {
    let Scene { model, run, moment, .. } = *scene;
    let (setting, optimum) = (run.setting, number::to_f64(moment.optimum.cost));
    let expected = run.expected.get(model.player.step);
    let ratio_of = |lane: &Lane| ratio(number::to_f64(lane.tally.cost), optimum);
    let row = |lane: &Lane| {
        let bound = lane.algorithm.bound(setting);
        let proven = match bound.value {
            _ if lane.algorithm.is_opt() => String::new(),
            Some(value) => format!("{} = {}", bound.formula, number::rounded(value)),
            None => bound.formula.to_owned(),
        };
        html! {
            <tr>
                <th scope="row">{ algorithm_name(&lane.algorithm) }</th>
                <td>{ lane.tally.faults }</td>
                <td title={number::exact(lane.tally.cost)}>{ number::brief(lane.tally.cost) }</td>
                <td>{ ratio_of(lane).map_or("–".to_owned(), |ratio| format!("{ratio:.2}")) }</td>
                if let Some(&expected) = expected {
                    <td>{ if lane.algorithm.has_exact_expectation(setting.space) { number::rounded(expected) } else { String::new() } }</td>
                }
                <td class="muted">{ math(&proven) }</td>
            </tr>
        }
    };
    let is_above = |lane: &&Lane| {
        let bound = lane.algorithm.bound(setting).value;
        ratio_of(lane).zip(bound).is_some_and(|(ratio, bound)| ratio > bound + 1e-9)
    };
    let above: Vec<&Lane> = moment.lanes.iter().filter(is_above).collect();
    html! {
        <section class="card costs">
            <div class="scrolls" tabindex="0" role="group" aria-label="Totals so far">
                <table>
                    <caption>{ "Costs" }</caption>
                    <thead>
                        <tr>
                            { for ["Algorithm", "Faults", "Cost", "Ratio"].map(heading) }
                            { for expected.map(|_| heading("Expected")) }
                            { heading("Proven") }
                        </tr>
                    </thead>
                    <tbody>{ for moment.lanes.iter().map(row) }</tbody>
                </table>
            </div>
            <p class="hint">{ notes(scene, &above).join(" ") }</p>
        </section>
    }
}

fn heading(text: &'static str) -> Html {
    html! { <th scope="col">{ text }</th> }
}

fn notes(scene: &Scene, above: &[&Lane]) -> Vec<String> {
    let Scene { model, run, moment, .. } = *scene;
    let (setting, step) = (run.setting, model.player.step);
    let mut notes = vec![match setting.space.is_cache() {
        true => "Faults count every miss; cost counts only what is evicted.".to_owned(),
        false => {
            "Faults count the requests that needed a move; cost is the distance moved.".to_owned()
        }
    }];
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
