//! The Adversary page: two games, the exact solver, a search, and Yao's principle.

mod best;
mod board;
mod chain;
mod chain_picture;
mod challenge;
mod changes;
mod controls;
mod duel;
mod game;
mod history;
mod job;
mod predictions;
mod score;
mod search;
mod settings;
mod ski_rental;
mod solve;
mod solver_status;
mod space_picture;
mod work;
mod yao;

use std::cell::RefCell;
use std::rc::Rc;

use yew::prelude::*;

use self::settings::{Mode, Settings};
use crate::adversary::Arena;
use crate::best::Chain;
use crate::document::arena_draft::ArenaDraft;
use crate::document::link::Link;
use crate::document::settings::{Key, Linked, Value};
use crate::space::SpaceKind;
use crate::ui::parts::page::{Entry, Page, PageProps};
use crate::ui::parts::widgets::tabs;

pub const PAGE: Page = Page {
    id: "adversary",
    title: "Adversary",
    opening: "",
    keys: || [ArenaDraft::keys(), Settings::keys()].concat(),
    view: |props| html! { <AdversaryPage ..props /> },
};

const MODES: [(&str, &str); 5] = [
    (Mode::Adversary.word(), "Be the adversary"),
    (Mode::Algorithm.word(), "Be the algorithm"),
    (Mode::Solve.word(), "Solve"),
    (Mode::Search.word(), "Search"),
    (Mode::Yao.word(), "Yao’s principle"),
];

/// What each mode is given: the last settings that held no mistake.
#[derive(Clone, PartialEq, Properties)]
pub struct ModeProps {
    page: PageProps,
    settings: Settings,
    arena: Rc<Arena>,
    /// The text that `arena` was read from.
    draft: ArenaDraft,
    /// The link has since gained a mistake.
    is_outdated: bool,
    /// For a game, once its space has been solved.
    chain: Option<Rc<Chain>>,
}

thread_local! {
    /// The length last used in each mode, since the link has one parameter for them all.
    static LENGTHS: RefCell<[String; MODES.len()]> = RefCell::default();
}

fn with_mode(link: &Link, mode: &str) -> Link {
    let (before, link) = (
        Settings::read(link),
        link.clone().having(Key::<String>::named(Settings::mode.name), mode),
    );
    LENGTHS.with_borrow_mut(|lengths| {
        lengths[before.shown_mode() as usize] = before.length.clone();
        let length = &lengths[Settings::read(&link).shown_mode() as usize];
        link.having(Settings::length, length)
    })
}

#[component]
fn AdversaryPage(page: &PageProps) -> Html {
    let (link, settings) = (&page.link, Settings::read(&page.link));
    let mut draft = ArenaDraft::read(link);
    if settings.shown_mode() == Mode::Yao {
        draft = match draft.kind() {
            Ok(SpaceKind::Paging) => {
                ArenaDraft { k: draft.k, seed: draft.seed, ..ArenaDraft::default() }
            }
            _ => ArenaDraft { h: String::new(), ..draft },
        };
    }
    let arena = use_memo(draft.clone(), |draft| draft.to_arena().map(Rc::new));
    let arena = (*arena).clone().and_then(|arena| settings.check(&arena).map(|()| arena));
    // A half-typed mistake keeps the last good picture.
    let shown = use_mut_ref(|| None::<ModeProps>);
    if let Ok(arena) = arena.clone() {
        let (page, settings) = (page.clone(), settings.clone());
        shown.replace(Some(ModeProps {
            page,
            settings,
            arena,
            draft,
            is_outdated: false,
            chain: None,
        }));
    }
    let error = arena.err();
    let shown = shown.borrow().clone().filter(|shown| shown.settings.mode == settings.mode);
    let work = shown.map(|shown| {
        let props = ModeProps { page: page.clone(), is_outdated: error.is_some(), ..shown };
        match settings.shown_mode() {
            Mode::Adversary | Mode::Algorithm => html! { <best::GameView ..props /> },
            Mode::Yao if props.arena.kind() != SpaceKind::Paging => {
                html! { <chain::ChainView ..props /> }
            }
            mode => html! { <job::JobView key={mode.word()} ..props /> },
        }
    });
    if let Some(excerpt) = page.excerpt {
        let result = html! { <>{ for error.iter().map(|error| page.alert(error)) }{ for work }</> };
        return excerpt.view(|piece| match piece.name() {
            "result" => Some(result.clone()),
            "ski-rental" => Some(html! { <ski_rental::SkiRentalPlot /> }),
            _ => None,
        });
    }
    let link = link.clone();
    let choose = page.navigate.0.reform(move |mode: String| (with_mode(&link, &mode), Entry::New));
    html! {
        <>
            <div class="modes not-on-stage">{ tabs("Mode", &MODES, &settings.mode.text(), &choose) }</div>
            <div class="page adversary">
                { controls::view(page, &settings, error.as_ref()) }
                <div class={classes!("work", error.as_ref().map(|_| "outdated"))}>
                    <div class="on-stage">{ for error.iter().map(|error| page.alert(error)) }</div>
                    <>{ for work }</>
                </div>
            </div>
        </>
    }
}
