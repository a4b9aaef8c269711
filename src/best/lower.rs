//! The lower bound: a Markov chain of requests, and the least ratio of any reply to it.

use std::collections::BTreeMap;

use dashu_ratio::RBig;

use super::fraction::{float, normalised, sum};
use super::game::Game;
use super::program::Program;
use super::upper::{StrategyProgram, UpperBound};

/// For each state of the chain, the edges that it takes, each with its chance.
pub type Chances = BTreeMap<usize, Vec<(usize, RBig)>>;

/// From every state of the chain and allowed configuration, and whatever the reply, the mean of
/// cost + potential after − potential before is at least ratio · the mean of OPT's cost.
pub struct LowerBound {
    pub ratio: RBig,
    pub chances: Chances,
    /// For each state of the chain, at each allowed configuration.
    pub potential: BTreeMap<usize, Vec<RBig>>,
}

impl LowerBound {
    /// The programs only suggest the chain and the potential. The ratio is then worked out from
    /// them in fractions, so it is a true bound even if they were rounded.
    pub fn find(game: &Game, upper: &UpperBound, max_work: u64) -> Option<Self> {
        let chances = hardest_chain(game, upper, max_work)?;
        let potential = reply_potential(game, &chances, upper, max_work)?;
        let mut bound = Self { ratio: RBig::ONE, chances, potential };
        let pairs: Vec<(usize, usize, RBig)> = (bound.chances.iter())
            .flat_map(|(&state, edges)| {
                let opt = mean_opt(game, edges);
                (0..game.states[state].allowed.len()).map(move |index| (state, index, opt.clone()))
            })
            .collect();
        // Where OPT pays nothing no ratio can mend a rounded potential, so it is lowered.
        let mut has_fallen = true;
        while std::mem::take(&mut has_fallen) {
            for &(state, index, _) in pairs.iter().filter(|(.., opt)| opt.is_zero()) {
                let gain = bound.least_gain(game, state, index);
                if gain < RBig::ZERO {
                    bound.potential.get_mut(&state)?[index] += gain;
                    has_fallen = true;
                }
            }
        }
        let paid = pairs.iter().filter(|(.., opt)| !opt.is_zero());
        bound.ratio =
            paid.map(|(state, index, opt)| bound.least_gain(game, *state, *index) / opt).min()?;
        Some(bound)
    }

    /// The mean of cost + rise in potential under the best reply, from one allowed configuration.
    fn least_gain(&self, game: &Game, state: usize, index: usize) -> RBig {
        let distance = &game.configurations.distance[game.states[state].allowed[index]];
        let gain = |(edge, chance): &(usize, RBig)| {
            let edge = &game.edges[*edge];
            let replies = edge.targets.iter().zip(&self.potential[&edge.to]);
            chance
                * replies
                    .map(|(&to, later)| later + RBig::from(distance[to]))
                    .min()
                    .unwrap_or_default()
        };
        sum(self.chances[&state].iter().map(gain)) - &self.potential[&state][index]
    }
}

fn mean_opt(game: &Game, edges: &[(usize, RBig)]) -> RBig {
    sum(edges.iter().map(|(edge, chance)| chance * RBig::from(game.edges[*edge].opt)))
}

/// The dual of the strategy's program is a flow round the game, which gives the chances.
fn hardest_chain(game: &Game, upper: &UpperBound, max_work: u64) -> Option<Chances> {
    let tight = upper.tight_edges(game);
    let strategy = StrategyProgram::new(game, tight.iter().map(|&edge| &game.edges[edge]));
    let dual = strategy.program.dual().solve(max_work)?;
    let mut flows: BTreeMap<_, _> =
        tight.into_iter().zip(strategy.cost_rows.iter().map(|&row| &dual[row])).collect();
    flows.retain(|_, flow| **flow > RBig::ZERO);
    let used = game.without_dead_ends(flows.keys().copied().collect());
    let state = |edges: &[usize]| {
        let chances = normalised(edges.iter().map(|edge| flows[edge].clone()))?;
        Some((game.edges[edges[0]].from, edges.iter().copied().zip(chances).collect()))
    };
    used.chunk_by(|&a, &b| game.edges[a].from == game.edges[b].from).map(state).collect()
}

/// The potential that proves the greatest ratio against an algorithm that sees the chain's state.
fn reply_potential(
    game: &Game,
    chances: &Chances,
    upper: &UpperBound,
    max_work: u64,
) -> Option<BTreeMap<usize, Vec<RBig>>> {
    let configurations = game.configurations;
    let mut program = Program::default();
    let ratio = program.variable(-1);
    // A variable for each configuration in which the algorithm can arrive in a state, or stay.
    let mut variables = BTreeMap::<usize, BTreeMap<usize, usize>>::new();
    for (&state, edges) in chances {
        for &own in &game.states[state].allowed {
            let mut variable = |state: usize, configuration: usize| {
                let known = variables.entry(state).or_default();
                *known.entry(configuration).or_insert_with(|| program.variable(0))
            };
            let mut terms = vec![(variable(state, own), RBig::ONE), (ratio, mean_opt(game, edges))];
            for (edge, chance) in edges {
                let edge = &game.edges[*edge];
                terms
                    .push((variable(edge.to, configurations.renamed(own, edge.renaming)), -chance));
            }
            program.at_most(terms, 0);
        }
    }
    for (&state, variables) in &variables {
        let arrivals: Vec<_> = variables.keys().copied().collect();
        for (from, to) in configurations.direct_moves(&arrivals, &game.states[state].allowed) {
            let terms = vec![(variables[&from], RBig::ONE), (variables[&to], RBig::NEG_ONE)];
            program.at_most(terms, configurations.distance[from][to]);
        }
    }
    let floats = program.solve_in_floats()?;
    // A bound that falls short is shown rounded, and its exact vertex has very long fractions.
    let can_meet = floats[ratio] > float(&upper.ratio) - 1e-7;
    let values = program.vertex_at(&floats, if can_meet { max_work } else { 0 })?;
    let potential = |(&state, variables): (&usize, &BTreeMap<usize, usize>)| {
        let allowed = game.states[state].allowed.iter();
        (state, allowed.map(|own| values[variables[own]].clone()).collect())
    };
    Some(variables.iter().map(potential).collect())
}
