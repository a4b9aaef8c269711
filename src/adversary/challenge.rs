//! The game in which the user is the algorithm.

use std::cell::Cell;
use std::rc::Rc;

use super::requester::Requester;
use super::{Arena, Snapshot};
use crate::algorithm::{
    Algorithm, Bound, CacheStory, Coins, Definition, Family, Move, Policy, Strategy, Victim, opt,
};
use crate::error::{Error, Result};
use crate::simulation::{Cache, CacheFrame, Fleet, Problem, ServerStep};
use crate::space::{Distance, Metric, Page, Place, Total};

pub const MAX_CHALLENGE_REQUESTS: usize = 200;

/// The player, for drawings that are titled with an algorithm.
pub static YOU: Algorithm = Algorithm::built_in(&Definition {
    id: "you",
    name: "You",
    full_name: "You",
    family: Family::Own,
    summary: "choose each move",
    colour: 0x5E6FE0,
    coins: Coins::None,
    bound: |_| Bound::UNBOUNDED,
    policy: None,
    servers: None,
});

/// An algorithm that uses whichever frame or server the player last chose.
#[derive(Clone, Default)]
struct PlayerChoice(Rc<Cell<usize>>);

impl Policy for PlayerChoice {
    fn evict(&mut self, _: Page) -> Victim {
        Victim::Slot(self.0.get())
    }

    fn explain(&self, _: &CacheStory) -> String {
        String::new()
    }
}

impl Strategy for PlayerChoice {
    fn serve(&mut self, _: &Metric, servers: &[Place], request: Place, moves: &mut Vec<Move>) {
        moves.extend(
            (!servers.contains(&request)).then(|| Move { server: self.0.get(), to: request }),
        );
    }
}

/// A decision that the player made.
struct Decision {
    /// The index of its request.
    time: usize,
    /// Where the slots or servers stood, and what had been paid, just before.
    places: Vec<Place>,
    paid: Total,
    choice: usize,
}

/// The first decision after which OPT's cost was out of reach.
#[derive(Debug, PartialEq)]
pub struct Mistake {
    /// The index of its request.
    pub time: usize,
    /// The slot or server chosen and where it stood, and one that would have kept OPT in reach.
    pub chosen: (usize, Place),
    pub better: (usize, Place),
}

pub struct Challenge {
    /// The requests served so far. Hits and empty slots need no decision, and pass by themselves.
    pub requests: Vec<u32>,
    /// The request that awaits a decision, unless the game is over.
    pub pending: Option<u32>,
    /// The latest decision.
    pub snapshot: Snapshot,
    /// Where the occupied slots or the servers stand now.
    pub places: Vec<Place>,
    pub cost: Total,
    decisions: Vec<Decision>,
}

impl Challenge {
    /// Plays the player's `choices` of slot or server against `length` requests.
    pub fn play(
        arena: &Arena,
        requester: Requester,
        length: usize,
        choices: &[usize],
    ) -> Result<Self> {
        let player = PlayerChoice::default();
        let mut serve = serve_with(arena, &player);
        let mut next_request = requester.start(arena, length);
        let (snapshot, places, cost) = serve(None);
        let mut game = Self {
            requests: Vec::new(),
            pending: None,
            snapshot,
            places,
            cost,
            decisions: Vec::new(),
        };
        for time in 0..length {
            let is_uncovered = |&site: &u32| !game.places.contains(&arena.place(site));
            let site = next_request(&game.places);
            if is_uncovered(&site) && game.places.len() == arena.k {
                let Some(&choice) = choices.get(game.decisions.len()) else {
                    game.pending = Some(site);
                    break;
                };
                player.0.set(choice);
                game.decisions.push(Decision {
                    time,
                    places: game.places.clone(),
                    paid: game.cost,
                    choice,
                });
            }
            let is_hit = !is_uncovered(&site);
            let snapshot;
            (snapshot, game.places, game.cost) = serve(Some(site));
            if !is_hit {
                game.snapshot = snapshot;
            }
            game.requests.push(site);
        }
        if game.decisions.len() < choices.len() {
            return Err(Error::new(
                "there are more moves than the game has decisions",
                "Undo, or start again",
            )
            .at("moves"));
        }
        Ok(game)
    }

    /// None if the player has paid no more than OPT on the requests so far.
    pub fn first_mistake(&self, arena: &Arena) -> Option<Mistake> {
        let optimum =
            arena.space.problem(self.requests.clone()).tally(&opt::ALGORITHM, arena.h, 0).cost;
        let stays_in_reach = |decision: &Decision, choice: usize| {
            let (mut places, request) =
                (decision.places.clone(), arena.place(self.requests[decision.time]));
            let from = std::mem::replace(&mut places[choice], request);
            let mut rest = arena.space.problem(self.requests[decision.time + 1..].to_vec());
            let step = match &mut rest {
                Problem::Cache(rest) => {
                    rest.start = places.iter().map(|place| place.node).collect();
                    rest.weights.of(from.node)
                }
                Problem::Servers(rest) => {
                    rest.start = places;
                    rest.metric.distance(from, request)
                }
            };
            decision.paid + Total::from(step) + rest.tally(&opt::ALGORITHM, arena.k, 0).cost
                <= optimum
        };
        // Once OPT's cost is out of reach it stays so, which allows a binary search.
        let first =
            self.decisions.partition_point(|decision| stays_in_reach(decision, decision.choice));
        let decision = self.decisions.get(first)?;
        let better = (0..arena.k).find(|&choice| stays_in_reach(decision, choice))?;
        let with_place = |choice: usize| (choice, decision.places[choice]);
        Some(Mistake {
            time: decision.time,
            chosen: with_place(decision.choice),
            better: with_place(better),
        })
    }
}

type Serve<'a> = Box<dyn FnMut(Option<u32>) -> (Snapshot, Vec<Place>, Total) + 'a>;

/// Serves a site, if given one, through the ordinary simulation, with `player` as the algorithm.
fn serve_with<'a>(arena: &'a Arena, player: &PlayerChoice) -> Serve<'a> {
    match arena.space.empty() {
        Problem::Cache(problem) => {
            let mut cache = Cache::new(
                Box::new(player.clone()),
                arena.k,
                problem.names.len(),
                problem.weights.clone(),
                &[],
            );
            Box::new(move |page| {
                let frame = CacheFrame::serving(&mut cache, YOU.name(), &problem.names, page);
                (
                    Snapshot::Cache(frame.into()),
                    cache.pages().iter().copied().map(Place::node).collect(),
                    cache.tally().cost,
                )
            })
        }
        Problem::Servers(problem) => {
            let mut fleet = Fleet::new(Box::new(player.clone()), &problem.start);
            Box::new(move |site| {
                let before = fleet.servers().to_vec();
                let step = site.map(|site| {
                    ServerStep::serving(&mut fleet, &problem.metric, arena.place(site))
                });
                (Snapshot::Servers(before, step), fleet.servers().to_vec(), fleet.tally().cost)
            })
        }
    }
}
