//! Algorithms by name and colour.

use yew::prelude::*;

use crate::algorithm::{Algorithm, REGISTRY};
use crate::error::listed;
use crate::space::SpaceKind;

/// Sets `--colour`, and `--wash`, a see-through tint of it, for an element and all inside it.
pub fn colour_style(algorithm: &Algorithm) -> String {
    format!("--colour:#{0:06x};--wash:#{0:06x}26", algorithm.colour())
}

pub fn algorithm_name(algorithm: &Algorithm) -> Html {
    html! { <><span class="swatch" style={colour_style(algorithm)} />{ algorithm.name() }</> }
}

/// Check boxes for the algorithms of `space`'s family. It reports their ids joined by commas.
/// One that does not apply to this very space is disabled, with the reason.
pub fn algorithm_picker(space: SpaceKind, chosen: &[Algorithm], change: &Callback<String>) -> Html {
    let family = if space.is_cache() { SpaceKind::Paging } else { SpaceKind::Line };
    let chip = |algorithm: &Algorithm| {
        let checked = chosen.contains(algorithm);
        // The last one stays, because an empty list means the usual ones.
        let is_last = checked && chosen.len() == 1;
        let is_kept = |other: &&&Algorithm| {
            if **other == algorithm { !checked || is_last } else { chosen.contains(other) }
        };
        let ids =
            REGISTRY.iter().filter(is_kept).map(|other| other.id()).collect::<Vec<_>>().join(",");
        let onclick = is_last.then(|| Callback::from(|event: MouseEvent| event.prevent_default()));
        let obstacle = algorithm.obstacle(space).filter(|_| !checked);
        html! {
            <label class={classes!("chip", checked.then_some("on"), obstacle.map(|_| "barred"))} style={colour_style(algorithm)} title={format!("{} {}", algorithm.name(), obstacle.unwrap_or(algorithm.summary()))}>
                <input type="checkbox" {checked} disabled={obstacle.is_some()} {onclick} onchange={change.reform(move |_| ids.clone())} />
                { algorithm.name() }
            </label>
        }
    };
    let barred: Vec<_> = Algorithm::all_for(family)
        .filter_map(|algorithm| Some((algorithm.name().to_owned(), algorithm.obstacle(space)?)))
        .collect();
    let names: Vec<_> = barred.iter().map(|(name, _)| name.clone()).collect();
    html! {
        <fieldset class="field">
            <legend>{ "Algorithms" }</legend>
            <div class="chips">{ for Algorithm::all_for(family).map(chip) }</div>
            if let Some((_, reason)) = barred.first() {
                <p class="hint">{ format!("Not here: {}. Each {reason}.", listed(&names)) }</p>
            }
        </fieldset>
    }
}
