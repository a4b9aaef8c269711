//! The table itself. It draws a *plan*, a configuration that covers each request. The real servers
//! follow the plan lazily, one at a time and only on a miss, which never costs more.

use serde::{Deserialize, Serialize};

use crate::algorithm::odds::Lottery;
use crate::space::finite::{FiniteSpace, PointSet, Renaming, set_of};
use crate::space::number;

/// A state, and its names for the points. States that differ by a symmetry are stored once.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Position {
    pub state: usize,
    pub naming: Renaming,
}

/// What a request does in a state, in that state's names.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Step {
    pub to: usize,
    /// Into the names of `to`.
    pub renaming: Renaming,
    /// Each plan that the state can have, with the draw of the next.
    pub plans: Vec<(PointSet, Lottery<PointSet>)>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Table {
    pub space: FiniteSpace,
    pub k: usize,
    /// The expected cost is at most `ratio` times OPT's plus `constant`, from distinct points.
    pub ratio: f64,
    pub constant: f64,
    /// By state and point. None where the request changes nothing.
    pub steps: Vec<Vec<Option<Step>>>,
    /// For every configuration.
    pub starts: Vec<(PointSet, Position)>,
}

impl Table {
    /// The first plan and position. The plan spreads out servers that share a point.
    pub fn start(&self, servers: &[usize]) -> (PointSet, Position) {
        let covered = set_of(servers.iter().copied());
        let fitting = self.starts.iter().filter(|(plan, _)| plan & covered == covered);
        *fitting
            .min_by_key(|&&(plan, _)| self.space.cost_to_cover(servers, plan))
            .unwrap_or(&self.starts[0])
    }

    /// The additive constant for these starting points, which need not be distinct.
    pub fn constant_from(&self, servers: &[usize]) -> f64 {
        let spreading =
            number::to_f64(self.space.cost_to_cover(servers, self.start(servers).0)) / 2.0;
        self.constant + libm::ceil((1.0 + self.ratio) * spreading)
    }

    fn step(&self, position: Position, point: usize) -> Option<&Step> {
        self.steps[position.state][position.naming.point(point)].as_ref()
    }

    pub fn next_position(&self, position: Position, point: usize) -> Position {
        self.step(position, point).map_or(position, |step| Position {
            state: step.to,
            naming: position.naming.then(step.renaming),
        })
    }

    pub fn next_plans(
        &self,
        (plan, position): (PointSet, Position),
        point: usize,
    ) -> Lottery<PointSet> {
        let (named, back) = (position.naming.set(plan), position.naming.inverse());
        let row = self
            .step(position, point)
            .and_then(|step| step.plans.iter().find(|row| row.0 == named));
        row.map_or_else(|| Lottery(vec![(plan, 1)]), |(_, next)| next.map(|plan| back.set(plan)))
    }
}
