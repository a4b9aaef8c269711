//! Line icons on a 24-unit grid.

use yew::prelude::*;

#[derive(Clone, Copy, PartialEq)]
pub enum Icon {
    Play,
    Pause,
    Forward,
    Back,
    First,
    Last,
    Undo,
    Redo,
    Plus,
    Minus,
    Delete,
    Dice,
    Close,
    Present,
    Share,
    Theme,
    Help,
    Menu,
    Edit,
}

pub fn icon(icon: Icon) -> Html {
    let path = match icon {
        Icon::Play => "M7 4v16l13-8z",
        Icon::Pause => "M7 5h2v14H7zM15 5h2v14h-2z",
        Icon::Forward => "M9 5l7 7-7 7",
        Icon::Back => "M15 5l-7 7 7 7",
        Icon::First => "M18 5l-7 7 7 7M6 5v14",
        Icon::Last => "M6 5l7 7-7 7M18 5v14",
        Icon::Undo => "M8 4L3 9l5 5M3 9h12a5.5 5.5 0 010 11h-4",
        Icon::Redo => "M16 4l5 5-5 5M21 9H9a5.5 5.5 0 000 11h4",
        Icon::Plus => "M5 12h14M12 5v14",
        Icon::Minus => "M5 12h14",
        Icon::Delete => "M4 7h16M9 7V4h6v3M6 7l1 13h10l1-13",
        Icon::Dice => "M4 4h16v16H4zM8.5 8.5h.1M15.5 8.5h.1M12 12h.1M8.5 15.5h.1M15.5 15.5h.1",
        Icon::Close => "M6 6l12 12M18 6L6 18",
        Icon::Present => "M3 4h18v12H3zM12 16v4M8 20h8",
        Icon::Share => "M12 15V3M8 7l4-4 4 4M5 12v8h14v-8",
        Icon::Theme => "M20 14A8.5 8.5 0 1110 4a7 7 0 0010 10z",
        Icon::Menu => "M4 6h16M4 12h16M4 18h16",
        Icon::Edit => "M4 20l1-5L16 4l4 4L9 19z",
        Icon::Help => "M8 8a4 4 0 116 3.5c-1.5 1-2 1.5-2 3.5M12 20v.1",
    };
    html! { <svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><path d={path} /></svg> }
}

/// It is `aria-disabled` and not `disabled`, so that it keeps the keyboard's focus when it turns off.
pub fn icon_button(
    symbol: Icon,
    name: impl Into<AttrValue>,
    enabled: bool,
    press: Callback<()>,
) -> Html {
    let name = name.into();
    let onclick = enabled.then(|| press.reform(|_| ()));
    html! {
        <button class="icon-only" aria-label={name.clone()} title={name} aria-disabled={(!enabled).then_some("true")} {onclick}>
            { icon(symbol) }
        </button>
    }
}
