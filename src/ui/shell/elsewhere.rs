//! What stands in for a page while the module that has it is fetched.

use yew::prelude::*;

use crate::ui::parts::browser;
use crate::ui::parts::page::PageProps;
use crate::ui::parts::widgets::{alert, button};

pub fn view(props: PageProps) -> Html {
    let page = props.link.page;
    html! { <Elsewhere key={page.clone()} page={page.clone()} /> }
}

#[derive(PartialEq, Properties)]
struct Props {
    page: String,
}

#[component]
fn Elsewhere(Props { page }: &Props) -> Html {
    let trouble = use_state(|| None);
    let tell = trouble.setter();
    use_effect_with(trouble.is_none().then(|| page.clone()), |wanted| {
        if let Some(page) = wanted.clone() {
            wasm_bindgen_futures::spawn_local(async move {
                if let Err(error) = browser::show_page(&page).await {
                    tell.set(Some(error));
                }
            });
        }
    });
    let forget = trouble.setter();
    html! {
        // static/boot.js looks for this.
        <div class="elsewhere loading" data-page={page.clone()}>
            if let Some(error) = &*trouble {
                { alert(error) }
                { button("Try again", Callback::from(move |()| forget.set(None))) }
            } else {
                <p class="muted" role="status">{ "Opening…" }</p>
            }
        </div>
    }
}
