//! The exact competitive ratio on a small space: the best cycle in the graph of the whole game.

mod cycle;
mod graph;
mod position;
#[cfg(test)]
mod tests;

pub use graph::MAX_STATES;

use std::fmt;

use serde::{Deserialize, Serialize};

use super::arena::Arena;
use crate::error::{Error, Result};
use graph::Graph;
use position::Position;

const MAX_CYCLE_REQUESTS: usize = 50_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Ratio {
    /// In lowest terms.
    Fraction(u128, u128),
    Unbounded,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Solution {
    pub ratio: Ratio,
    /// The sites that lead from the arena's start to the cycle.
    pub prefix: Vec<u32>,
    /// Each repetition has exactly the ratio, or costs OPT nothing if that is unbounded.
    pub cycle: Vec<u32>,
    pub states: usize,
}

impl Ratio {
    #[cfg(feature = "front-end")]
    pub fn value(self) -> Option<f64> {
        match self {
            Self::Fraction(above, below) => Some(above as f64 / below as f64),
            Self::Unbounded => None,
        }
    }
}

impl fmt::Display for Ratio {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Fraction(whole, 1) => write!(f, "{whole}"),
            Self::Fraction(above, below) => write!(f, "{above}/{below}"),
            Self::Unbounded => f.write_str("unbounded"),
        }
    }
}

fn gcd(a: u128, b: u128) -> u128 {
    if b == 0 { a } else { gcd(b, a % b) }
}

/// Gives up past `most_states`. `progress` hears how many states have been found.
pub fn solve(
    arena: &Arena,
    most_states: usize,
    progress: &mut dyn FnMut(usize),
) -> Result<Solution> {
    let (mut position, mut prefix) = Position::start(arena)?;
    let graph = Graph::explore(arena, position.clone(), most_states, progress)?;
    let best = cycle::best(&graph);
    let ratio = match (best.cost as u128, best.opt as u128 * position.parts_of_unit() as u128) {
        (_, 0) => Ratio::Unbounded,
        (above, below) => Ratio::Fraction(above / gcd(above, below), below / gcd(above, below)),
    };
    let play = |position: &mut Position, edges: &[u32]| -> Vec<u32> {
        let request = |&edge: &u32| {
            let site = position.choices(arena)[usize::from(graph.edges[edge as usize].choice)];
            position.request(arena, site);
            site
        };
        edges.iter().map(request).collect()
    };
    prefix.extend(play(&mut position, &graph.path_to(best.state)));
    let before = position.clone();
    let lap = play(&mut position, &best.edges);

    // A lap ends where it began only up to the pages' names, so it is renamed until it closes.
    let renaming = before.renaming_to(&position, arena);
    let (mut cycle, mut names): (Vec<u32>, Vec<u32>) = (Vec::new(), arena.sites().collect());
    while cycle.is_empty() || !before.is_unchanged_by(&names) {
        cycle.extend(lap.iter().map(|&site| names[site as usize]));
        names.iter_mut().for_each(|name| *name = renaming[*name as usize]);
        if cycle.len() > MAX_CYCLE_REQUESTS {
            return Err(Error::new(
                format!("the ratio is {ratio}, but its cycle is too long to list"),
                "Use fewer pages",
            ));
        }
    }
    Ok(Solution { ratio, prefix, cycle, states: graph.state_count() })
}
