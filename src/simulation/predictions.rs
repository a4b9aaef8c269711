//! Predictions: where they come from, and how a run receives them.
//!
//! In a cache, a prediction is the number of its page's next request, or n + 1 for never. On a line
//! it is a server, numbered from the left. Both are fixed-point numbers.

use std::fmt;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use crate::algorithm::NO_PREDICTION;
use crate::error::{Error, Result};
use crate::offline::{NEVER, Optimum, next_uses};
use crate::random::Coin;
use crate::space::{Length, Metric, Page, Place, SpaceKind, UNIT, number};
use crate::wording::quoted;

/// What the algorithms that take predictions are told.
#[derive(Clone, Debug, PartialEq)]
pub enum Predictions {
    By(Predictor),
    /// One for each request. The pages of a start have none.
    Listed(Arc<[Length]>),
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Predictor {
    Perfect,
    /// In a cache, σ of a log-normal delay. On a line, the chance of a random server.
    Noisy(Length),
    Popularity,
    Reversed,
}

impl Default for Predictions {
    fn default() -> Self {
        Self::By(Predictor::Perfect)
    }
}

impl Predictor {
    /// Reads an id such as `perfect` or `noisy:2`.
    pub fn find(id: &str, space: SpaceKind) -> Result<Self> {
        let lowered = id.to_ascii_lowercase();
        let (name, level) = lowered.split_once(':').unwrap_or((&lowered, ""));
        let noisy = if space.is_cache() { "noisy:2" } else { "noisy:0.25" };
        match (name.trim(), level.trim()) {
            ("perfect", "") => Ok(Self::Perfect),
            ("reversed", "") => Ok(Self::Reversed),
            ("popu", "") if space.is_cache() => Ok(Self::Popularity),
            ("popu", "") => Err(Error::new(
                "popu predicts when a page returns, but a prediction on a line is a server",
                format!("Use perfect, {noisy} or reversed"),
            )),
            ("noisy", "") => {
                Err(Error::new("it needs a level of noise", format!("Write {noisy}, say")))
            }
            ("noisy", level) => match number::parse(level)? {
                noise @ 0..=UNIT => Ok(Self::Noisy(noise)),
                noise @ 0.. if space.is_cache() => Ok(Self::Noisy(noise)),
                _ if space.is_cache() => Err(Error::new(
                    format!("the noise {} is negative", quoted(level)),
                    "Use 0 or more",
                )),
                _ => Err(Error::new(
                    format!("on a line the noise is a chance, which {} is not", quoted(level)),
                    "Use a number from 0 to 1",
                )),
            },
            _ => {
                let known = ["perfect", noisy, "reversed", "popu"];
                Err(Error::unknown("predictor", id, &known[..3 + usize::from(space.is_cache())]))
            }
        }
    }

    /// The one predictor on `space` that needs no future.
    pub fn online(space: SpaceKind) -> Self {
        if space.is_cache() { Self::Popularity } else { Self::Noisy(UNIT) }
    }
}

impl fmt::Display for Predictor {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Perfect => f.write_str("perfect"),
            Self::Noisy(noise) => write!(f, "noisy:{}", number::exact(noise)),
            Self::Popularity => f.write_str("popu"),
            Self::Reversed => f.write_str("reversed"),
        }
    }
}

impl Predictions {
    pub fn predictor(&self) -> Option<Predictor> {
        match *self {
            Self::By(predictor) => Some(predictor),
            Self::Listed(_) => None,
        }
    }

    pub fn depends_on_seed(&self) -> bool {
        matches!(self.predictor(), Some(Predictor::Noisy(_)))
    }

    pub fn needs_future(&self, space: SpaceKind) -> bool {
        self.predictor().is_some_and(|predictor| predictor != Predictor::online(space))
    }

    /// The cruel adversary picks each request only once it has seen the last move.
    pub fn check_against_cruelty(&self, space: SpaceKind) -> Result<()> {
        if self.predictor() == Some(Predictor::online(space)) {
            return Ok(());
        }
        let cause = "the cruel workload is made up as it goes, so it has no future to predict";
        let remedy = format!("Use {}, or another workload", Predictor::online(space));
        Err(Error::new(cause, remedy).at("predictor"))
    }

    /// Where the predictions came from, as a sentence.
    pub fn note(&self, space: SpaceKind) -> String {
        match self.predictor() {
            Some(predictor) => format!("The predictor is {predictor}."),
            None if space.is_cache() => "The predictions are the scenario’s own.".to_owned(),
            None => {
                "The predictions are the scenario’s own. A number above k means the rightmost server."
                    .to_owned()
            }
        }
    }

