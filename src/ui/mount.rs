//! Showing one module's pages, and making way for another's. static/boot.js says when.

use wasm_bindgen::JsValue;
use wasm_bindgen::closure::Closure;
use yew::Renderer;

use super::parts::page::Page;
use super::parts::{browser, settle};
use super::shell::{Props, Shell};

/// Runs once, before anything is shown.
pub fn start() {
    yew::set_custom_panic_hook(Box::new(|panic| browser::report_crash(&panic.to_string())));
    settle::before_input();
}

/// Shows the page that the address names, and returns the function that takes it away.
pub fn mount(pages: &'static [Page]) -> JsValue {
    let Some(root) = browser::document().get_element_by_id("app") else { return JsValue::NULL };
    let app = Renderer::<Shell>::with_root_and_props(root, Props { pages }).render();
    Closure::once_into_js(move || {
        app.destroy();
        settle::now();
    })
}
