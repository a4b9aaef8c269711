//! Handing the user a file.

use gloo_timers::callback::Timeout;
use wasm_bindgen::prelude::*;
use web_sys::{
    Blob, BlobPropertyBag, CanvasRenderingContext2d, HtmlAnchorElement, HtmlCanvasElement,
    HtmlImageElement, Url,
};
use yew::Callback;

use super::browser::document;

/// The browser reads the file after the click has returned, so its address must outlive that.
const KEPT_FOR_MS: u32 = 60_000;
/// Pixels of a PNG for each of the SVG, so that it stays sharp on a slide.
const PNG_SCALE: f64 = 2.0;

pub fn text_blob(media_type: &str, text: &str) -> Option<Blob> {
    let options = BlobPropertyBag::new();
    options.set_type(media_type);
    Blob::new_with_str_sequence_and_options(&js_sys::Array::of1(&text.into()), &options).ok()
}

pub fn save_text(file_name: &str, media_type: &str, text: &str) {
    if let Some(blob) = text_blob(media_type, text) {
        save_blob(file_name, &blob);
    }
}

pub fn save_blob(file_name: &str, blob: &Blob) {
    let (Ok(url), Ok(anchor)) =
        (Url::create_object_url_with_blob(blob), document().create_element("a"))
    else {
        return;
    };
    let anchor: HtmlAnchorElement = anchor.unchecked_into();
    anchor.set_href(&url);
    anchor.set_download(file_name);
    anchor.click();
    Timeout::new(KEPT_FOR_MS, move || drop(Url::revoke_object_url(&url))).forget();
}

/// `svg` must stand alone, with a width and a height.
pub fn save_png(file_name: &str, svg: &str) {
    let file_name = file_name.to_owned();
    let save = move |canvas: Option<HtmlCanvasElement>| {
        let file_name = file_name.clone();
        let on_encoded = Closure::once_into_js(move |blob: Option<Blob>| {
            blob.iter().for_each(|blob| save_blob(&file_name, blob));
        });
        let _ = canvas.map(|canvas| canvas.to_blob(on_encoded.unchecked_ref()));
    };
    rasterise(svg, PNG_SCALE, save.into());
}

/// Draws `svg` on a new canvas, `scale` times as large.
pub fn rasterise(svg: &str, scale: f64, done: Callback<Option<HtmlCanvasElement>>) {
    let Ok(image) = HtmlImageElement::new() else { return done.emit(None) };
    let loaded = image.clone();
    let on_end = Closure::once_into_js(move || done.emit(drawn(&loaded, scale)));
    image.set_onload(Some(on_end.unchecked_ref()));
    image.set_onerror(Some(on_end.unchecked_ref()));
    let escaped = String::from(js_sys::encode_uri_component(svg));
    image.set_src(&format!("data:image/svg+xml;charset=utf-8,{escaped}"));
}

fn drawn(image: &HtmlImageElement, scale: f64) -> Option<HtmlCanvasElement> {
    let canvas: HtmlCanvasElement = document().create_element("canvas").ok()?.unchecked_into();
    let [width, height] =
        [image.width(), image.height()].map(|side| (f64::from(side) * scale).floor());
    canvas.set_width(width as u32);
    canvas.set_height(height as u32);
    let context: CanvasRenderingContext2d = canvas.get_context("2d").ok()??.unchecked_into();
    context
        .draw_image_with_html_image_element_and_dw_and_dh(image, 0.0, 0.0, width, height)
        .ok()?;
    Some(canvas)
}

// web-sys would copy the pixels into the page's memory, which they need never enter.
#[wasm_bindgen]
extern "C" {
    type Painter;
    type Pixels;
    #[wasm_bindgen(method, catch, js_name = getImageData)]
    fn read(this: &Painter, x: u32, y: u32, width: u32, height: u32) -> Result<Pixels, JsValue>;
    #[wasm_bindgen(method, getter)]
    fn data(this: &Pixels) -> JsValue;
}

/// The RGBA bytes of the canvas's top left corner.
pub fn pixels(canvas: &HtmlCanvasElement, width: u32, height: u32) -> Option<JsValue> {
    let painter: Painter = canvas.get_context("2d").ok()??.unchecked_into();
    Some(painter.read(0, 0, width, height).ok()?.data())
}
