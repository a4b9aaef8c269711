//! The work function at the servers' own configuration, by whichever of two methods is cheaper.
//!
//! A flow takes time in proportion to the requests so far, and a table to the configurations. Their
//! values are the same, and either can catch up from the record of moves.

use super::configurations::{Configurations, index_or_push};
use super::flow::{WorkFlow, steps_per_node};
use crate::space::{Distance, Place, Total};

/// The limit on a table's configurations times k. Each of those takes up to 100 bytes.
const MAX_PARTS: f64 = 600_000.0;
/// How many entries of a table are updated in the time of one step of a flow.
const ENTRIES_PER_STEP: f64 = 4.0;
const STEPS_PER_NEW_PART: f64 = 10.0;
/// A method takes over only when it is this much cheaper, so that catching up costs little in all.
const MARGIN: f64 = 2.0;

/// The work function at one configuration X, which moves a server at a time.
#[derive(Clone)]
pub struct WorkFunction {
    start: Vec<Place>,
    sites: Vec<Place>,
    effort: Effort,
    /// Each request, and the server that took it.
    moves: Vec<(Place, u32)>,
    /// Not updated while there is a table. It catches up from `moves`.
    flow: WorkFlow,
    table: Option<Configurations>,
    /// False once a server has joined another on its site, which a table has no entry for.
    table_can_follow: bool,
}

impl WorkFunction {
    pub fn new(start: &[Place]) -> Self {
        let sites = distinct(start);
        Self {
            start: start.to_vec(),
            effort: Effort::of(start, sites.len()),
            sites,
            moves: Vec::new(),
            flow: WorkFlow::new(start),
            table: None,
            table_can_follow: true,
        }
    }

    /// About how many steps `requests` take, where there are `sites` in all, the start's included.
    pub fn steps(start: &[Place], sites: usize, requests: usize) -> f64 {
        let effort = Effort::of(start, sites);
        effort.by_flow(requests).min(MARGIN * effort.by_table(requests))
    }

    /// Sets `values[s]` to w(X − s + request), then moves the server that `choose` picks by them.
    /// If a server is on the request, `choose` should pick it, or the table can no longer be used.
    pub fn advance(
        &mut self,
        space: &impl Distance,
        request: Place,
        values: &mut [Total],
        choose: impl FnOnce(&[Total]) -> usize,
    ) -> usize {
        let known = self.sites.len();
        if index_or_push(&mut self.sites, request) == known {
            self.effort = Effort::of(&self.start, known + 1);
        }
        self.choose_method(space, values);
        let server = match &mut self.table {
            Some(table) => {
                let site = table.request(space, request);
                for (server, value) in values.iter_mut().enumerate() {
                    *value = table.work_if_moved(server);
                }
                let server = choose(values);
                self.table_can_follow = table.move_server(server, site).is_some();
                server
            }
            None => {
                self.flow.request(space, request, values);
                let server = choose(values);
                self.flow.move_server(space, server);
                server
            }
        };
        self.moves.push((request, server as u32));
        server
    }

    fn choose_method(&mut self, space: &impl Distance, scratch: &mut [Total]) {
        let requests = self.moves.len() + 1;
        let flow_over_table = self.effort.by_flow(requests) / self.effort.by_table(requests);
        if !self.table_can_follow || flow_over_table < 1.0 / MARGIN {
            self.table = None;
        } else if self.table.is_none() && flow_over_table > MARGIN {
            let mut table = Configurations::new(&self.start);
            self.table_can_follow = self.moves.iter().all(|&(request, server)| {
                let site = table.request(space, request);
                table.move_server(server as usize, site).is_some()
            });
            self.table = self.table_can_follow.then_some(table);
        }
        if self.table.is_none() {
            for &(request, server) in &self.moves[self.flow.served()..] {
                self.flow.request(space, request, scratch);
                self.flow.move_server(space, server as usize);
            }
        }
    }

    #[cfg(test)]
    pub(super) fn has_table(&self) -> bool {
        self.table.is_some()
    }
}

/// What each method takes on a number of sites, in steps.
#[derive(Clone, Copy)]
struct Effort {
    k: usize,
    sites: usize,
    /// Infinite if the table would be too large.
    to_build: f64,
    per_request: f64,
}

impl Effort {
    fn of(start: &[Place], sites: usize) -> Self {
        let (k, occupied) = (start.len() as f64, distinct(start));
        let empty = sites.saturating_sub(occupied.len());
        let count = configuration_count(start, &occupied, empty);
        let (parts, share_changed) = (count * k, empty as f64 / sites.max(1) as f64);
        let entries = count + parts * share_changed + (k + 4.0) * (empty + 4) as f64;
        let to_build = parts * (STEPS_PER_NEW_PART + k / ENTRIES_PER_STEP);
        Self {
            k: start.len(),
            sites,
            to_build: if parts > MAX_PARTS { f64::INFINITY } else { to_build },
            per_request: entries / ENTRIES_PER_STEP,
        }
    }

    fn by_flow(self, requests: usize) -> f64 {
        let nodes = requests as f64 * (requests / 2 + self.k) as f64;
        nodes * steps_per_node(self.sites, requests, self.k) as f64
    }

    fn by_table(self, requests: usize) -> f64 {
        self.to_build + self.per_request * requests as f64
    }
}

fn distinct(places: &[Place]) -> Vec<Place> {
    let mut sites = Vec::new();
    for &place in places {
        index_or_push(&mut sites, place);
    }
    sites
}

/// The ways for some servers to leave the `occupied` sites for as many of the `empty` ones. It is
/// exact up to a million.
fn configuration_count(start: &[Place], occupied: &[Place], empty: usize) -> f64 {
    const MOST_LEAVING: usize = 20;
    let mut ways_to_leave = [0.0; MOST_LEAVING + 1];
    ways_to_leave[0] = 1.0;
    for site in occupied {
        let stacked = start.iter().filter(|&place| place == site).count();
        for leaving in (1..=MOST_LEAVING.min(empty)).rev() {
            let fewer = &ways_to_leave[leaving.saturating_sub(stacked)..leaving];
            ways_to_leave[leaving] += fewer.iter().sum::<f64>();
        }
    }
    let (mut count, mut ways_to_arrive) = (0.0, 1.0);
    for (leaving, ways) in ways_to_leave.iter().enumerate().take(empty + 1) {
        count += ways * ways_to_arrive;
        ways_to_arrive *= (empty - leaving) as f64 / (leaving + 1) as f64;
    }
    count
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn configurations_are_counted_with_the_servers_that_start_together() {
        let count = |start: &[u32], empty| {
            let start: Vec<Place> = start.iter().copied().map(Place::node).collect();
            configuration_count(&start, &distinct(&start), empty).round()
        };
        assert_eq!(count(&[0, 1, 2], 1), 4.0);
        assert_eq!(count(&[0, 1, 2], 47), 19_600.0);
        assert_eq!(count(&[0; 32], 9), 512.0);
        assert_eq!(count(&[0, 0, 1], 2), 1.0 + 2.0 * 2.0 + 2.0);
    }
}
