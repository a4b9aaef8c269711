//! The real algorithm, as the solver plays against it.

use crate::adversary::arena::Arena;
use crate::algorithm::{Memory, Unsolvable, Variable};
use crate::analysis::{Class, Phases};
use crate::error::{Error, Result};
use crate::simulation::{Cache, Fleet, Problem};
use crate::space::number::gcd;
use crate::space::{Total, UNIT};

#[derive(Clone)]
pub enum Player {
    Cache(Cache),
    /// Marker's expected cost depends on its phases alone. The number is its `scale`.
    Marker(Phases, Total),
    Servers(Fleet),
}

const ANOTHER_ALGORITHM: &str = "Choose another algorithm";

/// `why` ends the sentence. An empty `remedy` leaves the usual one.
pub fn unsolvable(arena: &Arena, why: &str, remedy: &str) -> Error {
    let remedy = match remedy {
        "" if arena.algorithm.rule().is_some() => "Change the rule so that it remembers less",
        "" => ANOTHER_ALGORITHM,
        own => own,
    };
    let cause = format!("{} cannot be solved exactly, as {why}", arena.algorithm.name());
    Error::new(cause, remedy).at("algorithm")
}

impl Player {
    /// Before the first request.
    pub fn new(arena: &Arena) -> Self {
        let Arena { ref algorithm, k, seed, .. } = *arena;
        match arena.space.empty() {
            Problem::Servers(problem) => Self::Servers(problem.fleet(algorithm, k, seed)),
            Problem::Cache(problem) if arena.has_expectation() => {
                let scale = (1..=k as Total).fold(1, |lcm, term| lcm / gcd(lcm, term) * term);
                Self::Marker(Phases::new(problem, k), scale)
            }
            Problem::Cache(problem) => Self::Cache(problem.cache(algorithm, k, seed)),
        }
    }

    /// What its costs are multiplied by, to make them whole.
    pub fn scale(&self) -> Total {
        if let Self::Marker(_, scale) = self { *scale } else { 1 }
    }

    /// What it pays, times its `scale`.
    pub fn request(&mut self, arena: &Arena, site: u32) -> Result<Total> {
        Ok(match (self, arena.space.empty()) {
            (Self::Cache(cache), Problem::Cache(problem)) => {
                let before = cache.tally().cost;
                cache.serve(site);
                cache.check_naming(&problem.names)?;
                cache.tally().cost - before
            }
            (Self::Marker(phases, scale), _) => {
                let parts = match phases.request(site) {
                    Class::Old { new, waiting } => *scale / Total::from(waiting) * Total::from(new),
                    Class::New => *scale,
                    Class::Repeat | Class::Fill => 0,
                };
                parts * Total::from(UNIT)
            }
            (Self::Servers(fleet), Problem::Servers(problem)) => {
                let before = fleet.tally().cost;
                fleet.serve(&problem.metric, arena.place(site));
                fleet.check()?;
                fleet.tally().cost - before
            }
            _ => unreachable!("a player from another kind of arena"),
        })
    }

    /// Fills `memory` with the algorithm's own lists, each followed by what the solver can see:
    /// whether the page is cached, or where the server stands.
    pub fn encode_state(&self, arena: &Arena, memory: &mut Memory) -> Result<()> {
        let encoded = match self {
            Self::Marker(phases, _) => {
                memory.reset(arena.sites().len(), &[]);
                for page in arena.sites() {
                    let class = match phases.class_of(page) {
                        Class::New | Class::Fill => 0,
                        Class::Old { .. } => 1,
                        Class::Repeat => 2,
                    };
                    memory.page(page, class);
                }
                return Ok(());
            }
            Self::Cache(cache) => {
                memory.reset(arena.sites().len(), cache.pages());
                // There is one empty cache, and a user's policy may not expect to be asked of it.
                let is_empty = cache.pages().is_empty();
                let encoded = if is_empty { Ok(()) } else { cache.policy().encode_state(memory) };
                arena
                    .sites()
                    .for_each(|page| memory.page(page, cache.slot_of(page).is_some().into()));
                encoded
            }
            Self::Servers(fleet) => {
                memory.reset(arena.k, &[]);
                let encoded = fleet.strategy().encode_state(memory);
                for (server, place) in fleet.servers().iter().enumerate() {
                    memory
                        .server(server, Total::from(place.offset) << 32 | Total::from(place.node));
                }
                encoded
            }
        };
        let why = match encoded {
            _ if arena.algorithm.takes_predictions() => "it depends on predictions",
            _ if arena.algorithm.is_randomised() => {
                "it tosses coins, and the solver cannot follow its chances"
            }
            Err(Unsolvable::Because(why)) => why,
            Err(Unsolvable::Silent) => "it does not describe all that it remembers",
            Ok(()) => return Ok(()),
        };
        Err(unsolvable(arena, why, ANOTHER_ALGORITHM))
    }

    pub fn variable(&self, index: usize) -> Option<Variable> {
        match self {
            Self::Cache(cache) => cache.policy().variable(index),
            Self::Marker(..) => None,
            Self::Servers(fleet) => fleet.strategy().variable(index),
        }
    }
}
