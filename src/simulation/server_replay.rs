//! A recorded run of k servers, which can be looked at from any step.

use serde::{Deserialize, Serialize};

use super::{Fleet, ServerProblem, Tally};
use crate::algorithm::{Algorithm, Move, ServerNote, ServerStory, opt};
use crate::space::{Metric, Place};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ServerStep {
    pub request: Place,
    pub moves: Vec<Move>,
    /// What the algorithm weighed for each server, if anything.
    pub notes: Vec<ServerNote>,
    /// The totals after this step.
    pub tally: Tally,
}

/// Plain data, so that a worker can record it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ServerReplay {
    pub start: Vec<Place>,
    pub steps: Vec<ServerStep>,
}

impl ServerStep {
    /// Serves `request` with `fleet`, and records the step.
    pub fn serving(fleet: &mut Fleet, metric: &Metric, request: Place) -> Self {
        let moves = fleet.serve(metric, request).to_vec();
        let notes =
            (0..fleet.servers().len()).filter_map(|server| fleet.strategy().note(server)).collect();
        Self { request, moves, notes, tally: fleet.tally() }
    }

    pub fn apply(&self, servers: &mut [Place]) {
        for &Move { server, to } in &self.moves {
            servers[server] = to;
        }
    }

    /// Why it happened, given where the `servers` stood before.
    pub fn reason(&self, algorithm: &Algorithm, metric: &Metric, servers: &[Place]) -> String {
        let Self { request, moves, notes, .. } = self;
        let story =
            ServerStory { who: algorithm.name(), metric, request: *request, servers, moves, notes };
        algorithm.explain_move(&story).unwrap_or_else(|| opt::explain_move(&story))
    }
}

impl ServerReplay {
    /// `fleet` has served nothing.
    pub fn record(problem: &ServerProblem, mut fleet: Fleet) -> Self {
        let start = fleet.servers().to_vec();
        let serve = |&request: &Place| ServerStep::serving(&mut fleet, &problem.metric, request);
        Self { start, steps: problem.requests.iter().map(serve).collect() }
    }

    pub fn servers_after(&self, served: usize) -> Vec<Place> {
        let mut servers = self.start.clone();
        self.steps[..served].iter().for_each(|step| step.apply(&mut servers));
        servers
    }

    pub fn tally_after(&self, served: usize) -> Tally {
        self.steps[..served].last().map_or_else(Tally::default, |step| step.tally)
    }
}
