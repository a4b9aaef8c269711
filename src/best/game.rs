//! The graph of what an algorithm can know: the last few work functions since OPT's place was certain.

use rustc_hash::FxHashMap;

use super::configurations::{Configurations, WorkFunction};
use super::symmetry::Symmetry;
use crate::space::finite::{PointSet, Renaming, set_of};

pub struct State {
    /// The latest work functions, the oldest first, each less its minimum.
    history: Vec<WorkFunction>,
    /// The requests that leave the work function as it is. The adversary can repeat them for
    /// nothing, so an algorithm must cover them all.
    pub free: PointSet,
    /// The configurations that do.
    pub allowed: Vec<usize>,
}

impl State {
    pub fn work(&self) -> &[i64] {
        &self.history[self.history.len() - 1]
    }
}

/// A request that is not free. Each state has its own names for the points, and the fields use
/// those of `from`.
pub struct Edge {
    pub from: usize,
    pub to: usize,
    pub point: usize,
    /// What OPT pays. The edges on which it pays nothing form no cycle.
    pub opt: i64,
    /// From the names of `from` to those of `to`.
    pub renaming: Renaming,
    /// The allowed configurations of `to`, in their order.
    pub targets: Vec<usize>,
    /// The direct moves from the allowed configurations of `from` to the `targets`.
    pub moves: Vec<(usize, usize)>,
}

pub struct Game<'a> {
    pub configurations: &'a Configurations,
    pub states: Vec<State>,
    /// In the order of `from`.
    pub edges: Vec<Edge>,
    /// For servers that start in each configuration, the first state and its names for the points.
    pub starts: Vec<(usize, Renaming)>,
    /// The most work functions that a state holds.
    pub memory: usize,
}

impl<'a> Game<'a> {
    /// None if its linear program would have more than about `max_size` rows and columns.
    pub fn new(configurations: &'a Configurations, memory: usize, max_size: usize) -> Option<Self> {
        let symmetry = Symmetry::of(configurations);
        let mut numbers = FxHashMap::default();
        let mut state_of = |states: &mut Vec<State>, history: &[WorkFunction]| {
            let (history, renaming) = symmetry.standard_form(configurations, history);
            let number = *numbers.entry(history.clone()).or_insert_with(|| {
                let work = &history[history.len() - 1];
                let is_free = |&point: &usize| configurations.after_request(work, point).0 == *work;
                let free = set_of(configurations.points().filter(is_free));
                states.push(State { history, free, allowed: configurations.covering(free) });
                states.len() - 1
            });
            (number, renaming)
        };
        let (mut states, mut edges, mut size) = (Vec::new(), Vec::new(), 0);
        let cones = configurations.distance.iter();
        let starts = cones.map(|cone| state_of(&mut states, std::slice::from_ref(cone))).collect();
        let mut from = 0;
        while from < states.len() {
            for point in configurations.points() {
                let (after, opt) = configurations.after_request(states[from].work(), point);
                if after == states[from].work() {
                    continue;
                }
                let past = &states[from].history;
                let kept =
                    if configurations.is_cone(&after) { 0 } else { past.len().min(memory - 1) };
                let history = [&past[past.len() - kept..], &[after]].concat();
                let (to, renaming) = state_of(&mut states, &history);
                let (sources, back) = (&states[from].allowed, renaming.inverse());
                let targets: Vec<_> = states[to]
                    .allowed
                    .iter()
                    .map(|&own| configurations.renamed(own, back))
                    .collect();
                let moves = configurations.direct_moves(sources, &targets);
                size += moves.len() + sources.len() + targets.len();
                if size > max_size {
                    return None;
                }
                edges.push(Edge { from, to, point, opt, renaming, targets, moves });
            }
            from += 1;
        }
        Some(Self { configurations, states, edges, starts, memory })
    }

    /// Whether some deterministic algorithm is shown to be k-competitive, by a potential on the
    /// pairs of a state and a configuration.
    pub fn has_deterministic_ratio_k(&self) -> bool {
        const ROUNDS: usize = 1_000;
        let Configurations { k, distance, .. } = self.configurations;
        let mut potential: Vec<_> =
            self.states.iter().map(|state| vec![0_i128; state.allowed.len()]).collect();
        (0..ROUNDS).any(|_| {
            let mut is_settled = true;
            for edge in self.edges.iter().rev() {
                for (index, &from) in self.states[edge.from].allowed.iter().enumerate() {
                    let replies = edge.targets.iter().zip(&potential[edge.to]);
                    let best =
                        replies.map(|(&to, later)| i128::from(distance[from][to]) + later).min();
                    let needed = best.unwrap_or(0) - *k as i128 * i128::from(edge.opt);
                    if needed > potential[edge.from][index] {
                        (potential[edge.from][index], is_settled) = (needed, false);
                    }
                }
            }
            is_settled
        })
    }

    /// The `edges` that remain once those that lead from or to a dead end are dropped.
    pub fn without_dead_ends(&self, mut edges: Vec<usize>) -> Vec<usize> {
        loop {
            let (mut is_left, mut is_entered) =
                (vec![false; self.states.len()], vec![false; self.states.len()]);
            for &edge in &edges {
                (is_left[self.edges[edge].from], is_entered[self.edges[edge].to]) = (true, true);
            }
            let count = edges.len();
            edges.retain(|&edge| is_entered[self.edges[edge].from] && is_left[self.edges[edge].to]);
            if edges.len() == count {
                return edges;
            }
        }
    }
}
