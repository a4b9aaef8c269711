//! The game in which the user is the adversary.

use std::sync::Arc;

use super::Arena;
use crate::analysis::{Expectation, Paid, expectation};
use crate::error::Result;
use crate::offline::Optimum;
use crate::simulation::{Cache, CacheFrame, Fleet, Problem, ServerStep};
use crate::space::{Length, Place, Weights, number};

pub const MAX_DUEL_REQUESTS: usize = 2_000;
/// Undoing replays at most this many requests.
const CHECKPOINT_EVERY: usize = 8;

/// What the player may see of the algorithm.
#[derive(Clone, Debug, PartialEq)]
pub enum Snapshot {
    Cache(Box<CacheFrame>),
    /// The servers before the latest step, and that step.
    Servers(Vec<Place>, Option<ServerStep>),
    /// Each site's chance of being covered, and what the latest request was expected to cost.
    Chances(Vec<f64>, Option<Paid>),
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Score {
    pub cost: f64,
    pub opt: f64,
}

#[derive(Clone)]
enum Opponent {
    Cache(Cache),
    Servers(Fleet),
    /// The algorithm with its coins hidden.
    Oblivious(Box<dyn Expectation>),
}

#[derive(Clone)]
struct State {
    opponent: Opponent,
    optimum: Optimum,
    score: Score,
}

/// Each request costs one step of the algorithm and one update of OPT's flow.
pub struct Duel {
    arena: Arena,
    requests: Vec<u32>,
    predictions: Arc<[Length]>,
    /// After each request.
    scores: Vec<Score>,
    snapshot: Snapshot,
    state: State,
    checkpoints: Vec<State>,
}

impl State {
    /// Serves `site`, if there is one, and shows the result.
    fn serve(&mut self, arena: &Arena, site: Option<u32>) -> Snapshot {
        let place = site.map(|site| arena.place(site));
        match (place, arena.space.empty()) {
            (Some(place), Problem::Cache(problem)) => {
                self.optimum.push_request(&problem.weights, place)
            }
            (Some(place), Problem::Servers(problem)) => {
                self.optimum.push_request(&*problem.metric, place)
            }
            (None, _) => {}
        }
        self.score.opt = number::to_f64(self.optimum.cost());
        match (&mut self.opponent, arena.space.empty()) {
            (Opponent::Oblivious(expectation), _) => {
                let paid = place.and_then(|place| expectation.serve(place));
                self.score.cost += paid.map_or(0.0, |paid| paid.cost);
                let chance = |site| expectation.chance_at(arena.place(site));
                Snapshot::Chances(arena.sites().map(chance).collect(), paid)
            }
            (Opponent::Cache(cache), Problem::Cache(problem)) => {
                let frame =
                    CacheFrame::serving(cache, arena.algorithm.name(), &problem.names, site);
                self.score.cost = number::to_f64(frame.tally.cost);
                Snapshot::Cache(frame.into())
            }
            (Opponent::Servers(fleet), Problem::Servers(problem)) => {
                let before = fleet.servers().to_vec();
                let step = place.map(|place| ServerStep::serving(fleet, &problem.metric, place));
                self.score.cost = number::to_f64(fleet.tally().cost);
                Snapshot::Servers(before, step)
            }
            _ => unreachable!("an opponent from another kind of arena"),
        }
    }
}

impl Duel {
    /// Only an algorithm with an exact expectation can be played against obliviously.
    pub fn new(arena: Arena, is_oblivious: bool) -> Self {
        let Arena { ref algorithm, k, h, seed, .. } = arena;
        let (opponent, optimum) = match arena.space.empty() {
            Problem::Cache(problem) => (
                Opponent::Cache(problem.cache(algorithm, k, seed)),
                Optimum::new(&problem.weights, &vec![Weights::EMPTY_SLOT; h], &[]),
            ),
            Problem::Servers(problem) => (
                Opponent::Servers(problem.fleet(algorithm, k, seed)),
                Optimum::new(&*problem.metric, &problem.start[..h], &[]),
            ),
        };
        let hidden = (is_oblivious && arena.has_expectation())
            .then(|| expectation(arena.space.empty(), algorithm, k, seed));
        let opponent = hidden.flatten().map_or(opponent, Opponent::Oblivious);
        let mut state = State { opponent, optimum, score: Score::default() };
        let snapshot = state.serve(&arena, None);
        Self {
            arena,
            requests: Vec::new(),
            predictions: Arc::default(),
            scores: Vec::new(),
            snapshot,
            checkpoints: vec![state.clone()],
            state,
        }
    }

