//! The settings of the arena and of the chosen mode.

use yew::prelude::*;

use super::settings::{Mode, Opponent, Settings};
use crate::algorithm::Algorithm;
use crate::document::arena_draft::{ArenaDraft, MAX_ARENA_K, MAX_ARENA_SITES};
use crate::document::link::Link;
use crate::document::settings::{Key, Linked, Value};
use crate::error::Error;
use crate::simulation::DEFAULT_SEED;
use crate::space::SpaceKind;
use crate::ui::parts::browser::new_seed;
use crate::ui::parts::page::{Entry, PageProps};
use crate::ui::parts::widgets::{Field, Icon, icon_button};

pub fn view(page: &PageProps, settings: &Settings, error: Option<&Error>) -> Html {
    let (link, mode) = (&page.link, settings.shown_mode());
    let draft = ArenaDraft::read(link);
    let kind = draft.kind().ok().filter(|_| mode != Mode::Yao).unwrap_or(SpaceKind::Paging);
    let k = draft.k.trim().parse().unwrap_or(ArenaDraft::default_k(kind)).min(MAX_ARENA_K);
    // The player's moves answer one sequence in one arena, so any change starts that game again.
    let anew = PageProps { link: link.clone().without(Settings::moves), ..page.clone() };
    let field = |label, key: Key<String>, default: String| {
        let is_invalid = error.is_some_and(|error| error.field() == key.name);
        anew.field(label, key).placeholder(default).invalid(is_invalid)
    };
    let algorithm = match draft.algorithm.as_str() {
        "" => Algorithm::defaults_for(kind)[0].id().to_owned(),
        id => id.to_owned(),
    };
    let fresh = [
        ArenaDraft::algorithm,
        ArenaDraft::pages,
        ArenaDraft::line,
        ArenaDraft::edges,
        Settings::requests,
    ]
    .into_iter()
    .fold(anew.link.clone(), Link::without);
    let set_space = page.navigate.0.reform(move |space: String| {
        let (key, example) = match SpaceKind::find(&space) {
            Ok(SpaceKind::Line) => (ArenaDraft::line, "0, 1, 3"),
            Ok(SpaceKind::Tree) => (ArenaDraft::edges, "a hub 2\nb hub 1\nc hub 1"),
            _ => (ArenaDraft::pages, ""),
        };
        (fresh.clone().having(ArenaDraft::space, space).having(key, example), Entry::New)
    });
    let set_opponent = anew.choose(Settings::opponent, Entry::Typing(Settings::opponent.name));
    let online = Algorithm::all_for(kind).filter(|algorithm| !algorithm.is_opt());
    let sites = match kind {
        _ if mode == Mode::Yao => {
            field("Weights of the pages", Settings::weights, format!("(1)x{}", k + 1)).text()
        }
        SpaceKind::Line => field("Points on the line", ArenaDraft::line, format!("0..{k}")).text(),
        SpaceKind::Tree => field("Edges", ArenaDraft::edges, "a b 1".to_owned()).area(4),
        _ => field(
            if kind.is_cache() { "Pages" } else { "Points" },
            ArenaDraft::pages,
            (k + 1).to_string(),
        )
        .stepper(MAX_ARENA_SITES),
    };
    let hint = match kind {
        _ if mode == Mode::Yao => {
            "One number for each page, such as 4 2 1 1. Its chance is in proportion."
        }
        SpaceKind::Paging => "The cache starts empty.",
        SpaceKind::Weighted => "The cache starts empty. The pages weigh 1, 2, 5 and 10 in turn.",
        _ => "The servers start on the first k points.",
    };
    html! {
        <section class="controls" aria-label="Settings">
            if mode != Mode::Yao {
                { Field::new("Space", kind.id(), set_space).select(SpaceKind::ALL.map(|kind| (kind.id(), kind.name()))) }
                { Field::new(if mode == Mode::Algorithm { "Rival" } else { "Algorithm" }, &algorithm, anew.typing(ArenaDraft::algorithm))
                    .select(online.map(|algorithm| (algorithm.id(), algorithm.name()))) }
            }
            { field("k", ArenaDraft::k, ArenaDraft::default_k(kind).to_string()).stepper(MAX_ARENA_K) }
            <div class="field">{ sites }<p class="hint">{ hint }</p></div>
            if mode == Mode::Algorithm {
                { Field::new("Opponent", &settings.opponent.text(), set_opponent)
                    .select([(Opponent::Cruel.word(), "A cruel adversary"), (Opponent::Hidden.word(), "A hidden sequence")]) }
            }
            if matches!(mode, Mode::Algorithm | Mode::Search | Mode::Yao) { { field("Length", Settings::length, settings.default_length().to_string()).text() } }
            if mode != Mode::Solve {
                <div class="fields">
                    { field("Seed", ArenaDraft::seed, DEFAULT_SEED.to_string()).text() }
                    { icon_button(Icon::Dice, "Re-roll", true, anew.typing(ArenaDraft::seed).reform(|()| new_seed().to_string())) }
                </div>
            }
        </section>
    }
}
