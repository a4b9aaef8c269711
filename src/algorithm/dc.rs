//! Double Coverage on a line (Chrobak, Karloff, Payne and Vishwanathan, 1991) and on a tree
//! (Chrobak and Larmore, 1991). O(k) time for each server that moves.

use super::{
    Algorithm, Bound, Coins, Definition, Family, Memory, Move, ServerRule, ServerStory, Strategy,
    Unsolvable,
};
use crate::space::{Distance, Length, Metric, Place};
use crate::wording::listed;

pub static ALGORITHM: Algorithm = Algorithm::built_in(&Definition {
    id: "dc",
    name: "DC",
    full_name: "Double Coverage",
    family: Family::DoubleCoverage,
    summary: "moves every server with a clear path, at equal speed",
    colour: 0x2B7BD9,
    coins: Coins::None,
    bound: Bound::k,
    policy: None,
    servers: Some(ServerRule {
        new: |_| Box::<DoubleCoverage>::default(),
        explain,
        needs_tree: true,
    }),
});

#[derive(Clone, Default)]
pub(super) struct DoubleCoverage {
    /// Scratch space, kept to save allocating.
    movers: Vec<Mover>,
}

#[derive(Clone, Copy)]
struct Mover {
    server: usize,
    distance: Length,
    /// How far it gets before it arrives or is blocked, as far as is known.
    travel: Length,
}

impl Strategy for DoubleCoverage {
    /// The first move pushed is that of the server that takes the request.
    fn serve(&mut self, metric: &Metric, servers: &[Place], request: Place, moves: &mut Vec<Move>) {
        if servers.contains(&request) {
            return;
        }
        self.movers.extend(servers.iter().enumerate().map(|(server, &place)| {
            let distance = metric.distance(place, request);
            Mover { server, distance, travel: distance }
        }));
        // Only a nearer server can get in the way, so settle them nearest first.
        while let Some(&leader) = self.movers.iter().min_by_key(|mover| mover.distance) {
            let from = servers[leader.server];
            moves.push(Move {
                server: leader.server,
                to: metric.towards(from, request, leader.travel),
            });
            self.movers.retain_mut(|other| {
                let apart = metric.distance(from, servers[other.server]);
                let until_paths_meet = (leader.distance + apart - other.distance) / 2;
                other.travel = other.travel.min(until_paths_meet);
                other.travel > 0
            });
        }
    }

    fn encode_state(&self, memory: &mut Memory) -> Result<(), Unsolvable> {
        memory.servers_are_alike();
        Ok(())
    }
}

fn explain(story: &ServerStory) -> String {
    let (who, request) = (story.who, story.requested());
    let on_line = *story.metric == Metric::Line;
    let [first, _, ..] = *story.moves else {
        return story.sentence(|_| match on_line {
            true => "the request is outside all the servers, so only the nearest moves".to_owned(),
            false => "it is in the way of all the others".to_owned(),
        });
    };
    let mut numbers: Vec<_> = story.moves.iter().map(|step| step.server + 1).collect();
    numbers.sort_unstable();
    let movers = listed(&numbers.iter().map(usize::to_string).collect::<Vec<_>>());
    let (arriver, length) = (first.server + 1, story.length(first));
    if on_line {
        return format!(
            "The request at {request} lies between servers {movers}, so {who} moves both by {length}, until server {arriver} arrives."
        );
    }
    let is_blocked = |step: &&Move| story.length(**step) != length;
    let blocked: Vec<_> = (story.moves.iter().filter(is_blocked))
        .map(|&step| format!("server {} after {}", step.server + 1, story.length(step)))
        .collect();
    let stops = match blocked.is_empty() {
        true => String::new(),
        false => format!(", and another gets in the way of {}", listed(&blocked)),
    };
    format!(
        "Servers {movers} have a clear path to {request}, so {who} moves them at equal speed: server {arriver} arrives after {length}{stops}."
    )
}
