//! Exact competitive ratios.

use crate::adversary::{self, MAX_STATES, Ratio};
use crate::algorithm::Algorithm;
use crate::document::arena_draft::ArenaDraft;
use crate::error::{Error, Result};
use crate::space::SpaceKind;

/// A small space in which to [`solve`] an algorithm. It needs more than k pages or points.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Space<'a> {
    /// Paging on this many pages, named from 1, with the cache empty at first.
    Pages(usize),
    /// These points of a line. The servers start on the first k.
    Line(&'a [i32]),
}

/// An exact competitive ratio, and a worst sequence: the prefix, and then the cycle for ever.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Solution {
    /// The numerator and denominator in lowest terms, or `None` if the ratio is unbounded.
    pub ratio: Option<(u128, u128)>,
    /// The requests that lead to the cycle.
    pub prefix: Vec<String>,
    /// Each repetition has exactly the ratio, or costs OPT nothing if that is unbounded.
    pub cycle: Vec<String>,
}

/// Finds the competitive ratio of `algorithm` with `k` slots or servers on `space`.
///
/// ```
/// use kserver_lab::{Algorithm, Space, solve};
///
/// let solution = solve(&Algorithm::find("marker")?, 3, Space::Pages(5))?;
/// assert_eq!(solution.ratio, Some((8, 3)));
/// # Ok::<(), kserver_lab::Error>(())
/// ```
///
/// # Errors
/// If the algorithm cannot run there or does not describe its memory, or the game is too large.
pub fn solve(algorithm: &Algorithm, k: usize, space: Space) -> Result<Solution> {
    let mut draft = ArenaDraft { k: k.to_string(), ..ArenaDraft::default() };
    let kind = match space {
        Space::Pages(count) => {
            draft.pages = count.to_string();
            SpaceKind::Paging
        }
        Space::Line([]) => {
            return Err(Error::new("there are no points", "Give more than k").at("line"));
        }
        Space::Line(points) => {
            draft.line = points.iter().map(i32::to_string).collect::<Vec<_>>().join(" ");
            SpaceKind::Line
        }
    };
    let arena = draft.to_arena_of(algorithm.clone(), kind)?;
    let found = adversary::solve(&arena, MAX_STATES, &mut |_| {})?;
    let labels = |sites: &[u32]| sites.iter().map(|&site| arena.label(site)).collect();
    let ratio = match found.ratio {
        Ratio::Fraction(above, below) => Some((above, below)),
        Ratio::Unbounded => None,
    };
    Ok(Solution { ratio, prefix: labels(&found.prefix), cycle: labels(&found.cycle) })
}
