//! The light and dark themes. The system's is used until the user picks one.

use web_sys::Storage;

use crate::ui::parts::browser::{document, matches_media, window};

const STORAGE_KEY: &str = "kserver-lab.theme";
const ATTRIBUTE: &str = "data-theme";

fn storage() -> Option<Storage> {
    window().local_storage().ok().flatten()
}

fn apply(theme: &str) {
    if let Some(root) = document().document_element() {
        let _ = root.set_attribute(ATTRIBUTE, theme);
    }
}

pub fn restore() {
    if let Some(theme) = storage().and_then(|storage| storage.get_item(STORAGE_KEY).ok().flatten())
    {
        apply(&theme);
    }
}

pub fn toggle() {
    let chosen = document().document_element().and_then(|root| root.get_attribute(ATTRIBUTE));
    let is_dark = chosen
        .map_or_else(|| matches_media("(prefers-color-scheme: dark)"), |theme| theme == "dark");
    let theme = if is_dark { "light" } else { "dark" };
    apply(theme);
    if let Some(storage) = storage() {
        let _ = storage.set_item(STORAGE_KEY, theme);
    }
}
