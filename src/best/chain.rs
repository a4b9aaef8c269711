//! A Markov chain of requests, against which no algorithm does better than the lower bound.

use serde::{Deserialize, Serialize};

use crate::algorithm::table::Position;
use crate::algorithm::{Lottery, Odds};
use crate::random::Coin;
use crate::space::Place;
use crate::space::finite::{PointSet, Renaming, members};

/// In the state's own names for the points.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ChainState {
    /// The points that OPT has covered, and which can be requested at no cost to it.
    pub free: PointSet,
    /// After this many rounds of the free points, not covering them was the dearer choice.
    pub rounds: usize,
    /// The point requested, and the next state with its names for this one's points.
    pub next: Lottery<(usize, Position)>,
}

/// It has at least one state.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Chain {
    pub(super) points: Vec<Place>,
    pub(super) states: Vec<ChainState>,
    /// The configurations in which the chain can leave OPT for certain.
    pub(super) starts: Vec<(PointSet, Position)>,
}

/// A state with the real names for its points, for drawing.
#[derive(Clone, Debug, PartialEq)]
pub struct ChainNode {
    pub free: Vec<Place>,
    /// Each request, its chance, and the node that it leads to, unless that was left out.
    pub exits: Vec<(Place, Odds, Option<usize>)>,
}

impl Chain {
    /// Any position would do, at the price of an additive constant. This one suits `servers` best.
    pub fn start(&self, servers: &[Place]) -> Position {
        let strays =
            |set| members(set).filter(|&point| !servers.contains(&self.points[point])).count();
        let nearest = self.starts.iter().min_by_key(|&&(set, _)| strays(set));
        nearest.map_or(Position { state: 0, naming: Renaming::IDENTITY }, |&(_, position)| position)
    }

    pub fn free(&self, Position { state, naming }: Position) -> Vec<Place> {
        members(naming.inverse().set(self.states[state].free))
            .map(|point| self.points[point])
            .collect()
    }

    pub fn next(&self, Position { state, naming }: Position) -> Lottery<(Place, Position)> {
        let back = naming.inverse();
        self.states[state].next.map(|(point, to)| {
            (self.points[back.point(point)], Position { naming: naming.then(to.naming), ..to })
        })
    }

    /// A sequence that is fixed in advance, and so must repeat the free requests in full.
    pub fn sample(&self, servers: &[Place], length: usize, seed: u64) -> Vec<Place> {
        let (mut position, mut coin) = (self.start(servers), Coin::new(seed, "chain"));
        let mut requests = Vec::with_capacity(length);
        while requests.len() < length {
            let free = self.free(position);
            let repeats = free.len().saturating_mul(self.states[position.state].rounds);
            requests.extend(free.iter().cycle().take(repeats.min(length)));
            let request;
            (request, position) = self.next(position).draw(&mut coin);
            requests.push(request);
        }
        requests.truncate(length);
        requests
    }

    /// The first `most` positions that can be reached, the nearest first.
    pub fn nodes(&self, servers: &[Place], most: usize) -> Vec<ChainNode> {
        let (mut positions, mut nodes) = (vec![self.start(servers)], Vec::new());
        while let Some(&position) = positions.get(nodes.len()) {
            let next = self.next(position);
            let exits = next.outcomes().map(|((request, to), odds)| {
                if positions.len() < most && !positions.contains(&to) {
                    positions.push(to);
                }
                (request, odds, positions.iter().position(|&known| known == to))
            });
            nodes.push(ChainNode { free: self.free(position), exits: exits.collect() });
        }
        nodes
    }
}
