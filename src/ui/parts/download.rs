//! Handing the user a file.

use gloo_timers::callback::Timeout;
use wasm_bindgen::prelude::*;
use web_sys::{
    Blob, BlobPropertyBag, CanvasRenderingContext2d, HtmlAnchorElement, HtmlCanvasElement,
    HtmlImageElement, Url,
};

use super::browser::document;

/// The browser reads the file after the click has returned, so its address must outlive that.
const KEPT_FOR_MS: u32 = 60_000;
/// Pixels of a PNG for each of the SVG, so that it stays sharp on a slide.
const PNG_SCALE: u32 = 2;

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
    let Ok(image) = HtmlImageElement::new() else { return };
    let (file_name, loaded) = (file_name.to_owned(), image.clone());
    let on_load = Closure::once_into_js(move || drop(save_image(file_name, &loaded)));
    image.set_onload(Some(on_load.unchecked_ref()));
    let escaped = String::from(js_sys::encode_uri_component(svg));
    image.set_src(&format!("data:image/svg+xml;charset=utf-8,{escaped}"));
}

fn save_image(file_name: String, image: &HtmlImageElement) -> Result<(), JsValue> {
    let canvas: HtmlCanvasElement = document().create_element("canvas")?.unchecked_into();
    let (width, height) = (image.width() * PNG_SCALE, image.height() * PNG_SCALE);
    canvas.set_width(width);
    canvas.set_height(height);
    let context: CanvasRenderingContext2d =
        canvas.get_context("2d")?.ok_or(JsValue::NULL)?.unchecked_into();
    context.draw_image_with_html_image_element_and_dw_and_dh(
        image,
        0.0,
        0.0,
        width.into(),
        height.into(),
    )?;
    let on_encoded = Closure::once_into_js(move |blob: Option<Blob>| {
        blob.iter().for_each(|blob| save_blob(&file_name, blob));
    });
    canvas.to_blob(on_encoded.unchecked_ref())
}
