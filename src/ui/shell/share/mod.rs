//! Sharing the current state: the link, its QR code, an embedding, and files.

mod reach;

use std::fmt::Write;

use qrcodegen::{QrCode, QrCodeEcc};
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::address;
use super::dialog::Dialog;
use super::settings::Modes;
use crate::document::draft::Draft;
use crate::document::link::Link;
use crate::error::Error;
use crate::ui::parts::browser::{single_file, store, stored, window};
use crate::ui::parts::download::{save_blob, save_text};
use crate::ui::parts::widgets::{Field, alert, button};
use crate::wording::grouped;
use reach::{Reach, public_address};

/// Mail and chat programs cut or refuse links beyond about this many characters.
const LONGEST_LINK: usize = 8_000;
const QUIET_ZONE: i32 = 4;
const STORAGE_KEY: &str = "kserver-lab.public-address";

#[derive(PartialEq, Properties)]
pub struct Props {
    pub link: Link,
    pub close: Callback<()>,
}

pub enum Message {
    Typed(String),
    Copied(String),
    SaveApp,
    Saved(Option<Error>),
}

pub struct Share {
    /// The public address, as it is typed.
    typed: String,
    /// What is known to be on the clipboard.
    copied: String,
    failure: Option<Error>,
}

impl Component for Share {
    type Message = Message;
    type Properties = Props;

    fn create(context: &Context<Self>) -> Self {
        let typed = stored(STORAGE_KEY).unwrap_or_default();
        let share = Self { typed, copied: String::new(), failure: None };
        share.copy(context);
        share
    }

    fn update(&mut self, context: &Context<Self>, message: Message) -> bool {
        match message {
            Message::Typed(typed) => {
                store(STORAGE_KEY, &typed);
                self.typed = typed;
                self.copy(context);
            }
            Message::Copied(url) => self.copied = url,
            Message::SaveApp => {
                let (link, scope) = (shared(context).to_string(), context.link().clone());
                spawn_local(async move {
                    let file = single_file(&link).await;
                    let saved = file.map(|file| save_blob("kserver-lab.html", &file));
                    scope.send_message(Message::Saved(saved.err()));
                });
            }
            Message::Saved(failure) => self.failure = failure,
        }
        true
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let (link, send) = (shared(context), context.link().callback(|message| message));
        let url = self.url(&link);
        let field = Field::new("Public address", &self.typed, send.reform(Message::Typed));
        html! {
            <Dialog title="Share" close={context.props().close.clone()}>
                { field.placeholder("where the lab is hosted, if not here").invalid(url.is_err()).text() }
                { match url {
                    Ok(url) if url.len() > LONGEST_LINK => offer_file(&link, url),
                    Ok(url) => self.offer_link(&link, url),
                    Err(error) => alert(&error),
                } }
                { button("Save as one HTML file", send.reform(|()| Message::SaveApp)) }
                <p class="hint">{ "The whole lab, opening on this page as it is now. It needs no network or host." }</p>
                { for self.failure.as_ref().map(alert) }
            </Dialog>
        }
    }
}

fn shared(context: &Context<Share>) -> Link {
    context.props().link.clone().without(Modes::present)
}

impl Share {
    fn url(&self, link: &Link) -> Result<String, Error> {
        match self.typed.trim() {
            "" => Ok(address::absolute(link)),
            typed => Ok(format!("{}{link}", public_address(typed)?)),
        }
    }

    fn copy(&self, context: &Context<Self>) {
        let url = self.url(&shared(context)).ok().filter(|url| url.len() <= LONGEST_LINK);
        // Only a secure page has a clipboard.
        let Some(url) = url.filter(|_| window().is_secure_context()) else { return };
        let copying = JsFuture::from(window().navigator().clipboard().write_text(&url));
        let scope = context.link().clone();
        spawn_local(async move {
            if copying.await.is_ok() {
                scope.send_message(Message::Copied(url));
            }
        });
    }

    fn offer_link(&self, link: &Link, url: String) -> Html {
        let reach = Reach::of(&url);
        let copying = if self.copied == url { "The link is copied" } else { "Copy this link" };
        let (class, rest) = match reach {
            Reach::ThisComputer => (
                "notice",
                ", but nobody else can open it, as it points at your own computer. \
                 Give a public address above, or send the HTML file.",
            ),
            Reach::ThisNetwork => (
                "notice",
                ", but it opens only on the same private network. \
                 For anyone else, give a public address above, or send the HTML file.",
            ),
            Reach::Anyone => ("", "."),
        };
        let holds = match (link.get("file").is_empty(), reach) {
            (false, _) => " Neither it nor the HTML file holds your trace, so send that too.",
            (true, Reach::Anyone) => " It holds everything on this page.",
            (true, _) => "",
        };
        let embedded = self.url(&link.clone().having(Modes::embed, true)).unwrap_or_default();
        let embed = format!(
            r#"<iframe src="{}" title="k-Server Lab" width="100%" height="640"></iframe>"#,
            embedded.replace('&', "&amp;").replace('"', "%22"),
        );
        html! {
            <>
                <p {class} role="status">{ [copying, rest, holds].concat() }</p>
                { selectable("Link", url.clone()) }
                if reach != Reach::ThisComputer {
                    { qr_code(&url) }
                    { selectable("Embed in course notes", embed) }
                }
            </>
        }
    }
}

fn selectable(label: &'static str, value: String) -> Html {
    let onfocus = |event: FocusEvent| event.target_unchecked_into::<HtmlInputElement>().select();
    html! { <label class="field"><span class="label">{ label }</span><input type="text" readonly=true {value} {onfocus} /></label> }
}

fn qr_code(url: &str) -> Html {
    let Ok(code) = QrCode::encode_binary(url.as_bytes(), QrCodeEcc::Low) else {
        return html! { <p class="hint">{ "The link is too long for a QR code." }</p> };
    };
    let mut modules = String::new();
    for y in 0..code.size() {
        for x in (0..code.size()).filter(|&x| code.get_module(x, y)) {
            let _ = write!(modules, "M{} {}h1v1h-1z", x + QUIET_ZONE, y + QUIET_ZONE);
        }
    }
    let side = code.size() + 2 * QUIET_ZONE;
    html! {
        <svg class="qr" role="img" aria-label="QR code of the link" viewBox={format!("0 0 {side} {side}")} shape-rendering="crispEdges">
            <rect width="100%" height="100%" fill="#fff" />
            <path d={modules} fill="#000" />
        </svg>
    }
}

fn offer_file(link: &Link, url: String) -> Html {
    let length = grouped(url.len());
    let is_lab = matches!(link.page.as_str(), "paging" | "servers");
    let scenario = Draft::from_link(link).to_scenario().ok().filter(|_| is_lab);
    let how = if scenario.is_some() {
        "it opens with “Open…” on this page"
    } else {
        "it holds the whole link"
    };
    let save = Callback::from(move |()| match &scenario {
        Some(scenario) => save_text("scenario.json", "application/json", &scenario.to_json()),
        None => save_text("link.txt", "text/plain", &url),
    });
    html! {
        <>
            <p>{ format!("Even compressed, this link has {length} characters, and mail and chat would cut it. Send a file instead: {how}.") }</p>
            { button("Save as a file", save) }
        </>
    }
}
