//! Algorithms by name and colour.

use yew::prelude::*;

use super::own_rules::{own_rules, rule_buttons};
use crate::algorithm::{Algorithm, Family};
use crate::space::SpaceKind;

/// Sets `--colour`, and `--wash`, a see-through tint of it, for an element and all inside it.
pub fn colour_style(algorithm: &Algorithm) -> String {
    format!("--colour:#{0:06x};--wash:#{0:06x}26", algorithm.colour())
}

pub fn algorithm_name(algorithm: &Algorithm) -> Html {
    html! { <><span class="swatch" style={colour_style(algorithm)} />{ algorithm.name() }</> }
}

/// A drop-down of the algorithms for caches or for servers, by family. It reports their ids joined
/// by commas. One that does not apply to this very space is disabled, with the reason.
/// `rules` are the user's own, as a draft holds them.
pub fn algorithm_picker(
    space: SpaceKind,
    chosen: &[Algorithm],
    rules: &str,
    change: &Callback<String>,
) -> Html {
    let own = own_rules(rules, space.is_cache());
    let kin = if space.is_cache() { SpaceKind::Paging } else { SpaceKind::Line };
    let all: Vec<&Algorithm> =
        own.iter().chain(Algorithm::offered_for(kin).map(|one| one as &Algorithm)).collect();
    let mut families = Vec::new();
    for algorithm in &all {
        if !families.contains(&algorithm.family()) {
            families.push(algorithm.family());
        }
    }
    let group = |family: Family| {
        let members = all.iter().filter(|algorithm| algorithm.family() == family);
        html! {
            <fieldset>
                <legend class="label">{ family.title() }</legend>
                { for members.map(|algorithm| option(algorithm, space, &all, chosen, change)) }
            </fieldset>
        }
    };
    let names: Vec<_> = chosen.iter().map(Algorithm::name).collect();
    let ids = chosen.iter().map(Algorithm::id).collect::<Vec<_>>().join(",");
    html! {
        <details class="drop picker">
            <summary><span class="label">{ "Algorithms" }</span><span class="picked-names">{ names.join(", ") }</span></summary>
            <div class="dropped">
                { for families.into_iter().map(group) }
                { rule_buttons(rules, &ids, space.is_cache(), "Your own…") }
            </div>
        </details>
    }
}

fn option(
    algorithm: &Algorithm,
    space: SpaceKind,
    all: &[&Algorithm],
    chosen: &[Algorithm],
    change: &Callback<String>,
) -> Html {
    let checked = chosen.contains(algorithm);
    // The last one stays, because an empty list means the usual ones.
    let is_last = checked && chosen.len() == 1;
    let is_kept = |other: &&Algorithm| {
        if *other == algorithm { !checked || is_last } else { chosen.contains(other) }
    };
    let kept = all.iter().copied().filter(is_kept);
    let ids = kept.map(Algorithm::id).collect::<Vec<_>>().join(",");
    let onclick = is_last.then(|| Callback::from(|event: MouseEvent| event.prevent_default()));
    let obstacle = algorithm.obstacle(space);
    let rule = match obstacle {
        Some(obstacle) => format!("Not here: it {obstacle}."),
        None => format!("It {}.", algorithm.summary()),
    };
    html! {
        <label class={classes!("option", checked.then_some("on"))} style={colour_style(algorithm)}>
            <input type="checkbox" aria-label={algorithm.name().to_owned()} {checked} disabled={obstacle.is_some() && !checked}
                {onclick} onchange={change.reform(move |_| ids.clone())} />
            <span><strong>{ algorithm.name() }</strong>{ " " }{ algorithm.full_name() }</span>
            <span class="hint">{ rule }</span>
        </label>
    }
}
