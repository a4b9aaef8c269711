//! The greatest cost over OPT's cost on any cycle, in whole-number arithmetic, and its proof.
//!
//! Weigh each edge by its cost less the best ratio so far times OPT's, and look for the heaviest
//! path from each state by policy iteration. Any cycle that this closes has a better ratio
//! (Dinkelbach's method). When none is left, the paths' weights are a potential that proves it.

use super::graph::Graph;
use crate::space::Total;
use crate::space::number::gcd;

const NONE: u32 = u32::MAX;
const NO_PATH: Total = Total::MIN;

/// The heaviest path from each state, and of those the shortest.
pub struct Paths {
    /// The weight of an edge with each of the graph's prices.
    weights: Vec<Total>,
    /// Each path's total weight, and its number of edges.
    gains: Vec<Total>,
    steps: Vec<u32>,
    /// Each path's first edge.
    chosen: Vec<u32>,
}

/// What the algorithm and the adversary pay round a best cycle, and paths that may end anywhere.
/// None if the sums could overflow.
pub fn best_ratio(graph: &Graph) -> Option<((Total, Total), Paths)> {
    let unit =
        |part: fn(&(Total, Total)) -> Total| graph.prices.iter().map(part).fold(0, gcd).max(1);
    let (cost_unit, opt_unit) = (unit(|price| price.0), unit(|price| price.1));
    let reduced = |(cost, opt): (Total, Total)| (cost / cost_unit, opt / opt_unit);
    let prices: Vec<_> = graph.prices.iter().copied().map(reduced).collect();
    let count = graph.states.len();
    // A path, like a cycle, has at most `count` edges, and a sweep can add as many again.
    let (max_cost, max_opt) = prices.iter().fold((0, 0), |(a, b), &(c, d)| (c.max(a), d.max(b)));
    max_cost.checked_mul(max_opt)?.checked_mul(4 * (count as Total).pow(2))?;

    let weights = |best: (Total, Total)| {
        prices.iter().map(|&(cost, opt)| cost * best.1 - opt * best.0).collect()
    };
    let mut best = (0, 1);
    let mut paths = Paths::ending_at(weights(best), vec![0; count]);
    while best.1 > 0 && paths.improve(graph).0 {
        for cycle in paths.evaluate(graph, 0) {
            let price = |&edge: &u32| prices[usize::from(graph.price_of[edge as usize])];
            let (cost, opt) = cycle.iter().map(price).fold((0, 0), |a, b| (a.0 + b.0, a.1 + b.1));
            if cost * best.1 > best.0 * opt {
                best = (cost, opt);
            }
        }
        let new: Vec<_> = weights(best);
        if new != paths.weights {
            paths.weights = new;
            paths.evaluate(graph, 0);
        }
    }
    if best.1 == 0 {
        paths = Paths::ending_at(paths.weights, vec![0; count]);
    }
    Some(((best.0 * cost_unit, best.1 * opt_unit), paths))
}

impl Paths {
    fn ending_at(weights: Vec<Total>, gains: Vec<Total>) -> Self {
        Self { weights, steps: vec![0; gains.len()], chosen: vec![NONE; gains.len()], gains }
    }

    /// The weight of the heaviest path that begins with `edge`, if there is one.
    #[inline]
    pub fn gain_by(&self, graph: &Graph, edge: usize) -> Option<Total> {
        let rest = self.gains[graph.target(edge)];
        (rest != NO_PATH).then(|| rest + self.weights[usize::from(graph.price_of[edge])])
    }

    /// The best cycles are those of tight edges on which the algorithm pays something.
    pub fn is_tight(&self, graph: &Graph, state: usize, edge: usize) -> bool {
        self.gain_by(graph, edge) == Some(self.gains[state])
    }

    /// Paths that end by going round a `cycle` of tight edges for ever.
    pub fn towards(&self, graph: &Graph, cycle: &[u32]) -> Self {
        let mut paths = Self::ending_at(self.weights.clone(), vec![NO_PATH; self.gains.len()]);
        let states = cycle.iter().map(|&edge| graph.target(edge as usize));
        states.clone().for_each(|state| paths.gains[state] = self.gains[state]);
        while paths.improve(graph) != (false, false) {
            paths.evaluate(graph, NO_PATH);
        }
        states
            .zip(cycle.iter().cycle().skip(1))
            .for_each(|(state, &edge)| paths.chosen[state] = edge);
        paths
    }

    /// The first edge of the path from `state`, and how many lead to the cycle.
    pub fn next(&self, state: usize) -> Option<(usize, u32)> {
        (self.chosen[state] != NONE).then(|| (self.chosen[state] as usize, self.steps[state]))
    }

    /// One sweep. Tells whether any path became heavier, and whether any became only shorter.
    fn improve(&mut self, graph: &Graph) -> (bool, bool) {
        let (mut is_heavier, mut is_shorter) = (false, false);
        for state in (0..self.gains.len()).rev() {
            for edge in graph.edges_of(state) {
                let own = self.gains[state];
                let Some(gain) = self.gain_by(graph, edge).filter(|&gain| gain >= own) else {
                    continue;
                };
                let steps = self.steps[graph.target(edge)] + 1;
                if gain > own || steps < self.steps[state] {
                    *(if gain > own { &mut is_heavier } else { &mut is_shorter }) = true;
                    (self.gains[state], self.steps[state], self.chosen[state]) =
                        (gain, steps, edge as u32);
                }
            }
        }
        (is_heavier, is_shorter)
    }

    /// Works out each path's weight afresh. A path is cut where it would close a cycle, or weigh no
    /// more than `floor`. Returns those cycles.
    fn evaluate(&mut self, graph: &Graph, floor: Total) -> Vec<Vec<u32>> {
        let mut walker_of = vec![NONE; self.chosen.len()];
        let (mut path, mut cycles) = (Vec::new(), Vec::new());
        for walker in 0..self.chosen.len() as u32 {
            let mut state = walker as usize;
            while walker_of[state] == NONE && self.chosen[state] != NONE {
                walker_of[state] = walker;
                path.push(state);
                state = graph.target(self.chosen[state] as usize);
            }
            if walker_of[state] == walker {
                let round = path.iter().skip_while(|&&other| other != state);
                cycles.push(round.map(|&on| self.chosen[on]).collect());
                self.cut(state);
            }
            while let Some(state) = path.pop() {
                let edge = self.chosen[state] as usize;
                match (edge != NONE as usize).then(|| self.gain_by(graph, edge)).flatten() {
                    Some(gain) if gain > floor => {
                        self.gains[state] = gain;
                        self.steps[state] = self.steps[graph.target(edge)] + 1;
                    }
                    _ => self.cut(state),
                }
            }
        }
        cycles
    }

    fn cut(&mut self, state: usize) {
        (self.gains[state], self.steps[state], self.chosen[state]) = (0, 0, NONE);
    }
}
