//! The list of pages.

use crate::ui::pages::{adversary, lab, lessons, ratio, traces};
use crate::ui::parts::page::Page;

/// In the order of the menu. The first opens by default.
pub static PAGES: &[Page] =
    &[lab::PAGING, lab::SERVERS, ratio::PAGE, adversary::PAGE, traces::PAGE, lessons::PAGE];
