//! The frame round every page: it owns the link, and shows the page that the link names.

mod address;
mod dialog;
mod keys;
mod masthead;
mod pages;
mod settings;
mod share;
mod theme;

use gloo_events::EventListener;
use yew::prelude::*;

use crate::document::link::Link;
use crate::document::settings::Linked;
use crate::error::Error;
use crate::lesson::Bookmark;
use crate::ui::pages::lessons::Guide;
use crate::ui::parts::browser::{self, document, window};
use crate::ui::parts::page::{Entry, Navigate, Page, PageProps};
use crate::ui::parts::widgets::{Icon, icon_button};
use address::Address;
use pages::PAGES;
use settings::Modes;

#[derive(Clone, Copy, PartialEq)]
pub enum Overlay {
    Share,
    Keys,
}

pub enum Message {
    /// The address changed by Back, Forward, a plain link or the address bar.
    Arrived,
    Go(Link, Entry),
    FromPage(Link, Entry),
    FromGuide(Link),
    Present(bool),
    Show(Option<Overlay>),
    ToggleTheme,
}

pub struct Shell {
    link: Link,
    address: Address,
    /// The latest link of each page, so that the menu returns to work in progress.
    visited: Vec<Link>,
    overlay: Option<Overlay>,
    navigate: Navigate,
    _listeners: [EventListener; 3],
}

impl Component for Shell {
    type Message = Message;
    type Properties = ();

    fn create(context: &Context<Self>) -> Self {
        theme::restore();
        let [on_history, on_screen, on_key] = [(); 3].map(|()| context.link().clone());
        let listeners = [
            EventListener::new(&window(), "popstate", move |_| {
                on_history.send_message(Message::Arrived)
            }),
            EventListener::new(&document(), "fullscreenchange", move |_| {
                if document().fullscreen_element().is_none() {
                    on_screen.send_message(Message::Present(false));
                }
            }),
            EventListener::new(&document(), "keydown", move |event| {
                let event = wasm_bindgen::JsCast::dyn_ref::<KeyboardEvent>(event);
                match event
                    .filter(|event| !browser::is_typing(event))
                    .map(KeyboardEvent::key)
                    .as_deref()
                {
                    Some("?") => on_key.send_message(Message::Show(Some(Overlay::Keys))),
                    Some("Escape") => on_key.send_message(Message::Present(false)),
                    _ => {}
                }
            }),
        ];
        let navigate =
            Navigate(context.link().callback(|(link, entry)| Message::FromPage(link, entry)));
        let (address, visited) = (Address::default(), Vec::new());
        Self {
            link: address::read(),
            address,
            visited,
            overlay: None,
            navigate,
            _listeners: listeners,
        }
    }

    fn update(&mut self, _: &Context<Self>, message: Message) -> bool {
        match message {
            Message::Arrived => {
                self.address = Address::default();
                self.show(address::read());
            }
            Message::Go(link, entry) => self.go(link, entry),
            Message::FromPage(link, entry) => self.go(settings::from_page(link, &self.link), entry),
            Message::FromGuide(link) => self.go(settings::from_guide(link, &self.link), Entry::New),
            Message::Present(on) if on == self.link.value(Modes::present) => return false,
            Message::Present(on) => {
                self.go(self.link.clone().having(Modes::present, on), Entry::Same);
                browser::set_fullscreen(on);
            }
            Message::Show(overlay) => self.overlay = overlay,
            Message::ToggleTheme => theme::toggle(),
        }
        true
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let send = context.link().callback(|message| message);
        let Modes { present: presenting, embed: embedded } = Modes::read(&self.link);
        let close = send.reform(|()| Message::Show(None));
        let page = self.page();
        html! {
            <div class={classes!("shell", (presenting || embedded).then_some("bare"), presenting.then_some("presenting"))}>
                if !presenting && !embedded {
                    { masthead::view(&self.link.page, &self.visited, &send) }
                }
                <main>
                    <h1 class="unseen">{ page.map_or("k-Server Lab", |page| page.title) }</h1>
                    { self.link_trouble(&send) }
                    if !self.link.value(Bookmark::lesson).is_empty() {
                        <Guide link={settings::for_guide(&self.link)} go={send.reform(Message::FromGuide)} />
                    }
                    { for page.map(|page| (page.view)(PageProps { link: settings::for_page(&self.link), navigate: self.navigate.clone() })) }
                </main>
                if presenting {
                    <footer class="way-out">
                        { icon_button(Icon::Close, "Stop presenting", true, send.reform(|()| Message::Present(false))) }
                    </footer>
                } else if embedded {
                    <footer class="way-out">
                        <a href={settings::for_page(&self.link).to_string()} target="_blank">{ "Open in k-Server Lab" }</a>
                    </footer>
                }
                { match self.overlay {
                    Some(Overlay::Share) => html! { <share::Share link={self.link.clone()} {close} /> },
                    Some(Overlay::Keys) => keys::view(close),
                    None => Html::default(),
                } }
            </div>
        }
    }

    fn rendered(&mut self, _: &Context<Self>, _: bool) {
        let title =
            format!("{} · k-Server Lab", self.page().map_or("No such page", |page| page.title));
        if document().title() != title {
            document().set_title(&title);
        }
        if let Some(root) = document().document_element() {
            let is_presenting = Modes::read(&self.link).present;
            let _ = root.toggle_attribute_with_force("data-presenting", is_presenting);
        }
    }
}

impl Shell {
    fn page(&self) -> Option<&'static Page> {
        PAGES.iter().find(|page| page.id == self.link.page)
    }

    fn go(&mut self, link: Link, entry: Entry) {
        if link != self.link {
            // An embedded stage must not fill the history of the page round it.
            self.address
                .write(&link, if self.link.value(Modes::embed) { Entry::Same } else { entry });
            self.show(link);
        }
    }

    fn show(&mut self, link: Link) {
        if link.page != self.link.page {
            self.visited.retain(|visited| visited.page != self.link.page);
            self.visited.push(settings::for_page(&self.link));
            window().scroll_to_with_x_and_y(0.0, 0.0);
        }
        self.link = link;
    }

    fn link_trouble(&self, send: &Callback<Message>) -> Html {
        let Some(page) = self.page() else {
            let ids: Vec<_> = PAGES.iter().map(|page| page.id).collect();
            return crate::ui::parts::widgets::alert(
                &Error::unknown("page", &self.link.page, &ids).at("link"),
            );
        };
        let known = [page.keys.concat(), settings::keys()].concat();
        let Err(error) = self.link.check(&known) else { return Html::default() };
        let repaired = self.link.repaired(&known);
        html! {
            <div class="alert row" role="alert">
                { error.to_string() }
                <button class="push" onclick={send.reform(move |_| Message::Go(repaired.clone(), Entry::New))}>
                    { "Go on with the rest" }
                </button>
            </div>
        }
    }
}
