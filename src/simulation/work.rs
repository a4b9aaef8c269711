//! The whole work function of a run, readable at any step, and what WFA compared in it.

use rustc_hash::FxHashSet;

use super::{ServerProblem, ServerStep};
use crate::algorithm::ServerNote;
use crate::offline::Configurations;
use crate::space::{Distance, Length, Metric, Place, Total};

/// The limits on a table: its sites, and its configurations times k.
const MOST_SITES: usize = 200;
const MOST_ENTRIES: usize = 20_000;
/// The entries updated between two checkpoints, which takes less than a frame.
const ENTRIES_PER_CHECKPOINT: usize = 400_000;
/// This holds the checkpoints to about 40 MB.
const MOST_CHECKPOINTS: usize = 250;

/// A table over every site of a run, those not yet requested included.
pub struct WorkHistory {
    /// In order.
    pub sites: Vec<Place>,
    initial: Configurations,
    /// The requests from one checkpoint to the next.
    stride: usize,
}

/// The values of the table after every `stride` requests.
pub type Checkpoints = Vec<Vec<Total>>;

impl WorkHistory {
    /// None if there are too many configurations for this many requests.
    pub fn new(problem: &ServerProblem) -> Option<Self> {
        let sites: FxHashSet<_> = problem.start.iter().chain(&problem.requests).copied().collect();
        if sites.len() > MOST_SITES {
            return None;
        }
        let mut sites = Vec::from_iter(sites);
        sites.sort_unstable();
        let initial = Configurations::over(&*problem.metric, &problem.start, &sites, MOST_ENTRIES)?;
        let entries = initial.values().len() * problem.start.len() + sites.len();
        let stride = ENTRIES_PER_CHECKPOINT / entries;
        (problem.requests.len() / stride <= MOST_CHECKPOINTS).then_some(Self {
            sites,
            initial,
            stride,
        })
    }

    /// Whether `at` needs no checkpoints.
    pub fn is_short(&self, problem: &ServerProblem) -> bool {
        problem.requests.len() < self.stride
    }

    pub fn checkpoints(&self, problem: &ServerProblem) -> Checkpoints {
        let mut table = self.initial.clone();
        let advance = |requests: &[Place]| {
            requests.iter().for_each(|&request| _ = table.request(&*problem.metric, request));
            table.values().to_vec()
        };
        problem.requests.chunks_exact(self.stride).map(advance).collect()
    }

    /// The table after `served` requests.
    pub fn at(
        &self,
        problem: &ServerProblem,
        checkpoints: &Checkpoints,
        served: usize,
    ) -> Configurations {
        let (mut table, passed) = (self.initial.clone(), served / self.stride);
        if let Some(latest) = passed.checked_sub(1) {
            table.restore(&checkpoints[latest]);
        }
        for &request in &problem.requests[passed * self.stride..served] {
            table.request(&*problem.metric, request);
        }
        table
    }
}

/// What WFA would pay, and where it would stand, if one server took the request.
#[derive(Clone, Debug, PartialEq)]
pub struct Candidate {
    pub server: usize,
    /// In order.
    pub places: Vec<Place>,
    pub work: Total,
    pub distance: Length,
}

/// WFA's candidates in `step`, given where its `servers` stood before. If one is on the request,
/// there is nothing to compare, and it is the only candidate.
pub fn candidates(metric: &Metric, servers: &[Place], step: &ServerStep) -> Vec<Candidate> {
    let on_request = servers.iter().position(|&place| place == step.request);
    let candidate = |(server, note): (usize, &ServerNote)| {
        let &ServerNote::Work(work) = note else { return None };
        let mut places = servers.to_vec();
        let distance = metric.distance(places[server], step.request);
        places[server] = step.request;
        places.sort_unstable();
        let is_compared = on_request.is_none_or(|own| own == server);
        is_compared.then_some(Candidate { server, places, work, distance })
    };
    step.notes.iter().enumerate().filter_map(candidate).collect()
}
