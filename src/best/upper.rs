//! The upper bound: a distribution over configurations for each state, and its exact ratio.

use std::collections::BTreeMap;

use dashu_ratio::RBig;

use super::fraction::{float, normalised, sum};
use super::game::{Edge, Game};
use super::program::{Program, Terms};
use super::transport;

/// On every edge, cost + potential after − potential before ≤ ratio · OPT's cost.
pub struct UpperBound {
    pub ratio: RBig,
    /// For each state, the chance of each allowed configuration.
    pub chances: Vec<Vec<RBig>>,
    /// For each edge, the chance of going from each allowed configuration to each target.
    pub plans: Vec<Vec<Vec<RBig>>>,
    /// For each edge, the expected cost of its plan.
    costs: Vec<RBig>,
    pub potential: Vec<RBig>,
}

/// The program that minimises the ratio over some of a game's edges.
pub struct StrategyProgram {
    pub program: Program,
    /// For each of those edges, the row that bounds its cost.
    pub cost_rows: Vec<usize>,
    /// The variables of each state that they touch: its potential, and its chances.
    states: BTreeMap<usize, (usize, Vec<usize>)>,
}

impl StrategyProgram {
    pub fn new<'a>(game: &Game, edges: impl Iterator<Item = &'a Edge>) -> Self {
        let (mut program, mut cost_rows, mut states) =
            (Program::default(), Vec::new(), BTreeMap::new());
        let ratio = program.variable(1);
        for edge in edges {
            let [(before, supply), (after, demand)] = [edge.from, edge.to].map(|state| {
                let add = || {
                    let chances: Vec<_> =
                        game.states[state].allowed.iter().map(|_| program.variable(0)).collect();
                    program.equal(chances.iter().map(|&chance| (chance, RBig::ONE)).collect(), 1);
                    (program.variable(0), chances)
                };
                states.entry(state).or_insert_with(add).clone()
            });
            // At each configuration, the chance before and what moves in equal the chance after
            // and what moves out.
            let mut balances = BTreeMap::<usize, Terms>::new();
            let mut count = |configuration: usize, variable: usize, sign: i64| {
                balances.entry(configuration).or_default().push((variable, sign.into()));
            };
            game.states[edge.from]
                .allowed
                .iter()
                .zip(supply)
                .for_each(|(&own, chance)| count(own, chance, 1));
            edge.targets.iter().zip(demand).for_each(|(&own, chance)| count(own, chance, -1));
            let mut cost =
                vec![(after, RBig::ONE), (before, RBig::NEG_ONE), (ratio, (-edge.opt).into())];
            for &(from, to) in &edge.moves {
                let moved = program.variable(0);
                count(from, moved, -1);
                count(to, moved, 1);
                cost.push((moved, game.configurations.distance[from][to].into()));
            }
            // One balance follows from the others.
            balances.into_values().skip(1).for_each(|balance| program.equal(balance, 0));
            cost_rows.push(program.at_most(cost, 0));
        }
        Self { program, cost_rows, states }
    }
}

impl UpperBound {
    /// The program only suggests the chances and the potential. The ratio is then worked out from
    /// them in fractions, so it is a true bound even if they were rounded.
    pub fn find(game: &Game, max_work: u64) -> Option<Self> {
        let StrategyProgram { program, states, .. } = StrategyProgram::new(game, game.edges.iter());
        let values = program.solve(max_work)?;
        // A state with no edge has a server on every point.
        let mut chances = vec![vec![RBig::ONE]; game.states.len()];
        let mut potential = vec![RBig::ZERO; game.states.len()];
        for (state, (own_potential, own_chances)) in states {
            chances[state] = normalised(own_chances.into_iter().map(|own| values[own].clone()))?;
            potential[state] = values[own_potential].clone();
        }
        let plan = |edge: &Edge| {
            let distance = |source: usize, target: usize| {
                game.configurations.distance[game.states[edge.from].allowed[source]]
                    [edge.targets[target]]
            };
            let plan = transport::cheapest(&chances[edge.from], &chances[edge.to], distance);
            let moves = plan.iter().enumerate().flat_map(|(source, row)| {
                let used = row.iter().enumerate().filter(|(_, chance)| !chance.is_zero());
                used.map(move |(target, chance)| chance * RBig::from(distance(source, target)))
            });
            let cost = sum(moves);
            (plan, cost)
        };
        let (plans, costs): (Vec<_>, Vec<_>) = game.edges.iter().map(plan).unzip();

        let edges = || game.edges.iter().zip(&costs);
        let unpaid = edges().filter(|(edge, _)| edge.opt == 0);
        raise(&mut potential, unpaid.map(|(edge, cost)| (edge, cost.clone())).collect());
        let needed = |(edge, cost): (&Edge, &RBig)| {
            (cost + &potential[edge.to] - &potential[edge.from]) / RBig::from(edge.opt)
        };
        let ratio = edges().filter(|(edge, _)| edge.opt > 0).map(needed).fold(RBig::ONE, RBig::max);

        // The least potential for this ratio gives the least additive constant.
        potential.fill(RBig::ZERO);
        raise(
            &mut potential,
            edges().map(|(edge, cost)| (edge, cost - &ratio * RBig::from(edge.opt))).collect(),
        );
        Some(Self { ratio, chances, plans, costs, potential })
    }

    /// The edges on which the bound has next to no slack. A hardest adversary uses no others.
    pub fn tight_edges(&self, game: &Game) -> Vec<usize> {
        let is_tight = |&number: &usize| {
            let (edge, cost) = (&game.edges[number], float(&self.costs[number]));
            let allowed = float(&self.ratio) * edge.opt as f64 + float(&self.potential[edge.from]);
            cost + float(&self.potential[edge.to]) >= allowed - 1e-7 * (1.0 + allowed)
        };
        game.without_dead_ends((0..game.edges.len()).filter(is_tight).collect())
    }
}

/// Raises `potential` until it falls by at least the given amount along each edge. No cycle may
/// have a positive sum.
fn raise(potential: &mut [RBig], edges: Vec<(&Edge, RBig)>) {
    // An edge needs another look only if its end has risen since the last.
    let (mut risen_at, mut checked_at, mut time) =
        (vec![1; potential.len()], vec![0; edges.len()], 1_u64);
    let mut has_risen = true;
    while std::mem::take(&mut has_risen) {
        for ((edge, fall), checked_at) in edges.iter().zip(&mut checked_at).rev() {
            if std::mem::replace(checked_at, time) >= risen_at[edge.to] {
                continue;
            }
            let needed = fall + &potential[edge.to];
            if needed > potential[edge.from] {
                time += 1;
                (potential[edge.from], risen_at[edge.from], has_risen) = (needed, time, true);
            }
        }
    }
}
