//! A modal dialog. The browser holds the focus inside it and gives it back afterwards.

use web_sys::HtmlDialogElement;
use yew::prelude::*;

use crate::ui::parts::widgets::{Icon, icon_button};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub title: &'static str,
    pub close: Callback<()>,
    pub children: Html,
}

#[component]
pub fn Dialog(props: &Props) -> Html {
    let node = use_node_ref();
    use_effect_with(node.clone(), |node| {
        drop(node.cast::<HtmlDialogElement>().map(|dialog| dialog.show_modal()))
    });
    let dialog = node.clone();
    let dismiss = Callback::from(move |()| {
        dialog.cast::<HtmlDialogElement>().iter().for_each(HtmlDialogElement::close)
    });
    html! {
        <dialog ref={node} aria-label={props.title} onclose={props.close.reform(|_| ())}>
            <div class="stack">
                <div class="row">
                    <h2>{ props.title }</h2>
                    <span class="push">{ icon_button(Icon::Close, "Close", true, dismiss) }</span>
                </div>
                { props.children.clone() }
            </div>
        </dialog>
    }
}
