//! Encoding one frame of a GIF.

use js_sys::{Array, Uint8Array};
use wasm_bindgen::JsValue;

use super::contract::Task;
use crate::report::gif::GifFrame;

/// The attachment lists the pixels of the frame before, and those of this one.
impl Task for GifFrame {
    const NAME: &str = "gif-frame";
    type Update = Vec<u8>;

    fn run(self, attachment: JsValue, send: &mut dyn FnMut(Vec<u8>)) {
        let pictures = Array::from(&attachment);
        let [before, picture] = [0, 1].map(|index| Uint8Array::new(&pictures.get(index)).to_vec());
        send(self.encode(&before, &picture));
    }
}
