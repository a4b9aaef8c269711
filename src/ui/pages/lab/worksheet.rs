//! A sheet of exercises to print, with its key on a page of its own.

use yew::prelude::*;

use super::model::Action;
use super::moment::Moment;
use super::run::Run;
use super::settings::{Panel, Settings};
use super::{Scene, animation, exercise};
use crate::document::draft::Draft;
use crate::document::metrics;
use crate::error::{Error, Result};
use crate::space::{SpaceKind, number};
use crate::task::record;
use crate::text::field::whole_number;
use crate::ui::parts::browser::{new_seed, window};
use crate::ui::parts::widgets::{alert, button};
use crate::wording::counted;

const EXERCISES: u64 = 4;

pub fn view(scene: &Scene) -> Html {
    let Scene { model, run, send, .. } = *scene;
    let (lane, draft) = (model.focus(), &model.draft);
    let algorithm = &run.scenario.algorithms[lane];
    let first = whole_number(&model.link.value(Settings::exercise)).unwrap_or(1);
    let (mut questions, mut key, mut task) = (Vec::new(), Vec::new(), String::new());
    for number in (0..EXERCISES).map(|index| first.wrapping_add(index)) {
        let own = Draft {
            algorithms: algorithm.id().to_owned(),
            ..exercise::numbered(draft, run, number)
        };
        match worked(&own) {
            Ok(run) => {
                task = instructions(&own, &run);
                questions.push(table(&run, number, false));
                key.push(table(&run, number, true));
            }
            Err(error) => {
                (questions, key) = (vec![alert(&error)], Vec::new());
                break;
            }
        }
    }
    let rule = format!("{} {}.", algorithm.name(), algorithm.summary());
    html! {
        <div class="worksheet stack">
            <div class="row not-printed">
                { button("Back to the quiz", send.reform(|()| Action::Show(Settings::panel.to(Panel::Quiz)))) }
                { animation::explain_tabs(scene) }
                <span class="push" />
                { button("Other exercises", send.reform(|()| Action::Show(Settings::exercise.to(new_seed().to_string())))) }
                <button class="primary" onclick={|_| drop(window().print())}>{ "Print" }</button>
            </div>
            <section class="card" aria-label="Exercises">
                <h2>{ format!("Exercises on {}", algorithm.name()) }</h2>
                <p>{ rule }{ " " }{ task }</p>
                { for questions }
            </section>
            <section class="card key" aria-label="Key">
                <h2>{ format!("Key to the exercises on {}", algorithm.name()) }</h2>
                if algorithm.is_randomised() {
                    <p>{ "It tosses coins, so each table is one run of those that are right." }</p>
                } else if algorithm.is_opt() || !run.setting.space.is_cache() {
                    <p>{ "Where two choices tie, the other is right too." }</p>
                }
                { for key }
            </section>
        </div>
    }
}

fn worked(draft: &Draft) -> Result<std::rc::Rc<Run>> {
    let scenario = draft.to_scenario()?;
    record::check(&scenario)?;
    Run::if_quick(scenario).map_err(|_| {
        Error::new("this is too large to work by hand", "Use fewer servers, or another algorithm")
    })
}

fn instructions(draft: &Draft, run: &Run) -> String {
    let (kind, k) = (run.setting.space, run.scenario.k);
    let definition = match (metrics::definition(kind), draft.weights.trim()) {
        (Some(definition), _) => (definition.in_words)(&draft.metric),
        (None, weights) if kind == SpaceKind::Weighted && !weights.is_empty() => {
            format!("A page weighs 1, except: {weights}")
        }
        (None, _) => String::new(),
    };
    let task = if kind.is_cache() {
        format!(
            "The cache has {} and starts empty. Write what it holds after each request, and mark each fault.",
            counted(k, "frame")
        )
    } else {
        let start = Moment::of(run, 0).lanes[0].holdings(&run.scenario.problem).join(", ");
        format!(
            "The space is a {}, and the servers start on {start}. Write where they are after each request, and the cost so far.",
            kind.id()
        )
    };
    match definition.trim() {
        "" => task,
        definition => format!("{task} {}.", definition.replace('\n', "; ")),
    }
}

fn table(run: &Run, number: u64, is_filled: bool) -> Html {
    let (problem, is_cache) = (&run.scenario.problem, run.setting.space.is_cache());
    let size = run.scenario.size_for(&run.scenario.algorithms[0]);
    let (site, last) = if is_cache { ("Frame", "Fault") } else { ("Server", "Cost") };
    let mut rows: Vec<_> =
        (1..=size).map(|index| (format!("{site} {index}"), Vec::new())).collect();
    rows.push((last.to_owned(), Vec::new()));
    let mut tally = Moment::of(run, 0).lanes[0].tally;
    for served in 1..=run.len() {
        let lane = &Moment::of(run, served).lanes[0];
        let mut column = lane.holdings(problem);
        column.resize(size, String::new());
        column.push(match is_cache {
            true => if lane.tally.faults > tally.faults { "F" } else { "" }.to_owned(),
            false => number::brief(lane.tally.cost),
        });
        for ((_, row), cell) in rows.iter_mut().zip(column) {
            row.push(html! { <td>{ if is_filled { cell } else { String::new() } }</td> });
        }
        tally = lane.tally;
    }
    let faults = tally.faults as usize;
    let result = match run.setting.space {
        _ if !is_filled => String::new(),
        SpaceKind::Paging => {
            format!(": {}, {}", counted(faults, "fault"), counted(run.len() - faults, "hit"))
        }
        _ => format!(": cost {}", number::brief(tally.cost)),
    };
    let request = |index| html! { <th scope="col">{ problem.request_label(index) }</th> };
    let row = |(name, cells): (String, Vec<Html>)| html! { <tr><th scope="row">{ name }</th>{ for cells }</tr> };
    html! {
        <table>
            <caption>{ format!("Exercise {number}{result}") }</caption>
            <thead><tr><th scope="row">{ "Request" }</th>{ for (0..run.len()).map(request) }</tr></thead>
            <tbody>{ for rows.into_iter().map(row) }</tbody>
        </table>
    }
}
