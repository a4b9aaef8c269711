//! The frame round every page: it owns the link, and shows the page that the link names.

mod address;
mod dialog;
mod focus;
mod masthead;
mod settings;
mod share;
mod theme;
mod work;

use gloo_events::EventListener;
use yew::prelude::*;

use crate::document::draft::Draft;
use crate::document::link::Link;
use crate::document::settings::Linked;
use crate::error::Error;
use crate::lesson::Bookmark;
use crate::ui::pages::PAGES;
use crate::ui::pages::lessons::{self, Guide};
use crate::ui::parts::browser::{self, document, window};
use crate::ui::parts::page::{Entry, Navigate, Page, PageProps};
use crate::ui::parts::rule::{OpenRule, RuleEditor};
use crate::ui::parts::widgets::{Icon, icon_button};
use address::Address;
use settings::Modes;

pub enum Message {
    /// The address changed by Back, Forward, a plain link or the address bar.
    Arrived,
    Repair(Link),
    FromPage(Link, Entry),
    FromEditor(Link, Entry),
    FromGuide(Link),
    Present(bool),
    Share(bool),
    ToggleTheme,
}

pub struct Shell {
    link: Link,
    address: Address,
    is_sharing: bool,
    /// Whether the user has come from another page, and whether the focus has yet to follow.
    has_changed_page: bool,
    should_focus: bool,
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
                if event.is_some_and(|key| key.key() == "Escape" && !browser::is_typing(key)) {
                    on_key.send_message(Message::Present(false));
                }
            }),
        ];
        let navigate =
            Navigate(context.link().callback(|(link, entry)| Message::FromPage(link, entry)));
        let link = address::read();
        work::record(&link, &link, false);
        Self {
            link,
            address: Address::default(),
            is_sharing: false,
            has_changed_page: false,
            should_focus: false,
            navigate,
            _listeners: listeners,
        }
    }

    fn update(&mut self, _: &Context<Self>, message: Message) -> bool {
        match message {
            Message::Arrived => self.arrive(address::read()),
            Message::Repair(link) => self.go(link, Entry::New, false),
            Message::FromPage(link, entry) => {
                if entry != Entry::Same && link.page == self.link.page {
                    work::forget_replaced(&self.link);
                }
                self.go(settings::from_page(link, &self.link), entry, entry != Entry::Same)
            }
            Message::FromEditor(link, entry) => {
                let is_edit = link.page == self.link.page && entry != Entry::Same;
                let link = settings::from_editor(link, &self.link);
                if is_edit && link.value(Draft::requests) != self.link.value(Draft::requests) {
                    work::save_before(&link);
                }
                self.go(link, entry, is_edit)
            }
            Message::FromGuide(link) => {
                self.go(settings::from_guide(link, &self.link), Entry::New, false)
            }
            Message::Present(on) if on == self.link.value(Modes::present) => return false,
            Message::Present(on) => {
                self.go(self.link.clone().having(Modes::present, on), Entry::Same, false);
                browser::set_fullscreen(on);
            }
            Message::Share(is_sharing) => self.is_sharing = is_sharing,
            Message::ToggleTheme => theme::toggle(),
        }
        true
    }

    fn view(&self, context: &Context<Self>) -> Html {
        if self.link.page.is_empty() {
            return html! { <div class="shell" /> };
        }
        let send = context.link().callback(|message| message);
        let Modes { present: presenting, embed: embedded } = Modes::read(&self.link);
        let (page, excerpt) = (self.page(), lessons::excerpt(&self.link));
        let is_editing = excerpt.is_none() && OpenRule::of(&self.link).is_some();
        let props = PageProps {
            link: settings::for_page(&self.link),
            navigate: self.navigate.clone(),
            excerpt,
        };
        let content = html! {
            <>
                { for page.map(|page| (page.view)(props)) }
                <RuleEditor link={self.link.clone()} {excerpt} navigate={Navigate(send.reform(|(link, entry)| Message::FromEditor(link, entry)))} />
            </>
        };
        html! {
            <div class={classes!("shell", (presenting || embedded).then_some("bare"), presenting.then_some("presenting"), is_editing.then_some("editing"))}>
                if !presenting && !embedded {
                    { masthead::view(&self.link, &send) }
                }
                <main>
                    <h1 class="unseen">{ page.map_or("k-Server Lab", |page| page.title) }</h1>
                    if self.has_changed_page && !presenting && !embedded { { focus::skip_link() } }
                    { self.link_trouble(&send) }
                    if let Some((why, own)) = work::hidden_by(&self.link).filter(|_| !presenting && !embedded) {
                        <p class="hint own-work">{ why }<a href={own.to_string()}>{ "Back to your own work" }</a></p>
                    }
                    if self.link.value(Bookmark::lesson).is_empty() {
                        { content }
                    } else {
                        <Guide link={settings::for_guide(&self.link)} go={send.reform(Message::FromGuide)}>{ content }</Guide>
                    }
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
                if self.is_sharing {
                    <share::Share link={self.link.clone()} close={send.reform(|()| Message::Share(false))} />
                }
            </div>
        }
    }

    fn rendered(&mut self, _: &Context<Self>, _: bool) {
        if std::mem::take(&mut self.should_focus) {
            focus::to_heading();
        }
        let title = match self.link.page.is_empty() {
            true => "k-Server Lab".to_owned(),
            false => {
                format!("{} · k-Server Lab", self.page().map_or("No such page", |page| page.title))
            }
        };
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

    fn go(&mut self, link: Link, entry: Entry, is_edit: bool) {
        if link != self.link {
            // An embedded stage must not fill the history of the page round it.
            self.address
                .write(&link, if self.link.value(Modes::embed) { Entry::Same } else { entry });
            self.show(link, is_edit);
        }
    }

    fn arrive(&mut self, link: Link) {
        self.address = Address::default();
        // The welcome's links are fixed HTML, so a page's earlier work is restored here.
        let is_opening =
            self.link.page.is_empty() && PAGES.iter().any(|page| page.opening_link() == link);
        match work::of(&link.page).filter(|_| is_opening) {
            Some(kept) => self.go(kept, Entry::Same, false),
            None => self.show(link, false),
        }
    }

    fn show(&mut self, link: Link, is_edit: bool) {
        if link.page != self.link.page {
            window().scroll_to_with_x_and_y(0.0, 0.0);
            (self.has_changed_page, self.should_focus) = (true, true);
        }
        work::record(&self.link, &link, is_edit);
        self.link = link;
    }

    fn link_trouble(&self, send: &Callback<Message>) -> Html {
        let Some(page) = self.page() else {
            let ids: Vec<_> = PAGES.iter().map(|page| page.id).collect();
            return crate::ui::parts::widgets::alert(
                &Error::unknown("page", &self.link.page, &ids).at("link"),
            );
        };
        let known = [(page.keys)(), settings::keys()].concat();
        let Err(error) = self.link.check(&known) else { return Html::default() };
        let repaired = self.link.repaired(&known);
        html! {
            <div class="alert row" role="alert">
                { error.to_string() }
                <button class="push" onclick={send.reform(move |_| Message::Repair(repaired.clone()))}>
                    { "Go on with the rest" }
                </button>
            </div>
        }
    }
}
