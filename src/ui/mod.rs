//! The browser app.

mod mount;
mod pages;
mod parts;
mod shell;

pub use crate::task::serve;
pub use mount::{mount, start};
pub use shell::pages::{APP, GAMES, PLOTS};
