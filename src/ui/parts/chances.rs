//! Marker over all its coins: a bar for each page's chance of being cached.

use yew::prelude::*;

use crate::space::number;

pub fn view(bars: Html) -> Html {
    html! {
        <div class="chances">
            <h2>{ "Each page’s chance of being in Marker’s cache" }</h2>
            <ul>{ bars }</ul>
        </div>
    }
}

/// `is_held` picks out a page that one run, shown beside the bars, has in its cache.
pub fn bar(name: &str, chance: f64, is_held: bool) -> Html {
    html! {
        <li>
            <b class={is_held.then_some("held")} title={is_held.then_some("cached in this run")}>{ name }</b>
            <i style={format!("--chance:{chance:.3}")} />
            <span>{ format!("{}%", number::rounded((chance * 1e3).round() / 10.0)) }</span>
        </li>
    }
}
