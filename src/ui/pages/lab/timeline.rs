//! The requests in a row, banded by phase, with the buttons that edit them.

use std::ops::Range;
use std::rc::Rc;

use yew::prelude::*;

use super::model::Action;
use super::run::Run;
use super::{Scene, arcs, builder, predictions};
use crate::analysis::proof::Proof;
use crate::ui::parts::hooks::use_size;
use crate::ui::parts::stage::{rem, shortened};
use crate::ui::parts::widgets::{Icon, icon, icon_button, prediction_label, prose};

const LONGEST_LABEL: usize = 10;

pub fn view(scene: &Scene) -> Html {
    let Scene { model, run, send, .. } = *scene;
    let step = model.player.step;
    let opt_lane = Some(model.focus()).filter(|&lane| run.scenario.algorithms[lane].is_opt());
    html! {
        <>
            <div class="timeline-bar">
                <Timeline run={run.clone()} {step} is_quiz={model.is_quiz()} {opt_lane} send={send.clone()} />
                <div class="timeline-buttons not-on-stage">
                    { icon_button(Icon::Undo, "Undo", model.can_undo(), send.reform(|()| Action::Undo)) }
                    { icon_button(Icon::Redo, "Redo", model.can_redo(), send.reform(|()| Action::Redo)) }
                    <button class="build" title="Build the sequence by clicking" aria-pressed={model.is_building.to_string()}
                        onclick={send.reform(|_| Action::ToggleBuilder)}>{ icon(Icon::Edit) }{ "Build" }</button>
                </div>
            </div>
            if !run.predictions.is_empty() {
                <div class="predictions">
                    <p class="hint">{ predictions::key(run) }</p>
                    { predictions::bar(&model.draft, run.setting.space, send) }
                </div>
            }
            if model.is_building { { builder::view(scene) } }
        </>
    }
}

/// The `capacity` requests to show at `step`. It turns by half pages, so the eye can follow.
pub fn window(step: usize, length: usize, capacity: usize) -> Range<usize> {
    let half = (capacity / 2).max(1);
    // A narrow timeline spends its room on what is to come.
    let behind = if capacity < 8 { 0 } else { capacity / 4 };
    let first =
        (step.saturating_sub(1 + behind) / half * half).min(length.saturating_sub(capacity));
    first..(first + capacity).min(length)
}

#[derive(PartialEq, Properties)]
struct TimelineProps {
    run: Rc<Run>,
    step: usize,
    /// A new phase ahead would give a miss away.
    is_quiz: bool,
    /// OPT's lane, if OPT is being explained.
    opt_lane: Option<usize>,
    send: Callback<Action>,
}

#[component]
fn Timeline(TimelineProps { run, step, is_quiz, opt_lane, send }: &TimelineProps) -> Html {
    let node = use_node_ref();
    let (width, _) = use_size(&node);
    let longest = use_memo(Rc::clone(run), |run| {
        let lengths = (0..run.len().min(500))
            .map(|index| run.scenario.problem.request_label(index).chars().count());
        let predictions = run
            .predictions
            .iter()
            .take(500)
            .map(|&[prediction, _]| (prediction_label(prediction).len() * 3).div_ceil(4));
        lengths.chain(predictions).max().unwrap_or(1).min(LONGEST_LABEL)
    });
    let cell = (0.7 + 0.75 * *longest as f64).max(2.0);
    let proof = opt_lane.and_then(|lane| run.proof(lane));
    let matching = proof.as_deref().and_then(Proof::optimal);
    // Arcs need a column before the first request, in place of the dots there.
    let margins = if matching.is_some() { 1.1 + cell } else { 2.2 };
    let shown = window(*step, run.len(), ((width / rem() - margins) / cell).max(1.0) as usize);

    let labels: Vec<_> =
        shown.clone().map(|index| run.scenario.problem.request_label(index)).collect();
    let short = shortened(&labels.iter().map(String::as_str).collect::<Vec<_>>(), LONGEST_LABEL);
    let request = |index: usize| {
        let (label, short) = (&labels[index - shown.start], &short[index - shown.start]);
        let onclick = send.reform(move |_| Action::Seek(index + 1));
        html! {
            <button class={classes!((index >= *step).then_some("ahead"))} tabindex="-1" {onclick}
                aria-current={(index + 1 == *step).then_some("step")} aria-label={format!("Request {}: {label}", index + 1)}>
                { short }
            </button>
        }
    };
    let phase_of = |index: usize| {
        run.phases.get(index).filter(|_| !is_quiz || index < *step).map(|request| request.phase)
    };
    let indices: Vec<usize> = shown.clone().collect();
    let band = |indices: &[usize]| {
        let phase = phase_of(indices[0]);
        let title =
            phase.map(
                |phase| {
                    if indices.len() > 1 { format!("phase {phase}") } else { phase.to_string() }
                },
            );
        html! {
            <div class={classes!("band", matching.map(|_| "matched"), phase.map(|phase| if phase % 2 == 0 { "even" } else { "odd" }))}>
                { for title.map(|title| html! { <span>{ prose(&title, indices[0] == shown.start) }</span> }) }
                { for matching.map(|proof| arcs::view(proof, shown.clone(), *step)) }
                <div>{ for indices.iter().copied().map(request) }</div>
                <div>{ for indices.iter().map(|&index| predictions::cell(run, index, send)) }</div>
            </div>
        }
    };
    let class = classes!(
        "timeline",
        (shown.start > 0 && matching.is_none()).then_some("more-before"),
        (shown.end < run.len()).then_some("more-after")
    );
    html! {
        <div ref={node} {class} role="group" aria-label="Sequence" style={format!("--cell:{cell}rem")}>
            { for indices.chunk_by(|&a, &b| phase_of(a) == phase_of(b)).map(band) }
            if indices.is_empty() { <span class="hint">{ "No requests yet." }</span> }
        </div>
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_window_always_holds_the_current_request() {
        for (capacity, step) in
            (1..12).flat_map(|capacity| (1..=40).map(move |step| (capacity, step)))
        {
            assert!(
                super::window(step, 40, capacity).contains(&(step - 1)),
                "{capacity} at {step}"
            );
        }
    }
}
