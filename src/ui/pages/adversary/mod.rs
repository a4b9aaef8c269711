//! The Adversary page: two games, the exact solver, a search, and Yao's principle.

mod board;
mod challenge;
mod controls;
mod duel;
mod job;
mod search;
mod solve;
mod yao;

pub use job::Job;

use std::rc::Rc;

use yew::prelude::*;

use crate::adversary::Arena;
use crate::document::arena_draft::ArenaDraft;
use crate::document::link::Link;
use crate::document::settings::Linked;
use crate::error::{Error, Result, grouped};
use crate::text::field::{optional, whole_number};
use crate::ui::parts::page::{Entry, Page, PageProps};
use crate::ui::parts::widgets::{alert_in, tabs};

pub const PAGE: Page = Page {
    id: "adversary",
    title: "Adversary",
    keys: &[ArenaDraft::KEYS, &["mode", "requests", "view", "opponent", "moves", "n", "weights"]],
    view: |props| html! { <AdversaryPage ..props /> },
};

const MODES: [(&str, &str); 5] = [
    ("adversary", "Be the adversary"),
    ("algorithm", "Be the algorithm"),
    ("solve", "Solve"),
    ("search", "Search"),
    ("yao", "Yao’s principle"),
];

/// What each mode is given.
#[derive(PartialEq, Properties)]
pub struct ModeProps {
    page: PageProps,
    arena: Rc<Arena>,
    /// The text that `arena` was read from.
    draft: ArenaDraft,
}

impl ModeProps {
    /// Sets one parameter of a game in progress. Undo, and not Back, takes a move back.
    fn set(&self, key: &'static str) -> Callback<String> {
        let link = self.page.link.clone();
        self.page.navigate.0.reform(move |value| (link.clone().with(key, value), Entry::Same))
    }

    /// Clears a game so that Back restores it.
    fn restart(&self, key: &'static str) -> Callback<()> {
        let link = self.page.link.clone().with(key, "");
        self.page.navigate.0.reform(move |()| (link.clone(), Entry::New))
    }
}

fn mode_of(link: &Link) -> &str {
    Some(link.get("mode")).filter(|mode| !mode.is_empty()).unwrap_or(MODES[0].0)
}

fn default_length(mode: &str) -> usize {
    match mode {
        "algorithm" => 15,
        "yao" => 2_000,
        _ => 60,
    }
}

/// The link's number of requests, which must be more than `k`.
fn length_of(link: &Link, k: usize, most: usize) -> Result<usize> {
    let length = optional(link.get("n"), "length", whole_number)?
        .unwrap_or(default_length(mode_of(link)) as u64);
    if (k as u64 + 1..=most as u64).contains(&length) {
        return Ok(length as usize);
    }
    let remedy = format!("Use from {} to {} requests", k + 1, grouped(most));
    Err(Error::new(format!("{} is out of range", grouped(length)), remedy).at("length"))
}

/// A link's choice between two words, as whether it is the `second`.
fn is_second(link: &Link, key: &'static str, [first, second]: [&str; 2]) -> Result<bool> {
    match link.get(key) {
        word if word.is_empty() || word == first || word == second => Ok(word == second),
        word => Err(Error::unknown(key, word, &[first, second]).at(key)),
    }
}

#[component]
fn AdversaryPage(page: &PageProps) -> Html {
    let (link, mode) = (&page.link, mode_of(&page.link));
    let mut draft = ArenaDraft::read(link);
    if mode == "yao" {
        draft = ArenaDraft { k: draft.k, seed: draft.seed, ..ArenaDraft::default() };
    }
    let arena = use_memo(draft.clone(), |draft| draft.to_arena().map(Rc::new));
    // A half-typed mistake keeps the last good picture.
    let shown = use_mut_ref(|| None);
    if let Ok(arena) = &*arena {
        *shown.borrow_mut() = Some((Rc::clone(arena), draft));
    }
    let work = shown.borrow().clone().map(|(arena, draft)| {
        let props = ModeProps { page: page.clone(), arena, draft };
        match mode {
            "adversary" => html! { <duel::DuelView ..props /> },
            "algorithm" => html! { <challenge::ChallengeView ..props /> },
            "solve" | "search" | "yao" => html! { <job::JobView key={mode} ..props /> },
            _ => alert_in(&Error::unknown("mode", mode, &MODES.map(|(id, _)| id)).at("link"), ""),
        }
    });
    let error = arena.as_ref().as_ref().err();
    let kept = link.clone().with("n", "");
    let choose = page.navigate.0.reform(move |mode| (kept.clone().with("mode", mode), Entry::New));
    html! {
        <>
            <div class="modes not-on-stage">{ tabs("Mode", &MODES, mode, &choose) }</div>
            <div class="page adversary">
                { controls::view(page, error) }
                <div class="work">
                    <>{ for error.map(|error| alert_in(error, link.get(error.field()))) }</>
                    <>{ for work }</>
                </div>
            </div>
        </>
    }
}