    /// The predictions for the pages of the `start`, and then for the `requests`.
    pub fn for_cache(
        &self,
        start: &[Page],
        requests: &[Page],
        page_count: usize,
        seed: u64,
    ) -> PredictionStream {
        let mut feed = PredictionStream::new(self, start.len(), 0, seed);
        if self.needs_future(SpaceKind::Paging) {
            feed.truth = Arc::new(next_requests(start, requests, page_count));
        } else if self.predictor().is_some() {
            feed.requests_to = vec![0; page_count];
        }
        feed
    }

    /// Unless the predictor needs no future, this solves a minimum-cost flow.
    pub fn for_line(&self, start: &[Place], requests: &[Place], seed: u64) -> PredictionStream {
        let mut feed = PredictionStream::new(self, 0, start.len() as u32, seed);
        if self.needs_future(SpaceKind::Line) {
            feed.truth = Arc::new(optimal_servers(start, requests));
        }
        feed
    }
}

/// For each page of the `start` and each request, the number of the next request to that page.
fn next_requests(start: &[Page], requests: &[Page], page_count: usize) -> Vec<u32> {
    let mut next = match start {
        [] => next_uses(requests, page_count),
        _ => next_uses(&[start, requests].concat(), page_count),
    };
    for index in &mut next {
        *index =
            if *index == NEVER { requests.len() as u32 } else { *index - start.len() as u32 } + 1;
    }
    next
}

/// The server for each request, from 1, in an optimal schedule that keeps the servers in order.
/// Any optimal schedule gives one, since renaming servers as they cross costs nothing.
fn optimal_servers(start: &[Place], requests: &[Place]) -> Vec<u32> {
    let mut servers = start.to_vec();
    let mut schedule = Optimum::new(&Metric::Line, start, requests).schedule();
    for (server, &request) in schedule.iter_mut().zip(requests) {
        let from = std::mem::replace(&mut servers[*server as usize], request);
        // If several servers are on the request, count the one on the side that it came from.
        let is_left = |&&place: &&Place| place < request || (place == request && from > request);
        *server = servers.iter().filter(is_left).count() as u32 + u32::from(from <= request);
    }
    schedule
}

/// The predictions of one run, one at a time.
#[derive(Clone)]
pub struct PredictionStream {
    predictions: Predictions,
    truth: Arc<Vec<u32>>,
    requests_to: Vec<u32>,
    /// The pages of a start, which come before the first request.
    preloaded: usize,
    /// 0 in a cache.
    servers: u32,
    given: usize,
    coin: Coin,
}

impl PredictionStream {
    fn new(predictions: &Predictions, preloaded: usize, servers: u32, seed: u64) -> Self {
        let (predictions, coin) = (predictions.clone(), Coin::new(seed, "predictor"));
        let (truth, requests_to) = Default::default();
        Self { predictions, truth, requests_to, preloaded, servers, given: 0, coin }
    }

    /// Replaces the predictions, and keeps its place in the sequence.
    pub fn relist(&mut self, listed: &Arc<[Length]>) {
        self.predictions = Predictions::Listed(Arc::clone(listed));
    }

    /// The prediction that comes with the next request. On a line, `page` is ignored.
    pub fn next(&mut self, page: Page) -> Length {
        let truth = self.truth.get(self.given).map(|&truth| Length::from(truth) * UNIT);
        let request = self.given.checked_sub(self.preloaded);
        self.given += 1;
        let prediction = match (&self.predictions, self.servers) {
            (Predictions::Listed(listed), _) => {
                request.and_then(|index| listed.get(index).copied())
            }
            (Predictions::By(Predictor::Perfect), _) => truth,
            (Predictions::By(Predictor::Popularity), _) => request.map(|index| {
                self.requests_to[page as usize] += 1;
                let now = (index + 1) as Length * UNIT;
                now + now / Length::from(self.requests_to[page as usize])
            }),
            (Predictions::By(Predictor::Reversed), 0) => truth.map(|truth| -truth),
            (Predictions::By(Predictor::Reversed), k) => {
                truth.map(|truth| Length::from(k + 1) * UNIT - truth)
            }
            (&Predictions::By(Predictor::Noisy(sigma)), 0) => {
                let delay = libm::exp(number::to_f64(sigma) * standard_normal(&mut self.coin));
                let delay = (delay * UNIT as f64) as Length;
                truth.map(|truth| truth.saturating_add(delay).min(number::LARGEST))
            }
            (&Predictions::By(Predictor::Noisy(chance)), k) => {
                // Both are always drawn, so more noise only spoils more of the same predictions.
                let (draw, random) = (self.coin.below(UNIT as u32), self.coin.below(k) + 1);
                if Length::from(draw) < chance { Some(Length::from(random) * UNIT) } else { truth }
            }
        };
        prediction.unwrap_or(NO_PREDICTION)
    }
}

/// By Box and Muller's transform.
fn standard_normal(coin: &mut Coin) -> f64 {
    let radius = libm::sqrt(-2.0 * libm::log(1.0 - coin.fraction()));
    radius * libm::cos(std::f64::consts::TAU * coin.fraction())
}
