//! The page's side of tasks, on one worker or a pool of them. Cancelling terminates the workers.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use gloo_events::EventListener;
use js_sys::{Array, Uint8Array};
use wasm_bindgen::prelude::*;
use web_sys::{MessageEvent, Worker};

use super::browser;
use crate::error::Error;
use crate::task::{Task, encode};

/// More would take longer to start than they save.
const MOST_WORKERS: usize = 16;

pub enum Progress<U> {
    Update(U),
    Done,
    /// A worker could not start, or died.
    Failed(Error),
}

thread_local! {
    /// The workers that finished last, in their order, kept because starting one takes time.
    static IDLE: RefCell<Vec<Worker>> = const { RefCell::new(Vec::new()) };
}

/// Tasks under way. Dropping it cancels them, and nothing more is heard of them.
pub struct Running {
    pool: Rc<Pool>,
    _listeners: Vec<EventListener>,
}

impl Drop for Running {
    fn drop(&mut self) {
        terminate(self.pool.workers.take());
    }
}

struct Pool {
    /// Empty once the tasks are over.
    workers: RefCell<Vec<Worker>>,
    count: usize,
    started: Cell<usize>,
    finished: Cell<usize>,
    message: Box<dyn Fn(usize) -> JsValue>,
    listen: Box<dyn Fn(Progress<Vec<u8>>)>,
}

pub fn spawn<T: Task>(
    task: &T,
    attachment: &JsValue,
    listen: impl Fn(Progress<T::Update>) + 'static,
) -> Running {
    let message = message(task, attachment);
    start(1, 1, Box::new(move |_| message.clone()), decoding::<T>(listen))
}

/// Runs `task(0)` to `task(count − 1)`, each as soon as a worker is free, on a worker for each core
/// but at most `most_workers`. Updates come in any order, and `Done` comes once, after them all.
/// Workers are reused in order, so the first keeps what an earlier task left in it.
pub fn spawn_all<T: Task>(
    count: usize,
    most_workers: usize,
    task: impl Fn(usize) -> T + 'static,
    attachment: &JsValue,
    listen: impl Fn(Progress<T::Update>) + 'static,
) -> Running {
    let attachment = attachment.clone();
    let message = move |index| message(&task(index), &attachment);
    start(count, most_workers.min(cores()), Box::new(message), decoding::<T>(listen))
}

pub fn cores() -> usize {
    (browser::window().navigator().hardware_concurrency() as usize).clamp(1, MOST_WORKERS)
}

fn message<T: Task>(task: &T, attachment: &JsValue) -> JsValue {
    Array::of3(&T::NAME.into(), &encode(task), attachment).into()
}

fn decoding<T: Task>(
    listen: impl Fn(Progress<T::Update>) + 'static,
) -> Box<dyn Fn(Progress<Vec<u8>>)> {
    Box::new(move |progress| {
        listen(match progress {
            Progress::Update(bytes) => {
                Progress::Update(postcard::from_bytes(&bytes).unwrap_throw())
            }
            Progress::Done => Progress::Done,
            Progress::Failed(error) => Progress::Failed(error),
        });
    })
}

fn start(
    count: usize,
    most_workers: usize,
    message: Box<dyn Fn(usize) -> JsValue>,
    listen: Box<dyn Fn(Progress<Vec<u8>>)>,
) -> Running {
    let (wanted, mut workers) = (count.min(most_workers.max(1)), IDLE.take());
    // Spare workers would hold on to their memory.
    terminate(workers.split_off(wanted.min(workers.len())));
    workers.extend((workers.len()..wanted).filter_map(|_| browser::new_worker().ok()));
    let (started, finished) = Default::default();
    let pool =
        Pool { workers: RefCell::new(workers.clone()), count, started, finished, message, listen };
    let (pool, mut listeners) = (Rc::new(pool), Vec::new());
    for worker in &workers {
        for name in ["message", "error", "unfetched"] {
            let (pool, own) = (Rc::clone(&pool), worker.clone());
            listeners.push(EventListener::new(worker, name, move |event| match name {
                _ if pool.workers.borrow().is_empty() => {}
                "message" => pool.hear(&own, event.unchecked_ref::<MessageEvent>().data()),
                "error" => pool.fail(stopped()),
                _ => pool.fail(unfetched()),
            }));
        }
    }
    if count == 0 {
        (pool.listen)(Progress::Done);
    } else if workers.is_empty() || !workers.iter().all(|worker| pool.feed(worker)) {
        pool.fail(stopped());
    }
    Running { pool, _listeners: listeners }
}

impl Pool {
    /// Gives `worker` the next task, if there is one. False if that fails.
    fn feed(&self, worker: &Worker) -> bool {
        let next = self.started.replace(self.started.get() + 1);
        next >= self.count || worker.post_message(&(self.message)(next)).is_ok()
    }

    /// An update, or the null that ends a task.
    fn hear(&self, worker: &Worker, data: JsValue) {
        if let Ok(bytes) = data.dyn_into::<Uint8Array>() {
            return (self.listen)(Progress::Update(bytes.to_vec()));
        }
        self.finished.set(self.finished.get() + 1);
        if self.finished.get() == self.count {
            terminate(IDLE.replace(self.workers.take()));
            (self.listen)(Progress::Done);
        } else if !self.feed(worker) {
            self.fail(stopped());
        }
    }

    fn fail(&self, error: Error) {
        terminate(self.workers.take());
        (self.listen)(Progress::Failed(error));
    }
}

fn terminate(workers: Vec<Worker>) {
    workers.iter().for_each(Worker::terminate);
}

fn stopped() -> Error {
    let cause = "the background worker stopped, for lack of memory or through a bug in the lab";
    Error::new(cause, "Try a smaller input, or use the command line")
}

fn unfetched() -> Error {
    let remedy = "Check the connection, and reload the page";
    Error::new("the background worker could not be fetched", remedy)
}
