//! Small controls and pieces of text that every page uses.

mod algorithms;
mod fields;
mod fold;
mod icons;
mod number_field;
mod options;
mod own_rules;
mod predictions;
mod reading;
mod term;

pub use algorithms::{algorithm_name, algorithm_picker, colour_style};
pub use fields::{Field, checkbox};
pub use fold::fold;
pub use icons::{Icon, icon, icon_button};
pub use number_field::{NumberField, Takes};
pub use options::option_controls;
pub use own_rules::{Opening, on_opening, own_rules, rule_buttons};
pub use predictions::{prediction_label, predictor_fields};
pub use reading::{DoubtOnStage, Reading, Readings, doubt_on_stage};
pub use term::{prose, prose_after, term};

use yew::prelude::*;

use crate::error::Error;

pub fn button(label: &'static str, press: Callback<()>) -> Html {
    html! { <button onclick={press.reform(|_| ())}>{ label }</button> }
}

/// Buttons of which one is pressed. Each choice is a value and its label.
pub fn tabs(
    name: &'static str,
    choices: &[(&'static str, &'static str)],
    chosen: &str,
    choose: &Callback<String>,
) -> Html {
    let tab = |&(value, label): &(&'static str, &'static str)| {
        let onclick = choose.reform(move |_| value.to_owned());
        html! { <button aria-pressed={(value == chosen).to_string()} {onclick}>{ label }</button> }
    };
    html! { <div class="tabs" role="group" aria-label={name}>{ for choices.iter().map(tab) }</div> }
}

/// A bar with a Cancel button. `done` is from 0 to 1, if it is known.
pub fn progress(label: String, done: Option<f64>, cancel: Callback<()>) -> Html {
    html! {
        <div class="progress">
            <span>{ label }</span>
            <progress aria-label="Progress" max="1" value={done.map(|done| format!("{done:.3}"))} />
            { button("Cancel", cancel) }
        </div>
    }
}

/// The button that takes up an error's offer of a `value` that would run.
pub fn offer(value: &str, accept: Callback<()>) -> Html {
    html! { <div><button onclick={accept.reform(|_| ())}>{ format!("Use {value}") }</button></div> }
}

pub fn alert(error: &Error) -> Html {
    alert_in(error, "")
}

/// The message, with the offending part of the typed `text` picked out.
pub fn alert_in(error: &Error, text: &str) -> Html {
    const CONTEXT: usize = 10;
    let excerpt = error.span().and_then(|span| {
        let (before, culprit, after) = (text.get(..span.start)?, text.get(span.clone())?, text.get(span.end..)?);
        let from = before.char_indices().rev().nth(CONTEXT).map_or(0, |(index, _)| index);
        let head = |text: &str, length| text.chars().take(length).collect::<String>();
        Some(html! { <code>{ if from > 0 { "…" } else { "" } }{ &before[from..] }<mark>{ head(culprit, 3 * CONTEXT) }</mark>{ head(after, CONTEXT) }</code> })
    });
    html! { <div class="alert" role="alert">{ error.to_string() }{ for excerpt }</div> }
}

/// Typesets our own text, never the user's: `ₖ`, `₀` and the like become real subscripts, which
/// many fonts lack.
pub fn math(text: &str) -> Html {
    const LOWERED: &str = "₀₁₂₃₄₅₆₇₈₉₊₋ₕᵢⱼₖₘₙ";
    const PLAIN: &str = "0123456789+−hijkmn";
    let plain = |c: char| {
        LOWERED.chars().position(|lowered| lowered == c).and_then(|index| PLAIN.chars().nth(index))
    };
    let mut parts = Vec::new();
    let mut rest = text;
    while let Some(start) = rest.find(|c| LOWERED.contains(c)) {
        let subscript: String = rest[start..].chars().map_while(plain).collect();
        parts.push(html! { <>{ &rest[..start] }<sub>{ subscript }</sub></> });
        rest = rest[start..].trim_start_matches(|c| LOWERED.contains(c));
    }
    html! { <>{ for parts }{ rest }</> }
}
