//! The controls for algorithms that take predictions.

use yew::prelude::*;

use super::fields::Field;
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

/// Short enough for the timeline or a slot.
pub fn prediction_label(prediction: Length) -> String {
    match prediction.abs() / UNIT {
        100_000.. => format!("{:.0e}", number::to_f64(prediction)),
        _ if prediction % UNIT == 0 => number::exact(prediction),
        100.. => format!("{:.0}", number::to_f64(prediction)),
        _ => format!("{:.1}", number::to_f64(prediction)),
    }
}
