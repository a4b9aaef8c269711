//! Each page's own work, which the menu returns to.
//!
//! A lesson or the welcome only lends a page its example. That becomes the page's work once the
//! user changes it outside the lesson, and until then the earlier work is safe. What another page
//! or a rule's verdict hands over becomes the work at once, and the earlier work is offered until the next edit.

use super::settings::{self, Modes};
use crate::document::draft::Draft;
use crate::document::link::Link;
use crate::lesson::Bookmark;
use crate::ui::pages::PAGES;
use crate::ui::parts::{kept, rule};

/// The name under which the example that was last lent to a page is kept.
fn loan(link: &Link) -> String {
    format!("lent.{}", link.page)
}

/// The name under which the work is kept that another page's link took the place of.
fn displaced(link: &Link) -> String {
    format!("displaced.{}", link.page)
}

pub fn of(page: &str) -> Option<Link> {
    kept::get(page)
}

pub fn is_lent(link: &Link) -> bool {
    is_in_lesson(link) || kept::get(&loan(link)) == Some(settings::for_page(link))
}

/// The user's own work and a word on what stands in its place, unless that is a lesson.
pub fn behind(link: &Link) -> Option<(&'static str, Link)> {
    let (why, own) = match is_lent(link) {
        true => ("This is an example. ", of(&link.page)?),
        false => {
            let rules = link.value(Draft::rules);
            ("Yours is set aside. ", rule::carrying(kept::get(&displaced(link))?, &rules))
        }
    };
    let has_work = own.keys().any(|key| key != Draft::rules.name);
    (!is_in_lesson(link) && has_work).then_some((why, own))
}

/// The menu adds rules to a page's work, which is no loss.
fn is_same_work(one: &Link, other: &Link) -> bool {
    one.clone().without(Draft::rules) == other.clone().without(Draft::rules)
}

fn is_in_lesson(link: &Link) -> bool {
    !link.value(Bookmark::lesson).is_empty()
}

/// Keeps the page's work, as `link` is about to replace it. Work already set aside is the user's own.
pub fn set_aside(link: &Link) {
    let work = of(&link.page).filter(|work| !is_same_work(work, &settings::for_page(link)));
    let has_work = work.as_ref().is_some_and(|work| work.keys().next().is_some());
    if has_work && kept::get(&displaced(link)).is_none() && !link.value(Modes::embed) {
        kept::set(&displaced(link), work);
    }
}

/// The user has taken up what `link` shows, so the work that it replaced is no longer offered.
pub fn move_on(link: &Link) {
    if !link.value(Modes::embed) {
        kept::set(&displaced(link), None);
    }
}

/// Notes that `link` is shown in place of `earlier`, which `is_edit` if the user changed that.
pub fn note(earlier: &Link, link: &Link, is_edit: bool) {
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
        if earlier.page != link.page {
            set_aside(link);
        }
        if kept::get(&displaced(link)).is_some_and(|work| is_same_work(&work, &own)) {
            move_on(link);
        }
        kept::set(&loan(link), None);
        kept::set(&link.page, Some(own));
        if is_edit && earlier.page == link.page {
            follow_rules(earlier, link);
        }
    }
}

/// The menu carries rules from page to page, so an edit must reach their copies.
fn follow_rules(earlier: &Link, link: &Link) {
    let (before, after) = (earlier.value(Draft::rules), link.value(Draft::rules));
    let displaced = displaced(link);
    let others = PAGES.iter().map(|page| page.id).filter(|&page| page != link.page);
    for name in others.chain([displaced.as_str()]).filter(|_| before != after) {
        kept::set(name, kept::get(name).map(|other| rule::following(other, &before, &after)));
    }
}
