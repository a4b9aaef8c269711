//! Whether a load sets Clock's bit, which courses differ on.

use yew::prelude::*;

use super::checkbox;
use crate::algorithm::{Algorithm, clock};
use crate::text::field::flag;

/// It shows where Clock is among the `algorithms`, or the setting's `text` is a mistake.
pub fn clock_switch(algorithms: &[Algorithm], text: &str, change: Callback<String>) -> Html {
    let setting = if text.is_empty() { Ok(true) } else { flag(text) };
    if setting.is_ok() && !algorithms.contains(&clock::ALGORITHM) {
        return Html::default();
    }
    let change = change.reform(|on| if on { "" } else { "0" }.to_owned());
    checkbox("A load sets Clock’s bit", setting == Ok(true), change)
}
