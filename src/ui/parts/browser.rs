//! What the app asks of the browser and of its host page, `static/boot.js`.

use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{Blob, Document, Element, KeyboardEvent, Window, Worker};

use crate::error::{Error, Result};

#[wasm_bindgen(js_namespace = kserverHost)]
extern "C" {
    #[wasm_bindgen(js_name = newWorker, catch)]
    pub fn new_worker() -> Result<Worker, JsValue>;
    #[wasm_bindgen(js_name = crashed)]
    pub fn report_crash(detail: &str);
    #[wasm_bindgen(js_name = asset)]
    fn fetch_asset(name: &str) -> js_sys::Promise;
    #[wasm_bindgen(js_name = singleFile)]
    fn make_single_file(link: &str) -> js_sys::Promise;
}

#[wasm_bindgen]
extern "C" {
    type Scrollable;
    #[wasm_bindgen(method, js_name = scrollIntoView)]
    fn scroll_into_view(this: &Scrollable, options: &JsValue);
}

pub fn window() -> Window {
    web_sys::window().unwrap_throw()
}

pub fn document() -> Document {
    window().document().unwrap_throw()
}

/// A file that is shipped beside the page, or inside it in the single-file build.
pub async fn asset(name: &str) -> Result<Blob> {
    fetched(fetch_asset(name), name).await
}

/// The whole app in one HTML file, which opens on `link`.
pub async fn single_file(link: &str) -> Result<Blob> {
    fetched(make_single_file(link), "kserver-lab.html").await
}

async fn fetched(file: js_sys::Promise, name: &str) -> Result<Blob> {
    JsFuture::from(file).await.map(JsCast::unchecked_into).map_err(|_| {
        Error::new("it could not be fetched", "Check the connection, and reload the page").at(name)
    })
}

/// What `store` left under `key`. A browser may refuse storage, which then holds nothing.
pub fn stored(key: &str) -> Option<String> {
    window().local_storage().ok()??.get_item(key).ok()?
}

pub fn store(key: &str, value: &str) {
    if let Ok(Some(storage)) = window().local_storage() {
        let _ = storage.set_item(key, value);
    }
}

/// The only ambient randomness in the app. It is short enough to read out in a lecture.
pub fn new_seed() -> u64 {
    u64::from(getrandom::u32().unwrap_or_else(|_| js_sys::Date::now() as u64 as u32) % 100_000)
}

pub fn matches_media(query: &str) -> bool {
    window().match_media(query).ok().flatten().is_some_and(|media| media.matches())
}

/// Whether the style sheets are using their layout for phones.
pub fn is_phone() -> bool {
    matches_media("(max-width: 56rem)")
}

/// Whether the shell has the page in present mode.
pub fn is_presenting() -> bool {
    document().document_element().is_some_and(|root| root.has_attribute("data-presenting"))
}

/// Scrolls as little as will show the first element that matches `selector`.
pub fn reveal(selector: &str) {
    let options = js_sys::JSON::parse(r#"{"block":"nearest"}"#);
    if let (Ok(Some(element)), Ok(options)) = (document().query_selector(selector), options) {
        element.unchecked_ref::<Scrollable>().scroll_into_view(&options);
    }
}

/// Whether a key was pressed inside an element that matches `selector`.
pub fn is_inside(event: &KeyboardEvent, selector: &str) -> bool {
    let target = event.target().and_then(|target| target.dyn_into::<Element>().ok());
    target.is_some_and(|target| matches!(target.closest(selector), Ok(Some(_))))
}

/// Whether a key belongs to a field or a dialog, and so is no shortcut.
pub fn is_typing(event: &KeyboardEvent) -> bool {
    is_inside(event, "textarea, select, input[type=text], input[type=number], dialog")
}

/// Full screen is a nicety: a browser that lacks or refuses it still presents in its window.
pub fn set_fullscreen(on: bool) {
    let document = document();
    match document.document_element() {
        Some(root) if on && document.fullscreen_enabled() => drop(root.request_fullscreen()),
        _ if document.fullscreen_element().is_some() => document.exit_fullscreen(),
        _ => {}
    }
}
