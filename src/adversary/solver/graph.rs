//! Every position that can be reached, and the requests between them.

use std::collections::VecDeque;
use std::ops::Range;

use rustc_hash::FxHashMap;

use super::position::Position;
use crate::adversary::arena::Arena;
use crate::error::{Error, Result, grouped};

pub const MAX_STATES: usize = 300_000;
/// Fewer states are allowed where each is large, which holds their keys to 60 MB.
const MAX_KEY_ENTRIES: usize = 30_000_000;
const PROGRESS_EVERY: usize = 2_048;

pub struct Edge {
    pub cost: i64,
    pub to: u32,
    pub opt: u16,
    /// An index into the position's choices.
    pub choice: u8,
}

pub struct Graph {
    pub edges: Vec<Edge>,
    /// Where each state's edges start, and where the last end.
    starts: Vec<u32>,
    /// The state and the edge by which each state was first reached.
    origins: Vec<(u32, u32)>,
}

impl Graph {
    /// Breadth first, so that the ways from the start are the shortest.
    pub fn explore(
        arena: &Arena,
        start: Position,
        most: usize,
        progress: &mut dyn FnMut(usize),
    ) -> Result<Self> {
        let key = start.key(arena);
        let most = most.min(MAX_KEY_ENTRIES / key.len());
        let mut graph = Self { edges: Vec::new(), starts: vec![0], origins: vec![(0, 0)] };
        let mut numbers = FxHashMap::default();
        numbers.insert(key, 0);
        let mut waiting = VecDeque::from([start]);
        while let Some(position) = waiting.pop_front() {
            let from = graph.starts.len() as u32 - 1;
            for (choice, site) in (0..).zip(position.choices(arena)) {
                let mut next = position.clone();
                let (cost, opt) = next.request(arena, site);
                let fresh = graph.origins.len() as u32;
                let to = *numbers.entry(next.key(arena)).or_insert(fresh);
                if to == fresh {
                    graph.origins.push((from, graph.edges.len() as u32));
                    waiting.push_back(next);
                }
                if to != from || cost > 0 {
                    graph.edges.push(Edge { cost, to, opt, choice });
                }
            }
            graph.starts.push(graph.edges.len() as u32);
            if graph.origins.len() > most {
                let shrink = if arena.kind().is_cache() {
                    "use fewer pages"
                } else {
                    "use fewer points or shorter distances"
                };
                let remedy =
                    format!("Lower k, {shrink}, or search for bad sequences on the Adversary page");
                return Err(Error::new(
                    format!("the game has more than {} states", grouped(most)),
                    remedy,
                ));
            }
            if graph.starts.len().is_multiple_of(PROGRESS_EVERY) {
                progress(graph.origins.len());
            }
        }
        Ok(graph)
    }

    pub fn state_count(&self) -> usize {
        self.origins.len()
    }

    pub fn edges_of(&self, state: usize) -> Range<usize> {
        self.starts[state] as usize..self.starts[state + 1] as usize
    }

    /// The edges from the start to `state`.
    pub fn path_to(&self, mut state: u32) -> Vec<u32> {
        let mut path = Vec::new();
        while state != 0 {
            let (from, edge) = self.origins[state as usize];
            path.push(edge);
            state = from;
        }
        path.reverse();
        path
    }
}
