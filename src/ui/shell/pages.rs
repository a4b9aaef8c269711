//! The list of pages.
//!
//! They are built into several modules, so that a first visit fetches only the one that it opens.

use super::elsewhere;
use crate::ui::pages::{adversary, lab, lessons, ratio, traces};
use crate::ui::parts::page::Page;

/// Each has its entry point in `src/bin`.
#[derive(Clone, Copy)]
enum Module {
    App,
    Games,
    Plots,
}

/// In the order of the menu, as the module `own` knows them.
const fn pages(own: Module) -> [Page; 6] {
    [
        own.takes(Module::App, lab::PAGING),
        own.takes(Module::App, lab::SERVERS),
        own.takes(Module::Plots, ratio::PAGE),
        own.takes(Module::Games, adversary::PAGE),
        own.takes(Module::Plots, traces::PAGE),
        lessons::PAGE,
    ]
}

impl Module {
    /// Another module's page loses its view, which the linker then drops.
    const fn takes(self, home: Self, page: Page) -> Page {
        if self as u8 == home as u8 { page } else { Page { view: elsewhere::view, ..page } }
    }
}

/// The pages as `src/bin/app.rs` has them.
pub static APP: &[Page] = &pages(Module::App);
/// The pages as `src/bin/games.rs` has them.
pub static GAMES: &[Page] = &pages(Module::Games);
/// The pages as `src/bin/plots.rs` has them.
pub static PLOTS: &[Page] = &pages(Module::Plots);

/// What a link that names no page means.
pub const FIRST: &str = lab::PAGING.id;
