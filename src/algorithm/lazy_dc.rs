//! Double Coverage made lazy. By the triangle inequality it never pays more than DC.

use super::dc::DoubleCoverage;
use super::{
    Algorithm, Bound, Coins, Definition, Family, Memory, Move, ServerNote, ServerRule, Strategy,
    Unsolvable,
};
use crate::space::{Metric, Place};

pub static ALGORITHM: Algorithm = Algorithm::built_in(&Definition {
    id: "lazy-dc",
    name: "Lazy DC",
    full_name: "Lazy Double Coverage",
    family: Family::DoubleCoverage,
    summary: "follows DC in imagination, and moves a real server only to serve",
    colour: 0x35A7C9,
    coins: Coins::None,
    bound: Bound::k,
    policy: None,
    servers: Some(ServerRule {
        new: |setup| {
            Box::new(LazyDc { dc: DoubleCoverage::default(), imagined: setup.start.to_vec() })
        },
        explain: |story| {
            story.sentence(|_| "that is the server which DC would have there".to_owned())
        },
        needs_tree: true,
    }),
});

#[derive(Clone)]
struct LazyDc {
    dc: DoubleCoverage,
    imagined: Vec<Place>,
}

impl Strategy for LazyDc {
    fn serve(&mut self, metric: &Metric, servers: &[Place], request: Place, moves: &mut Vec<Move>) {
        self.dc.serve(metric, &self.imagined, request, moves);
        for Move { server, to } in moves.drain(..) {
            self.imagined[server] = to;
        }
        if !servers.contains(&request) {
            let server = self.imagined.iter().position(|&place| place == request);
            moves.extend(server.map(|server| Move { server, to: request }));
        }
    }

    fn note(&self, server: usize) -> Option<ServerNote> {
        Some(ServerNote::Imagined(self.imagined[server]))
    }

    fn encode_state(&self, memory: &mut Memory) -> Result<(), Unsolvable> {
        for (server, place) in self.imagined.iter().enumerate() {
            memory.server(server, place.node.into());
            memory.server(server, place.offset.into());
        }
        Ok(())
    }
}
