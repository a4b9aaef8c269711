//! The modes that give one result from the worker, and start as soon as their settings are right.

use yew::prelude::*;

use super::ModeProps;
use super::settings::{Mode, weights_of};
use super::work::{use_best, use_work};
use crate::error::Result;
use crate::task::adversary::{Job, SEARCH_ROUNDS, Update};
use crate::ui::parts::widgets::colour_style;
use crate::wording::grouped;

fn job_of(ModeProps { settings, arena, draft, .. }: &ModeProps) -> Result<Job> {
    let (draft, k) = (draft.clone(), arena.k);
    Ok(match settings.shown_mode() {
        Mode::Solve => Job::Solve(draft),
        Mode::Search => Job::Search { draft, length: settings.to_length(arena)? },
        _ => {
            let weights = weights_of(&settings.weights, k)?;
            Job::Yao { weights, k, length: settings.to_length(arena)?, seed: arena.seed }
        }
    })
}

#[component]
pub fn JobView(props: &ModeProps) -> Html {
    let (arena, is_solve) = (&props.arena, props.settings.shown_mode() == Mode::Solve);
    // The ratio of `best` is the upper bound, so it needs no game of its own.
    let work = use_work((!(is_solve && arena.algorithm.is_best())).then(|| job_of(props)));
    let best =
        use_best((is_solve && super::solve::needs_best(arena)).then(|| arena.best_instance()));
    let update = work.update.as_deref();
    let status = match update {
        Some(Update::Solved(..) | Update::Sampled(_) | Update::Searched(SEARCH_ROUNDS, _)) => {
            Html::default()
        }
        Some(Update::States(states)) => work.status(format!("{} states", grouped(states)), None),
        Some(&Update::Searched(rounds, _)) => {
            work.status("Searching".to_owned(), Some(rounds as f64 / SEARCH_ROUNDS as f64))
        }
        None => work.status("Working".to_owned(), None),
    };
    html! {
        <section class="card stack game" aria-label="Result" style={colour_style(&arena.algorithm)}>
            { for work.error.iter().map(|error| props.page.alert(error)) }
            { status }
            { match update {
                Some(Update::Solved(solution, laps)) => super::solve::view(props, Some((solution, laps)), &best),
                _ if is_solve => super::solve::view(props, None, &best),
                Some(Update::Searched(rounds, found)) => super::search::view(arena, *rounds, found),
                Some(Update::Sampled(yao)) => super::yao::view(arena.k, yao),
                Some(Update::States(_)) | None => Html::default(),
            } }
        </section>
    }
}
