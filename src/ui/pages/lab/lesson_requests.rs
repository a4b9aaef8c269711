//! A lesson's requests, all in view: as a wrapping row, or as a table with a row for each phase.

use std::ops::Range;

use yew::prelude::*;

use super::run::{Replays, Run};
use super::{Scene, timeline};
use crate::analysis::Class;
use crate::space::number::{rounded, to_f64};
use crate::ui::parts::widgets::{algorithm_name, prediction_label};

/// Lessons have fewer requests than this, but a link can put any sequence under a lesson.
const MAX_SHOWN: usize = 48;

/// The requests in view, cut where a phase begins.
fn phases_in_view(run: &Run, step: usize) -> Vec<Range<usize>> {
    let indices: Vec<_> = timeline::window(step, run.len(), MAX_SHOWN).collect();
    let phase = |index: &usize| run.phases.get(*index).map(|request| request.phase);
    indices.chunk_by(|a, b| phase(a) == phase(b)).map(|own| own[0]..own[0] + own.len()).collect()
}

fn request(scene: &Scene, index: usize, class: Option<&'static str>, below: Html) -> Html {
    let (step, label) = (scene.model.player.step, scene.run.scenario.problem.request_label(index));
    let names =
        format!("request-{} page-{label}{}", index + 1, if index == step { " next" } else { "" });
    html! {
        <span class={classes!("asked-for", class, (index >= step).then_some("ahead"))} data-name={names}
            aria-current={(index + 1 == step).then_some("step")}>
            <b>{ label }</b>{ " " }{ below }
        </span>
    }
}

pub fn sequence(scene: &Scene, has_phases: bool) -> Html {
    let (run, step) = (scene.run, scene.model.player.step);
    let with_prediction = |index: usize| {
        let below = run.predictions.get(index).map(|&[prediction, truth]| {
            let class = classes!("predicted", (prediction != truth).then_some("wrong"));
            html! { <small {class}>{ prediction_label(prediction) }</small> }
        });
        request(scene, index, None, below.unwrap_or_default())
    };
    let group = |indices: Range<usize>| match run.phases.get(indices.start).filter(|_| has_phases) {
        Some(first) => html! {
            <span class="phase" data-name={format!("phase-{}", first.phase)}>
                <small>{ format!("phase {}", first.phase) }</small>{ for indices.map(with_prediction) }
            </span>
        },
        None => indices.map(with_prediction).collect(),
    };
    html! {
        <div class="requests" role="group" aria-label="Sequence">
            { for phases_in_view(run, step).into_iter().map(group) }
        </div>
    }
}

/// Each algorithm's cost in each phase, and under each request that of the one being explained.
/// Marker's figures are expected costs.
pub fn by_phase(scene: &Scene, counts_new: bool) -> Option<Html> {
    let Scene { model, run, .. } = *scene;
    let Replays::Caches(replays) = &run.replays else { return None };
    let (served, algorithms) = (model.player.served(), &run.scenario.algorithms);
    let is_expected = |lane: usize| algorithms[lane].has_exact_expectation(run.setting.space);
    let paid = |lane: usize, indices: Range<usize>| -> f64 {
        let cost_after = |step| to_f64(replays[lane].cache_after(step).tally().cost);
        match is_expected(lane) {
            true => run.phases[indices].iter().map(|request| request.class.expected_cost()).sum(),
            false => cost_after(indices.end) - cost_after(indices.start),
        }
    };
    let figures = |indices: Range<usize>| {
        let indices = indices.start.min(served)..indices.end.min(served);
        let shown = |figure: f64| if indices.is_empty() { String::new() } else { rounded(figure) };
        let new = run.phases[indices.clone()].iter().filter(|request| request.class == Class::New);
        let cost = |lane: usize| {
            html! { <td data-name={algorithms[lane].id().to_owned()}>{ shown(paid(lane, indices.clone())) }</td> }
        };
        html! {
            <>
                if counts_new { <td data-name="m">{ shown(new.count() as f64) }</td> }
                <>{ for (0..algorithms.len()).map(cost) }</>
            </>
        }
    };
    let with_cost = |index: usize| {
        let class = run.phases[index].class;
        let cost = match class {
            _ if index >= served => String::new(),
            Class::Old { new, waiting } if is_expected(model.focus()) => format!("{new}/{waiting}"),
            _ => rounded(paid(model.focus(), index..index + 1)),
        };
        request(
            scene,
            index,
            counts_new.then(|| class.name()),
            html! { <small class="paid">{ cost }</small> },
        )
    };
    let row = |indices: Range<usize>| {
        let phase = run.phases[indices.start].phase;
        html! {
            <tr data-name={format!("phase-{phase}")}>
                <th scope="row">{ phase }</th>
                <td><div class="requests">{ for indices.clone().map(with_cost) }</div></td>
                { figures(indices) }
            </tr>
        }
    };
    let heading = |lane: usize| {
        html! { <th scope="col">{ algorithm_name(&algorithms[lane]) }if is_expected(lane) { <small>{ " expected" }</small> }</th> }
    };
    let phases = phases_in_view(run, served);
    Some(html! {
        <table class="by-phase" aria-label="Cost in each phase">
            <thead>
                <tr>
                    <th scope="col">{ "Phase" }</th>
                    <th scope="col">{ format!("Requests, and {}’s cost", algorithms[model.focus()].name()) }</th>
                    if counts_new { <th scope="col">{ "m" }<small>{ " new" }</small></th> }
                    <>{ for (0..algorithms.len()).map(heading) }</>
                </tr>
            </thead>
            <tbody>{ for phases.iter().cloned().map(row) }</tbody>
            if phases.len() > 1 {
                <tfoot><tr data-name="total"><th scope="row" colspan="2">{ "Total" }</th>{ figures(0..served) }</tr></tfoot>
            }
        </table>
    })
}
