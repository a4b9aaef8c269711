//! Why OPT is optimal on servers: its schedule as a matching, and prices that add up to its cost.
//!
//! Givers are numbered as in `Prices`: the starting servers, and then the requests.

use std::rc::Rc;

use super::Chain;
use crate::offline::Prices;
use crate::simulation::schedule::ScheduleQuery;
use crate::simulation::{ServerProblem, ServerReplay};
use crate::space::number::to_f64;
use crate::space::{Distance, Length, Metric, Place, Total};

pub struct OptimalProof {
    pub metric: Rc<Metric>,
    pub prices: Prices,
    pub opt: Rc<ServerReplay>,
    /// For each request, the server that takes it.
    pub servers: Vec<usize>,
    /// For each request, the giver that it takes that server from.
    givers: Vec<usize>,
}

/// Where a server stood last.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Giver {
    /// The start of the server with this index.
    Start(usize),
    /// The request with this index.
    Request(usize),
}

impl Giver {
    /// The request's number, from 1, or −s for starting server s.
    pub fn number(self) -> i64 {
        match self {
            Self::Start(server) => -1 - server as i64,
            Self::Request(index) => index as i64 + 1,
        }
    }
}

/// One constraint b − a ≤ d, between a giver and a later request.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Pair {
    pub giver: Giver,
    pub from: Place,
    pub a: Total,
    pub b: Total,
    pub distance: Length,
}

impl Pair {
    /// The least that a schedule which uses this pair pays over the optimum. It is 0 if tight.
    pub fn slack(&self) -> Total {
        Total::from(self.distance) - (self.b - self.a)
    }
}

impl OptimalProof {
    /// None unless `opt` has prices. They fit every optimal schedule, and so the one that OPT
    /// plays, which may differ from the flow's in a tie.
    pub(super) fn new(problem: &ServerProblem, opt: Rc<ServerReplay>) -> Option<Self> {
        let (prices, count) = (opt.prices.clone()?, opt.start.len());
        let servers: Vec<usize> = opt.takers_after(0).collect();
        let mut latest: Vec<usize> = (0..count).collect();
        let take =
            |(giver, &server): (usize, &usize)| std::mem::replace(&mut latest[server], giver);
        let givers = (count..).zip(&servers).map(take).collect();
        Some(Self { metric: Rc::clone(&problem.metric), prices, opt, servers, givers })
    }

    pub fn cost(&self) -> Total {
        self.opt.tally_after(self.opt.steps.len()).cost
    }

    /// The a of each starting server, and of each request.
    pub fn a(&self) -> (&[Total], &[Total]) {
        self.prices.a.split_at(self.opt.start.len())
    }

    /// The pair that OPT uses for the request with this index.
    pub fn matched(&self, request: usize) -> Pair {
        self.pair(self.givers[request], request)
    }

    /// For each server, the pair that would hand it the request with this index.
    pub fn choices(&self, request: usize) -> Vec<Pair> {
        let mut latest: Vec<usize> = (0..self.opt.start.len()).collect();
        for (giver, &server) in (latest.len()..).zip(&self.servers[..request]) {
            latest[server] = giver;
        }
        latest.into_iter().map(|giver| self.pair(giver, request)).collect()
    }

    /// The rest of the best schedule that follows OPT up to a request, and hands that to `server`.
    pub fn handing(&self, request: usize, server: usize) -> ScheduleQuery {
        ScheduleQuery {
            start: self.opt.servers_after(request),
            requests: request..self.opt.steps.len(),
            first_server: Some(server),
            end: Vec::new(),
        }
    }

    fn pair(&self, number: usize, request: usize) -> Pair {
        let (giver, from) = match number.checked_sub(self.opt.start.len()) {
            Some(index) => (Giver::Request(index), self.opt.steps[index].request),
            None => (Giver::Start(number), self.opt.start[number]),
        };
        let distance = self.metric.distance(from, self.opt.steps[request].request);
        Pair { giver, from, a: self.prices.a[number], b: self.prices.b[request], distance }
    }

    /// The prices are for the whole sequence, so this is the same at every step.
    pub fn chain(&self) -> Chain {
        let (b, a) = self.prices.sums();
        Chain::new(
            "No schedule is cheaper",
            &[("OPT’s cost", to_f64(self.cost())), ("Σb − Σa", to_f64(b - a))],
            "Each request takes its server from a start or an earlier request, and each of those \
             gives at most once. Every such pair has b − a ≤ d, and every a is at least 0. So any \
             schedule pays at least Σb − Σa. OPT uses only tight pairs, and pays just that.",
        )
    }
}
