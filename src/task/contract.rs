//! What every task is, and how it talks to the page.

use js_sys::{Date, Uint8Array};
use serde::Serialize;
use serde::de::DeserializeOwned;
use wasm_bindgen::prelude::*;

pub trait Task: Serialize + DeserializeOwned + 'static {
    /// Its name in the list of tasks.
    const NAME: &str;
    type Update: Serialize + DeserializeOwned;

    /// Runs in the worker first, for work that must wait on the browser.
    async fn prepare(&self, _attachment: &JsValue, _send: &mut dyn FnMut(Self::Update)) {}

    /// Runs in the worker. `attachment` is whatever was given to `spawn`, such as a file.
    fn run(self, attachment: JsValue, send: &mut dyn FnMut(Self::Update));
}

/// Limits how often a task reports, since each report redraws the page.
/// The first comes soon, and later ones further apart.
pub struct Pace {
    due: f64,
    wait: f64,
}

impl Pace {
    const FIRST_MS: f64 = 100.0;
    const LONGEST_MS: f64 = 400.0;

    pub fn start() -> Self {
        Self { due: Date::now() + Self::FIRST_MS, wait: Self::FIRST_MS }
    }

    pub fn is_due(&mut self) -> bool {
        let is_due = Date::now() >= self.due;
        if is_due {
            self.wait = (2.0 * self.wait).min(Self::LONGEST_MS);
            self.due = Date::now() + self.wait;
        }
        is_due
    }
}

/// A task or an update, as it crosses between the page and the worker.
pub fn encode(value: &impl Serialize) -> JsValue {
    Uint8Array::from(&postcard::to_allocvec(value).unwrap_throw()[..]).into()
}
