//! The controls for algorithms that take advice.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::fields::Field;
use crate::simulation::DEFAULT_LAMBDA;
use crate::space::{Length, SpaceKind, UNIT, number};

/// A menu of predictors, and the noise of the noisy one. An empty `chosen` shows as `otherwise`.
pub fn predictor_fields(
    space: SpaceKind,
    chosen: &str,
    otherwise: &str,
    change: &Callback<String>,
) -> Html {
    let chosen = if chosen.is_empty() { otherwise } else { chosen };
    let noise = chosen.strip_prefix("noisy:");
    let (label, usual) =
        if space.is_cache() { ("Noise σ", "noisy:2") } else { ("Noise, 0 to 1", "noisy:0.25") };
    let noisy = if noise.is_some() { chosen } else { usual };
    let choices = [
        ("perfect", "Perfect"),
        (noisy, "Noisy"),
        ("reversed", "Reversed"),
        ("popu", "By popularity"),
    ];
    let menu = Field::new("Predictor", chosen, change.clone())
        .explained("predictor")
        .placeholder("Your own");
    html! {
        <>
            { menu.select(choices[..3 + usize::from(space.is_cache())].iter().copied()) }
            { for noise.map(|noise| Field::new(label, noise, change.reform(|noise| format!("noisy:{noise}"))).text()) }
        </>
    }
}

pub fn lambda_slider(text: &str, change: &Callback<String>) -> Html {
    let value = if text.is_empty() { number::exact(DEFAULT_LAMBDA) } else { text.to_owned() };
    let oninput = change
        .reform(|event: InputEvent| event.target_unchecked_into::<HtmlInputElement>().value());
    html! {
        <div class="field lambda">
            <label for="field-lambda">{ format!("λ = {value}") }</label>
            <span class="hint">{ "trust" }</span>
            <input id="field-lambda" type="range" aria-label="λ" min="0" max="1" step="0.05" {value} {oninput} />
            <span class="hint">{ "DC" }</span>
        </div>
    }
}

/// Short enough for the tape or a slot.
pub fn guess_label(guess: Length) -> String {
    match guess.abs() / UNIT {
        100_000.. => format!("{:.0e}", number::to_f64(guess)),
        _ if guess % UNIT == 0 => number::exact(guess),
        100.. => format!("{:.0}", number::to_f64(guess)),
        _ => format!("{:.1}", number::to_f64(guess)),
    }
}
