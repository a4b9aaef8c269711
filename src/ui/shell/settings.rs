//! The parameters that any page's link may have.

use crate::document::draft::Draft;
use crate::document::link::Link;
use crate::document::settings::{Linked, settings};
use crate::lesson::Bookmark;
use crate::ui::parts::rule::Editing;

settings! {
    /// How the page is framed.
    pub struct Modes {
        pub present: bool,
        pub embed: bool,
    }
}

pub fn keys() -> Vec<&'static str> {
    [Bookmark::keys(), Modes::keys(), Editing::keys()].concat()
}

/// `link` as its page sees it.
pub fn for_page(link: &Link) -> Link {
    keys().iter().fold(link.clone(), |link, key| link.with(key, ""))
}

/// A page's new link, under the lesson and the modes of the `current` one.
pub fn from_page(link: Link, current: &Link) -> Link {
    keys().iter().fold(link, |link, key| link.with_value_from(current, key))
}

/// The rule editor's new link, in the modes of the `current` one. An edit stays in its lesson, but
/// a verdict's link to other requests opens the full lab.
pub fn from_editor(link: Link, current: &Link) -> Link {
    let editing = Editing::read(&link);
    let mut link = from_page(link, current);
    editing.write(&mut link);
    if link.page != current.page || link.value(Draft::requests) != current.value(Draft::requests) {
        return link.without(Bookmark::lesson).without(Bookmark::part);
    }
    link
}

/// `link` as the lesson's guide sees it.
pub fn for_guide(link: &Link) -> Link {
    link.clone().without(Modes::present).without(Modes::embed)
}

/// The guide's new link, in the modes of the `current` one.
pub fn from_guide(mut link: Link, current: &Link) -> Link {
    Modes::read(current).write(&mut link);
    link
}
