//! The k-server optimum and work function, as one minimum-cost flow that is updated in place.
//!
//! A schedule matches each *arrival* (a request, or a server's final stop) with the *departure*
//! that its server came from (a start, or an earlier request). Adding a server or a request leaves
//! one arrival unmatched, and one run of Dijkstra's algorithm on reduced costs restores the optimum.
//! That takes O(n·(m + k)) time for n requests to m sites, and the whole takes O(n) space.
//!
//! Both sides are numbered alike: first one for each server, then one for each request.

use super::frontier::Frontier;
use super::history::History;
use super::prices::Prices;
use crate::space::{Distance, Place, Total};

const UNMATCHED: u32 = u32::MAX;

/// The steps that a search takes for each node that it settles. One step examines one arc.
pub fn steps_per_node(sites: usize, requests: usize, k: usize) -> u64 {
    const STEPS_TO_SETTLE: usize = 16;
    (sites.min(requests) + k + STEPS_TO_SETTLE) as u64
}

#[derive(Clone)]
struct Departure {
    place: Place,
    potential: Total,
    arrival: u32,
    /// The arrival that the latest search reached it from.
    reached_from: u32,
}

#[derive(Clone)]
struct Arrival {
    /// None for a final stop that may be anywhere.
    place: Option<Place>,
    potential: Total,
    departure: u32,
}

#[derive(Clone)]
struct Flow {
    departures: Vec<Departure>,
    arrivals: Vec<Arrival>,
    history: History,
    /// How many starts there are, and how many of them are in use.
    starts: usize,
    servers: usize,
    cost: Total,
}

impl Flow {
    fn new(start: &[Place]) -> Self {
        let mut flow = Self {
            departures: Vec::new(),
            arrivals: Vec::new(),
            history: History::default(),
            starts: start.len(),
            servers: 0,
            cost: 0,
        };
        for &place in start {
            flow.push_pair(place, None);
        }
        flow
    }

    fn push_pair(&mut self, place: Place, destination: Option<Place>) -> usize {
        self.departures.push(Departure {
            place,
            potential: 0,
            arrival: UNMATCHED,
            reached_from: UNMATCHED,
        });
        self.arrivals.push(Arrival { place: destination, potential: 0, departure: UNMATCHED });
        self.arrivals.len() - 1
    }

    fn join(&mut self, departure: usize, arrival: usize) {
        self.departures[departure].arrival = arrival as u32;
        self.arrivals[arrival].departure = departure as u32;
    }

    fn arc(&self, space: &impl Distance, departure: usize, arrival: usize) -> Total {
        let from = self.departures[departure].place;
        self.arrivals[arrival].place.map_or(0, |to| space.distance(from, to).into())
    }

    /// Searches from the arrival `source` until `is_last` accepts the arrival matched
    /// with a settled departure, then shifts the potentials so that every path found costs 0.
    /// Not inlined, so that a browser can swap in its optimised code between searches.
    #[inline(never)]
    fn search(
        &mut self,
        space: &impl Distance,
        source: usize,
        mut is_last: impl FnMut(u32) -> bool,
    ) {
        let mut frontier = Frontier::new(self.departures.len());
        let (mut settled, mut origins) = (Vec::new(), Vec::new());
        let (mut arrival, mut radius) = (source, 0);
        loop {
            self.list_origins(arrival, &mut origins);
            self.relax(space, arrival, radius, &origins, &mut frontier);
            let Some(index) = frontier.pop() else { break };
            radius = frontier.distance(index);
            settled.push(index as u32);
            if is_last(self.departures[index].arrival) {
                break;
            }
            arrival = self.departures[index].arrival as usize;
        }
        self.arrivals[source].potential += radius;
        for index in settled {
            let departure = &mut self.departures[index as usize];
            let shift = radius - frontier.distance(index as usize);
            departure.potential += shift;
            if let Some(arrival) = self.arrivals.get_mut(departure.arrival as usize) {
                arrival.potential += shift;
            }
        }
    }

