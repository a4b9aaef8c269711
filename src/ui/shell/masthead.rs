//! The name, the menu and the buttons that every page has. A phone folds them into one drop-down.

use yew::prelude::*;

use super::{Message, focus, work};
use crate::document::draft::Draft;
use crate::document::link::Link;
use crate::ui::pages::{PAGES, lessons};
use crate::ui::parts::page::Page;
use crate::ui::parts::rule::{carrying, joining};
use crate::ui::parts::widgets::{Icon, icon, icon_button};

pub fn view(current: &Link, send: &Callback<Message>) -> Html {
    let is_example = work::is_example(current);
    let rules = if is_example { String::new() } else { current.value(Draft::rules) };
    let page =
        if work::is_in_lesson(current) { lessons::PAGE.id } else { &current.page }.to_owned();
    html! { <Masthead {page} {is_example} {rules} send={send.clone()} /> }
}

#[derive(PartialEq, Properties)]
struct Props {
    page: String,
    is_example: bool,
    /// The user's own, which go along to the other pages.
    rules: String,
    send: Callback<Message>,
}

#[component]
fn Masthead(Props { page: current, is_example, rules, send }: &Props) -> Html {
    let is_open = use_state(|| false);
    let tab = |page: &Page| {
        let is_current = page.id == current;
        // The page that is already open keeps its work, unless it shows an example.
        let stays = is_current && !is_example;
        let href = work::of(page.id)
            .filter(|_| !stays)
            .unwrap_or_else(|| joining(page.opening_link(), rules));
        let takes_rules = !stays && (page.keys)().contains(&Draft::rules.name);
        let href = if takes_rules { carrying(href, rules) } else { href };
        let onclick = stays.then(|| Callback::from(|event: MouseEvent| event.prevent_default()));
        html! { <a href={href.to_string()} {onclick} aria-current={is_current.then_some("page")}>{ page.title }</a> }
    };
    let button = |symbol: Icon,
                  name: &'static str,
                  class: &'static str,
                  message: Option<fn() -> Message>| {
        let onclick = message.map(|message| send.reform(move |_| message()));
        html! {
            <button {class} aria-label={name} title={name} data-help={message.is_none().then_some("")} {onclick}>
                { icon(symbol) }<span>{ name }</span>
            </button>
        }
    };
    let (toggled, closed) = (is_open.clone(), is_open.setter());
    let title = PAGES.iter().find(|page| page.id == current).map_or("", |page| page.title);
    html! {
        <header class={classes!("masthead", is_open.then_some("open"))}>
            { focus::skip_link() }
            <a class="brand" href="#/">
                <svg viewBox="0 0 32 32" aria-hidden="true">
                    <path d="M0 16h32" stroke="#7b8494" stroke-width="2.5" />
                    <circle cx="8" cy="16" r="6" fill="#2b7bd9" />
                    <circle cx="24" cy="16" r="6" fill="#d55e00" />
                </svg>
                { "k-Server Lab" }
            </a>
            <span class="here">{ title }</span>
            <div class="menu-buttons">
                { icon_button(Icon::Share, "Share", true, send.reform(|()| Message::Share(true))) }
                <button class="icon-only" aria-label="Menu" aria-expanded={is_open.to_string()} onclick={move |_| toggled.set(!*toggled)}>
                    { icon(if *is_open { Icon::Close } else { Icon::Menu }) }
                </button>
            </div>
            <div class="menu" onclick={move |_| closed.set(false)}>
                <nav aria-label="Pages">{ for PAGES.iter().map(tab) }</nav>
                <div class="row tools">
                    { button(Icon::Present, "Present", "quiet", Some(|| Message::Present(true))) }
                    { button(Icon::Share, "Share", "quiet share", Some(|| Message::Share(true))) }
                    { button(Icon::Theme, "Switch theme", "quiet wordless", Some(|| Message::ToggleTheme)) }
                    { button(Icon::Help, "Help", "quiet wordless", None) }
                </div>
            </div>
        </header>
    }
}
