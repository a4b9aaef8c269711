//! Which lessons the user has taken to their end, in this browser.

use crate::ui::parts::browser::{store, stored};

const STORAGE_KEY: &str = "kserver-lab.finished-lessons";

pub fn contains(id: &str) -> bool {
    stored(STORAGE_KEY).is_some_and(|ids| ids.split(' ').any(|own| own == id))
}

pub fn add(id: &str) {
    if !contains(id) {
        store(STORAGE_KEY, format!("{} {id}", stored(STORAGE_KEY).unwrap_or_default()).trim());
    }
}
