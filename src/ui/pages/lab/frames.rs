//! The explained algorithm's frames by time, as textbooks print them.

use std::ops::Range;
use std::rc::Rc;

use yew::prelude::*;

use super::model::Action;
use super::run::{Replays, Run};
use super::settings::{Settings, Step};
use super::{Scene, timeline};
use crate::algorithm::Event;
use crate::document::draft::Draft;
use crate::report::frames::{Column, Frames};
use crate::simulation::Problem;
use crate::ui::parts::download::save_text;
use crate::ui::parts::hooks::{rem, use_size};
use crate::ui::parts::widgets::{button, colour_style};
use crate::wording::{counted, grouped};

const MOST_COLUMNS: usize = 40;
/// Of the first column, in rem.
const HEADING_WIDTH: f64 = 4.0;
/// Exports are built at once, so they are held to this many cells.
const MOST_EXPORTED_CELLS: usize = 500_000;

pub fn view(scene: &Scene) -> Html {
    let Scene { model, run, send, .. } = *scene;
    if run.phases.is_empty() {
        return Html::default();
    }
    // Redrawing the whole table would cost fast playback its frames, so it waits for the pause.
    let is_hurried = model.player.is_playing && model.player.motion.is_none();
    let Step(paused_at) = model.link.value(Settings::step).get().unwrap_or_default();
    let step = if is_hurried { paused_at.min(run.len()) } else { model.player.step };
    let known = if model.is_quiz() { step.min(run.len()) } else { run.len() };
    html! { <FramesTable run={run.clone()} draft={model.is_current().then(|| model.draft.clone())} lane={model.focus()} {step} {known} send={send.clone()} /> }
}

#[derive(PartialEq, Properties)]
struct Props {
    run: Rc<Run>,
    /// What the run came from, unless it is out of date.
    draft: Option<Rc<Draft>>,
    lane: usize,
    step: usize,
    /// How many requests it may show.
    known: usize,
    send: Callback<Action>,
}

fn frames_of(run: &Run, lane: usize, requests: Range<usize>) -> Option<Frames<'_>> {
    match (&run.replays, &run.scenario.problem) {
        (Replays::Caches(replays), Problem::Cache(problem)) => {
            Some(Frames::of(&replays[lane], &problem.names, requests))
        }
        _ => None,
    }
}

/// The requests as they were typed, if they are addresses.
fn addresses_of(draft: &Draft) -> Option<Vec<String>> {
    let space = draft.to_space().ok().filter(|_| draft.has_addresses())?;
    Some(draft.lists(&space).ok()?.requests.iter().map(str::to_owned).collect())
}

/// How many of `count` columns go in each block of a table `width` rem wide, where the longest
/// name has `letters`. The blocks are of about one length, as a textbook wraps them.
fn columns_in_a_block(count: usize, letters: usize, width: f64) -> usize {
    let column = (0.65 * letters as f64 + 0.5).max(1.35);
    let fitting = (((width - HEADING_WIDTH) / column) as usize).max(1);
    count.div_ceil(count.div_ceil(fitting).max(1)).max(1)
}

