//! The browser app.

mod pages;
mod parts;
mod shell;

pub use crate::task::serve;

use parts::{browser, settle};

/// Shows the page that the address names.
pub fn start() {
    yew::set_custom_panic_hook(Box::new(|panic| browser::report_crash(&panic.to_string())));
    settle::before_input();
    if let Some(root) = browser::document().get_element_by_id("app") {
        yew::Renderer::<shell::Shell>::with_root(root).render();
    }
}
