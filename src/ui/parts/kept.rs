//! Links to work that is not on the screen. They are kept for the life of the tab, through any reload.

use std::cell::RefCell;

use web_sys::Storage;

use super::browser::window;
use crate::document::link::Link;

thread_local! {
    /// Storage can be full or forbidden, and a long link is slow to read back from it.
    static KEPT: RefCell<Vec<(String, Option<Link>)>> = const { RefCell::new(Vec::new()) };
}

fn storage() -> Option<Storage> {
    window().session_storage().ok().flatten()
}

fn key(name: &str) -> String {
    format!("kserver-lab.kept.{name}")
}

pub fn get(name: &str) -> Option<Link> {
    KEPT.with_borrow_mut(|kept| {
        if let Some((_, link)) = kept.iter().find(|(own, _)| own == name) {
            return link.clone();
        }
        let stored = storage().and_then(|storage| storage.get_item(&key(name)).ok()?);
        let link = stored.filter(|text| !text.is_empty()).map(|text| Link::parse(&text));
        kept.push((name.to_owned(), link.clone()));
        link
    })
}

pub fn set(name: &str, link: Option<Link>) {
    let text = link.as_ref().map(Link::to_string).unwrap_or_default();
    let _ = storage().map(|storage| storage.set_item(&key(name), &text));
    KEPT.with_borrow_mut(|kept| {
        kept.retain(|(own, _)| own != name);
        kept.push((name.to_owned(), link));
    });
}
