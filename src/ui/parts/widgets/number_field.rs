//! A small field for one number of a larger thing, such as a weight or an edge's length.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::alert;
use crate::error::Result;
use crate::space::{Length, number};

/// Which numbers a field takes.
#[derive(Clone, Copy, PartialEq)]
pub enum Takes {
    Any,
    Positive,
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub label: AttrValue,
    /// The accessible name, which holds the label.
    pub name: AttrValue,
    pub value: Length,
    pub takes: Takes,
    pub change: Callback<Length>,
}

/// It reports only numbers, and keeps half-typed text to itself.
#[component]
pub fn NumberField(props: &Props) -> Html {
    let takes = props.takes;
    let read = move |text: &str| -> Result<Length> {
        if takes == Takes::Positive {
            number::parse_positive(text.trim())
        } else {
            number::parse(text.trim())
        }
    };
    // The text typed, and the value that it goes with.
    let typed = use_state(|| None::<(String, Length)>);
    let text = match &*typed {
        Some((text, value)) if *value == props.value => text.clone(),
        _ => number::exact(props.value),
    };
    let error = read(&text).err().map(|error| error.at(props.name.as_str()));
    let (change, value) = (props.change.clone(), props.value);
    let oninput = move |event: InputEvent| {
        let text = event.target_unchecked_into::<HtmlInputElement>().value();
        let new = read(&text).ok();
        typed.set(Some((text, new.unwrap_or(value))));
        new.into_iter().for_each(|new| change.emit(new));
    };
    html! {
        <>
            <label class="number-field">
                <span>{ &props.label }</span>
                <input type="text" aria-label={props.name.clone()} value={text} {oninput} autocomplete="off"
                    inputmode={(takes == Takes::Positive).then_some("decimal")} aria-invalid={error.as_ref().map(|_| "true")} />
            </label>
            { for error.iter().map(alert) }
        </>
    }
}
