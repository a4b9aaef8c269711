//! Balance (Manasse, McGeoch and Sleator, 1990). O(k) time a request.
//!
//! In a cache it is GreedyDual with the least δ.

use super::greedy_dual::GreedyDual;
use super::strategy::least;
use super::{
    Algorithm, Bound, CacheSetup, Coins, Definition, Family, Memory, Move, Options, ServerNote,
    ServerRule, ServerStory, Setting, Strategy, Unsolvable, Variable,
};
use crate::space::{Distance, Metric, Place, Total, number};

pub static ALGORITHM: Algorithm = Algorithm::built_in(&Definition {
    id: "balance",
    name: "Balance",
    full_name: "Equal shares",
    family: Family::CostAware,
    summary: "evens out how much each server or frame has paid",
    colour: 0xB5589F,
    coins: Coins::None,
    bound,
    policy: Some(|setup| {
        Box::new(GreedyDual::new(CacheSetup {
            options: Options { delta: 0, ..setup.options },
            ..setup
        }))
    }),
    servers: Some(ServerRule {
        new: |setup| Box::new(Balance { travelled: vec![0; setup.start.len()], latest: (0, 0) }),
        explain,
        needs_tree: false,
    }),
});

fn bound(setting: Setting) -> Bound {
    if setting.space.is_cache() {
        Bound::against_smaller_cache(setting)
    } else if setting.points <= setting.k + 1 {
        Bound::k(setting)
    } else {
        Bound::BY_SPACE
    }
}

#[derive(Clone)]
struct Balance {
    /// Each server's distance before the `latest` move, which are the figures that it compared.
    travelled: Vec<Total>,
    latest: (usize, Total),
}

impl Strategy for Balance {
    fn serve(&mut self, metric: &Metric, servers: &[Place], request: Place, moves: &mut Vec<Move>) {
        let (mover, length) = std::mem::take(&mut self.latest);
        self.travelled[mover] += length;
        if !servers.contains(&request) {
            let length = |server: usize| Total::from(metric.distance(servers[server], request));
            let server = least(servers, |server| self.travelled[server] + length(server));
            self.latest = (server, length(server));
            moves.push(Move { server, to: request });
        }
    }

    fn note(&self, server: usize) -> Option<ServerNote> {
        Some(ServerNote::Travelled(self.travelled[server]))
    }

    fn encode_state(&self, memory: &mut Memory) -> Result<(), Unsolvable> {
        let (mover, length) = self.latest;
        let total =
            |server: usize| self.travelled[server] + if server == mover { length } else { 0 };
        let servers = 0..self.travelled.len();
        let least = servers.clone().map(total).min().unwrap_or(0);
        servers.for_each(|server| memory.server(server, total(server) - least));
        Ok(())
    }

    fn variable(&self, _: usize) -> Option<Variable> {
        let remedy = "Use small whole distances".to_owned();
        Some(Variable { name: "one server’s lead in distance travelled".to_owned(), remedy })
    }
}

fn explain(story: &ServerStory) -> String {
    story.sentence(|server| match story.notes[server] {
        ServerNote::Travelled(so_far) if so_far > 0 => format!(
            "with the {} that it has travelled, its total stays the least",
            number::brief(so_far)
        ),
        _ => "it has not moved yet, and its total stays the least".to_owned(),
    })
}
