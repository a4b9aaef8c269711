//! A table's run over all its coins.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::data::{Position, Table};
use crate::space::finite::PointSet;
use crate::space::{Place, number};

#[derive(Clone)]
pub struct TableDistribution {
    table: Arc<Table>,
    /// None while a cache is filling.
    position: Option<Position>,
    /// The chance of each sorted list of servers together with each plan.
    chances: BTreeMap<(Vec<usize>, PointSet), f64>,
}

impl TableDistribution {
    /// `start` has k places, or none for an empty cache. None if the table lacks one of them.
    pub fn new(table: Arc<Table>, start: &[Place]) -> Option<Self> {
        let servers = start.iter().map(|&place| table.space.find(place)).collect::<Option<_>>()?;
        let mut distribution = Self { table, position: None, chances: BTreeMap::new() };
        distribution.start_from(servers);
        Some(distribution)
    }

    fn start_from(&mut self, mut servers: Vec<usize>) {
        servers.sort_unstable();
        let start = (servers.len() == self.table.k).then(|| self.table.start(&servers));
        self.position = start.map(|(_, position)| position);
        self.chances = [((servers, start.map_or(0, |(plan, _)| plan)), 1.0)].into();
    }

    /// The expected cost of the request, and the chance that it is a miss.
    /// None if the table lacks its place.
    pub fn serve(&mut self, request: Place) -> Option<(f64, f64)> {
        let point = self.table.space.find(request)?;
        let Some(position) = self.position else {
            let miss = 1.0 - self.chance_at(request);
            let ((mut pages, _), _) = self.chances.pop_first()?;
            pages.extend((miss > 0.0).then_some(point));
            self.start_from(pages);
            return Some((0.0, miss));
        };
        let (table, mut cost, mut miss) = (&self.table, 0.0, 0.0);
        for ((servers, plan), chance) in std::mem::take(&mut self.chances) {
            for (plan, odds) in table.next_plans((plan, position), point).outcomes() {
                let (mut servers, chance) = (servers.clone(), chance * odds.value());
                if !servers.contains(&point) {
                    let server = table.space.server_for(&servers, plan, point);
                    let from = std::mem::replace(&mut servers[server], point);
                    cost += chance * number::to_f64(table.space.distance(from, point));
                    miss += chance;
                    servers.sort_unstable();
                }
                *self.chances.entry((servers, plan)).or_default() += chance;
            }
        }
        self.position = Some(table.next_position(position, point));
        Some((cost, miss))
    }

    /// The chance that a server stands on `place`.
    pub fn chance_at(&self, place: Place) -> f64 {
        let Some(point) = self.table.space.find(place) else { return 0.0 };
        let covering = self.chances.iter().filter(|((servers, _), _)| servers.contains(&point));
        covering.fold(0.0, |sum, (_, chance)| sum + chance)
    }
}
