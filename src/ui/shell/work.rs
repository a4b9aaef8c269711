//! Remembers the user's work on each page, so that the menu returns to it.
//!
//! An example that a lesson or the welcome opens does not replace that work until the user edits
//! it outside the lesson. A link from another page or from a rule's verdict replaces it at once,
//! and the earlier work is then offered until the next edit.

use super::settings::{self, Modes};
use crate::document::draft::Draft;
use crate::document::link::Link;
use crate::lesson::Bookmark;
use crate::ui::pages::PAGES;
use crate::ui::parts::{kept, rule};

/// Where the page's latest example is kept.
fn example_key(link: &Link) -> String {
    format!("lent.{}", link.page)
}

/// Where the page's work is kept once another page's link has replaced it.
fn replaced_key(link: &Link) -> String {
    format!("displaced.{}", link.page)
}

pub fn of(page: &str) -> Option<Link> {
    kept::get(page)
}

pub fn is_example(link: &Link) -> bool {
    is_in_lesson(link) || kept::get(&example_key(link)) == Some(settings::for_page(link))
}

/// A sentence on what `link` shows, and the user's work that it hides. None in a lesson.
pub fn hidden_by(link: &Link) -> Option<(&'static str, Link)> {
    let (why, own) = match is_example(link) {
        true => ("This is an example. ", of(&link.page)?),
        false => {
            let own = rule::carrying(kept::get(&replaced_key(link))?, &link.value(Draft::rules));
            ("What you had here before is saved. ", own)
        }
    };
    (!is_in_lesson(link) && !is_opening(&own)).then_some((why, own))
}

/// Whether `link` holds no work: it is a bare page, or one as the menu opens it.
fn is_opening(link: &Link) -> bool {
    is_same_work(link, &Link::to(&link.page))
        || PAGES.iter().any(|page| is_same_work(link, &page.opening_link()))
}

/// Rules are ignored, since the menu adds them to every page's link.
fn is_same_work(one: &Link, other: &Link) -> bool {
    one.clone().without(Draft::rules) == other.clone().without(Draft::rules)
}

pub fn is_in_lesson(link: &Link) -> bool {
    !link.value(Bookmark::lesson).is_empty()
}

/// Saves the page's work before `link` replaces it. Work that is already saved stays, as that
/// is the user's own.
pub fn save_before(link: &Link) {
    let work = of(&link.page).filter(|work| !is_same_work(work, &settings::for_page(link)));
    let has_work = work.as_ref().is_some_and(|work| !is_opening(work));
    if has_work && kept::get(&replaced_key(link)).is_none() && !link.value(Modes::embed) {
        kept::set(&replaced_key(link), work);
    }
}

/// Stops offering the work that `link` replaced.
pub fn forget_replaced(link: &Link) {
    if !link.value(Modes::embed) {
        kept::set(&replaced_key(link), None);
    }
}

/// Records that `link` is shown in place of `earlier`. `is_edit` says that the user changed it.
pub fn record(earlier: &Link, link: &Link, is_edit: bool) {
    // An embedded page shares its storage with the tab round it.
    if link.value(Modes::embed) {
        return;
    }
    let own = settings::for_page(link);
    let stays_example = earlier.page == link.page && is_example(earlier);
    let may_be_example =
        earlier.page.is_empty() || is_in_lesson(earlier) || stays_example || is_example(link);
    let is_own = of(&link.page).as_ref() == Some(&own);
    if is_in_lesson(link) || (may_be_example && !is_edit && !is_own) {
        kept::set(&example_key(link), Some(own));
    } else {
        if earlier.page != link.page {
            save_before(link);
        }
        if kept::get(&replaced_key(link)).is_some_and(|work| is_same_work(&work, &own)) {
            forget_replaced(link);
        }
        kept::set(&example_key(link), None);
        kept::set(&link.page, Some(own));
        if is_edit && earlier.page == link.page {
            update_copies_of_rules(earlier, link);
        }
    }
}

/// The menu copies rules from page to page, so an edit must reach those copies.
fn update_copies_of_rules(earlier: &Link, link: &Link) {
    let (before, after) = (earlier.value(Draft::rules), link.value(Draft::rules));
    let replaced = replaced_key(link);
    let others = PAGES.iter().map(|page| page.id).filter(|&page| page != link.page);
    for name in others.chain([replaced.as_str()]).filter(|_| before != after) {
        kept::set(name, kept::get(name).map(|other| rule::following(other, &before, &after)));
    }
}
