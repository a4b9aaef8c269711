//! The game from one opening onwards, solved.

use serde::{Deserialize, Serialize};

use super::cycles::short_cycles;
use super::graph::Graph;
use super::limits::{Budget, too_large};
use super::machine::Machine;
use super::moves::{State, packed_left};
use super::player::Player;
use super::potential::{Paths, best_ratio};
use super::ratio::Ratio;
use super::replay::{shortest_steady_form, too_long};
use super::walk::Walk;
use crate::adversary::arena::Arena;
use crate::error::Result;

/// How many cycles are replayed in search of one that stays short once OPT has settled.
const MAX_REPLAYS: usize = 6;
/// Up to this length, a cycle without needless hits is the easier to follow.
const PLAIN_CYCLE: usize = 20;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Solution {
    pub ratio: Ratio,
    /// The sites that lead from the arena's start to the cycle.
    pub prefix: Vec<u32>,
    /// Each repetition has exactly the ratio, or costs OPT nothing if that is unbounded.
    pub cycle: Vec<u32>,
    pub states: usize,
}

pub struct Solved {
    /// The requests before the graph's root. The whole game has none, so it covers every way in
    /// which an empty cache can fill.
    pub opening: Vec<u32>,
    pub graph: Graph,
    pub ratio: Ratio,
    pub proof: Paths,
    pub root: Walk,
}

/// A best cycle of the graph, and the requests that reach it and go round it.
pub struct Candidate {
    state: usize,
    pub edges: Vec<u32>,
    prefix: Vec<u32>,
    cycle: Vec<u32>,
}

/// The game's first state, in which the adversary has the latest pages or its first servers.
fn root_state(arena: &Arena, opening: &[u32], machine: &Machine) -> State {
    let mut held = 0_u64;
    for page in opening.iter().rev().chain(&arena.start()).filter(|_| arena.kind().is_cache()) {
        if (held.count_ones() as usize) < arena.h {
            let position = machine.first_order.iter().position(|other| other == page);
            held |= position.map_or(0, |position| 1 << position);
        }
    }
    State { machine: 0, adversary: packed_left(held, machine.groups[0]) }
}

impl Solved {
    pub fn new(arena: &Arena, opening: Vec<u32>, budget: &mut Budget) -> Result<Self> {
        let machine = Machine::explore(arena, &opening, budget)?;
        let (root, order) = (root_state(arena, &opening, &machine), machine.first_order.clone());
        let graph = Graph::explore(arena, machine, root, budget)?;
        let ((cost, opt), proof) = best_ratio(&graph).ok_or_else(|| {
            too_large(arena, "the costs have too many digits to add exactly".into())
        })?;
        let ratio = Ratio::of(cost, opt * Player::new(arena).scale());
        let root = Walk::new(&graph, 0, order, arena.kind().is_cache());
        Ok(Self { opening, graph, ratio, proof, root })
    }

    /// Some of the best cycles, the shortest first.
    pub fn candidates(&self) -> Result<Vec<Candidate>> {
        self.unrolled(short_cycles(&self.graph, &self.proof))
    }

    /// The cycle with one free hit added, which can make the renamed laps repeat much sooner.
    fn with_a_hit(&self, Candidate { state, edges, .. }: &Candidate) -> Result<Vec<Candidate>> {
        let is_idle =
            |&edge: &usize| self.graph.target(edge) == *state && self.graph.price(edge) == (0, 0);
        let longer = |edge| (*state, [&edges[..], &[edge as u32]].concat());
        self.unrolled(self.graph.edges_of(*state).filter(is_idle).map(longer).collect())
    }

    fn unrolled(&self, cycles: Vec<(usize, Vec<u32>)>) -> Result<Vec<Candidate>> {
        let candidate = |(state, edges): (usize, Vec<u32>)| {
            let mut walk = self.root.clone();
            let way = walk.take_all(&self.graph, &self.graph.path_to(state));
            Some(Candidate {
                prefix: [&self.opening[..], &way].concat(),
                cycle: walk.unrolled(&self.graph, &edges)?,
                state,
                edges,
            })
        };
        let mut all: Vec<_> = cycles.into_iter().filter_map(candidate).collect();
        all.sort_by_key(|candidate| candidate.cycle.len());
        if all.is_empty() { Err(too_long(self.ratio)) } else { Ok(all) }
    }

    pub fn solution(&self, arena: &Arena) -> Result<Solution> {
        let (ratio, states) = (self.ratio, self.graph.states.len());
        let mut best: Result<Solution> = Err(too_long(ratio));
        let mut candidates = self.candidates()?;
        if candidates[0].cycle.len() > PLAIN_CYCLE {
            candidates.extend(self.with_a_hit(&candidates[0]).into_iter().flatten());
            candidates.sort_by_key(|candidate| candidate.cycle.len());
        }
        for Candidate { prefix, cycle, .. } in candidates.into_iter().take(MAX_REPLAYS) {
            let shortest = best.as_ref().map_or(usize::MAX, |best| best.cycle.len());
            if cycle.len() >= shortest {
                break;
            }
            match shortest_steady_form(arena, ratio, &prefix, &cycle) {
                Ok((prefix, cycle)) if cycle.len() < shortest => {
                    best = Ok(Solution { ratio, prefix, cycle, states });
                }
                Err(error) if error != too_long(ratio) => return Err(error),
                _ => {}
            }
        }
        best
    }
}