    /// Sets the predictions, of the requests so far and of those to come. The game goes back to
    /// before the first that has changed.
    pub fn predict(&mut self, predictions: &[Length]) {
        let shared =
            self.predictions.iter().zip(predictions).take_while(|(own, new)| own == new).count();
        if shared == predictions.len() {
            return;
        }
        let kept = self.requests[..shared.min(self.requests.len())].to_vec();
        self.predictions = predictions.into();
        for state in self.checkpoints.iter_mut().chain([&mut self.state]) {
            let feed = match &mut state.opponent {
                Opponent::Cache(cache) => cache.feed(),
                Opponent::Servers(fleet) => fleet.feed(),
                Opponent::Oblivious(_) => None,
            };
            feed.into_iter().for_each(|feed| feed.relist(&self.predictions));
        }
        self.follow(&kept);
    }

    /// Makes the game's requests these, keeping the work done on what they have in common.
    pub fn follow(&mut self, requests: &[u32]) {
        let shared = self.requests.iter().zip(requests).take_while(|(own, new)| own == new).count();
        if shared < self.requests.len() {
            // Replay from before the last shared request, so that there is a step to animate.
            let kept = shared.saturating_sub(1) / CHECKPOINT_EVERY;
            self.checkpoints.truncate(kept + 1);
            self.state = self.checkpoints[kept].clone();
            self.requests.truncate(kept * CHECKPOINT_EVERY);
            self.scores.truncate(kept * CHECKPOINT_EVERY);
            self.snapshot = self.state.serve(&self.arena, None);
        }
        for &site in &requests[self.requests.len()..] {
            self.snapshot = self.state.serve(&self.arena, Some(site));
            self.requests.push(site);
            self.scores.push(self.state.score);
            if self.requests.len().is_multiple_of(CHECKPOINT_EVERY) {
                self.checkpoints.push(self.state.clone());
            }
        }
    }

    /// The request that costs OPT least for what it costs the algorithm, and what it costs each.
    /// It looks one request ahead, and sees no more than the player does.
    pub fn hint(&self) -> (u32, Score) {
        let is_covered = |site: u32| match (&self.state.opponent, self.arena.place(site)) {
            (Opponent::Cache(cache), _) => cache.slot_of(site).is_some(),
            (Opponent::Servers(fleet), place) => fleet.servers().contains(&place),
            (Opponent::Oblivious(expectation), place) => expectation.chance_at(place) > 1.0 - 1e-9,
        };
        let outcome = |site| {
            let (mut state, now) = (self.state.clone(), self.state.score);
            state.serve(&self.arena, Some(site));
            (site, Score { cost: state.score.cost - now.cost, opt: state.score.opt - now.opt })
        };
        let price =
            |score: &Score| if score.cost > 0.0 { score.opt / score.cost } else { f64::MAX };
        let outcomes = self.arena.sites().filter(|&site| !is_covered(site)).map(outcome);
        outcomes.min_by(|(_, a), (_, b)| price(a).total_cmp(&price(b))).unwrap_or_default()
    }

    /// A rule's failure, after which the scores mean nothing.
    pub fn check(&self) -> Result<()> {
        match (&self.state.opponent, self.arena.space.empty()) {
            (Opponent::Cache(cache), Problem::Cache(problem)) => cache.check_naming(&problem.names),
            (Opponent::Servers(fleet), _) => fleet.check(),
            _ => Ok(()),
        }
    }

    pub fn arena(&self) -> &Arena {
        &self.arena
    }

    pub fn requests(&self) -> &[u32] {
        &self.requests
    }

    pub fn scores(&self) -> &[Score] {
        &self.scores
    }

    pub fn snapshot(&self) -> &Snapshot {
        &self.snapshot
    }
}
