//! The cheapest schedule under a condition: that it ends in a configuration, or begins with a move.

use std::ops::Range;

use serde::{Deserialize, Serialize};

use super::ServerProblem;
use crate::offline::{Optimum, steps_per_node};
use crate::space::{Distance, Length, Place, Total};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ScheduleQuery {
    pub start: Vec<Place>,
    /// The indices of the requests to serve.
    pub requests: Range<usize>,
    /// The server that must take the first of them.
    pub first_server: Option<usize>,
    /// Where the servers must end, in any order. Empty if they may end anywhere.
    pub end: Vec<Place>,
}

/// The moves of one server.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Route {
    pub start: Place,
    pub hops: Vec<Hop>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Hop {
    pub to: Place,
    pub length: Length,
    /// The index of the request that it serves. None for a last move, made only to end there.
    pub request: Option<usize>,
}

pub fn length_of(hops: &[Hop]) -> Total {
    hops.iter().map(|hop| Total::from(hop.length)).sum()
}

pub fn cost_of(routes: &[Route]) -> Total {
    routes.iter().map(|route| length_of(&route.hops)).sum()
}

impl Route {
    fn end(&self) -> Place {
        self.hops.last().map_or(self.start, |hop| hop.to)
    }
}

impl ScheduleQuery {
    /// About how many arcs `solve` examines, on a problem with this many `sites`.
    pub fn steps(&self, sites: usize) -> u64 {
        let (requests, k) = (self.requests.len(), self.start.len());
        ((requests + k) as u64 * k as u64).saturating_mul(steps_per_node(sites, requests, k))
    }

    /// A route for each server.
    pub fn solve(&self, problem: &ServerProblem) -> Vec<Route> {
        let metric = &*problem.metric;
        let go = |route: &mut Route, to: Place, request: Option<usize>| {
            if to != route.end() {
                route.hops.push(Hop { to, length: metric.distance(route.end(), to), request });
            }
        };
        let mut routes: Vec<_> =
            self.start.iter().map(|&start| Route { start, hops: Vec::new() }).collect();
        let mut rest = self.requests.clone();
        if let Some(server) = self.first_server
            && let Some(first) = rest.next()
        {
            go(&mut routes[server], problem.requests[first], Some(first));
        }
        let start: Vec<Place> = routes.iter().map(Route::end).collect();
        let requests = &problem.requests[rest.clone()];
        let optimum = Optimum::ending_in(metric, &start, requests, &self.end);
        for (index, server) in rest.zip(optimum.schedule()) {
            go(&mut routes[server as usize], problem.requests[index], Some(index));
        }
        for (&place, server) in self.end.iter().zip(optimum.final_servers()) {
            go(&mut routes[server as usize], place, None);
        }
        routes
    }
}