#[component]
fn FramesTable(Props { run, draft, lane, step, known, send }: &Props) -> Html {
    let node = use_node_ref();
    let (width, _) = use_size(&node);
    let addresses = use_memo(draft.clone(), |draft| addresses_of(draft.as_ref()?));
    let shown = timeline::window(*step, *known, MOST_COLUMNS);
    let (Some(frames), Replays::Caches(replays), Problem::Cache(problem)) =
        (frames_of(run, *lane, shown.clone()), &run.replays, &run.scenario.problem)
    else {
        return Html::default();
    };
    let (algorithm, names) = (&replays[*lane].algorithm, &problem.names);
    let when = |index: usize| {
        (index + 1 == *step).then_some("now").or((index >= *step && *step > 0).then_some("ahead"))
    };
    let address = |index: usize| Option::as_ref(&addresses)?.get(index);
    let letters = frames
        .columns
        .iter()
        .flat_map(|column| &column.frames)
        .map(|&page| names.name(page).chars().count())
        .chain(shown.clone().filter_map(|index| Some(address(index)?.len() * 4 / 5)))
        .max();
    let columns: Vec<(usize, &Column)> = shown.clone().zip(&frames.columns).collect();
    let per_block = columns_in_a_block(columns.len(), letters.unwrap_or(1), width / rem());
    let block = |columns: &[(usize, &Column)]| {
        let frame = |slot: usize| {
            let cell = |&(index, column): &(usize, &Column)| {
                let is_loaded = column.is_fault() && column.step.slot == slot;
                html! { <td class={classes!(when(index), is_loaded.then_some("loaded"))}>{ column.frames.get(slot).map_or("", |&page| names.name(page)) }</td> }
            };
            html! { <tr><th scope="row">{ format!("Frame {}", slot + 1) }</th>{ for columns.iter().map(cell) }</tr> }
        };
        let request = |&(index, column): &(usize, &Column)| html! { <th scope="col" class={when(index)}>{ names.name(column.step.page) }</th> };
        let typed = |&(index, _): &(usize, &Column)| html! { <td class={when(index)}>{ for address(index) }</td> };
        let fault = |&(index, column): &(usize, &Column)| html! { <td class={when(index)}>{ if column.is_fault() { "F" } else { "" } }</td> };
        html! {
            <tbody>
                if addresses.is_some() {
                    <tr class="addresses-row"><th scope="row">{ "Address" }</th>{ for columns.iter().map(typed) }</tr>
                }
                <tr><th scope="row">{ if addresses.is_some() { "Page" } else { "Request" } }</th>{ for columns.iter().map(request) }</tr>
                { for (0..frames.size).map(frame) }
                <tr><th scope="row">{ "Fault" }</th>{ for columns.iter().map(fault) }</tr>
            </tbody>
        }
    };
    let faults =
        replays[*lane].steps[..*known].iter().filter(|step| step.event != Event::Hit).count();
    let extent = match shown.len() == *known {
        true => String::new(),
        false => format!(", showing {} to {}", grouped(shown.start + 1), grouped(shown.end)),
    };
    let export = |label, extension: &'static str, write: fn(&Frames) -> String| {
        let (run, lane, send) = (Rc::clone(run), *lane, send.clone());
        button(
            label,
            Callback::from(move |()| {
                if run.len() * run.scenario.k > MOST_EXPORTED_CELLS {
                    let cause =
                        format!("the table has more than {} cells", grouped(MOST_EXPORTED_CELLS));
                    return send.emit(Action::Refuse(
                        crate::Error::new(cause, "Export a shorter sequence").at("frames"),
                    ));
                }
                let text = frames_of(&run, lane, 0..run.len()).map(|frames| write(&frames));
                save_text(
                    &format!("frames-{}.{extension}", run.scenario.algorithms[lane].id()),
                    "text/plain",
                    &text.unwrap_or_default(),
                );
            }),
        )
    };
    html! {
        <section class="card frames" style={colour_style(algorithm)}>
            <div class="row">
                <h2 id="frames-title">{ format!("{}’s frames", algorithm.name()) }</h2>
                <span class="hint">{ format!("{} {}{}{extent}", counted(faults, "fault"), if *known == run.len() { "in all" } else { "so far" }, if algorithm.is_randomised() { ", in one run" } else { "" }) }</span>
                <details class="drop push small">
                    <summary>{ "Export" }</summary>
                    <div class="dropped stack">
                        { export("LaTeX", "tex", |frames| frames.to_latex()) }
                        { export("Markdown", "md", |frames| frames.to_markdown()) }
                        { export("CSV", "csv", |frames| frames.to_csv()) }
                    </div>
                </details>
            </div>
            <div ref={node} class="scrolls" tabindex="0" role="group" aria-label="Frames by time">
                <table aria-labelledby="frames-title">
                    { for columns.chunks(per_block).map(block) }
                </table>
            </div>
        </section>
    }
}
