//! The page's side of a task. Cancelling one terminates its worker.

use std::cell::RefCell;
use std::rc::Rc;

use gloo_events::EventListener;
use js_sys::{Array, Uint8Array};
use wasm_bindgen::prelude::*;
use web_sys::{MessageEvent, Worker};

use super::browser;
use crate::error::Error;
use crate::task::{Task, encode};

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
