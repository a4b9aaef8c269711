//! A part's words, whose terms light up what they name in the picture.

use yew::prelude::*;

use crate::lesson::{Part, Span};
use crate::ui::parts::widgets::{math, prose_after};

#[derive(Properties)]
pub struct TextProps {
    pub part: &'static Part,
}

impl PartialEq for TextProps {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self.part, other.part)
    }
}

#[component]
pub fn Text(TextProps { part }: &TextProps) -> Html {
    // A tap or the keyboard chooses a term. The mouse overrules that while it is over another.
    let (chosen, hovered) = (use_state_eq(|| None), use_state_eq(|| None));
    let lit: Option<&'static str> = hovered.or(*chosen);
    let mut earlier = String::new();
    // A term is all the neighbouring spans with its names, as a definition may be only part of it.
    let mut view_run = |spans: &[Span<'static>]| {
        let names = spans[0].names;
        let styled = |span: &Span| {
            let text = with_whole_formulas(span.shown());
            let words = match (span.is_definition, names) {
                (true, _) => html! { <dfn>{ math(&text) }</dfn> },
                (false, "") => prose_after(&earlier, &text, false),
                (false, _) => math(&text),
            };
            earlier += &text;
            words
        };
        let words: Html = spans.iter().map(styled).collect();
        if names.is_empty() {
            return words;
        }
        let [choose, hover] = [&chosen, &hovered].map(|state| {
            let setter = state.setter();
            Callback::from(move |names| setter.set(names))
        });
        let by_mouse =
            move |event: PointerEvent| (event.pointer_type() == "mouse").then_some(names);
        html! {
            <span class={classes!("lights", (lit == Some(names)).then_some("on"))} tabindex="0"
                onpointerenter={hover.reform(by_mouse)} onpointerleave={hover.reform(|_| None)}
                onclick={choose.reform(move |_| Some(names))}
                onfocus={choose.reform(move |_| Some(names))} onblur={choose.reform(|_| None)}>
                { words }
            </span>
        }
    };
    let paragraphs: Html = (part.text.paragraphs())
        .map(|spans| html! { <p>{ spans.chunk_by(|a, b| a.names == b.names).map(&mut view_run).collect::<Html>() }</p> })
        .collect();
    html! { <>{ paragraphs }<style>{ lit.map(lighting).unwrap_or_default() }</style></> }
}

/// Keeps a line from breaking beside an operator.
fn with_whole_formulas(text: String) -> String {
    "=+−≤·"
        .chars()
        .fold(text, |text, sign| text.replace(&format!(" {sign} "), &format!("\u{a0}{sign}\u{a0}")))
}

/// The style that lights `names`. It is a rule and not a class on each element, so that it keeps
/// up with a picture that is redrawn as it plays.
fn lighting(names: &str) -> String {
    let selector = |path: &str| {
        let step = |name| format!(r#":is([class~="{name}"], [data-name~="{name}"])"#);
        format!(".excerpt {}", path.split_whitespace().map(step).collect::<Vec<_>>().join(" "))
    };
    let selectors: Vec<_> = names.split(',').map(selector).collect();
    format!(
        ".excerpt {{ --lit: 0 }} {} {{ --lit: 1; outline: var(--lit-outline) }}",
        selectors.join(", ")
    )
}
