//! The spaces that a rule is tried on.

use super::LARGEST_K;
use crate::adversary::Arena;
use crate::algorithm::Algorithm;
use crate::document::arena_draft::ArenaDraft;
use crate::error::Result;
use crate::space::{SpaceKind, number};
use crate::text::sequence;
use crate::wording::counted;

/// Points on a line, of which each k has the first k + 2: uneven, even, and in pairs far apart.
const LINES: [[u16; LARGEST_K + 2]; 3] = [
    [0, 1, 3, 4, 7, 8, 10, 11, 15, 16],
    [0, 1, 2, 3, 4, 5, 6, 7, 8, 9],
    [0, 1, 100, 101, 200, 201, 300, 301, 400, 401],
];
/// Likewise the pages' weights: close together, and far apart.
const WEIGHTS: [[u16; LARGEST_K + 2]; 2] =
    [[1, 1, 2, 3, 2, 3, 1, 2, 3, 1], [1, 1, 10, 10, 10, 10, 10, 10, 10, 10]];

/// A way to make a space for each k.
#[derive(Clone, Copy)]
pub enum Spread {
    EqualPages,
    Weights(&'static [u16]),
    Line(&'static [u16]),
}

impl Spread {
    pub fn all_for(rule: &Algorithm) -> Vec<Self> {
        if !rule.runs_a_cache() {
            return LINES.iter().map(|points| Self::Line(points)).collect();
        }
        let reads_weight = crate::rule::reads_weight(rule);
        let weighted =
            WEIGHTS.iter().filter(|_| reads_weight).map(|weights| Self::Weights(weights));
        [Self::EqualPages].into_iter().chain(weighted).collect()
    }

    /// `pages` is how many there are if they are equal.
    pub fn arena(self, rule: &Algorithm, k: usize, pages: usize) -> Result<Arena> {
        let first = |numbers: &[u16]| sequence::write(numbers[..k + 2].iter().map(u16::to_string));
        let draft = ArenaDraft { k: k.to_string(), ..ArenaDraft::default() };
        let (draft, kind) = match self {
            Self::EqualPages => {
                (ArenaDraft { pages: pages.to_string(), ..draft }, SpaceKind::Paging)
            }
            Self::Weights(all) => {
                (ArenaDraft { page_weights: first(all), ..draft }, SpaceKind::Weighted)
            }
            Self::Line(all) => (ArenaDraft { line: first(all), ..draft }, SpaceKind::Line),
        };
        draft.to_arena_of(rule.clone(), kind)
    }
}

/// Such as “5 pages”, “weights 1 1 2 3” or “points 0 1 3 4”.
pub fn name(arena: &Arena) -> String {
    let each = |word: &dyn Fn(u32) -> String| Vec::from_iter(arena.sites().map(word)).join(" ");
    match arena.kind() {
        SpaceKind::Paging => counted(arena.sites().len(), "page"),
        SpaceKind::Weighted => {
            format!("weights {}", each(&|page| number::brief(arena.weight(page))))
        }
        _ => format!("points {}", each(&|site| arena.label(site))),
    }
}
