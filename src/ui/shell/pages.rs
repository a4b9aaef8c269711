//! The list of pages.
//!
//! They are built into two modules, so that a first visit fetches only the half that it opens.

use super::elsewhere;
use crate::ui::pages::{adversary, lab, lessons, ratio, traces};
use crate::ui::parts::page::Page;

/// In the order of the menu, as one half knows them.
const fn pages(is_studies: bool) -> [Page; 6] {
    [
        only_if(!is_studies, lab::PAGING),
        only_if(!is_studies, lab::SERVERS),
        only_if(is_studies, ratio::PAGE),
        only_if(is_studies, adversary::PAGE),
        only_if(is_studies, traces::PAGE),
        lessons::PAGE,
    ]
}

/// The linker drops a view that no list names.
const fn only_if(is_here: bool, page: Page) -> Page {
    if is_here { page } else { Page { view: elsewhere::view, ..page } }
}

/// The pages as `src/bin/app.rs` has them.
pub static APP: &[Page] = &pages(false);
/// The pages as `src/bin/studies.rs` has them.
pub static STUDIES: &[Page] = &pages(true);

/// What a link that names no page means.
pub const FIRST: &str = lab::PAGING.id;
