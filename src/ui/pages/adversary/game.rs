//! What both games do with the link: make a move, undo, and start again.

use std::cell::RefCell;
use std::thread::LocalKey;

use yew::prelude::*;

use super::ModeProps;
use super::history::History;
use super::settings::Settings;
use crate::document::link::Link;
use crate::document::settings::Key;
use crate::ui::parts::page::Entry;
use crate::ui::parts::widgets::button;
use crate::wording::counted;

// They outlive the page, so that Undo still works after a look at another.
thread_local! {
    pub static DUEL: RefCell<History> = RefCell::new(History::new(&[Settings::requests.name, Settings::predictions.name]));
    pub static CHALLENGE: RefCell<History> = RefCell::new(History::new(&[
        Settings::opponent.name,
        Settings::moves.name,
        Settings::length.name,
    ]));
}

pub struct Game {
    /// Takes the text of all the moves, with the new one.
    pub play: Callback<String>,
    /// The same, for a move that changes more than that text.
    pub play_to: Callback<Link>,
    pub undo: Callback<()>,
    pub can_undo: bool,
    pub restart_button: Html,
    /// What to say in place of the usual sentence.
    pub remark: Option<String>,
}

impl Game {
    /// `key` holds the `moves`, and `shorter` is their text without the last.
    pub fn new(
        props: &ModeProps,
        history: &'static LocalKey<RefCell<History>>,
        key: Key<String>,
        moves: usize,
        shorter: String,
    ) -> Self {
        let (link, go, is_broken) = (&props.page.link, &props.page.navigate.0, props.is_outdated);
        let (can_undo, put_aside) = history.with_borrow_mut(|history| {
            if !is_broken {
                history.see(link, moves);
            }
            (history.can_undo(is_broken), history.moves_put_aside())
        });
        let (before_move, before_undo) = (link.clone(), link.clone());
        // Back leaves a game in one step, and returns to what its first move replaced.
        let entry = if moves == 0 { Entry::New } else { Entry::Same };
        let play_to = go.reform(move |link: Link| {
            history.with_borrow_mut(|history| history.expect(&link));
            (link, entry)
        });
        let undo = go.reform(move |()| {
            let shorter = before_undo.clone().having(key, shorter.as_str());
            (
                history.with_borrow_mut(|history| history.undo(&before_undo, is_broken, shorter)),
                Entry::Same,
            )
        });
        let remark = match put_aside {
            _ if is_broken => Some(
                "The game waits until the setting is mended. Undo takes the change back."
                    .to_owned(),
            ),
            Some(moves) => Some(format!(
                "This is a new game. Undo brings back the last, with its {}.",
                counted(moves, "move")
            )),
            None => None,
        };
        Self {
            play: play_to.reform(move |text: String| before_move.clone().having(key, text)),
            play_to,
            can_undo,
            undo: if can_undo { undo } else { Callback::noop() },
            restart_button: button(
                "Start again",
                props.page.set(key, Entry::New).reform(|()| String::new()),
            ),
            remark,
        }
    }
}
