//! Work that is set aside. It is kept for the life of the tab, through any reload.

use std::cell::RefCell;

use web_sys::Storage;

use super::browser::{KEPT_BY_HOST, window};
use crate::document::link::Link;

thread_local! {
    /// A long link is slow to read back.
    static KEPT: RefCell<Vec<(String, Option<Link>)>> = const { RefCell::new(Vec::new()) };
}

fn storage() -> Option<Storage> {
    window().session_storage().ok().flatten()
}

fn key(name: &str) -> String {
    format!("kserver-lab.kept.{name}")
}

/// For when another module may have changed what is kept.
pub fn reread() {
    KEPT.take();
}

pub fn get(name: &str) -> Option<Link> {
    KEPT.with_borrow_mut(|kept| {
        if let Some((_, link)) = kept.iter().find(|(own, _)| own == name) {
            return link.clone();
        }
        // Storage can be full or forbidden.
        let stored = (KEPT_BY_HOST.with(|host| host.get(&name.into())).as_string())
            .or_else(|| storage()?.get_item(&key(name)).ok()?);
        let link = stored.filter(|text| !text.is_empty()).map(|text| Link::parse(&text));
        kept.push((name.to_owned(), link.clone()));
        link
    })
}

pub fn set(name: &str, link: Option<Link>) {
    let text = link.as_ref().map(Link::to_string).unwrap_or_default();
    let _ = storage().map(|storage| storage.set_item(&key(name), &text));
    KEPT_BY_HOST.with(|host| host.set(&name.into(), &text.into()));
    KEPT.with_borrow_mut(|kept| {
        kept.retain(|(own, _)| own != name);
        kept.push((name.to_owned(), link));
    });
}
