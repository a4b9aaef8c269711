//! The name, the menu and the buttons that every page has.

use yew::prelude::*;

use super::pages::PAGES;
use super::{Message, Overlay};
use crate::document::link::Link;
use crate::ui::parts::page::Page;
use crate::ui::parts::widgets::{Icon, icon};

pub fn view(current: &str, visited: &[Link], send: &Callback<Message>) -> Html {
    let tab = |page: &Page| {
        let is_current = page.id == current;
        let link = visited.iter().find(|link| link.page == page.id && !is_current);
        let href = link.cloned().unwrap_or_else(|| Link::to(page.id)).to_string();
        // The page that is already open keeps its work.
        let onclick =
            is_current.then(|| Callback::from(|event: MouseEvent| event.prevent_default()));
        html! { <a {href} {onclick} aria-current={is_current.then_some("page")}>{ page.title }</a> }
    };
    let button = |symbol: Icon, name: &'static str, is_worded: bool, message: fn() -> Message| {
        html! {
            <button class="quiet" aria-label={name} title={name} onclick={send.reform(move |_| message())}>
                { icon(symbol) }
                if is_worded { <span>{ name }</span> }
            </button>
        }
    };
    html! {
        <header class="masthead">
            <div class="brand">
                <svg viewBox="0 0 32 32" aria-hidden="true">
                    <path d="M0 16h32" stroke="#7b8494" stroke-width="2.5" />
                    <circle cx="8" cy="16" r="6" fill="#2b7bd9" />
                    <circle cx="24" cy="16" r="6" fill="#d55e00" />
                </svg>
                { "k-Server Lab" }
            </div>
            <nav aria-label="Pages">{ for PAGES.iter().map(tab) }</nav>
            <div class="row push">
                { button(Icon::Present, "Present", true, || Message::Present(true)) }
                { button(Icon::Share, "Share", true, || Message::Show(Some(Overlay::Share))) }
                { button(Icon::Theme, "Switch theme", false, || Message::ToggleTheme) }
                { button(Icon::Help, "Keys", false, || Message::Show(Some(Overlay::Keys))) }
            </div>
        </header>
    }
}
