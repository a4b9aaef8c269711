//! The Ratio and Traces pages.

use kserver_lab::ui;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub fn mount() -> JsValue {
    ui::mount(ui::PLOTS)
}

fn main() {
    ui::start();
}
