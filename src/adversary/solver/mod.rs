//! The exact competitive ratio on a small space: the best cycle in the graph of the whole game.
//!
//! `machine` runs the algorithm through all its states, `graph` pairs them with the adversary's own
//! pages or servers, and `potential` finds the ratio. The rest turn edges back into requests.

mod cycles;
mod graph;
mod growth;
mod key;
mod limits;
mod machine;
mod moves;
mod numbering;
mod play;
mod player;
mod potential;
mod ratio;
mod replay;
mod solved;
#[cfg(test)]
mod tests;
mod walk;

pub use limits::MAX_STATES;
pub use play::{Game, Line};
pub use ratio::Ratio;
pub use solved::Solution;

use super::arena::Arena;
use crate::error::Result;
use limits::Budget;
use solved::Solved;

/// Gives up past `max_states`. `progress` is called with the count of states found.
pub fn solve(
    arena: &Arena,
    max_states: usize,
    progress: &mut dyn FnMut(usize),
) -> Result<Solution> {
    Solved::new(arena, Vec::new(), &mut Budget::new(max_states, progress))?.solution(arena)
}
