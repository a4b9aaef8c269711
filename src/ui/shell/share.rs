//! Sharing the current state: the link, its QR code, an embedding, or a file if it is too long.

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
use crate::error::grouped;
use crate::ui::parts::browser::window;
use crate::ui::parts::download::save_text;
use crate::ui::parts::widgets::button;

/// Mail and chat programs cut or refuse links beyond about this many characters.
const LONGEST_LINK: usize = 8_000;
const QUIET_ZONE: i32 = 4;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub link: Link,
    pub close: Callback<()>,
}

#[component]
pub fn Share(props: &Props) -> Html {
    let link = props.link.clone().without(Modes::present);
    let url = address::absolute(&link);
    let is_copied = use_state(|| false);
    let setter = is_copied.setter();
    use_effect_with(url.clone(), |url| {
        // Only a secure page has a clipboard.
        if url.len() <= LONGEST_LINK && window().is_secure_context() {
            let copying = JsFuture::from(window().navigator().clipboard().write_text(url));
            spawn_local(async move { setter.set(copying.await.is_ok()) });
        }
    });
    let embed = format!(
        r#"<iframe src="{}" title="k-Server Lab" width="100%" height="640"></iframe>"#,
        address::absolute(&link.clone().having(Modes::embed, true))
            .replace('&', "&amp;")
            .replace('"', "%22"),
    );
    html! {
        <Dialog title="Share" close={props.close.clone()}>
            if url.len() > LONGEST_LINK {
                { offer_file(&link, url) }
            } else {
                <p role="status">{ if *is_copied { "The link is copied." } else { "Copy this link." } }{ " It holds everything on this page." }</p>
                { selectable("Link", url.clone()) }
                { qr_code(&url) }
                { selectable("Embed in course notes", embed) }
            }
        </Dialog>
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
