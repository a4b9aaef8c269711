//! What stands in for a page while the half of the app that has it is fetched.

use yew::prelude::*;

use crate::ui::parts::browser;
use crate::ui::parts::page::PageProps;
use crate::ui::parts::widgets::{alert, button};

pub fn view(_: PageProps) -> Html {
    html! { <Elsewhere /> }
}

#[component]
fn Elsewhere() -> Html {
    let trouble = use_state(|| None);
    let tell = trouble.setter();
    use_effect_with(trouble.is_none(), |&is_trying| {
        if is_trying {
            wasm_bindgen_futures::spawn_local(async move {
                if let Err(error) = browser::show_other_half().await {
                    tell.set(Some(error));
                }
            });
        }
    });
    let forget = trouble.setter();
    html! {
        // static/boot.js looks for this class.
        <div class="elsewhere loading">
            if let Some(error) = &*trouble {
                { alert(error) }
                { button("Try again", Callback::from(move |()| forget.set(None))) }
            } else {
                <p class="muted" role="status">{ "Opening…" }</p>
            }
        </div>
    }
}
