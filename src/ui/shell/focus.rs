//! Where the keyboard's focus goes: to the heading of a new page, and past the settings on request.

use wasm_bindgen::JsCast;
use web_sys::HtmlElement;
use yew::prelude::*;

use crate::ui::parts::browser::document;

/// The best that a page has comes first.
const SKIP_TARGETS: [&str; 4] = [".player .primary", ".keypad button", ".work", "main h1"];

fn find(selector: &str) -> Option<HtmlElement> {
    document().query_selector(&format!("#app {selector}")).ok()??.dyn_into().ok()
}

fn focus(element: &HtmlElement) {
    if element.tab_index() < 0 {
        element.set_tab_index(-1);
    }
    let _ = element.focus();
}

/// After a change of page. A lesson puts the focus on its own text, and that is left alone.
pub fn to_heading() {
    if find("main :focus").is_none() {
        find("main h1").iter().for_each(focus);
    }
}

/// It is a button, as the address's `#` part is taken by the link.
pub fn skip_link() -> Html {
    let onclick = |_| SKIP_TARGETS.into_iter().find_map(find).iter().for_each(focus);
    html! { <button class="skip" {onclick}>{ "Skip the settings" }</button> }
}
