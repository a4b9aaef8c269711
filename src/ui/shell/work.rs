//! Each page's own work, which the menu returns to.
//!
//! A lesson or the welcome only lends a page its example. That becomes the page's work once the
//! user changes it outside the lesson, and until then the earlier work is safe.

use super::settings::{self, Modes};
use crate::document::draft::Draft;
use crate::document::link::Link;
use crate::lesson::Bookmark;
use crate::ui::parts::page::Page;
use crate::ui::parts::{kept, rule};

/// The name under which the example that was last lent to a page is kept.
fn loan(link: &Link) -> String {
    format!("lent.{}", link.page)
}

pub fn of(page: &str) -> Option<Link> {
    kept::get(page)
}

pub fn is_lent(link: &Link) -> bool {
    is_in_lesson(link) || kept::get(&loan(link)) == Some(settings::for_page(link))
}

/// The user's own work, while an example that is no lesson's stands in its place.
pub fn behind(link: &Link) -> Option<Link> {
    let is_replaced = is_lent(link) && !is_in_lesson(link);
    of(&link.page).filter(|own| is_replaced && own.keys().next().is_some())
}

fn is_in_lesson(link: &Link) -> bool {
    !link.value(Bookmark::lesson).is_empty()
}

/// Notes that `link` is shown in place of `earlier`, which `is_edit` if the user changed that.
pub fn note(pages: &[Page], earlier: &Link, link: &Link, is_edit: bool) {
    // An embedded page shares its storage with the tab round it.
    if link.value(Modes::embed) {
        return;
    }
    let own = settings::for_page(link);
    let stays_lent = earlier.page == link.page && is_lent(earlier);
    let is_example =
        earlier.page.is_empty() || is_in_lesson(earlier) || stays_lent || is_lent(link);
    let is_own = of(&link.page).as_ref() == Some(&own);
    if is_in_lesson(link) || (is_example && !is_edit && !is_own) {
        kept::set(&loan(link), Some(own));
    } else {
        kept::set(&loan(link), None);
        kept::set(&link.page, Some(own));
        if is_edit && earlier.page == link.page {
            follow_rules(pages, earlier, link);
        }
    }
}

/// The menu carries rules from page to page, so an edit must reach their copies.
fn follow_rules(pages: &[Page], earlier: &Link, link: &Link) {
    let (before, after) = (earlier.value(Draft::rules), link.value(Draft::rules));
    for page in pages.iter().filter(|page| before != after && page.id != link.page) {
        kept::set(page.id, of(page.id).map(|other| rule::following(other, &before, &after)));
    }
}
