//! The few playback controls that a lesson needs, and their keys.

use yew::prelude::*;

use super::model::Action;
use super::player::Player;
use super::transport;
use crate::ui::parts::browser::{is_inside, is_typing};
use crate::ui::parts::hooks::use_keys;
use crate::ui::parts::widgets::{Icon, icon_button};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub player: Player,
    pub send: Callback<Action>,
}

#[component]
pub fn Buttons(Props { player, send }: &Props) -> Html {
    let (can_rewind, can_advance, on_key) = (player.step > 0, !player.is_at_end(), send.clone());
    // At either end a clicker's key is left to the lesson, which turns to another part.
    use_keys(Callback::from(move |event: KeyboardEvent| {
        on_key.emit(match event.key().as_str() {
            _ if event.alt_key() || event.meta_key() || is_typing(&event) => return false,
            "ArrowLeft" | "ArrowRight" if is_inside(&event, "input") => return false,
            "PageUp" | "ArrowLeft" if can_rewind => Action::Back,
            "PageDown" | "ArrowRight" if can_advance => Action::Forward,
            " " if !is_inside(&event, "button, summary") => Action::TogglePlay,
            _ => return false,
        });
        true
    }));
    html! {
        <div class="row">
            { icon_button(Icon::Back, "Step back", can_rewind, send.reform(|()| Action::Back)) }
            { transport::play_button(*player, send) }
            { icon_button(Icon::Forward, "Step forward", can_advance, send.reform(|()| Action::Forward)) }
        </div>
    }
}
