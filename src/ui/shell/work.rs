//! Each page's own work, which the menu returns to.
//!
//! A lesson or the welcome only lends a page its example. That becomes the page's work once the
//! user changes it outside the lesson, and until then the earlier work is safe.

use super::settings::{self, Modes};
use crate::document::link::Link;
use crate::lesson::Bookmark;
use crate::ui::parts::kept;

/// The page that shows a lent example.
const LENT: &str = "lent";

pub fn of(page: &str) -> Option<Link> {
    kept::get(page)
}

pub fn is_lent(link: &Link) -> bool {
    is_in_lesson(link) || kept::get(LENT).is_some_and(|lent| lent.page == link.page)
}

fn is_in_lesson(link: &Link) -> bool {
    !link.value(Bookmark::lesson).is_empty()
}

/// Notes that `link` is shown in place of `earlier`, which `is_edit` if the user changed that.
pub fn note(earlier: &Link, link: &Link, is_edit: bool) {
    // An embedded page shares its storage with the tab round it.
    if link.value(Modes::embed) {
        return;
    }
    let own = settings::for_page(link);
    let stays_lent = earlier.page == link.page && is_lent(earlier);
    let is_example = earlier.page.is_empty() || is_in_lesson(earlier) || stays_lent;
    let is_own = of(&link.page).as_ref() == Some(&own);
    if is_in_lesson(link) || (is_example && !is_edit && !is_own) {
        kept::set(LENT, Some(Link::to(&link.page)));
    } else {
        kept::set(LENT, None);
        kept::set(&link.page, Some(own));
    }
}
