//! The links that the controls lead to. Changing one setting adjusts the others, to keep a valid game.

use super::settings::Settings;
use crate::adversary::Arena;
use crate::document::arena_draft::{ArenaDraft, MAX_ARENA_K};
use crate::document::link::Link;
use crate::document::metrics::{self, MetricText};
use crate::document::rules;
use crate::document::settings::{Key, Linked};
use crate::error::Result;
use crate::space::{Names, SpaceKind, UNIT, number};
use crate::text::matrix::letter_name;

pub fn k_of(draft: &ArenaDraft, kind: SpaceKind) -> usize {
    draft.k.trim().parse().unwrap_or(ArenaDraft::default_k(kind)).min(MAX_ARENA_K)
}

/// The player's moves answer one sequence in one arena, and would mean something else in another.
pub fn without_moves(link: &Link) -> Link {
    link.clone().without(Settings::moves)
}

/// Sites that the menu filled in follow k down as well as up. Typed ones are only added to.
pub fn with_k(link: &Link, k: &str) -> Link {
    let next = without_moves(link).having(ArenaDraft::k, k);
    match untouched_sites(link) {
        Some((kind, key)) => entering(&next.without(key), kind.id()),
        None => with_valid_sizes(next),
    }
}

/// The space and the setting of its sites, if they are still as the menu filled them in.
fn untouched_sites(link: &Link) -> Option<(SpaceKind, Key<String>)> {
    let kind = ArenaDraft::read(link).kind().ok()?;
    let key = typed_sites(kind)?;
    let refilled = entering(&link.clone().without(key), kind.id());
    (ArenaDraft::read(&refilled) == ArenaDraft::read(link)).then_some((kind, key))
}

/// Points and edges that were typed stay in the link, for when their space is chosen again.
/// Those that the menu filled in do not, as trees and graphs share a setting.
pub fn with_space(link: &Link, space: &str) -> Link {
    match untouched_sites(link) {
        Some((_, key)) => entering(&link.clone().without(key), space),
        None => entering(link, space),
    }
}

fn entering(link: &Link, space: &str) -> Link {
    let mut link = without_moves(link).having(ArenaDraft::space, space);
    let (draft, Ok(kind)) = (ArenaDraft::read(&link), SpaceKind::find(space)) else { return link };
    let runs_here =
        |id: &str| rules::find(&draft.rules, id).is_ok_and(|own| own.obstacle(kind).is_none());
    if !runs_here(&draft.algorithm) {
        link = link.without(ArenaDraft::algorithm);
    }
    let listed = link.value(Settings::algorithms);
    if !rules::ids(&listed, &draft.rules).all(runs_here) {
        link = link.without(Settings::algorithms);
    }
    if let Some(key) = typed_sites(kind).filter(|&key| link.value(key).is_empty()) {
        link.put(key, example(kind));
        if kind == SpaceKind::Circle {
            link.put(MetricText::length, "8");
        }
    }
    with_valid_sizes(link)
}

/// The setting in which a space's sites can be typed, in place of counted.
pub fn typed_sites(kind: SpaceKind) -> Option<Key<String>> {
    match kind {
        SpaceKind::Weighted => Some(ArenaDraft::page_weights),
        SpaceKind::Line => Some(ArenaDraft::line),
        SpaceKind::Circle => Some(ArenaDraft::circle),
        _ => metrics::named_points(kind).map(|named| named.key),
    }
}

/// With small whole distances, so that the solver's states are finite.
fn example(kind: SpaceKind) -> &'static str {
    match kind {
        SpaceKind::Weighted => "1, 2, 5, 10",
        _ => metrics::named_points(kind).map_or("0, 1, 3", |named| named.game_example),
    }
}

