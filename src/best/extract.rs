//! Turning the exact bounds into the plain data that an algorithm and an adversary play from.

use dashu_ratio::RBig;

use super::chain::{Chain, ChainState};
use super::fraction::{float, rounded_up, sum};
use super::game::Game;
use super::instance::Instance;
use super::lower::LowerBound;
use super::upper::UpperBound;
use crate::algorithm::table::{Position, Step, Table};
use crate::algorithm::{Lottery, ROUNDED_TOTAL};
use crate::space::UNIT;
use crate::space::finite::{PointSet, Renaming, members};

/// Chances with a larger common denominator are rounded.
const MAX_EXACT_TOTAL: u64 = 1 << 20;

pub fn table(Instance { space, k, .. }: &Instance, game: &Game, upper: &UpperBound) -> Table {
    let (sets, unit) = (&game.configurations.sets, game.configurations.unit);
    let mut steps = vec![vec![None; space.size()]; game.states.len()];
    for (edge, plan) in game.edges.iter().zip(&upper.plans) {
        let row = |(&from, chances): (&usize, &Vec<RBig>)| {
            Some((sets[from], lottery(edge.targets.iter().map(|&to| sets[to]).zip(chances))?))
        };
        let plans = game.states[edge.from].allowed.iter().zip(plan).filter_map(row).collect();
        steps[edge.from][edge.point] = Some(Step { to: edge.to, renaming: edge.renaming, plans });
    }
    // A weighted cache's cost differs from half its round trips by half the change in the weight
    // that it holds, and so does OPT's. Elsewhere every height is 0.
    let height = |point: usize| i128::from(space.distance(point, 0) - space.distance(0, point));
    let heights = || sets.iter().map(|&set| members(set).map(height).sum::<i128>());
    let spread = heights().max().unwrap_or(0) - heights().min().unwrap_or(0);
    let potential = game.starts.iter().map(|&(state, _)| upper.potential[state].clone()).max();
    let round_trips = potential.unwrap_or_default() * RBig::from(unit)
        + (RBig::ONE + &upper.ratio) * RBig::from(spread);
    Table {
        space: space.clone(),
        k: *k,
        ratio: float(&upper.ratio),
        constant: rounded_up(&(round_trips / RBig::from(2 * UNIT)), 2),
        steps,
        starts: starts(game, Some),
    }
}

pub fn chain(instance: &Instance, found: Option<(&Game, &LowerBound)>) -> Chain {
    let points = instance.space.points.clone();
    let Some((game, lower)) = found else {
        // Any sequence proves a ratio of 1.
        let stay = Position { state: 0, naming: Renaming::IDENTITY };
        let next = Lottery((0..points.len()).map(|point| ((point, stay), 1)).collect());
        return Chain {
            points,
            states: vec![ChainState { free: 0, rounds: 0, next }],
            starts: Vec::new(),
        };
    };
    let kept: Vec<usize> = lower.chances.keys().copied().collect();
    let number = |state: usize| kept.binary_search(&state).ok();
    let state = |(&state, edges): (&usize, &Vec<(usize, RBig)>)| {
        let exit = |(edge, _): &(usize, RBig)| {
            let edge = &game.edges[*edge];
            Some((edge.point, Position { state: number(edge.to)?, naming: edge.renaming }))
        };
        let next = lottery(edges.iter().filter_map(|own| Some((exit(own)?, &own.1))))?;
        Some(ChainState { free: game.states[state].free, rounds: rounds(game, state), next })
    };
    let states = lower.chances.iter().filter_map(state).collect();
    Chain { points, states, starts: starts(game, number) }
}

/// Each configuration's first position, if `number` keeps its state.
fn starts(game: &Game, number: impl Fn(usize) -> Option<usize>) -> Vec<(PointSet, Position)> {
    let starts = game.configurations.sets.iter().zip(&game.starts);
    starts
        .filter_map(|(&set, &(state, naming))| {
            Some((set, Position { state: number(state)?, naming }))
        })
        .collect()
}

/// An algorithm that never covers all the free points moves to one of them in each round. After this
/// many it has paid for a detour through an allowed configuration, wherever it began and ended.
fn rounds(game: &Game, state: usize) -> usize {
    let (state, distance) = (&game.states[state], &game.configurations.distance);
    if state.free.count_ones() < 2 {
        return 0;
    }
    let to_free = members(state.free).flat_map(|point| &game.configurations.point_distance[point]);
    let shortest = to_free.copied().filter(|&distance| distance > 0).min().unwrap_or(1);
    let detour =
        |from: &Vec<i64>, to: &Vec<i64>| state.allowed.iter().map(|&via| from[via] + to[via]).min();
    let longest = distance.iter().flat_map(|from| distance.iter().map(|to| detour(from, to))).max();
    ((longest.flatten().unwrap_or(0) + shortest - 1) / shortest).try_into().unwrap_or(usize::MAX)
}

/// Outcomes in proportion to their amounts. None if those are all 0.
fn lottery<'a, T>(amounts: impl Iterator<Item = (T, &'a RBig)>) -> Option<Lottery<T>> {
    let amounts: Vec<_> = amounts.filter(|(_, amount)| !amount.is_zero()).collect();
    let whole = sum(amounts.iter().map(|&(_, amount)| amount.clone()));
    let exact_total = amounts.iter().try_fold(1_u64, |total, &(_, amount)| {
        let missing = u64::try_from((amount / &whole * RBig::from(total)).denominator()).ok()?;
        total.checked_mul(missing).filter(|&total| total <= MAX_EXACT_TOTAL)
    });
    let total = RBig::from(exact_total.unwrap_or(ROUNDED_TOTAL));
    // Rounding the running sum keeps the total.
    let (mut running, mut given, mut outcomes) = (RBig::ZERO, 0, Vec::new());
    for (outcome, amount) in amounts {
        running += amount;
        let reached = u64::try_from((&running / &whole * &total).floor()).ok()?;
        outcomes.extend((reached > given).then(|| (outcome, reached - given)));
        given = reached;
    }
    (!outcomes.is_empty()).then_some(Lottery(outcomes))
}
