//! The pages. None imports another.

pub mod adversary;
pub mod lab;
pub mod lessons;
pub mod ratio;
pub mod traces;

use super::parts::page::Page;

/// In the order of the menu. A link that names no page means the first.
pub static PAGES: &[Page] =
    &[lab::PAGING, lab::SERVERS, ratio::PAGE, adversary::PAGE, traces::PAGE, lessons::PAGE];
