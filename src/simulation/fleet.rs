//! Runs a k-server strategy, keeping its servers' places and counting its cost.

use super::Tally;
use super::predictions::PredictionStream;
use crate::algorithm::{Move, Strategy};
use crate::space::{Distance, Metric, Place, Total};

#[derive(Clone)]
pub struct Fleet {
    strategy: Box<dyn Strategy>,
    feed: Option<Box<PredictionStream>>,
    servers: Vec<Place>,
    moves: Vec<Move>,
    tally: Tally,
}

impl Fleet {
    pub fn new(strategy: Box<dyn Strategy>, start: &[Place]) -> Self {
        Self {
            strategy,
            feed: None,
            servers: start.to_vec(),
            moves: Vec::new(),
            tally: Tally::default(),
        }
    }

    /// For a strategy that may take predictions, which the `feed` gives it.
    pub fn fed(self, feed: Option<PredictionStream>) -> Self {
        Self { feed: feed.map(Box::new), ..self }
    }

    /// Returns the moves made.
    ///
    /// # Panics
    /// If the strategy leaves the request unserved, which no input can cause in a correct one.
    pub fn serve(&mut self, metric: &Metric, request: Place) -> &[Move] {
        self.tally.faults += u32::from(!self.servers.contains(&request));
        self.moves.clear();
        if let Some(feed) = &mut self.feed {
            self.strategy.predict(feed.next(0));
        }
        self.strategy.serve(metric, &self.servers, request, &mut self.moves);
        for &Move { server, to } in &self.moves {
            let from = std::mem::replace(&mut self.servers[server], to);
            self.tally.cost += Total::from(metric.distance(from, to));
        }
        assert!(self.servers.contains(&request), "an algorithm left a request unserved");
        &self.moves
    }

    /// Serves an uncovered request as if the coin had picked `server`, and returns the chance of
    /// that. None if the strategy cannot tell.
    pub fn serve_with(&mut self, metric: &Metric, request: Place, server: usize) -> Option<f64> {
        let chance = self.strategy.serve_with(metric, &self.servers, request, server)?;
        let from = std::mem::replace(&mut self.servers[server], request);
        self.tally.faults += 1;
        self.tally.cost += Total::from(metric.distance(from, request));
        Some(chance)
    }

    pub fn serve_all(&mut self, metric: &Metric, requests: &[Place]) -> Tally {
        for &request in requests {
            self.serve(metric, request);
        }
        self.tally
    }

    pub fn servers(&self) -> &[Place] {
        &self.servers
    }

    pub fn strategy(&self) -> &dyn Strategy {
        &*self.strategy
    }

    pub fn feed(&mut self) -> Option<&mut PredictionStream> {
        self.feed.as_deref_mut()
    }

    pub fn tally(&self) -> Tally {
        self.tally
    }
}
