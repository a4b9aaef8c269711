//! Work that can outlast a frame, and the worker that runs it.
//!
//! A task is one file that keeps the contract, and one line in `TASKS`.

pub mod adversary;
pub mod averages;
pub mod best;
pub mod best_line;
mod contract;
pub mod exact;
pub mod follow_up;
pub mod generate;
mod gif;
pub mod open_file;
pub mod open_point;
pub mod record;
pub mod sweep;
pub mod trace;
pub mod verdict;

pub use contract::{Pace, Task, encode};

use js_sys::{Array, Uint8Array};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::spawn_local;
use web_sys::{DedicatedWorkerGlobalScope, MessageEvent};

use crate::report::gif::GifFrame;
use crate::simulation::schedule::ScheduleQuery;
use follow_up::{CheckpointQuery, FollowUp};

type Entry = (&'static str, fn(&[u8], JsValue));

/// Every task that the worker knows.
static TASKS: &[Entry] = &[
    entry::<adversary::Job>(),
    entry::<averages::AveragesTask>(),
    entry::<best::BestRatios>(),
    entry::<best::ChainTrials>(),
    entry::<best::FindBest>(),
    entry::<best_line::BestLine>(),
    entry::<exact::ExactTask>(),
    entry::<FollowUp<CheckpointQuery>>(),
    entry::<FollowUp<ScheduleQuery>>(),
    entry::<generate::Generate>(),
    entry::<GifFrame>(),
    entry::<open_file::Open>(),
    entry::<open_point::OpenPoint>(),
    entry::<record::Record>(),
    entry::<sweep::PieceTask>(),
    entry::<trace::TraceTask>(),
    entry::<verdict::Judge>(),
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
