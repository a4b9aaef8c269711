//! The keys that drive playback and editing.

use yew::prelude::*;

use super::model::Action;
use crate::ui::parts::browser::{is_inside, is_typing};
use crate::ui::parts::hooks::use_keys;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub send: Callback<Action>,
    pub speed: usize,
}

#[component]
pub fn Shortcuts(props: &Props) -> Html {
    let (send, speed) = (props.send.clone(), props.speed);
    use_keys(Callback::from(move |event| {
        action(&event, speed).map(|action| send.emit(action)).is_some()
    }));
    Html::default()
}

fn action(event: &KeyboardEvent, speed: usize) -> Option<Action> {
    let key = event.key();
    // A clicker must work wherever the focus was left.
    let is_clicker =
        matches!(key.as_str(), "PageUp" | "PageDown") && !is_inside(event, "dialog, textarea");
    if event.alt_key() || (is_typing(event) && !is_clicker) {
        return None;
    }
    if event.ctrl_key() || event.meta_key() {
        return match key.to_ascii_lowercase().as_str() {
            "z" if !event.shift_key() => Some(Action::Undo),
            "z" | "y" => Some(Action::Redo),
            _ => None,
        };
    }
    Some(match key.as_str() {
        "PageDown" => Action::Forward,
        "PageUp" => Action::Back,
        " " if !is_inside(event, "button, summary, input:not([type=range])") => Action::TogglePlay,
        _ if is_inside(event, "input[type=range], input[type=radio], .scrolls") => return None,
        "ArrowRight" => Action::Forward,
        "ArrowLeft" => Action::Back,
        "Home" => Action::Seek(0),
        "End" => Action::Seek(usize::MAX),
        "+" | "=" => Action::SetSpeed(speed + 1),
        "-" => Action::SetSpeed(speed.saturating_sub(1)),
        "Delete" => Action::DeleteRequest,
        _ => return None,
    })
}
