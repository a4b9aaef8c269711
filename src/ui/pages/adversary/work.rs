//! A task that runs in the worker for as long as a view wants it, with progress and Cancel.

use std::rc::Rc;

use wasm_bindgen::JsValue;
use yew::prelude::*;

use crate::best::{Best, Instance};
use crate::error::{Error, Result};
use crate::task::Task;
use crate::task::best::{BestUpdate, FindBest};
use crate::ui::parts::widgets::{button, progress};
use crate::ui::parts::worker::{self, Progress};

pub struct Work<U> {
    /// The latest of the current task.
    pub update: Option<Rc<U>>,
    pub error: Option<Error>,
    is_running: bool,
    is_wanted: bool,
    /// Cancels it, or starts it again.
    toggle: Callback<()>,
}

impl<U> Work<U> {
    /// What to show until the result has come. `done` is from 0 to 1, if it is known.
    pub fn status(&self, label: String, done: Option<f64>) -> Html {
        match self.is_running {
            _ if self.error.is_some() || !self.is_wanted => Html::default(),
            true => progress(label, done, self.toggle.clone()),
            false => {
                html! { <div class="row">{ "Cancelled." }{ button("Start again", self.toggle.clone()) }</div> }
            }
        }
    }
}

/// `task` is an error if the settings make none, and None if none is wanted.
#[hook]
pub fn use_work<T, U>(task: Option<Result<T>>) -> Work<U>
where
    T: Task<Update = Result<U>> + PartialEq,
    U: 'static,
{
    let (task, mistake) = match task.transpose() {
        Ok(task) => (task.map(Rc::new), None),
        Err(error) => (None, Some(error)),
    };
    // Each is stored with its task, so that a new task never shows an old result.
    let received = use_state(|| None::<(Rc<T>, Result<Rc<U>>)>);
    let stopped = use_state(|| None::<Rc<T>>);
    let running = task.clone().filter(|task| stopped.as_ref() != Some(task));
    let (receive, stop) = (received.setter(), stopped.setter());
    use_effect_with(running.clone(), move |running| {
        let worker = running.clone().map(|task| {
            stop.set(None);
            worker::spawn(&*Rc::clone(&task), &JsValue::NULL, move |progress| match progress {
                Progress::Update(update) => {
                    receive.set(Some((Rc::clone(&task), update.map(Rc::new))))
                }
                Progress::Done => stop.set(Some(Rc::clone(&task))),
                Progress::Failed(error) => {
                    receive.set(Some((Rc::clone(&task), Err(error))));
                    stop.set(Some(Rc::clone(&task)));
                }
            })
        });
        move || drop(worker)
    });
    let latest = received
        .as_ref()
        .filter(|(about, _)| Some(about) == task.as_ref())
        .map(|(_, own)| own.clone());
    Work {
        update: latest.clone().and_then(Result::ok),
        error: mistake.or(latest.and_then(Result::err)),
        is_running: running.is_some(),
        is_wanted: task.is_some(),
        toggle: Callback::from(move |()| stopped.set(running.clone())),
    }
}

/// The search for the best possible ratio of a space.
#[hook]
pub fn use_best(instance: Option<Result<Instance>>) -> Work<BestUpdate> {
    use_work(instance.map(|instance| instance.map(FindBest)))
}

impl Work<BestUpdate> {
    pub fn best(&self) -> Option<&Best> {
        match self.update.as_deref()? {
            BestUpdate::Found(best) => Some(best),
            BestUpdate::SoFar(_) => None,
        }
    }

    pub fn progress(&self) -> Html {
        match self.update.as_deref() {
            Some(BestUpdate::Found(_)) => Html::default(),
            Some(BestUpdate::SoFar(ratio)) => {
                self.status(format!("The best ratio is {ratio} so far"), None)
            }
            None => self.status("Finding the best ratio".to_owned(), None),
        }
    }
}
