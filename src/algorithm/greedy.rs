//! The greedy algorithm. O(k) time a request.

use super::strategy::least;
use super::{
    Algorithm, Bound, Coins, Definition, Family, Memory, Move, ServerRule, Strategy, Unsolvable,
};
use crate::space::{Distance, Metric, Place};

pub static ALGORITHM: Algorithm = Algorithm::built_in(&Definition {
    id: "greedy",
    name: "Greedy",
    full_name: "Nearest server",
    family: Family::CostAware,
    summary: "moves the nearest server",
    colour: 0xD9822B,
    coins: Coins::None,
    // It never pays more than the distance between two requests, which one server must pay.
    bound: |setting| if setting.h == 1 { Bound::ONE } else { Bound::UNBOUNDED },
    policy: None,
    servers: Some(ServerRule {
        new: |_| Box::new(Greedy),
        explain: |story| story.sentence(|_| "no server is nearer".to_owned()),
        needs_tree: false,
    }),
});

#[derive(Clone)]
struct Greedy;

impl Strategy for Greedy {
    fn serve(&mut self, metric: &Metric, servers: &[Place], request: Place, moves: &mut Vec<Move>) {
        let server = least(servers, |server| metric.distance(servers[server], request));
        if servers[server] != request {
            moves.push(Move { server, to: request });
        }
    }

    fn encode_state(&self, _: &mut Memory) -> Result<(), Unsolvable> {
        Ok(())
    }
}
