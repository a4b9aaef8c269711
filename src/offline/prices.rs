//! Prices that show a schedule to be optimal: the dual of the matching of requests with givers.
//!
//! A *giver* is a starting server or a request, from which a later request can take its server.

use serde::{Deserialize, Serialize};

use crate::space::Total;

/// Every a is at least 0, and bⱼ − aᵢ ≤ d(i, j) for each giver i before request j. So no schedule
/// costs less than Σb − Σa.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Prices {
    /// For each giver: the starting servers, and then the requests.
    pub a: Vec<Total>,
    /// For each request.
    pub b: Vec<Total>,
}

impl Prices {
    /// Σb and Σa.
    pub fn sums(&self) -> (Total, Total) {
        (self.b.iter().sum(), self.a.iter().sum())
    }

    /// The flow has arcs only from the latest request to each site, so its potentials say nothing
    /// of the earlier ones. Those follow by the triangle inequality once no request has a > b.
    /// Raising its b and its giver's a together gives that, and keeps Σb − Σa.
    pub(super) fn extend_to_all_givers(&mut self, giver_of: impl Fn(usize) -> usize) {
        let servers = self.a.len() - self.b.len();
        for request in (0..self.b.len()).rev() {
            let rise = (self.a[servers + request] - self.b[request]).max(0);
            self.b[request] += rise;
            self.a[giver_of(request)] += rise;
        }
    }
}
