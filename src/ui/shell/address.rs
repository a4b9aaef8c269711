//! Keeping the address bar in step with the link.

use gloo_timers::callback::Timeout;
use wasm_bindgen::JsValue;

use crate::document::link::Link;
use crate::ui::pages::PAGES;
use crate::ui::parts::browser::window;
use crate::ui::parts::page::Entry;

/// Safari refuses more than 100 changes of address in 30 seconds. So changes are written at once
/// until a burst is used up, and then only the latest is, at a steady pace.
const BURST: f64 = 40.0;
const PACE_MS: f64 = 500.0;
/// A pause this long in one field starts a new entry in the history.
const TYPING_PAUSE_MS: f64 = 2_000.0;

pub fn read() -> Link {
    let mut link = Link::parse(&window().location().hash().unwrap_or_default());
    // With nothing at all, it is the welcome.
    if link.page.is_empty() && link.keys().next().is_some() {
        link.page = PAGES[0].id.to_owned();
    }
    link
}

/// The whole address that opens `link`.
pub fn absolute(link: &Link) -> String {
    let address = window().location().href().unwrap_or_default();
    format!("{}{link}", address.split('#').next().unwrap_or_default())
}

#[derive(Default)]
pub struct Address {
    /// When the writes so far would have finished, had each waited its turn.
    busy_until: f64,
    waiting: Option<(String, Timeout)>,
    typing: Option<(&'static str, f64)>,
}

impl Address {
    /// Writes a change that was waiting its turn.
    fn catch_up(&mut self) {
        if let Some((overdue, _)) = self.waiting.take() {
            set(&overdue, false);
        }
    }

    pub fn write(&mut self, link: &Link, entry: Entry) {
        let now = js_sys::Date::now();
        let is_new = match (entry, self.typing.take()) {
            (Entry::Typing(field), earlier) => {
                self.typing = Some((field, now));
                earlier.is_none_or(|(other, when)| other != field || now - when > TYPING_PAUSE_MS)
            }
            _ => entry == Entry::New,
        };
        let address = link.to_string();
        if is_new {
            self.catch_up();
        } else if self.busy_until - now > BURST * PACE_MS {
            let later = address.clone();
            self.waiting =
                Some((address, Timeout::new(PACE_MS as u32, move || set(&later, false))));
            return;
        }
        self.waiting = None;
        self.busy_until = self.busy_until.max(now) + PACE_MS;
        set(&address, is_new);
    }
}

/// If the browser refuses, the address is merely out of date until the next change.
fn set(address: &str, is_new: bool) {
    let _ = window().history().and_then(|history| match is_new {
        true => history.push_state_with_url(&JsValue::NULL, "", Some(address)),
        false => history.replace_state_with_url(&JsValue::NULL, "", Some(address)),
    });
}
