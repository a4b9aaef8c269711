//! An algorithm over all its coins: a bar for each page's or point's chance of being covered.

use yew::prelude::*;

use crate::algorithm::Algorithm;
use crate::space::{SpaceKind, number};

pub fn view(algorithm: &Algorithm, kind: SpaceKind, bars: Html) -> Html {
    let title = match kind.is_cache() {
        true => format!("Each page’s chance of being in {}’s cache", algorithm.name()),
        false => format!("Each point’s chance of holding one of {}’s servers", algorithm.name()),
    };
    html! {
        <div class="chances">
            <h2>{ title }</h2>
            <ul>{ bars }</ul>
        </div>
    }
}

/// `is_held` picks out a page or point that one run, shown beside the bars, covers.
pub fn bar(name: &str, chance: f64, is_held: bool) -> Html {
    html! {
        <li>
            <b class={is_held.then_some("held")} title={is_held.then_some("held in this run")}>{ name }</b>
            <i style={format!("--chance:{chance:.3}")} />
            <span>{ format!("{}%", number::rounded((chance * 1e3).round() / 10.0)) }</span>
        </li>
    }
}
