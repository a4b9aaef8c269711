//! Controls that are folded away until they are wanted.

use web_sys::Element;
use yew::prelude::*;

/// It opens when what it holds comes into use, as by a link or a mistake. Only the user shuts it.
pub fn fold(title: &'static str, is_used: bool, children: Html) -> Html {
    html! { <Fold {title} {is_used} {children} /> }
}

#[derive(PartialEq, Properties)]
struct Props {
    title: &'static str,
    is_used: bool,
    children: Html,
}

#[component]
fn Fold(Props { title, is_used, children }: &Props) -> Html {
    let node = use_node_ref();
    use_effect_with((node.clone(), *is_used), |(node, is_used)| {
        let details = node.cast::<Element>().filter(|_| *is_used);
        let _ = details.map(|details| details.set_attribute("open", ""));
    });
    html! {
        <details ref={node} class="fold">
            <summary>{ *title }</summary>
            <div class="stack">{ children.clone() }</div>
        </details>
    }
}
