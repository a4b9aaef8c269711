//! The Paging and Servers pages.

use kserver_lab::ui;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub fn mount() -> JsValue {
    ui::mount(ui::APP)
}

fn main() {
    ui::start();
}
