//! The explained algorithm's frames by time, as textbooks print them.

use std::ops::Range;
use std::rc::Rc;

use web_sys::Element;
use yew::prelude::*;

use super::model::Action;
use super::run::{Replays, Run};
use super::settings::{Settings, Step};
use super::{Scene, timeline};
use crate::algorithm::Event;
use crate::report::frames::{Column, Frames};
use crate::simulation::Problem;
use crate::ui::parts::download::save_text;
use crate::ui::parts::widgets::{button, colour_style};
use crate::wording::{counted, grouped};

const MOST_COLUMNS: usize = 40;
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
    html! { <FramesTable run={run.clone()} lane={model.focus()} {step} {known} send={send.clone()} /> }
}

#[derive(PartialEq, Properties)]
struct Props {
    run: Rc<Run>,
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

/// Scrolls the table, and not the page, until the current column shows.
fn reveal_current(scroller: &Element) -> Option<()> {
    let (view, cell) = (
        scroller.get_bounding_client_rect(),
        scroller.query_selector("th.now").ok()??.get_bounding_client_rect(),
    );
    if cell.left() < view.left() + view.width() / 4.0 || cell.right() > view.right() {
        scroller.set_scroll_left(
            scroller.scroll_left() + (cell.left() - view.left() - view.width() / 2.0) as i32,
        );
    }
    Some(())
}

#[component]
fn FramesTable(Props { run, lane, step, known, send }: &Props) -> Html {
    let scroller = use_node_ref();
    let (opening_step, is_whole) = (*use_memo((), |()| *step), *step == run.len());
    use_effect_with((scroller.clone(), *step), move |(scroller, step)| {
        // A table that opens finished is read from its start.
        let follows = !is_whole || *step != opening_step;
        scroller.cast::<Element>().filter(|_| follows).and_then(|table| reveal_current(&table));
    });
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
    let columns = || shown.clone().zip(&frames.columns);
    let frame = |slot: usize| {
        let cell = |(index, column): (usize, &Column)| {
            let class = classes!(
                when(index),
                (column.is_fault() && column.step.slot == slot).then_some("loaded")
            );
            html! { <td {class}>{ column.frames.get(slot).map_or("", |&page| names.name(page)) }</td> }
        };
        html! { <tr><th scope="row">{ format!("Frame {}", slot + 1) }</th>{ for columns().map(cell) }</tr> }
    };
    let request = |(index, column): (usize, &Column)| html! { <th scope="col" class={when(index)}>{ names.name(column.step.page) }</th> };
    let fault = |(index, column): (usize, &Column)| html! { <td class={when(index)}>{ if column.is_fault() { "F" } else { "" } }</td> };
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
                <span class="hint">{ format!("{} {}{extent}", counted(faults, "fault"), if *known == run.len() { "in all" } else { "so far" }) }</span>
                <details class="drop push small">
                    <summary>{ "Export" }</summary>
                    <div class="dropped stack">
                        { export("LaTeX", "tex", |frames| frames.to_latex()) }
                        { export("Markdown", "md", |frames| frames.to_markdown()) }
                        { export("CSV", "csv", |frames| frames.to_csv()) }
                    </div>
                </details>
            </div>
            <div ref={scroller} class="scrolls" tabindex="0" role="group" aria-label="Frames by time">
                <table aria-labelledby="frames-title">
                    <thead><tr><th scope="row">{ "Request" }</th>{ for columns().map(request) }</tr></thead>
                    <tbody>{ for (0..frames.size).map(frame) }</tbody>
                    <tfoot><tr><th scope="row">{ "Fault" }</th>{ for columns().map(fault) }</tr></tfoot>
                </table>
            </div>
        </section>
    }
}
