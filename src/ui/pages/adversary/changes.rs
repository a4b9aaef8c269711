//! The links that the controls lead to. Changing one setting keeps the others fit for a game.

use super::settings::Settings;
use crate::document::arena_draft::{ArenaDraft, MAX_ARENA_K};
use crate::document::link::Link;
use crate::document::rules;
use crate::document::settings::Linked;
use crate::space::{SpaceKind, UNIT, number};
use crate::text::lexer::spelled;

pub fn k_of(draft: &ArenaDraft, kind: SpaceKind) -> usize {
    draft.k.trim().parse().unwrap_or(ArenaDraft::default_k(kind)).min(MAX_ARENA_K)
}

/// The player's moves answer one sequence in one arena, and would mean something else in another.
pub fn anew(link: &Link) -> Link {
    link.clone().without(Settings::moves)
}

pub fn with_k(link: &Link, k: &str) -> Link {
    with_room(anew(link).having(ArenaDraft::k, k))
}

/// Points and edges that were typed stay in the link, for when their space is chosen again.
pub fn with_space(link: &Link, space: &str) -> Link {
    let mut link = anew(link).having(ArenaDraft::space, space);
    let (draft, Ok(kind)) = (ArenaDraft::read(&link), SpaceKind::find(space)) else { return link };
    if !rules::find(&draft.rules, &draft.algorithm).is_ok_and(|own| own.obstacle(kind).is_none()) {
        link = link.without(ArenaDraft::algorithm);
    }
    match kind {
        SpaceKind::Line if draft.line.is_empty() => link.put(ArenaDraft::line, "0, 1, 3"),
        SpaceKind::Tree if draft.edges.is_empty() => {
            link.put(ArenaDraft::edges, "a hub 2\nb hub 1\nc hub 1")
        }
        _ => {}
    }
    with_room(link)
}

/// With more sites than servers, where that takes no more than adding some.
fn with_room(mut link: Link) -> Link {
    let mut draft = ArenaDraft::read(&link);
    let Ok(kind) = draft.kind() else { return link };
    let k = k_of(&draft, kind);
    if draft.pages.trim().parse().is_ok_and(|pages: usize| pages <= k) {
        draft.pages.clear();
    }
    let smallest = ArenaDraft { k: "1".to_owned(), ..draft.clone() }.to_arena();
    if let Ok(arena) = smallest {
        let labels: Vec<String> = arena.sites().map(|site| arena.label(site)).collect();
        let missing = (k + 1).saturating_sub(labels.len());
        if kind == SpaceKind::Line && !draft.line.trim().is_empty() {
            let last = arena.space.points().iter().map(|point| point.offset).max().unwrap_or(0);
            for step in 1..=missing as i64 {
                draft.line += &format!(", {}", number::exact(last + step * UNIT));
            }
        } else if kind == SpaceKind::Tree && !draft.edges.trim().is_empty() {
            let fresh =
                (1..).map(|number| number.to_string()).filter(|name| !labels.contains(name));
            for name in fresh.take(missing) {
                draft.edges += &format!("\n{name} {} 1", spelled(&labels[1]));
            }
        }
    }
    draft.write(&mut link);
    link
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn any_space_and_any_k_in_either_order_make_a_game() {
        let start = Link::parse("#/adversary?algorithm=lru&pages=4");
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
    fn a_typed_tree_outlasts_another_space() {
        let tree = Link::parse("#/adversary?space=tree&edges=x+y+3;y+z+1");
        assert_eq!(with_space(&with_space(&tree, "paging"), "tree"), tree);
    }
}
