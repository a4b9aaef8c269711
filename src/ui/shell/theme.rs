//! The light and dark themes. The system's is used until the user picks one.

use crate::ui::parts::browser::{document, matches_media, store, stored};

const STORAGE_KEY: &str = "kserver-lab.theme";
const ATTRIBUTE: &str = "data-theme";

fn apply(theme: &str) {
    if let Some(root) = document().document_element() {
        let _ = root.set_attribute(ATTRIBUTE, theme);
    }
}

pub fn restore() {
    if let Some(theme) = stored(STORAGE_KEY) {
        apply(&theme);
    }
}

pub fn toggle() {
    let chosen = document().document_element().and_then(|root| root.get_attribute(ATTRIBUTE));
    let is_dark = chosen
        .map_or_else(|| matches_media("(prefers-color-scheme: dark)"), |theme| theme == "dark");
    let theme = if is_dark { "light" } else { "dark" };
    apply(theme);
    store(STORAGE_KEY, theme);
}
