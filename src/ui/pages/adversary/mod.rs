//! The Adversary page: two games, the exact solver, a search, and Yao's principle.

mod board;
mod challenge;
mod controls;
mod duel;
mod job;
mod search;
mod settings;
mod solve;
mod yao;

use std::rc::Rc;

use yew::prelude::*;

use self::settings::{Mode, Settings};
use crate::adversary::Arena;
use crate::document::arena_draft::ArenaDraft;
use crate::document::settings::{Checked, Key, Linked, Value};
use crate::error::Error;
use crate::ui::parts::page::{Entry, Page, PageProps};
use crate::ui::parts::widgets::{alert, tabs};

pub const PAGE: Page = Page {
    id: "adversary",
    title: "Adversary",
    keys: &[ArenaDraft::KEYS, Settings::KEYS],
    view: |props| html! { <AdversaryPage ..props /> },
};

const MODES: [(&str, &str); 5] = [
    (Mode::Adversary.word(), "Be the adversary"),
    (Mode::Algorithm.word(), "Be the algorithm"),
    (Mode::Solve.word(), "Solve"),
    (Mode::Search.word(), "Search"),
    (Mode::Yao.word(), "Yao’s principle"),
];

/// What each mode is given.
#[derive(PartialEq, Properties)]
pub struct ModeProps {
    page: PageProps,
    settings: Settings,
    arena: Rc<Arena>,
    /// The text that `arena` was read from.
    draft: ArenaDraft,
}

impl ModeProps {
    /// Sets the moves of a game in progress. Undo, and not Back, takes one back.
    fn set(&self, key: Key<String>) -> Callback<String> {
        self.page.set(key, Entry::Same)
    }

    /// Clears a game so that Back restores it.
    fn restart(&self, key: Key<String>) -> Callback<()> {
        self.page.set(key, Entry::New).reform(|()| String::new())
    }
}

#[component]
fn AdversaryPage(page: &PageProps) -> Html {
    let (link, settings) = (&page.link, Settings::read(&page.link));
    let mut draft = ArenaDraft::read(link);
    if settings.shown_mode() == Mode::Yao {
        draft = ArenaDraft { k: draft.k, seed: draft.seed, ..ArenaDraft::default() };
    }
    let arena = use_memo(draft.clone(), |draft| draft.to_arena().map(Rc::new));
    // A half-typed mistake keeps the last good picture.
    let shown = use_mut_ref(|| None);
    if let Ok(arena) = &*arena {
        *shown.borrow_mut() = Some((Rc::clone(arena), draft));
    }
    let work = shown.borrow().clone().map(|(arena, draft)| {
        let props = ModeProps { page: page.clone(), settings: settings.clone(), arena, draft };
        match &settings.mode {
            Checked::Good(Mode::Adversary) => html! { <duel::DuelView ..props /> },
            Checked::Good(Mode::Algorithm) => html! { <challenge::ChallengeView ..props /> },
            Checked::Good(mode) => html! { <job::JobView key={mode.word()} ..props /> },
            Checked::Bad { key, text } => {
                alert(&Error::unknown(key, text, &MODES.map(|(id, _)| id)).at("link"))
            }
        }
    });
    let error = arena.as_ref().as_ref().err();
    let choose = PageProps { link: link.clone().without(Settings::length), ..page.clone() }
        .choose(Settings::mode, Entry::New);
    html! {
        <>
            <div class="modes not-on-stage">{ tabs("Mode", &MODES, &settings.mode.text(), &choose) }</div>
            <div class="page adversary">
                { controls::view(page, &settings, error) }
                <div class="work">
                    <>{ for error.map(|error| page.alert(error)) }</>
                    <>{ for work }</>
                </div>
            </div>
        </>
    }
}
