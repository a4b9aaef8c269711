//! Optima by trying every configuration. Nothing here is shared with `offline`.

use std::collections::BTreeMap;

use crate::simulation::{CacheProblem, Problem, ServerProblem};
use crate::space::{Distance, Metric, Page, Place, Total};

/// The cheapest cost of `problem` with its first `h` servers or slots.
pub fn brute_force_optimum(problem: &Problem, h: usize) -> Total {
    let cheapest = match problem {
        Problem::Cache(problem) => cache_optimum(problem, h),
        Problem::Servers(ServerProblem { metric, start, requests, .. }) => {
            let mut table = WorkTable::new(metric, &start[..h]);
            requests.iter().for_each(|&request| table.request(request));
            table.ends.into_values().min()
        }
    };
    cheapest.expect("some schedule serves every sequence")
}

fn keep_cheapest<K: Ord>(table: &mut BTreeMap<Vec<K>, Total>, mut key: Vec<K>, cost: Total) {
    key.sort();
    let known = table.entry(key).or_insert(cost);
    *known = cost.min(*known);
}

fn cache_optimum(problem: &CacheProblem, h: usize) -> Option<Total> {
    let start: Vec<Page> = problem.start.iter().copied().take(h).collect();
    let mut caches = BTreeMap::from([(start, 0)]);
    for &page in problem.requests.iter() {
        for (cache, cost) in std::mem::take(&mut caches) {
            if cache.contains(&page) {
                keep_cheapest(&mut caches, cache, cost);
                continue;
            }
            if cache.len() < h {
                keep_cheapest(&mut caches, [&cache[..], &[page]].concat(), cost);
            }
            for (slot, &victim) in cache.iter().enumerate() {
                let mut next = cache.clone();
                next[slot] = page;
                keep_cheapest(&mut caches, next, cost + Total::from(problem.weights.of(victim)));
            }
        }
    }
    caches.into_values().min()
}

/// The work function, from the cheapest cost of every configuration that a lazy schedule can reach.
#[derive(Clone)]
pub struct WorkTable<'a> {
    metric: &'a Metric,
    ends: BTreeMap<Vec<Place>, Total>,
}

impl<'a> WorkTable<'a> {
    pub fn new(metric: &'a Metric, start: &[Place]) -> Self {
        Self { metric, ends: BTreeMap::from([(start.to_vec(), 0)]) }
    }

    pub fn request(&mut self, request: Place) {
        for (servers, cost) in std::mem::take(&mut self.ends) {
            for (server, &from) in servers.iter().enumerate() {
                let mut next = servers.clone();
                next[server] = request;
                let length = Total::from(self.metric.distance(from, request));
                keep_cheapest(&mut self.ends, next, cost + length);
            }
        }
    }

    /// The cheapest way to serve all so far and end in `target`.
    pub fn work(&self, target: &[Place]) -> Total {
        let via = |(servers, cost): (&Vec<Place>, &Total)| cost + self.matching(servers, target);
        self.ends.iter().map(via).min().expect("there is a configuration")
    }

    fn matching(&self, from: &[Place], to: &[Place]) -> Total {
        let [first, rest @ ..] = from else { return 0 };
        let paired_with = |index: usize| {
            let mut others = to.to_vec();
            let partner = others.swap_remove(index);
            Total::from(self.metric.distance(*first, partner)) + self.matching(rest, &others)
        };
        (0..to.len()).map(paired_with).min().expect("both have as many servers")
    }
}
