//! The three modes that compute in the worker, and start as soon as their settings are right.

use wasm_bindgen::JsValue;
use yew::prelude::*;

use super::ModeProps;
use super::settings::{Mode, weights_of};
use crate::error::Result;
use crate::task::adversary::{Job, SEARCH_ROUNDS, Update};
use crate::ui::parts::widgets::{button, colour_style, progress};
use crate::ui::parts::worker::{self, Progress};
use crate::wording::grouped;

fn job_of(ModeProps { settings, arena, draft, .. }: &ModeProps) -> Result<Job> {
    let (draft, k) = (draft.clone(), arena.k);
    Ok(match settings.shown_mode() {
        Mode::Solve => Job::Solve(draft),
        Mode::Search => Job::Search { draft, length: settings.to_length(k)? },
        _ => {
            let weights = weights_of(&settings.weights, k)?;
            Job::Yao { weights, k, length: settings.to_length(k)?, seed: arena.seed }
        }
    })
}

#[component]
pub fn JobView(props: &ModeProps) -> Html {
    let job = job_of(props);
    // Each is stored with its job, so that a new job never shows an old result.
    let received = use_state(|| None::<(Job, Result<Update>)>);
    let stopped = use_state(|| None::<Job>);
    let running = job.clone().ok().filter(|job| stopped.as_ref() != Some(job));
    let (receive, stop) = (received.setter(), stopped.setter());
    use_effect_with(running.clone(), move |running| {
        let task = running.clone().map(|job| {
            stop.set(None);
            worker::spawn(&job.clone(), &JsValue::NULL, move |progress| match progress {
                Progress::Update(update) => receive.set(Some((job.clone(), update))),
                Progress::Done => stop.set(Some(job.clone())),
                Progress::Failed(error) => {
                    receive.set(Some((job.clone(), Err(error))));
                    stop.set(Some(job.clone()));
                }
            })
        });
        move || drop(task)
    });
    let received =
        received.as_ref().filter(|(about, _)| Ok(about) == job.as_ref()).map(|(_, update)| update);
    let (update, arena) = (received.and_then(|update| update.as_ref().ok()), &props.arena);
    let error = job.as_ref().err().or(received.and_then(|update| update.as_ref().err()));
    let (label, done) = match update {
        Some(Update::States(states)) => (format!("{} states", grouped(states)), None),
        Some(&Update::Searched(rounds, _)) => {
            ("Searching".to_owned(), Some(rounds as f64 / SEARCH_ROUNDS as f64))
        }
        _ => ("Working".to_owned(), None),
    };
    let is_whole = error.is_some()
        || matches!(
            update,
            Some(Update::Solved(..) | Update::Sampled(_) | Update::Searched(SEARCH_ROUNDS, _))
        );
    let status = match running {
        _ if is_whole => Html::default(),
        Some(job) => {
            progress(label, done, Callback::from(move |()| stopped.set(Some(job.clone()))))
        }
        None => {
            html! { <div class="row">{ "Cancelled." }{ button("Start again", Callback::from(move |()| stopped.set(None))) }</div> }
        }
    };
    html! {
        <section class="card stack game" aria-label="Result" style={colour_style(&arena.algorithm)}>
            { for error.map(|error| props.page.alert(error)) }
            { status }
            { match update {
                Some(Update::Solved(solution, laps)) => super::solve::view(arena, solution, laps),
                Some(Update::Searched(rounds, best)) => super::search::view(arena, *rounds, best),
                Some(Update::Sampled(yao)) => super::yao::view(arena.k, yao),
                Some(Update::States(_)) | None => Html::default(),
            } }
        </section>
    }
}
