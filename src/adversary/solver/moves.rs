//! The adversary's own pages or servers, and its moves.

use super::key::positions;
use super::limits;
use super::machine::{Machine, Transition};
use crate::adversary::arena::Arena;
use crate::error::Result;
use crate::offline::WorkTable;
use crate::space::{Length, Total};

/// A state of the whole game.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct State {
    pub machine: u32,
    /// In a cache, a bit for each position that the adversary holds, packed to the start of each
    /// group. With servers, the number of its configuration.
    pub adversary: u64,
}

/// A request together with the adversary's way of serving it.
#[derive(Clone, Copy)]
pub struct Move {
    pub position: usize,
    /// The first position of its group, and the algorithm's answer there.
    pub first: usize,
    pub transition: Transition,
    /// Tells the group of the page that the adversary evicts, as a position after the request.
    pub evicted: Option<usize>,
    pub to: State,
    pub opt: Total,
}

pub enum Adversary {
    /// The weight at each position, and h.
    Pages(Vec<Length>, usize),
    Servers(WorkTable),
    /// The algorithm keeps OPT's work function itself, so its machine is the whole game.
    WorkFunction,
}

impl Adversary {
    pub fn new(arena: &Arena, machine: &Machine) -> Result<Self> {
        Ok(if arena.kind().is_cache() {
            let mut weights: Vec<_> = arena.sites().map(|page| arena.weight(page)).collect();
            weights.sort_unstable();
            Self::Pages(weights, arena.h)
        } else if machine.has_work_function && arena.h == arena.k {
            Self::WorkFunction
        } else {
            Self::Servers(limits::table(arena, arena.h, limits::CONFIGURATIONS)?)
        })
    }

    /// Every move from a state, always in the same order. The adversary moves only when it must.
    pub fn moves(&self, machine: &Machine, from: State, mut visit: impl FnMut(Move)) {
        for (first, transition) in machine.transitions(from.machine) {
            let mut offer = |position, evicted, adversary, opt| {
                let to = State { machine: transition.to, adversary };
                visit(Move { position, first, transition, evicted, to, opt });
            };
            match self {
                Self::WorkFunction => {
                    offer(first, None, 0, machine.prices[transition.price as usize].1)
                }
                Self::Servers(table) => {
                    let mut moves = table.moves(from.adversary as usize, first).peekable();
                    if moves.peek().is_none() {
                        offer(first, None, from.adversary, 0);
                    }
                    moves.for_each(|(to, length)| offer(first, None, to.into(), length));
                }
                Self::Pages(weights, h) => {
                    let permutation = &machine.permutations[transition.permutation as usize];
                    let groups = machine.groups[transition.to as usize];
                    let permuted = |held| {
                        packed_left(
                            positions(held).fold(0, |new, old| new | 1 << permutation[old]),
                            groups,
                        )
                    };
                    let own = group_of(first, machine.groups[from.machine as usize], weights.len());
                    if from.adversary & own != 0 {
                        offer(first, None, permuted(from.adversary), 0);
                    }
                    let Some(lacked) = positions(own & !from.adversary).next() else { continue };
                    let held = permuted(from.adversary | 1 << lacked);
                    if held.count_ones() as usize <= *h {
                        offer(lacked, None, held, 0);
                        continue;
                    }
                    // The last held of each group may go, unless it can only be the page requested.
                    let requested =
                        group_of(permutation[first].into(), groups, weights.len()) & groups;
                    for last in positions(held & (!held | groups) >> 1 & !requested) {
                        offer(lacked, Some(last), held ^ 1 << last, weights[last].into());
                    }
                }
            }
        }
    }
}

/// The bits of the group that has `position`.
pub fn group_of(position: usize, groups: u64, sites: usize) -> u64 {
    let through = (2 << position) - 1;
    let (first, end) =
        ((groups & through).ilog2(), (groups & !through | 1 << sites).trailing_zeros());
    (1 << end) - (1 << first)
}

/// Moves the bits of `held` to the start of their groups.
pub fn packed_left(mut held: u64, groups: u64) -> u64 {
    loop {
        let after_gap = held & !(held << 1) & !groups;
        if after_gap == 0 {
            return held;
        }
        held ^= after_gap | after_gap >> 1;
    }
}
