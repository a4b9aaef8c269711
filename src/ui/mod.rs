//! The browser app.

mod pages;
mod parts;
mod shell;

pub use crate::task::serve;
use parts::browser;

pub fn start() {
    yew::set_custom_panic_hook(Box::new(|panic| browser::report_crash(&panic.to_string())));
    parts::settle::before_input();
    if let Some(root) = browser::document().get_element_by_id("app") {
        yew::Renderer::<shell::Shell>::with_root(root).render();
    }
}
