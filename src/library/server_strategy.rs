//! A user's rule for moving servers.

use super::own::{self, Setup};
use crate::algorithm::{Algorithm, Factory, Memory, Move, Strategy, Unsolvable};
use crate::error::Result;
use crate::space::{Distance, Metric, Place, number};

/// A request, as the servers see it before any of them moves. Servers are numbered from 0.
#[derive(Clone, Copy, Debug)]
pub struct Request<'a> {
    metric: &'a Metric,
    servers: &'a [Place],
    place: Place,
}

impl Request<'_> {
    /// Each server's distance to the request, in order.
    pub fn distances(&self) -> impl ExactSizeIterator<Item = f64> + Clone {
        self.servers.iter().map(|&server| number::to_f64(self.metric.distance(server, self.place)))
    }

    /// The distance from `one` server to the `other`.
    pub fn between(&self, one: usize, other: usize) -> f64 {
        number::to_f64(self.metric.distance(self.servers[one], self.servers[other]))
    }
}

/// A rule that sends one server to each request, in any space. The lab holds the servers and
/// counts the cost. Moving more than one never pays, as any other move can wait until it is needed.
pub trait ServerStrategy: Clone + 'static {
    /// Whether it tosses coins, from [`Setup::seed`]. Sweeps then average several trials.
    const IS_RANDOMISED: bool = false;

    /// Whether its choice depends on the [`Request`] alone, which [`solve`](crate::solve) needs.
    const IS_MEMORYLESS: bool = false;

    /// The server that goes to `request`. The run panics unless it is less than k.
    fn choose(&mut self, request: Request) -> usize;

    /// Called instead of [`choose`](Self::choose) when `server` is on the request already.
    fn hit(&mut self, server: usize) {
        let _ = server;
    }
}

impl Algorithm {
    /// Your own k-server algorithm. `new` is called once for each run.
    ///
    /// ```
    /// use kserver_lab::{Algorithm, Request, Scenario, ServerStrategy, run};
    ///
    /// #[derive(Clone)]
    /// struct FirstServer;
    ///
    /// impl ServerStrategy for FirstServer {
    ///     fn choose(&mut self, _: Request) -> usize {
    ///         0
    ///     }
    /// }
    ///
    /// let first = Algorithm::of_strategy("first", |_| FirstServer)?;
    /// let scenario = Scenario::line(&[0.0, 10.0], &[9.0, 1.0])?.with_algorithms(&[first])?;
    /// assert_eq!(run(&scenario).ratio("first"), Some(8.5));
    /// # Ok::<(), kserver_lab::Error>(())
    /// ```
    ///
    /// # Errors
    /// If `id` is empty, or is a built-in algorithm's.
    pub fn of_strategy<S: ServerStrategy>(
        id: &str,
        new: impl Fn(Setup) -> S + Send + Sync + 'static,
    ) -> Result<Self> {
        let factory = Factory::Servers {
            new: Box::new(move |setup| {
                Box::new(Adapter(new(Setup::new(setup.start.len(), setup.coin))))
            }),
            explain: Box::new(|story| story.sentence(|_| "that is its own choice".to_owned())),
        };
        own::algorithm(id, S::IS_RANDOMISED, factory)
    }
}

#[derive(Clone)]
struct Adapter<S>(S);

impl<S: ServerStrategy> Strategy for Adapter<S> {
    fn serve(&mut self, metric: &Metric, servers: &[Place], place: Place, moves: &mut Vec<Move>) {
        if let Some(server) = servers.iter().position(|&server| server == place) {
            return self.0.hit(server);
        }
        let (server, k) = (self.0.choose(Request { metric, servers, place }), servers.len());
        assert!(server < k, "`choose` chose server {server}, but the servers are 0..{k}");
        moves.push(Move { server, to: place });
    }

    fn encode_state(&self, _: &mut Memory) -> Result<(), Unsolvable> {
        if S::IS_MEMORYLESS { Ok(()) } else { Err(Unsolvable::Silent) }
    }
}
