//! The work function algorithm (analysed by Koutsoupias and Papadimitriou, 1995).
//! On m sites, the t-th request takes O(t·(m + k)) time, or O(k) for each configuration if that is less.

use super::strategy::least;
use super::{
    Algorithm, Bound, Coins, Definition, Family, Memory, Move, ServerNote, ServerRule, ServerStory,
    Setting, Strategy, Unsolvable,
};
use crate::offline::WorkFunction;
use crate::space::{Distance, Metric, Place, SpaceKind, Total, number};

pub static ALGORITHM: Algorithm = Algorithm::built_in(&Definition {
    id: "wfa",
    name: "WFA",
    full_name: "Work function algorithm",
    family: Family::CostAware,
    summary: "weighs a move’s length against where OPT would be",
    colour: 0x12A07C,
    coins: Coins::None,
    bound,
    policy: None,
    servers: Some(ServerRule {
        new: |setup| {
            Box::new(Wfa {
                work: WorkFunction::new(setup.start),
                values: vec![0; setup.start.len()],
            })
        },
        explain,
        needs_tree: false,
    }),
});

fn bound(setting: Setting) -> Bound {
    match setting.space {
        SpaceKind::Line => Bound::k(setting),
        _ => Bound::new("2k − 1", (2 * setting.k - 1) as f64),
    }
}

#[derive(Clone)]
struct Wfa {
    work: WorkFunction,
    /// w(X − s + r) for each server s at the latest request r.
    values: Vec<Total>,
}

impl Strategy for Wfa {
    fn serve(&mut self, metric: &Metric, servers: &[Place], request: Place, moves: &mut Vec<Move>) {
        let server = self.work.advance(metric, request, &mut self.values, |values| {
            let score = |server: usize| {
                values[server] + Total::from(metric.distance(servers[server], request))
            };
            // A server on the request takes it. With one-way distances another could score less.
            least(servers, |server| (servers[server] != request, score(server)))
        });
        if servers[server] != request {
            moves.push(Move { server, to: request });
        }
    }

    fn note(&self, server: usize) -> Option<ServerNote> {
        Some(ServerNote::Work(self.values[server]))
    }

    fn encode_state(&self, memory: &mut Memory) -> Result<(), Unsolvable> {
        memory.work_function();
        Ok(())
    }
}

fn explain(story: &ServerStory) -> String {
    story.sentence(|server| {
        let ServerNote::Work(work) = story.notes[server] else { return String::new() };
        let distance = story.metric.distance(story.servers[server], story.request);
        format!(
            "its work plus distance, {}, is the least",
            number::brief_sum(work, distance.into())
        )
    })
}
