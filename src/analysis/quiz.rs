//! Marks a student's answer for one step. Any choice that a tie or a coin allows is right.

use crate::algorithm::{Algorithm, Event, ServerNote, Slot};
use crate::simulation::{CacheFrame, Problem, ServerStep};
use crate::space::{Distance, Metric, Names, Place, Total};
use crate::wording::listed;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reply {
    Hit,
    /// A miss that takes an empty slot.
    Fill,
    /// A miss that empties this slot, or is served by this server.
    Choose(usize),
    /// A miss that evicts every page.
    Flush,
}

/// What one step allowed, and what this run did.
#[derive(Clone, Debug, PartialEq)]
pub struct Answer {
    pub played: Reply,
    /// Each slot or server that could have been chosen, with its name.
    legal: Vec<(usize, String)>,
    by_coin: bool,
    reason: String,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Verdict {
    pub is_right: bool,
    pub why: String,
}

/// Whether a student can work out what `algorithm` does. A plan found by a flow has no rule.
pub fn has_rule(algorithm: &Algorithm, problem: &Problem) -> bool {
    !algorithm.is_opt() || matches!(problem, Problem::Cache(cache) if !cache.weights.are_given())
}

impl Answer {
    /// The answer for the latest request of `frame`, if there has been one.
    pub fn of_cache(algorithm: &Algorithm, names: &Names, frame: &CacheFrame) -> Option<Self> {
        let step = frame.step?;
        let played = match step.event {
            Event::Hit => Reply::Hit,
            Event::Fill => Reply::Fill,
            // With one slot, to flush is to evict its page.
            Event::Flush if frame.size > 1 => Reply::Flush,
            Event::Evict(_) | Event::Flush => Reply::Choose(step.slot),
        };
        let named = |&slot: &Slot| (slot, names.name(frame.before[slot].0).to_owned());
        let legal = frame.candidates.iter().map(named).collect();
        Some(Self {
            played,
            legal,
            by_coin: algorithm.is_randomised(),
            reason: frame.reason.clone(),
        })
    }

    /// The answer for `step`, given where the `servers` stood before it.
    pub fn of_servers(
        algorithm: &Algorithm,
        metric: &Metric,
        servers: &[Place],
        step: &ServerStep,
    ) -> Self {
        let arrival = step.moves.iter().find(|moved| moved.to == step.request);
        let played = arrival.map_or(Reply::Hit, |moved| Reply::Choose(moved.server));
        let score = |server: usize| {
            let distance = Total::from(metric.distance(servers[server], step.request));
            match step.notes.get(server) {
                Some(ServerNote::Travelled(own) | ServerNote::Work(own)) => own + distance,
                Some(ServerNote::Chance(_)) => 0,
                Some(ServerNote::Odds(odds)) => Total::from(odds.weight == 0),
                Some(&ServerNote::Imagined(place)) => Total::from(place != step.request),
                Some(ServerNote::Compared(own)) => Total::from(!own.is_finalist),
                Some(ServerNote::Speed { .. }) => Total::from(
                    arrival.is_some_and(|moved| servers[moved.server] != servers[server]),
                ),
                None => distance,
            }
        };
        let ties =
            |server: &usize| arrival.is_some_and(|moved| score(*server) == score(moved.server));
        let named = |server: usize| (server, format!("server {}", server + 1));
        Self {
            played,
            legal: (0..servers.len()).filter(ties).map(named).collect(),
            by_coin: algorithm.is_randomised(),
            reason: step.reason(algorithm, metric, servers),
        }
    }

    pub fn mark(&self, reply: Reply) -> Verdict {
        let is_legal = self.legal.iter().any(|&(choice, _)| reply == Reply::Choose(choice));
        let is_right = reply == self.played || is_legal;
        let names: Vec<_> = self.legal.iter().map(|(_, name)| name.clone()).collect();
        let lead = match (reply, self.played) {
            _ if is_right && names.len() < 2 => String::new(),
            (_, Reply::Hit) => "It is a hit. ".to_owned(),
            (Reply::Hit, _) => "It is a miss. ".to_owned(),
            _ if names.len() < 2 => "It is a miss, but that is not the choice. ".to_owned(),
            _ if self.by_coin => {
                format!("The coin chooses among {}. In this run: ", listed(&names))
            }
            _ => format!("The rule ties between {}. In this run: ", listed(&names)),
        };
        Verdict { is_right, why: lead + &self.reason }
    }
}
