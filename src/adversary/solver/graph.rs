//! Every state of the game that can be reached, and the moves between them.

use std::ops::Range;

use super::limits::{self, Budget, more_than, too_large};
use super::machine::{Machine, steps_to};
use super::moves::{Adversary, Move, State};
use super::numbering::Numbering;
use crate::adversary::arena::Arena;
use crate::error::Result;
use crate::space::Total;

/// For the paths, components and searches that are later worked out on the graph.
const BYTES_TO_SOLVE_A_STATE: usize = 160;

pub struct Graph {
    pub machine: Machine,
    adversary: Adversary,
    pub states: Vec<State>,
    /// Where each state's edges start, and where the last end.
    starts: Vec<u32>,
    /// For each edge: where it leads, and its index in `prices`.
    pub targets: Vec<u32>,
    pub price_of: Vec<u16>,
    /// What the algorithm pays, and what the adversary does.
    pub prices: Vec<(Total, Total)>,
    /// The state and the edge by which each state was first reached.
    origins: Vec<(u32, u32)>,
}

impl Graph {
    /// Breadth first, so that the paths from the `root` are the shortest.
    pub fn explore(
        arena: &Arena,
        machine: Machine,
        root: State,
        budget: &mut Budget,
    ) -> Result<Self> {
        let adversary = Adversary::new(arena, &machine)?;
        let (mut states, mut prices) = (Numbering::new(), Numbering::new());
        states.number(&root);
        let (mut starts, mut origins) = (vec![0], vec![(0, 0)]);
        let (mut targets, mut price_of) = (Vec::new(), Vec::new());
        while let Some(&state) = states.values.get(starts.len() - 1) {
            adversary.moves(&machine, state, |Move { transition, to, opt, .. }| {
                let to = states.number(&to);
                if to as usize == origins.len() {
                    origins.push((starts.len() as u32 - 1, targets.len() as u32));
                }
                targets.push(to);
                price_of.push(prices.number(&(transition.price, opt)) as u16);
            });
            starts.push(targets.len() as u32);
            for (count, most, things) in [
                (origins.len(), budget.states, "states"),
                (targets.len(), limits::EDGES, "moves"),
                (prices.values.len(), u16::MAX.into(), "different pairs of costs"),
            ] {
                if count > most {
                    return Err(too_large(arena, more_than(most, things)));
                }
            }
            let bytes = machine.bytes
                + states.bytes(0)
                + origins.len() * BYTES_TO_SOLVE_A_STATE
                + targets.capacity() * (size_of::<u32>() + size_of::<u16>());
            if let Some(cause) = budget.memory_shortage(bytes) {
                return Err(too_large(arena, cause));
            }
            budget.report(origins.len());
        }
        let price = |&(price, opt): &(u32, Total)| (machine.prices[price as usize].0, opt);
        let prices = prices.values.iter().map(price).collect();
        Ok(Self {
            machine,
            adversary,
            states: states.values,
            starts,
            targets,
            price_of,
            prices,
            origins,
        })
    }

    pub fn edges_of(&self, state: usize) -> Range<usize> {
        self.starts[state] as usize..self.starts[state + 1] as usize
    }

    pub fn target(&self, edge: usize) -> usize {
        self.targets[edge] as usize
    }

    pub fn price(&self, edge: usize) -> (Total, Total) {
        self.prices[usize::from(self.price_of[edge])]
    }

    /// Each edge of `state`, with what it stands for.
    pub fn moves(&self, state: usize) -> Vec<(usize, Move)> {
        let mut moves = Vec::new();
        self.adversary.moves(&self.machine, self.states[state], |own| moves.push(own));
        self.edges_of(state).zip(moves).collect()
    }

    /// The edges from the root to `state`.
    pub fn path_to(&self, state: usize) -> Vec<u32> {
        steps_to(&self.origins, state)
    }
}
