//! A sweep on the pool of workers.

use std::cell::RefCell;
use std::rc::Rc;

use wasm_bindgen::JsValue;

use super::worker::{self, Progress, Running};
use crate::error::Result;
use crate::sweep::{RowCollector, Sweep};
use crate::task::Pace;
use crate::task::sweep::{Measured, PieceTask, SweepTask};

/// For all the workers together.
const MEMORY: u64 = 300_000_000;

/// Measures `sweep`, which `task` describes, and reports its rows a few times a second.
pub fn measure(
    task: &SweepTask,
    sweep: Rc<Sweep>,
    listen: impl Fn(Progress<Result<Measured>>) + 'static,
) -> Running {
    let (task, pieces, most) = (task.clone(), sweep.pieces(), sweep.most_at_once(MEMORY));
    let count = pieces.len();
    let piece = move |index: usize| PieceTask { sweep: task.clone(), piece: pieces[index].clone() };
    let state = RefCell::new((RowCollector::new(), Vec::new(), Pace::start()));
    worker::spawn_all(count, most, piece, &JsValue::NULL, move |progress| {
        let (collector, held, pace) = &mut *state.borrow_mut();
        let is_done = matches!(progress, Progress::Done);
        match progress {
            Progress::Update(Ok(outcomes)) => held.extend(outcomes),
            Progress::Update(Err(error)) | Progress::Failed(error) => {
                return listen(Progress::Failed(error));
            }
            Progress::Done => {}
        }
        if is_done || pace.is_due() {
            let rows = collector.add_all(&sweep, &std::mem::take(held));
            listen(Progress::Update(Ok(Measured { share: collector.done(), rows })));
        }
        if is_done {
            listen(Progress::Done);
        }
    })
}
