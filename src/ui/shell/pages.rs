//! The list of pages.

use crate::ui::pages::{adversary, lab, lessons, ratio, traces};
use crate::ui::parts::page::Page;

/// In the order of the menu. A link that names no page means the first.
pub static PAGES: &[Page] =
    &[lab::PAGING, lab::SERVERS, ratio::PAGE, adversary::PAGE, traces::PAGE, lessons::PAGE];
