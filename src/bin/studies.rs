//! The page's second half: Ratio, Adversary and Traces.

use kserver_lab::ui;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub fn mount() -> JsValue {
    ui::mount(ui::STUDIES)
}

fn main() {
    ui::start();
}
