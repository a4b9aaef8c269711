//! A control for each option of the algorithms that are chosen.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::fields::checkbox;
use super::term::term;
use crate::algorithm::{Algorithm, OPTIONS, OptionDefinition, OptionKind, Options};
use crate::document::options::{OptionsDraft, written};
use crate::document::settings::Key;
use crate::text::field::flag;

/// `setter` gives the callback that changes one setting.
pub fn option_controls<'a>(
    algorithms: impl IntoIterator<Item = &'a Algorithm>,
    draft: &OptionsDraft,
    setter: impl Fn(Key<String>) -> Callback<String>,
) -> Html {
    let ids: Vec<&str> = algorithms.into_iter().map(Algorithm::id).collect();
    let shown = OPTIONS.iter().filter(|option| ids.contains(&option.algorithm));
    shown
        .map(|option| control(option, draft.text(option.key), &setter(Key::named(option.key))))
        .collect()
}

fn control(option: &OptionDefinition, text: &str, change: &Callback<String>) -> Html {
    let default = written(option, Options::default());
    let value = if text.is_empty() { default.clone() } else { text.to_owned() };
    match option.kind {
        OptionKind::Switch(_) => {
            let change = change.reform(move |on: bool| match flag(&default) == Ok(on) {
                true => String::new(),
                false => u8::from(on).to_string(),
            });
            checkbox(option.label, flag(&value) == Ok(true), change)
        }
        OptionKind::Fraction(_, [low, high]) => {
            let oninput = change.reform(|event: InputEvent| {
                event.target_unchecked_into::<HtmlInputElement>().value()
            });
            let id = format!("field-{}", option.key);
            let label = option.term.map_or(option.label.into(), |entry| term(entry, option.label));
            html! {
                <div class="slider">
                    <label for={id.clone()}>{ label }{ format!(" = {value}") }</label>
                    <span class="hint">{ low }</span>
                    <input {id} type="range" aria-label={option.label} min="0" max="1" step="0.05" {value} {oninput} />
                    <span class="hint">{ high }</span>
                </div>
            }
        }
    }
}
