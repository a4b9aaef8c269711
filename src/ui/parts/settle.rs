//! Keeping input from reaching a handler that is out of date.
//!
//! On a slow device Yew pauses between frames with updates still queued. A key or a click that came
//! in that pause would act on the state before the last one, and so undo it.
//!
//! Yew keeps `flush` behind its `test` feature, but it only runs the ordinary queue, and is safe between updates.

use std::pin::pin;
use std::task::{Context, Waker};

use gloo_events::{EventListener, EventListenerOptions};
use yew::scheduler::flush;

use super::browser::window;

/// From now on, queued updates are drawn before each piece of input is handled.
pub fn before_input() {
    for name in ["keydown", "beforeinput", "pointerdown", "click"] {
        let first = EventListenerOptions::run_in_capture_phase();
        EventListener::new_with_options(&window(), name, first, |event| {
            // A click made by the app itself can come in the middle of an update.
            if event.is_trusted() {
                // The first poll draws them all.
                let _ = pin!(flush()).poll(&mut Context::from_waker(Waker::noop()));
            }
        })
        .forget();
    }
}
