//! The Adversary page.

use kserver_lab::ui;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub fn mount() -> JsValue {
    ui::mount(ui::GAMES)
}

fn main() {
    ui::start();
}