    /// The departures that `arrival` may be matched with.
    fn list_origins(&self, arrival: usize, origins: &mut Vec<u32>) {
        let time = arrival.checked_sub(self.starts).unwrap_or(self.history.len());
        self.history.latest_before(time, origins);
        origins.iter_mut().for_each(|request| *request += self.starts as u32);
        origins.extend(0..self.servers as u32);
    }

    fn relax(
        &mut self,
        space: &impl Distance,
        arrival: usize,
        distance: Total,
        origins: &[u32],
        frontier: &mut Frontier,
    ) {
        let Arrival { place, potential, .. } = self.arrivals[arrival];
        let base = distance - potential;
        for &origin in origins {
            let departure = &mut self.departures[origin as usize];
            let arc = place.map_or(0, |to| space.distance(departure.place, to));
            if frontier.improve(origin as usize, base + departure.potential + Total::from(arc)) {
                departure.reached_from = arrival as u32;
            }
        }
    }

    /// Rematches along the latest search's path to `target`, which gives up its own arrival.
    fn augment(&mut self, space: &impl Distance, target: usize) {
        let mut departure = target;
        while departure < self.departures.len() {
            let Departure { arrival: old, reached_from: new, .. } = self.departures[departure];
            if old != UNMATCHED {
                self.cost -= self.arc(space, departure, old as usize);
            }
            self.cost += self.arc(space, departure, new as usize);
            let displaced = self.arrivals[new as usize].departure as usize;
            self.join(departure, new as usize);
            departure = displaced;
        }
    }

    /// Matches the one unmatched arrival and the one unmatched departure.
    fn repair(&mut self, space: &impl Distance, arrival: usize, departure: usize) {
        // High enough that no arc out of the departure has a negative reduced cost.
        let in_use = (0..self.servers).chain(self.starts..self.arrivals.len());
        let slack =
            |other: usize| self.arrivals[other].potential - self.arc(space, departure, other);
        self.departures[departure].potential = in_use.map(slack).max().unwrap_or(0);
        self.search(space, arrival, |matched| matched == UNMATCHED);
        self.augment(space, departure);
    }
}

/// The cheapest way to serve a sequence, kept optimal as servers and requests are added.
#[derive(Clone)]
pub struct Optimum(Flow);

impl Optimum {
    /// The optimum with only the first server of `start`, which must not be empty.
    pub fn with_one_server(space: &impl Distance, start: &[Place], requests: &[Place]) -> Self {
        Self::first_server_alone(Flow::new(start), space, requests)
    }

    fn first_server_alone(mut flow: Flow, space: &impl Distance, requests: &[Place]) -> Self {
        flow.servers = 1;
        let mut latest = 0;
        let mut potential = 0;
        let mut follow = |flow: &mut Flow, arrival: usize| {
            // Potentials only fall along the path, so no arc has a negative reduced cost.
            let length = flow.arc(space, latest, arrival);
            flow.arrivals[arrival].potential = potential;
            flow.departures[latest].potential = potential - length;
            potential -= length;
            flow.cost += length;
            flow.join(latest, arrival);
            latest = arrival;
        };
        for &request in requests {
            flow.history.push(request);
            let arrival = flow.push_pair(request, Some(request));
            follow(&mut flow, arrival);
        }
        follow(&mut flow, 0);
        Self(flow)
    }

    /// The optimum with every server of `start`.
    pub fn new(space: &impl Distance, start: &[Place], requests: &[Place]) -> Self {
        Self::ending_in(space, start, requests, &[])
    }

    /// The same, where a server must also end on each place of `end`.
    pub fn ending_in(
        space: &impl Distance,
        start: &[Place],
        requests: &[Place],
        end: &[Place],
    ) -> Self {
        let mut flow = Flow::new(start);
        for (stop, &place) in flow.arrivals.iter_mut().zip(end) {
            stop.place = Some(place);
        }
        let mut optimum = Self::first_server_alone(flow, space, requests);
        optimum.use_servers(space, start.len());
        optimum
    }

