//! Labelled fields. They all hold text, so that a half-typed value is never lost.

use web_sys::{HtmlInputElement, HtmlSelectElement, HtmlTextAreaElement};
use yew::prelude::*;

use super::{Icon, icon_button, term};

/// A builder for a field: `Field::new("Seed", seed, set_seed).placeholder("1").text()`.
pub struct Field {
    label: &'static str,
    value: AttrValue,
    change: Callback<String>,
    placeholder: Option<AttrValue>,
    is_invalid: bool,
    entry: Option<&'static str>,
    least: usize,
}

impl Field {
    /// The label must be the only one of its name on the page.
    pub fn new(label: &'static str, value: &str, change: Callback<String>) -> Self {
        Self {
            label,
            value: value.to_owned().into(),
            change,
            placeholder: None,
            is_invalid: false,
            entry: None,
            least: 1,
        }
    }

    /// What an empty field stands for.
    pub fn placeholder(self, placeholder: impl Into<AttrValue>) -> Self {
        Self { placeholder: Some(placeholder.into()), ..self }
    }

    pub fn invalid(self, is_invalid: bool) -> Self {
        Self { is_invalid, ..self }
    }

    /// Makes the label a term for this entry of the glossary.
    pub fn explained(self, entry: &'static str) -> Self {
        Self { entry: Some(entry), ..self }
    }

    /// Where a stepper's − stops, if not at 1.
    pub fn at_least(self, least: usize) -> Self {
        Self { least, ..self }
    }

    fn id(&self) -> String {
        format!("field-{}", self.label.replace(' ', "-"))
    }

    fn labelled(&self, control: Html) -> Html {
        let label = self.entry.map_or_else(|| self.label.into(), |entry| term(entry, self.label));
        html! { <div class="field"><label for={self.id()}>{ label }</label>{ control }</div> }
    }

    fn input(&self, inputmode: Option<&'static str>) -> Html {
        let oninput = self
            .change
            .reform(|event: InputEvent| event.target_unchecked_into::<HtmlInputElement>().value());
        html! {
            <input type="text" id={self.id()} value={self.value.clone()} placeholder={self.placeholder.clone()}
                {inputmode} {oninput} aria-invalid={self.is_invalid.then_some("true")}
                autocomplete="off" autocapitalize="off" spellcheck="false" />
        }
    }

    pub fn text(self) -> Html {
        self.labelled(self.input(None))
    }

    pub fn area(self, rows: u8) -> Html {
        let oninput = self.change.reform(|event: InputEvent| {
            event.target_unchecked_into::<HtmlTextAreaElement>().value()
        });
        self.labelled(html! {
            <textarea id={self.id()} rows={rows.to_string()} value={self.value.clone()} placeholder={self.placeholder.clone()}
                {oninput} aria-invalid={self.is_invalid.then_some("true")} autocapitalize="off" spellcheck="false" />
        })
    }

    /// A whole number from 1 to `most`, between − and + buttons.
    pub fn stepper(self, most: usize) -> Html {
        let shown =
            if self.value.is_empty() { self.placeholder.as_ref() } else { Some(&self.value) };
        let now: usize = shown.and_then(|text| text.trim().parse().ok()).unwrap_or(0);
        let least = self.least;
        let step = |symbol, verb: &str, enabled, to: usize| {
            let press = self.change.reform(move |()| to.clamp(least, most.max(least)).to_string());
            icon_button(symbol, format!("{verb} {}", self.label), enabled, press)
        };
        self.labelled(html! {
            <div class="stepper">
                { step(Icon::Minus, "Decrease", now > least, now.saturating_sub(1)) }
                { self.input(Some("numeric")) }
                { step(Icon::Plus, "Increase", now < most, now.saturating_add(1)) }
            </div>
        })
    }

    /// A menu of values and their labels. The placeholder shows while the value is none of them.
    pub fn select<V: AsRef<str>, L: AsRef<str>>(
        self,
        choices: impl IntoIterator<Item = (V, L)>,
    ) -> Html {
        let own = |(value, label): (V, L)| (value.as_ref().to_owned(), label.as_ref().to_owned());
        self.menu(choices.into_iter().map(own).collect())
    }

    fn menu(self, choices: Vec<(String, String)>) -> Html {
        let (value, placeholder, change) =
            (self.value.clone(), self.placeholder.clone(), self.change.clone());
        self.labelled(html! { <Menu id={self.id()} {value} {placeholder} {choices} {change} /> })
    }
}

#[derive(PartialEq, Properties)]
struct MenuProps {
    id: AttrValue,
    value: AttrValue,
    placeholder: Option<AttrValue>,
    choices: Vec<(String, String)>,
    change: Callback<String>,
}

#[component]
fn Menu(props: &MenuProps) -> Html {
    let node = use_node_ref();
    let is_listed = props.choices.iter().any(|(value, _)| props.value == *value);
    let (menu, shown) = (node.clone(), if is_listed { props.value.clone() } else { "".into() });
    // Once a user has chosen, the browser ignores the `selected` attribute.
    use_effect(move || {
        menu.cast::<HtmlSelectElement>().iter().for_each(|menu| menu.set_value(&shown))
    });
    let onchange = props
        .change
        .reform(|event: Event| event.target_unchecked_into::<HtmlSelectElement>().value());
    let option = |(value, label): &(String, String)| html! { <option value={value.clone()}>{ label }</option> };
    html! {
        <select ref={node} id={props.id.clone()} {onchange}>
            if !is_listed { <option value="" disabled=true>{ props.placeholder.clone().unwrap_or_default() }</option> }
            { for props.choices.iter().map(option) }
        </select>
    }
}

pub fn checkbox(label: &'static str, checked: bool, change: Callback<bool>) -> Html {
    let onchange = change.reform(move |_| !checked);
    html! { <label class="check"><input type="checkbox" {checked} {onchange} />{ label }</label> }
}
