//! Yew hooks that several pages share.

use std::cell::Cell;

use gloo_events::{EventListener, EventListenerOptions};
use wasm_bindgen::prelude::*;
use web_sys::{Element, ResizeObserver};
use yew::prelude::*;

use super::browser::{document, is_presenting, window};
use crate::space::number;

thread_local! {
    static REM: Cell<f64> = const { Cell::new(16.0) };
    static IS_FOR_HALL: Cell<bool> = const { Cell::new(false) };
}

/// The root font size in pixels, which grows in present mode.
pub fn rem() -> f64 {
    REM.get()
}

/// Whether drawings are to be read from the back of a hall, and so grow into the room they have.
pub fn is_for_hall() -> bool {
    IS_FOR_HALL.get()
}

/// Reading it is slow, and it changes only when sizes do.
fn read_rem() -> Option<f64> {
    let style = window().get_computed_style(&document().document_element()?).ok()??;
    let size = style.get_property_value("font-size").ok()?;
    number::parse(size.trim_end_matches("px")).ok().map(number::to_f64)
}

/// The inner width and height of `node` in pixels, which are 0 until it has been laid out.
/// The node must be there from the component's first render on.
#[hook]
pub fn use_size(node: &NodeRef) -> (f64, f64) {
    let size = use_state_eq(|| (0.0, 0.0));
    let setter = size.setter();
    use_effect_with(node.clone(), move |node| {
        let watch = node.cast::<Element>().and_then(|element| {
            let measured = element.clone();
            let measure = move || {
                REM.set(read_rem().unwrap_or(rem()));
                IS_FOR_HALL.set(is_presenting());
                setter.set((measured.client_width().into(), measured.client_height().into()))
            };
            measure();
            let callback = Closure::<dyn Fn()>::new(measure);
            let observer = ResizeObserver::new(callback.as_ref().unchecked_ref()).ok()?;
            observer.observe(&element);
            Some((observer, callback))
        });
        move || drop(watch.inspect(|(observer, _)| observer.disconnect()))
    });
    *size
}

/// Offers `handler` every key pressed on the page. It returns whether it used the key.
#[hook]
pub fn use_keys(handler: Callback<KeyboardEvent, bool>) {
    let latest = use_mut_ref(|| handler.clone());
    *latest.borrow_mut() = handler;
    use_effect_with((), move |()| {
        let options = EventListenerOptions::enable_prevent_default();
        let listener =
            EventListener::new_with_options(&document(), "keydown", options, move |event| {
                let handler = latest.borrow().clone();
                let key = event.dyn_ref::<KeyboardEvent>().filter(|key| !key.default_prevented());
                if key.is_some_and(|key| handler.emit(key.clone())) {
                    event.prevent_default();
                }
            });
        move || drop(listener)
    });
}