/// With more sites than servers, and no more servers for OPT than for the algorithm.
fn with_valid_sizes(mut link: Link) -> Link {
    let mut draft = ArenaDraft::read(&link);
    let Ok(kind) = draft.kind() else { return link };
    let k = k_of(&draft, kind);
    if draft.pages.trim().parse().is_ok_and(|pages: usize| pages <= k) {
        draft.pages.clear();
    }
    if draft.h.trim().parse().is_ok_and(|h: usize| h > k) {
        draft.h.clear();
    }
    let is_typed = typed_sites(kind).is_some_and(|key| !link.value(key).trim().is_empty());
    let smallest = ArenaDraft { k: "1".to_owned(), h: String::new(), ..draft.clone() }.to_arena();
    if let Some(arena) = smallest.ok().filter(|arena| is_typed && arena.sites().len() <= k) {
        // The text has just been read as an arena, so it can be added to.
        let _ = grow(&mut draft, &arena, k + 1);
    }
    draft.write(&mut link);
    link
}

/// Adds to the sites of `arena`, as they are typed in `draft`, until there are `count`.
fn grow(draft: &mut ArenaDraft, arena: &Arena, count: usize) -> Result<()> {
    let mut names = Names::default();
    arena.sites().for_each(|site| _ = names.intern(&arena.label(site)));
    let mut last = arena.space.points().iter().map(|point| point.offset).max().unwrap_or(0);
    while names.len() < count {
        let name =
            (0..).map(letter_name).find(|name| names.find(name).is_none()).unwrap_or_default();
        last += UNIT;
        match (arena.kind(), metrics::named_points(arena.kind())) {
            (_, Some(named)) => (named.add)(&mut draft.metric, &name, &names)?,
            (SpaceKind::Line, _) => draft.line += &format!(", {}", number::exact(last)),
            (SpaceKind::Circle, _) => draft.circle += &format!(", {}", number::exact(last)),
            _ => draft.page_weights += ", 1",
        }
        names.intern(&name);
    }
    if arena.kind() == SpaceKind::Circle
        && number::parse(draft.metric.length.trim()).is_ok_and(|length| length <= last)
    {
        draft.metric.length = number::exact(last + UNIT);
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn any_space_and_any_k_in_either_order_make_a_game() {
        let start = Link::parse("#/adversary?algorithm=lru&pages=4&h=2");
        for space in SpaceKind::ALL {
            for k in [1, 2, 3, 4, 9, MAX_ARENA_K] {
                let text = k.to_string();
                for link in [
                    with_k(&with_space(&start, space.id()), &text),
                    with_space(&with_k(&start, &text), space.id()),
                ] {
                    let arena =
                        ArenaDraft::read(&link).to_arena().map(|arena| (arena.kind(), arena.k));
                    assert_eq!(arena, Ok((space, k)), "{link}");
                }
            }
        }
    }

    #[test]
    fn the_game_that_each_space_opens_on_can_be_solved() {
        for space in SpaceKind::ALL {
            let link = with_space(&Link::to("adversary"), space.id());
            let arena = ArenaDraft::read(&link).to_arena().unwrap();
            let solution = crate::adversary::solve(&arena, 20_000, &mut |_| {});
            let ratio = solution.unwrap_or_else(|error| panic!("{link}: {error}")).ratio.value();
            // On k + 1 sites, the deterministic ones among them are all as good as can be.
            assert!(ratio == Some(arena.k as f64) || arena.algorithm.is_randomised(), "{link}");
        }
    }

    #[test]
    fn lowering_k_takes_away_the_sites_that_raising_it_added_unless_some_were_typed() {
        for space in SpaceKind::ALL {
            let opened = with_k(&with_space(&Link::to("adversary"), space.id()), "2");
            let returned = with_k(&with_k(&opened, "9"), "2");
            assert_eq!(ArenaDraft::read(&returned), ArenaDraft::read(&opened));
        }
        let typed = with_k(&Link::parse("#/adversary?space=line&line=0,2,7"), "3");
        assert_eq!(with_k(&typed, "2").get("line"), "0,2,7, 8");
    }

    #[test]
    fn a_typed_tree_outlasts_another_space() {
        let tree = Link::parse("#/adversary?space=tree&edges=x+y+3;y+z+1");
        assert_eq!(with_space(&with_space(&tree, "paging"), "tree"), tree);
    }
}
