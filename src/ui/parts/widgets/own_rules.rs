//! The way from a page's list of algorithms to the rule editor, which the shell holds.

use std::cell::RefCell;

use yew::prelude::*;

use crate::algorithm::Algorithm;
use crate::document::rules::Rules;

/// A request to open the editor.
#[derive(Clone)]
pub struct Opening {
    /// None for a new rule.
    pub name: Option<String>,
    /// The ids of the algorithms that the page runs, with commas between.
    pub chosen: String,
    pub is_for_caches: bool,
}

thread_local! {
    static EDITOR: RefCell<Callback<Opening>> = RefCell::default();
}

pub fn on_opening(editor: Callback<Opening>) {
    EDITOR.set(editor);
}

/// A button to edit each of a draft's rules that suits the page or has a mistake, and one with the
/// words `new` to start another.
pub fn rule_buttons(rules: &str, chosen: &str, is_for_caches: bool, new: &str) -> Html {
    let rules = Rules::read(rules);
    let suits = |&index: &usize| !matches!(rules.compile(index), Ok(rule) if rule.runs_a_cache() != is_for_caches);
    let button = |name: Option<String>| {
        let text = name.as_ref().map_or(new.to_owned(), |name| format!("Edit {name}"));
        let opening = Opening { name, chosen: chosen.to_owned(), is_for_caches };
        let onclick = move |_| EDITOR.with_borrow(Callback::clone).emit(opening.clone());
        html! { <button class="opens-rule" {onclick}>{ text }</button> }
    };
    let names = (0..rules.0.len()).filter(suits).map(|index| Some(rules.0[index].0.clone()));
    html! { <div class="rule-buttons">{ for names.chain([None]).map(button) }</div> }
}

/// Those of a draft's rules that compile, and are for caches or else for servers.
pub fn own_rules(rules: &str, is_for_caches: bool) -> Vec<Algorithm> {
    let rules = Rules::read(rules);
    let compiled = (0..rules.0.len()).filter_map(|index| rules.compile(index).ok());
    compiled.filter(|rule| rule.runs_a_cache() == is_for_caches).collect()
}