    /// Brings in further servers, one at a time, until the first `count` are in use.
    pub fn use_servers(&mut self, space: &impl Distance, count: usize) {
        for server in self.0.servers..count {
            self.0.servers += 1;
            self.0.repair(space, server, server);
        }
    }

    pub fn push_request(&mut self, space: &impl Distance, request: Place) {
        self.0.history.push(request);
        let index = self.0.push_pair(request, Some(request));
        self.0.repair(space, index, index);
    }

    pub fn cost(&self) -> Total {
        self.0.cost
    }

    /// The server that takes each request.
    pub fn schedule(&self) -> Vec<u32> {
        self.server_of_each_departure().split_off(self.0.starts)
    }

    /// The server that goes to each final stop.
    pub fn final_servers(&self) -> Vec<u32> {
        let server_at = self.server_of_each_departure();
        let stops = self.0.arrivals[..self.0.servers].iter();
        stops.map(|stop| server_at[stop.departure as usize]).collect()
    }

    /// Every server must be in use, and free to end anywhere. A departure that goes to a final
    /// stop then has the price 0.
    pub fn prices(mut self, space: &impl Distance) -> Prices {
        // One more search lowers each potential as far as it can go, which is easier to read.
        self.0.search(space, 0, |_| false);
        let Flow { departures, arrivals, starts, .. } = &self.0;
        let zero = departures[arrivals[0].departure as usize].potential;
        let requests = &arrivals[*starts..];
        let mut prices = Prices {
            a: departures.iter().map(|departure| departure.potential - zero).collect(),
            b: requests.iter().map(|arrival| arrival.potential - zero).collect(),
        };
        prices.extend_to_all_givers(|request| requests[request].departure as usize);
        prices
    }

    fn server_of_each_departure(&self) -> Vec<u32> {
        let Flow { arrivals, starts, .. } = &self.0;
        let mut server_at: Vec<u32> = (0..*starts as u32).collect();
        for arrival in &arrivals[*starts..] {
            server_at.push(server_at[arrival.departure as usize]);
        }
        server_at
    }
}

/// The work function at one configuration X, which moves a server at a time.
#[derive(Clone)]
pub struct WorkFlow(Flow);

impl WorkFlow {
    pub fn new(start: &[Place]) -> Self {
        let mut flow = Flow::new(start);
        flow.servers = start.len();
        for (server, &place) in start.iter().enumerate() {
            flow.arrivals[server].place = Some(place);
            flow.join(server, server);
        }
        Self(flow)
    }

    /// How many requests have been served.
    pub fn served(&self) -> usize {
        self.0.history.len()
    }

    /// Sets `values[s]` to w(X − s + request). A server must then be moved.
    pub fn request(&mut self, space: &impl Distance, request: Place, values: &mut [Total]) {
        let flow = &mut self.0;
        let index = flow.push_pair(request, Some(request));
        let (starts, mut reached) = (flow.starts, 0);
        flow.search(space, index, |arrival| {
            reached += usize::from((arrival as usize) < starts);
            reached == starts
        });
        // The paths to the final stops now cost 0, so the potentials give their true lengths.
        let potential = flow.arrivals[index].potential;
        for (value, stop) in values.iter_mut().zip(&flow.arrivals) {
            *value = flow.cost + potential - stop.potential;
        }
    }

    /// Moves `server` to the latest request.
    pub fn move_server(&mut self, space: &impl Distance, server: usize) {
        let flow = &mut self.0;
        let index = flow.arrivals.len() - 1;
        let (request, potential) = (flow.departures[index].place, flow.arrivals[index].potential);
        flow.augment(space, flow.arrivals[server].departure as usize);
        flow.history.push(request);
        flow.departures[index].potential = potential;
        flow.arrivals[server] = Arrival { place: Some(request), potential, departure: UNMATCHED };
        flow.join(index, server);
    }
}
