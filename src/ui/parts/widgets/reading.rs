//! The line under Requests that says how they were read.

use std::rc::Rc;

use yew::prelude::*;

use super::button;
use crate::document::draft::Draft;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub draft: Rc<Draft>,
    /// Sets the draft's `literal`.
    pub change: Callback<String>,
}

#[component]
pub fn Reading(Props { draft, change }: &Props) -> Html {
    let sentence = use_memo(Rc::clone(draft), |draft| sentence(draft));
    let Some(sentence) = &*sentence else { return Html::default() };
    let (label, literal) =
        if draft.is_literal() { ("Read it as usual", "") } else { ("Take it literally", "1") };
    html! {
        <p class="hint reading" role="status" aria-label="Reading">
            { sentence }{ " " }{ button(label, change.reform(|()| literal.to_owned())) }
        </p>
    }
}

/// What was split, skipped or expanded. It is empty where only a literal reading works.
fn sentence(draft: &Draft) -> Option<String> {
    if draft.is_literal() {
        return Some("Each word is one request.".to_owned());
    }
    match draft.lists(&draft.to_space().ok()?) {
        Ok(lists) => lists.notes.sentence(),
        Err(_) => {
            let literal = Draft { literal: "1".to_owned(), ..draft.clone() };
            literal.to_scenario().is_ok().then(String::new)
        }
    }
}
