//! The settings of the arena and of the chosen mode.

use yew::prelude::*;

use super::{default_length, mode_of};
use crate::algorithm::Algorithm;
use crate::document::arena_draft::{ArenaDraft, MAX_ARENA_K, MAX_ARENA_SITES};
use crate::document::settings::Linked;
use crate::error::Error;
use crate::simulation::DEFAULT_SEED;
use crate::space::SpaceKind;
use crate::ui::parts::browser::new_seed;
use crate::ui::parts::page::{Entry, PageProps};
use crate::ui::parts::widgets::{Field, Icon, icon_button};

pub fn view(page: &PageProps, error: Option<&Error>) -> Html {
    let (link, mode) = (&page.link, mode_of(&page.link));
    let draft = ArenaDraft::read(link);
    let kind = draft.kind().ok().filter(|_| mode != "yao").unwrap_or(SpaceKind::Paging);
    let k = draft.k.trim().parse().unwrap_or(ArenaDraft::default_k(kind)).min(MAX_ARENA_K);
    // The player's moves answer one sequence in one arena, so any change starts that game again.
    let setter = |key: &'static str| {
        PageProps { link: link.clone().with("moves", ""), ..page.clone() }.setter(key)
    };
    let field = |label, key: &'static str, default: String| {
        Field::new(label, link.get(key), setter(key))
            .placeholder(default)
            .invalid(error.is_some_and(|error| error.field() == key))
    };
    let menu = |label, key: &'static str, default: &str| {
        Field::new(
            label,
            Some(link.get(key)).filter(|id| !id.is_empty()).unwrap_or(default),
            setter(key),
        )
    };
    let fresh = ["algorithm", "pages", "line", "edges", "requests", "moves"]
        .iter()
        .fold(link.clone(), |link, key| link.with(key, ""));
    let set_space = page.navigate.0.reform(move |space: String| {
        let (key, example) = match space.as_str() {
            "line" => ("line", "0, 1, 3"),
            "tree" => ("edges", "a hub 2\nb hub 1\nc hub 1"),
            _ => ("pages", ""),
        };
        (fresh.clone().with("space", space).with(key, example), Entry::New)
    });
    let online = Algorithm::all_for(kind).filter(|algorithm| !algorithm.is_opt());
    let sites = match kind {
        _ if mode == "yao" => {
            field("Weights of the pages", "weights", format!("(1)x{}", k + 1)).text()
        }
        SpaceKind::Line => field("Points on the line", "line", format!("0..{k}")).text(),
        SpaceKind::Tree => field("Edges", "edges", "a b 1".to_owned()).area(4),
        _ => field(if kind.is_cache() { "Pages" } else { "Points" }, "pages", (k + 1).to_string())
            .stepper(MAX_ARENA_SITES),
    };
    let hint = match kind {
        _ if mode == "yao" => {
            "One number for each page, such as 4 2 1 1. Its chance is in proportion."
        }
        SpaceKind::Paging => "The cache starts empty.",
        SpaceKind::Weighted => "The cache starts empty. The pages weigh 1, 2, 5 and 10 in turn.",
        _ => "The servers start on the first k points.",
    };
    html! {
        <section class="controls" aria-label="Settings">
            if mode != "yao" {
                { Field::new("Space", kind.id(), set_space).select(SpaceKind::ALL.map(|kind| (kind.id(), kind.name()))) }
                { menu(if mode == "algorithm" { "Rival" } else { "Algorithm" }, "algorithm", Algorithm::defaults_for(kind)[0].id())
                    .select(online.map(|algorithm| (algorithm.id(), algorithm.name()))) }
            }
            { field("k", "k", ArenaDraft::default_k(kind).to_string()).stepper(MAX_ARENA_K) }
            <div class="field">{ sites }<p class="hint">{ hint }</p></div>
            if mode == "algorithm" {
                { menu("Opponent", "opponent", "cruel").select([("cruel", "A cruel adversary"), ("hidden", "A hidden sequence")]) }
            }
            if matches!(mode, "algorithm" | "search" | "yao") { { field("Length", "n", default_length(mode).to_string()).text() } }
            if mode != "solve" {
                <div class="fields">
                    { field("Seed", "seed", DEFAULT_SEED.to_string()).text() }
                    { icon_button(Icon::Dice, "Re-roll", true, setter("seed").reform(|()| new_seed().to_string())) }
                </div>
            }
        </section>
    }
}
