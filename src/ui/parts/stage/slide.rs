//! The clock that animates the move of a server.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use gloo_render::{AnimationFrame, request_animation_frame};
use yew::prelude::*;

use crate::ui::parts::browser::matches_media;

type Pending = Rc<RefCell<Option<AnimationFrame>>>;

thread_local! {
    static HELD: Cell<Option<f64>> = const { Cell::new(None) };
}

/// While this is set, a slide is drawn at that point and not by the clock.
pub fn hold_slides(progress: Option<f64>) {
    HELD.set(progress);
}

/// Runs from 0 to 1 in `duration_ms` each time that `motion` changes. It is 1 while that is None.
#[hook]
pub fn use_slide(motion: Option<usize>, duration_ms: f64) -> f64 {
    let motion = motion
        .filter(|_| HELD.get().is_none() && !matches_media("(prefers-reduced-motion: reduce)"));
    let state = use_state(|| (None, 1.0));
    let setter = state.setter();
    use_effect_with(motion, move |&motion| {
        let pending = Pending::default();
        if motion.is_some() {
            let report = Callback::from(move |progress| setter.set((motion, progress)));
            next_frame(&pending, None, duration_ms, report);
        } else {
            setter.set((None, 1.0));
        }
        move || drop(pending.take())
    });
    match *state {
        _ if motion.is_none() => HELD.get().unwrap_or(1.0),
        (current, progress) if current == motion => progress,
        _ => 0.0,
    }
}

fn next_frame(pending: &Pending, started: Option<f64>, duration_ms: f64, report: Callback<f64>) {
    let again = Rc::clone(pending);
    let frame = request_animation_frame(move |now| {
        let started = started.unwrap_or(now);
        let progress = ((now - started) / duration_ms).min(1.0);
        if progress < 1.0 {
            next_frame(&again, Some(started), duration_ms, report.clone());
        }
        report.emit(progress);
    });
    pending.replace(Some(frame));
}
