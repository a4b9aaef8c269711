//! Work that can outlast a frame, run in a worker. Cancelling it terminates the worker.

use std::cell::RefCell;
use std::rc::Rc;

use gloo_events::EventListener;
use js_sys::{Array, Date, Uint8Array};
use serde::Serialize;
use serde::de::DeserializeOwned;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::spawn_local;
use web_sys::{DedicatedWorkerGlobalScope, MessageEvent, Worker};

use super::browser;
use crate::error::Error;

pub trait Task: Serialize + DeserializeOwned + 'static {
    /// Its name in `TASKS`.
    const NAME: &str;
    type Update: Serialize + DeserializeOwned;

    /// Runs in the worker first, for work that must wait on the browser.
    async fn prepare(&self, _attachment: &JsValue, _send: &mut dyn FnMut(Self::Update)) {}

    /// Runs in the worker. `attachment` is whatever was given to `spawn`, such as a file.
    fn run(self, attachment: JsValue, send: &mut dyn FnMut(Self::Update));
}

type Entry = (&'static str, fn(&[u8], JsValue));

/// Every task that the worker knows.
static TASKS: &[Entry] = &[
    entry::<crate::ui::pages::lab::Record>(),
    entry::<crate::ui::pages::lab::Generate>(),
    entry::<crate::ui::pages::lab::Open>(),
    entry::<crate::ui::pages::ratio::SweepTask>(),
    entry::<crate::ui::pages::ratio::OpenTask>(),
    entry::<crate::ui::pages::ratio::ExactTask>(),
    entry::<crate::ui::pages::adversary::Job>(),
    entry::<crate::ui::pages::traces::TraceTask>(),
];

const fn entry<T: Task>() -> Entry {
    (T::NAME, |bytes, attachment| {
        let task: T = postcard::from_bytes(bytes).unwrap_throw();
        spawn_local(async move {
            let mut send = |update| reply(&encode(&update));
            task.prepare(&attachment, &mut send).await;
            task.run(attachment, &mut send);
            reply(&JsValue::NULL);
        });
    })
}

/// Spaces out a task's updates, as each of them redraws the page.
pub struct Pace {
    due: f64,
}

impl Pace {
    const EVERY_MS: f64 = 100.0;

    pub fn start() -> Self {
        Self { due: Date::now() + Self::EVERY_MS }
    }

    pub fn is_due(&mut self) -> bool {
        let is_due = Date::now() >= self.due;
        if is_due {
            *self = Self::start();
        }
        is_due
    }
}

pub enum Progress<U> {
    Update(U),
    Done,
    /// The worker could not start, or died.
    Failed(Error),
}

thread_local! {
    /// A worker that has finished its task, kept because starting one takes time.
    static IDLE: RefCell<Option<Worker>> = const { RefCell::new(None) };
}

/// A task under way. Dropping it cancels the task, and nothing more is heard of it.
pub struct Running {
    /// Empty once the task is done.
    worker: Rc<RefCell<Option<Worker>>>,
    _listeners: Vec<EventListener>,
}

impl Drop for Running {
    fn drop(&mut self) {
        if let Some(worker) = self.worker.take() {
            worker.terminate();
        }
    }
}

pub fn spawn<T: Task>(
    task: &T,
    attachment: &JsValue,
    listen: impl Fn(Progress<T::Update>) + 'static,
) -> Running {
    let decode = move |progress: Progress<Vec<u8>>| {
        listen(match progress {
            Progress::Update(bytes) => {
                Progress::Update(postcard::from_bytes(&bytes).unwrap_throw())
            }
            Progress::Done => Progress::Done,
            Progress::Failed(error) => Progress::Failed(error),
        });
    };
    start(&Array::of3(&T::NAME.into(), &encode(task), attachment), Rc::new(decode))
}

fn start(message: &JsValue, listen: Rc<dyn Fn(Progress<Vec<u8>>)>) -> Running {
    let worker = IDLE.take().or_else(|| browser::new_worker().ok());
    let Some(worker) = worker.filter(|worker| worker.post_message(message).is_ok()) else {
        listen(Progress::Failed(stopped()));
        return Running { worker: Rc::default(), _listeners: Vec::new() };
    };
    let busy = Rc::new(RefCell::new(Some(worker.clone())));
    let fail_on = |event: &'static str, error: fn() -> Error| {
        let (busy, listen) = (Rc::clone(&busy), Rc::clone(&listen));
        EventListener::new(&worker, event, move |_| {
            if let Some(worker) = busy.take() {
                worker.terminate();
                listen(Progress::Failed(error()));
            }
        })
    };
    let (on_error, on_unfetched) = (fail_on("error", stopped), fail_on("unfetched", unfetched));
    let own = Rc::clone(&busy);
    let on_message = EventListener::new(&worker, "message", move |event| {
        if own.borrow().is_none() {
            return;
        }
        match event.unchecked_ref::<MessageEvent>().data().dyn_into::<Uint8Array>() {
            Ok(bytes) => listen(Progress::Update(bytes.to_vec())),
            Err(_) => {
                if let Some(spare) = IDLE.replace(own.take()) {
                    spare.terminate();
                }
                listen(Progress::Done);
            }
        }
    });
    Running { worker: busy, _listeners: vec![on_error, on_unfetched, on_message] }
}

fn stopped() -> Error {
    let cause = "the background worker stopped, most likely for lack of memory";
    Error::new(cause, "Try a smaller input, or use the command line")
}

fn unfetched() -> Error {
    let remedy = "Check the connection and try again, or reload the page";
    Error::new("the background worker could not be fetched", remedy)
}

fn encode(value: &impl Serialize) -> JsValue {
    Uint8Array::from(&postcard::to_allocvec(value).unwrap_throw()[..]).into()
}

fn reply(message: &JsValue) {
    js_sys::global()
        .unchecked_into::<DedicatedWorkerGlobalScope>()
        .post_message(message)
        .unwrap_throw();
}

/// Runs in the worker: takes each task that arrives, and ends it with a null.
pub fn serve() {
    let on_message = Closure::<dyn Fn(MessageEvent)>::new(|event: MessageEvent| {
        let message: Array = event.data().unchecked_into();
        let name = message.get(0).as_string().unwrap_or_default();
        let (_, run) = TASKS.iter().find(|(known, _)| *known == name).unwrap_throw();
        run(&message.get(1).unchecked_into::<Uint8Array>().to_vec(), message.get(2));
    });
    let scope: DedicatedWorkerGlobalScope = js_sys::global().unchecked_into();
    scope.set_onmessage(Some(on_message.into_js_value().unchecked_ref()));
}
