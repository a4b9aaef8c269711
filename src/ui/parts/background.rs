//! The one background of every exported picture: light, whatever the theme, unless the user asks.

use std::cell::Cell;

use wasm_bindgen::JsCast;
use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::browser::document;

thread_local! {
    static IS_DARK: Cell<bool> = const { Cell::new(false) };
}

pub fn is_dark() -> bool {
    IS_DARK.get()
}

pub fn switch() -> Html {
    let onchange = |_| {
        IS_DARK.set(!is_dark());
        // A page with two plots has two switches.
        let Ok(switches) = document().query_selector_all(".dark-exports") else { return };
        for switch in (0..switches.length()).filter_map(|index| switches.item(index)) {
            switch.unchecked_into::<HtmlInputElement>().set_checked(is_dark());
        }
    };
    html! { <label class="check"><input type="checkbox" class="dark-exports" checked={is_dark()} {onchange} /><span>{ "Dark background" }</span></label> }
}
