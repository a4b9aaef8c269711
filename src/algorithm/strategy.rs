//! The interface of a k-server algorithm.

use dyn_clone::DynClone;
use serde::{Deserialize, Serialize};

use super::memory::{Memory, Unsolvable, Variable};
use super::odds::Odds;
use super::options::Options;
use crate::error::Error;
use crate::random::Coin;
use crate::space::{Distance, Length, Metric, Place, Total, number};

/// All that a strategy knows before the first request.
pub struct ServerSetup<'a> {
    pub start: &'a [Place],
    pub options: Options,
    pub coin: Coin,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Move {
    pub server: usize,
    pub to: Place,
}

/// The rule that moves servers. The simulation keeps their places and counts the cost.
pub trait Strategy: DynClone {
    /// The server predicted for the next request, from the left, if the algorithm takes predictions.
    fn predict(&mut self, _server: Length) {}

    /// Pushes the moves, at most one for each server, that bring a server to `request`.
    fn serve(&mut self, metric: &Metric, servers: &[Place], request: Place, moves: &mut Vec<Move>);

    /// As `serve` for an uncovered request, with the coin made to pick `server`. Returns the chance
    /// that it would have. With this and `encode_state`, a randomised strategy gets its exact
    /// expected cost.
    fn serve_with(
        &mut self,
        _metric: &Metric,
        _servers: &[Place],
        _request: Place,
        _server: usize,
    ) -> Option<f64> {
        None
    }

    /// A rule's first run-time error. Its moves after that are legal but arbitrary.
    fn failure(&self) -> Option<Error> {
        None
    }

    /// The figure that the latest decision used for `server`. Only animations call this.
    fn note(&self, _server: usize) -> Option<ServerNote> {
        None
    }

    /// Writes its whole state, apart from the servers' places, for the exact solver.
    fn encode_state(&self, _memory: &mut Memory) -> Result<(), Unsolvable> {
        Err(Unsolvable::Silent)
    }

    /// Names entry `index` of each list that `encode_state` writes, if it may take many values.
    fn variable(&self, _index: usize) -> Option<Variable> {
        None
    }
}

dyn_clone::clone_trait_object!(Strategy);

pub struct ServerRule {
    pub new: fn(ServerSetup) -> Box<dyn Strategy>,
    /// Why a recorded step happened, in a sentence.
    pub explain: fn(&ServerStory) -> String,
    pub needs_tree: bool,
}

/// A strategy's own figure for one server in one step.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum ServerNote {
    /// How far it had moved before this step.
    Travelled(Total),
    /// w(X − s + r).
    Work(Total),
    Chance(f64),
    /// A chance that is known as a fraction.
    Odds(Odds),
    /// Where the algorithm that is being followed has this server.
    Imagined(Place),
    Compared(Compared),
    /// Its speed, if it moved, and whether it is on the side that was predicted.
    Speed {
        speed: Option<Length>,
        is_predicted: bool,
    },
}

/// How one server fared under the keys of a rule's `move` line.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Compared {
    pub first: Length,
    /// The last key by which it was compared, and its value for that key.
    pub key: usize,
    pub last: Length,
    /// Whether it was best on every key, so that only chance or its number could decide.
    pub is_finalist: bool,
}

/// One recorded step, for a strategy to put into words.
pub struct ServerStory<'a> {
    pub who: &'a str,
    pub metric: &'a Metric,
    pub request: Place,
    /// The servers before the step.
    pub servers: &'a [Place],
    pub moves: &'a [Move],
    /// One for each server, or none at all.
    pub notes: &'a [ServerNote],
}

impl ServerStory<'_> {
    pub fn requested(&self) -> String {
        self.metric.label(self.request)
    }

    pub fn length(&self, step: Move) -> String {
        number::brief(self.metric.distance(self.servers[step.server], step.to))
    }

    /// The sentence for a rule that moves one server; `why` gives the reason for that server.
    pub fn sentence(&self, why: impl FnOnce(usize) -> String) -> String {
        let (who, request) = (self.who, self.requested());
        match self.moves.first() {
            None => format!("A server is already on {request}, so {who} moves nothing."),
            Some(&step) => format!(
                "{who} moves server {} to {request}, a distance of {}: {}.",
                step.server + 1,
                self.length(step),
                why(step.server),
            ),
        }
    }
}

/// The server with the least key; the lowest-numbered on a tie.
pub fn least<K: Ord>(servers: &[Place], key: impl Fn(usize) -> K) -> usize {
    (0..servers.len()).min_by_key(|&server| key(server)).unwrap_or(0)
}
