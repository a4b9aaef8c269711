//! The one background of every exported picture: light, whatever the theme, unless the user asks.

use wasm_bindgen::JsCast;
use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::browser::document;

/// The choice is kept on the document's root, so that it outlasts a change of page.
const ATTRIBUTE: &str = "data-dark-exports";

pub fn is_dark() -> bool {
    document().document_element().is_some_and(|root| root.has_attribute(ATTRIBUTE))
}

pub fn switch() -> Html {
    let onchange = |_| {
        let _ = document().document_element().map(|root| root.toggle_attribute(ATTRIBUTE));
        // A page with two plots has two switches.
        let Ok(switches) = document().query_selector_all(".dark-exports") else { return };
        for switch in (0..switches.length()).filter_map(|index| switches.item(index)) {
            switch.unchecked_into::<HtmlInputElement>().set_checked(is_dark());
        }
    };
    html! { <label class="check"><input type="checkbox" class="dark-exports" checked={is_dark()} {onchange} /><span>{ "Dark background" }</span></label> }
}
