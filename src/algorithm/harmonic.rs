//! Harmonic (Raghavan and Snir, 1989). O(k) time a request.

use super::{
    Algorithm, Bound, Coins, Definition, Family, Memory, Move, ServerNote, ServerRule, ServerStory,
    Strategy, Unsolvable,
};
use crate::random::Coin;
use crate::space::{Distance, Metric, Place, number};

pub static ALGORITHM: Algorithm = Algorithm::built_in(&Definition {
    id: "harmonic",
    name: "Harmonic",
    full_name: "Chance by nearness",
    family: Family::Randomised,
    summary: "moves a random server, with chances in proportion to 1/distance",
    colour: 0x7F9C28,
    coins: Coins::Sampled,
    bound: |_| Bound { formula: "at most exponential in k", value: None },
    policy: None,
    servers: Some(ServerRule {
        new: |setup| Box::new(Harmonic { chances: Vec::new(), coin: setup.coin }),
        explain,
        needs_tree: false,
    }),
});

#[derive(Clone)]
struct Harmonic {
    chances: Vec<f64>,
    coin: Coin,
}

impl Harmonic {
    fn weigh(&mut self, metric: &Metric, servers: &[Place], request: Place) {
        self.chances.clear();
        let nearness = |&place: &Place| 1.0 / metric.distance(place, request) as f64;
        self.chances.extend(servers.iter().map(nearness));
        let sum: f64 = self.chances.iter().sum();
        self.chances.iter_mut().for_each(|chance| *chance /= sum);
    }
}

impl Strategy for Harmonic {
    fn serve(&mut self, metric: &Metric, servers: &[Place], request: Place, moves: &mut Vec<Move>) {
        if servers.contains(&request) {
            return self.chances.clear();
        }
        self.weigh(metric, servers, request);
        let mut draw = self.coin.fraction();
        let chosen = self.chances.iter().position(|chance| {
            draw -= chance;
            draw < 0.0
        });
        moves.push(Move { server: chosen.unwrap_or(servers.len() - 1), to: request });
    }

    fn serve_with(
        &mut self,
        metric: &Metric,
        servers: &[Place],
        request: Place,
        server: usize,
    ) -> Option<f64> {
        self.weigh(metric, servers, request);
        Some(self.chances[server])
    }

    fn encode_state(&self, memory: &mut Memory) -> Result<(), Unsolvable> {
        memory.servers_are_alike();
        Ok(())
    }

    fn note(&self, server: usize) -> Option<ServerNote> {
        self.chances.get(server).copied().map(ServerNote::Chance)
    }
}

fn explain(story: &ServerStory) -> String {
    story.sentence(|server| match story.notes[server] {
        ServerNote::Chance(chance) => {
            format!("the coin picked it, with probability {}", number::rounded(chance))
        }
        _ => "the coin picked it".to_owned(),
    })
}
