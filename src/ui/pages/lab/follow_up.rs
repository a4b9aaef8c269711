//! Answers a panel's query about the run: at once if that is quick, and otherwise in the worker.

use std::rc::Rc;

use wasm_bindgen::JsValue;
use yew::prelude::*;

use super::Scene;
use super::run::Run;
use crate::document::draft::Draft;
use crate::error::Result;
use crate::simulation::schedule::{Route, ScheduleQuery};
use crate::simulation::{Problem, ServerProblem};
use crate::task::follow_up::{FollowUp, Query};
use crate::task::record::QUICK_WORK;
use crate::ui::parts::widgets::{alert, progress};
use crate::ui::parts::worker::{self, Progress};

/// A run of servers, and the draft from which the worker can make it again.
#[derive(Clone, PartialEq)]
pub struct Source {
    pub run: Rc<Run>,
    /// None while the run is not the draft's.
    draft: Option<Rc<Draft>>,
    is_playing: bool,
}

impl Source {
    pub fn of(Scene { model, run, .. }: &Scene) -> Self {
        let draft = model.is_current().then(|| Rc::clone(&model.draft));
        Self { run: Rc::clone(run), draft, is_playing: model.player.is_playing }
    }

    pub fn problem(&self) -> &ServerProblem {
        match &self.run.scenario.problem {
            Problem::Servers(problem) => problem,
            Problem::Cache(_) => unreachable!("only the panels of servers ask"),
        }
    }
}

/// None without a query, and while the worker has it.
#[hook]
pub fn use_answer<Q>(
    source: &Source,
    query: Option<Q>,
    is_quick: bool,
) -> Option<Result<Rc<Q::Answer>>>
where
    Q: Query,
{
    let (asked, problem) = ((Rc::clone(&source.run), query), source.problem());
    let quick = use_memo(asked.clone(), |(_, query)| {
        query.as_ref().filter(|_| is_quick).map(|query| Rc::new(query.answer(problem)))
    });
    let slow = use_state(|| None);
    let setter = slow.setter();
    use_effect_with((asked.clone(), source.draft.clone()), move |(asked, draft)| {
        let task = draft.as_deref().zip(asked.1.as_ref()).filter(|_| !is_quick);
        let running = task.map(|(draft, query)| {
            let (task, asked) = (FollowUp(draft.clone(), query.clone()), asked.clone());
            worker::spawn(&task, &JsValue::NULL, move |progress| match progress {
                Progress::Update(answer) => setter.set(Some((asked.clone(), Ok(Rc::new(answer))))),
                Progress::Failed(error) => setter.set(Some((asked.clone(), Err(error)))),
                Progress::Done => {}
            })
        });
        move || drop(running)
    });
    let slow = slow.as_ref().filter(|(answered, _)| *answered == asked);
    Option::clone(&quick).map(Ok).or_else(|| slow.map(|(_, answer)| answer.clone()))
}

/// The routes of the cheapest schedule for `query`, or what to show until they are known.
#[hook]
pub fn use_schedule(
    source: &Source,
    query: Option<ScheduleQuery>,
    cancel: Callback<()>,
) -> Option<std::result::Result<Rc<Vec<Route>>, Html>> {
    let is_asked = query.is_some();
    let sites = source.run.setting.points;
    let is_quick = query.as_ref().is_some_and(|query| query.steps(sites) <= QUICK_WORK);
    // Each step of playback would start a worker and cancel the one before.
    let query = query.filter(|_| is_quick || !source.is_playing);
    let answer = use_answer(source, query, is_quick);
    is_asked.then(|| match answer {
        Some(answer) => answer.map_err(|error| alert(&error)),
        None if source.is_playing => {
            Err(html! { <p class="hint">{ "Pause to see the schedule." }</p> })
        }
        None => Err(progress("Finding the schedule".to_owned(), None, cancel)),
    })
}
