//! One run of a table, as a cache policy or a server strategy.

use std::sync::Arc;

use super::data::{Position, Table};
use crate::algorithm::odds::Odds;
use crate::algorithm::policy::{CacheStory, Event, Policy, Slot, Victim};
use crate::algorithm::strategy::{Move, ServerNote, Strategy};
use crate::error::Error;
use crate::random::Coin;
use crate::space::finite::PointSet;
use crate::space::{Metric, Names, Page, Place};

#[derive(Clone)]
pub struct TablePlayer {
    /// None if there is no table for these points and this k. The run then reports a failure.
    table: Option<Arc<Table>>,
    coin: Coin,
    /// Where the servers stood at the latest request, or the pages in the frames.
    servers: Vec<usize>,
    /// None until the first miss that needs a choice.
    now: Option<(PointSet, Position)>,
    /// The same before the latest request, with that request, if it was a miss.
    before_miss: Option<((PointSet, Position), usize)>,
}

impl TablePlayer {
    pub fn new(table: Option<Arc<Table>>, k: usize, coin: Coin) -> Self {
        let table = table.filter(|table| table.k == k);
        Self { table, coin, servers: Vec::new(), now: None, before_miss: None }
    }

    fn now(&self, table: &Table) -> (PointSet, Position) {
        self.now.unwrap_or_else(|| table.start(&self.servers))
    }

    /// Draws the next plan, and on a miss returns the server that follows it.
    fn request(&mut self, point: usize) -> Option<usize> {
        let table = self.table.as_deref()?;
        let now = self.now(table);
        let plan = table.next_plans(now, point).draw(&mut self.coin);
        self.now = Some((plan, table.next_position(now.1, point)));
        self.before_miss = (!self.servers.contains(&point)).then_some((now, point));
        self.before_miss.map(|_| table.space.server_for(&self.servers, plan, point))
    }

    /// The chance that `server` is the one to go to `point`.
    fn odds(
        &self,
        from: Option<(PointSet, Position)>,
        point: usize,
        server: usize,
    ) -> Option<Odds> {
        let table = self.table.as_deref().filter(|table| point < table.space.size())?;
        let plans = table.next_plans(from.unwrap_or_else(|| self.now(table)), point);
        let moves_it = |plan| table.space.server_for(&self.servers, plan, point) == server;
        let weights =
            plans.0.iter().filter(|&&(plan, _)| moves_it(plan)).map(|&(_, weight)| weight);
        Some(Odds { weight: weights.sum(), total: plans.total() })
    }

    /// Gives up the table if it lacks `place`.
    fn find(&mut self, place: Place) -> usize {
        let point = self.table.as_ref().and_then(|table| table.space.find(place));
        self.table.take_if(|_| point.is_none());
        point.unwrap_or(0)
    }

    fn unsolved(&self) -> Option<Error> {
        let cause = "Best runs only on a small space that has been solved for it";
        self.table.is_none().then(|| Error::new(cause, "Choose another algorithm here"))
    }
}

impl Strategy for TablePlayer {
    fn serve(&mut self, _: &Metric, servers: &[Place], request: Place, moves: &mut Vec<Move>) {
        self.servers = servers.iter().map(|&place| self.find(place)).collect();
        let point = self.find(request);
        let server = self.request(point).unwrap_or(0);
        moves.extend((!servers.contains(&request)).then_some(Move { server, to: request }));
    }

    fn failure(&self) -> Option<Error> {
        self.unsolved()
    }

    fn note(&self, server: usize) -> Option<ServerNote> {
        let (before, point) = self.before_miss?;
        self.odds(Some(before), point, server).map(ServerNote::Odds)
    }
}

impl Policy for TablePlayer {
    fn hit(&mut self, slot: Slot) {
        if self.now.is_some() {
            self.request(self.servers[slot]);
        }
    }

    fn load(&mut self, slot: Slot, page: Page) {
        let point = self.find(Place::node(page));
        self.servers.resize(self.servers.len().max(slot + 1), point);
        self.servers[slot] = point;
    }

    fn evict(&mut self, page: Page) -> Victim {
        let point = self.find(Place::node(page));
        Victim::Slot(self.request(point).unwrap_or(0))
    }

    fn failure(&self, _: Option<&Names>) -> Option<Error> {
        self.unsolved()
    }

    fn candidates(&self, page: Page) -> Vec<Slot> {
        let is_open = |odds: Odds| odds.weight > 0 && !odds.is_certain();
        let slots = 0..self.servers.len();
        slots.filter(|&slot| self.odds(None, page as usize, slot).is_some_and(is_open)).collect()
    }

    fn explain(&self, story: &CacheStory) -> String {
        let evicts = matches!(story.event, Event::Evict(_));
        let odds = evicts.then(|| self.odds(None, story.page as usize, story.slot)).flatten();
        let victim = match odds.filter(|odds| !odds.is_certain()) {
            Some(odds) => format!("which goes with chance {odds}"),
            None => "which goes for certain".to_owned(),
        };
        story.sentence("evicts nothing", &victim)
    }
}
