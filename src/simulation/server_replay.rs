//! A recorded run of k servers, which can be looked at from any step.

use serde::{Deserialize, Serialize};

use super::{Fleet, ServerProblem, Tally, opt_reason};
use crate::algorithm::{Algorithm, Move, ServerNote, ServerStory, opt};
use crate::offline::{Optimum, Prices};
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
    /// For OPT, the prices that show it to be optimal.
    pub prices: Option<Prices>,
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

    /// Why an online `algorithm` did this, given where the `servers` stood before.
    pub fn reason(&self, algorithm: &Algorithm, metric: &Metric, servers: &[Place]) -> String {
        algorithm.explain_move(&self.story(algorithm, metric, servers)).unwrap_or_default()
    }

    fn story<'a>(
        &'a self,
        algorithm: &'a Algorithm,
        metric: &'a Metric,
        servers: &'a [Place],
    ) -> ServerStory<'a> {
        let Self { request, moves, notes, .. } = self;
        ServerStory { who: algorithm.name(), metric, request: *request, servers, moves, notes }
    }
}

impl ServerProblem {
    /// The run of `algorithm` with the first `size` servers.
    pub fn replay(&self, algorithm: &Algorithm, size: usize, seed: u64) -> ServerReplay {
        if !algorithm.is_opt() {
            return ServerReplay::record(self, self.fleet(algorithm, size, seed));
        }
        let start = &self.start[..size];
        let optimum = Optimum::new(&*self.metric, start, &self.requests);
        let fleet = Fleet::new(opt::planned_servers(optimum.schedule()), start);
        ServerReplay {
            prices: Some(optimum.prices(&*self.metric)),
            ..ServerReplay::record(self, fleet)
        }
    }
}

impl ServerReplay {
    /// `fleet` has served nothing.
    pub fn record(problem: &ServerProblem, mut fleet: Fleet) -> Self {
        let start = fleet.servers().to_vec();
        let serve = |&request: &Place| ServerStep::serving(&mut fleet, &problem.metric, request);
        Self { start, steps: problem.requests.iter().map(serve).collect(), prices: None }
    }

    pub fn servers_after(&self, served: usize) -> Vec<Place> {
        let mut servers = self.start.clone();
        self.steps[..served].iter().for_each(|step| step.apply(&mut servers));
        servers
    }

    /// The server that takes each request after the first `served`.
    pub fn takers_after(&self, served: usize) -> impl Iterator<Item = usize> + Clone {
        self.steps[served..].iter().scan(self.servers_after(served), |servers, step| {
            step.apply(servers);
            servers.iter().position(|&place| place == step.request)
        })
    }

    /// Why the latest of `served` requests was served as it was.
    pub fn reason(&self, algorithm: &Algorithm, metric: &Metric, served: usize) -> String {
        let (step, servers) = (&self.steps[served - 1], self.servers_after(served - 1));
        let story = step.story(algorithm, metric, &servers);
        algorithm.explain_move(&story).unwrap_or_else(|| {
            let later = (served..).zip(self.takers_after(served));
            let request =
                |(index, server): (usize, usize)| (index + 1, self.steps[index].request, server);
            opt_reason::reason(&story, later.map(request))
        })
    }

    pub fn tally_after(&self, served: usize) -> Tally {
        self.steps[..served].last().map_or_else(Tally::default, |step| step.tally)
    }
}
