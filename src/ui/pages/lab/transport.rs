//! Play, step, scrub and speed.

use web_sys::{HtmlInputElement, HtmlSelectElement};
use yew::prelude::*;

use super::model::Action;
use super::player::{Player, SPEEDS};
use super::{Scene, panel};
use crate::ui::parts::widgets::{Icon, icon, icon_button};
use crate::wording::grouped;

pub fn play_button(player: Player, send: &Callback<Action>) -> Html {
    let (symbol, label) =
        if player.is_playing { (Icon::Pause, "Pause") } else { (Icon::Play, "Play") };
    html! {
        <button class="primary" disabled={player.length == 0} onclick={send.reform(|_| Action::TogglePlay)}>
            { icon(symbol) }<span>{ label }</span>
        </button>
    }
}

pub fn view(scene: &Scene) -> Html {
    let (player, send) = (scene.model.player, scene.send);
    let (can_rewind, can_advance) = (player.step > 0, !player.is_at_end());
    let scrub = send.reform(|event: InputEvent| {
        Action::Seek(event.target_unchecked_into::<HtmlInputElement>().value_as_number() as usize)
    });
    let set_speed = send.reform(|event: Event| {
        Action::SetSpeed(
            event.target_unchecked_into::<HtmlSelectElement>().selected_index() as usize
        )
    });
    let speed = |(index, speed): (usize, &f64)| {
        let selected = index == player.speed;
        // A fresh option, because one that the user has picked ignores `selected`.
        html! { <option key={format!("{index}{selected}")} {selected}>{ format!("{speed}×") }</option> }
    };
    html! {
        <div class="transport">
            <div class="player">
                <div class="row buttons">
                    { icon_button(Icon::First, "Go to start", can_rewind, send.reform(|()| Action::Seek(0))) }
                    { icon_button(Icon::Back, "Step back", can_rewind, send.reform(|()| Action::Back)) }
                    { play_button(player, send) }
                    { icon_button(Icon::Forward, "Step forward", can_advance, send.reform(|()| Action::Forward)) }
                    { icon_button(Icon::Last, "Go to end", can_advance, send.reform(|()| Action::Seek(usize::MAX))) }
                </div>
                <div class="scrubber">
                    <input type="range" aria-label="Step" min="0" max={player.length.to_string()} value={player.step.to_string()} oninput={scrub} />
                    <span class="count">{ format!("{} / {}", grouped(player.step), grouped(player.length)) }</span>
                </div>
                <select aria-label="Speed" onchange={set_speed}>{ for SPEEDS.iter().enumerate().map(speed) }</select>
            </div>
            { panel::toggles(scene) }
        </div>
    }
}
