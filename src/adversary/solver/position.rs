//! One position of the game: the real algorithm, paired with the work function.

use super::gcd;
use crate::adversary::arena::Arena;
use crate::algorithm::Memory;
use crate::analysis::{Class, Phases};
use crate::error::{Error, Result, grouped};
use crate::offline::{Layers, WorkTable};
use crate::simulation::{Cache, Fleet, Problem, ServerProblem};
use crate::space::{Distance, SpaceKind, Total, UNIT};

const MAX_CONFIGURATIONS: usize = 500;
const MAX_DISTANCE: i64 = 500;
/// A page's trait packs its layer above its role.
const ROLE_BITS: u32 = 33;

#[derive(Clone)]
pub enum Position {
    Cache(Cache, Layers),
    /// Marker's expected cost depends on its phases alone. Costs are in this many parts of 1.
    Marker(Phases, Layers, i64),
    Servers(Fleet, WorkTable),
}

fn not_finite(arena: &Arena) -> Error {
    let why = if arena.algorithm.is_randomised() {
        "its expected cost has no finite description"
    } else {
        "its memory has no bound"
    };
    Error::new(
        format!("{} cannot be solved exactly, as {why}", arena.algorithm.name()),
        "Choose another algorithm, or search for bad sequences on the Adversary page",
    )
    .at("algorithm")
}

/// A trait as one entry of a key if its role is small, as nearly all are, and else as three.
fn packed(page_trait: u64) -> impl Iterator<Item = u16> {
    const WIDE: u64 = 0xFF;
    let (layer, role) = (page_trait >> ROLE_BITS, page_trait & ((1 << ROLE_BITS) - 1));
    let rest = role.checked_sub(WIDE).map(|rest| [(rest >> 16) as u16, rest as u16]);
    std::iter::once((layer << 8 | role.min(WIDE)) as u16).chain(rest.into_iter().flatten())
}

fn roles(cache: &Cache, pages: usize) -> Option<Vec<u64>> {
    let mut memory = Memory::default();
    memory.reset(pages, cache.pages());
    cache.policy().describe(&mut memory).ok()?;
    let role = |(page, list): (u32, &Vec<Total>)| {
        let role = cache.slot_of(page).map_or(0, |_| list.first().map_or(1, |&role| role + 1));
        (list.len() < 2).then_some(role as u64)
    };
    (0..).zip(&memory.lists).map(role).collect()
}

impl Position {
    /// The first position, and the requests that fill an empty cache to reach it.
    pub fn start(arena: &Arena) -> Result<(Self, Vec<u32>)> {
        let (k, pages) = (arena.k, arena.sites().len());
        let problem = match arena.space.empty() {
            Problem::Servers(problem) => {
                return Ok((Self::of_servers(arena, problem)?, Vec::new()));
            }
            Problem::Cache(problem) if arena.kind() == SpaceKind::Paging => problem,
            Problem::Cache(_) => {
                let remedy = "Use plain paging, or search for bad sequences";
                return Err(
                    Error::new("weighted caching cannot be solved exactly", remedy).at("space")
                );
            }
        };
        let (filling, layers): (Vec<u32>, _) =
            ((0..k as u32).collect(), Layers::holding_first(k, pages));
        if arena.has_expectation() {
            let mut phases = Phases::from_empty(k, pages);
            for &page in &filling {
                phases.request(page);
            }
            let parts =
                (1..=k as u128).fold(1, |multiple, term| multiple / gcd(multiple, term) * term);
            return Ok((Self::Marker(phases, layers, parts as i64), filling));
        }
        let mut cache = problem.cache(&arena.algorithm, k, arena.seed);
        cache.serve_all(&filling);
        roles(&cache, pages).ok_or_else(|| not_finite(arena))?;
        Ok((Self::Cache(cache, layers), filling))
    }

    fn of_servers(arena: &Arena, problem: &ServerProblem) -> Result<Self> {
        let fleet = problem.fleet(&arena.algorithm, arena.k, arena.seed);
        let mut memory = Memory::default();
        memory.reset(arena.k, &[]);
        let is_told = fleet.strategy().describe(&mut memory).is_ok();
        if !is_told || arena.algorithm.is_randomised() || !memory.lists[0].is_empty() {
            return Err(not_finite(arena));
        }
        let whole = |a: u32, b: u32| match problem.metric.distance(arena.place(a), arena.place(b)) {
            distance if distance % UNIT == 0 && distance <= MAX_DISTANCE * UNIT => {
                Ok((distance / UNIT) as u16)
            }
            _ => Err(Error::new(
                format!(
                    "the distance from {} to {} is not a whole number up to {MAX_DISTANCE}",
                    arena.label(a),
                    arena.label(b)
                ),
                "Scale the space to small whole distances, or search for bad sequences",
            )
            .at("space")),
        };
        let distances: Vec<Vec<u16>> = arena
            .sites()
            .map(|a| arena.sites().map(|b| whole(a, b)).collect())
            .collect::<Result<_>>()?;
        let table = WorkTable::new(&distances, arena.k, MAX_CONFIGURATIONS).ok_or_else(|| {
            let cause =
                format!("the servers can stand in more than {} ways", grouped(MAX_CONFIGURATIONS));
            Error::new(cause, "Use fewer points").at("space")
        })?;
        Ok(Self::Servers(fleet, table))
    }

    pub fn parts_of_unit(&self) -> i64 {
        if let Self::Marker(.., parts) = self { *parts } else { 1 }
    }

    /// What the algorithm pays, in `parts_of_unit`, and the rise in OPT's cost.
    pub fn request(&mut self, arena: &Arena, site: u32) -> (i64, u16) {
        let whole = |paid: Total| (paid / Total::from(UNIT)) as i64;
        match (self, arena.space.empty()) {
            (Self::Cache(cache, layers), _) => {
                let before = cache.tally().cost;
                cache.serve(site);
                (whole(cache.tally().cost - before), layers.request(site).into())
            }
            (Self::Marker(phases, layers, parts), _) => {
                let cost = match phases.request(site) {
                    Class::Old { new, waiting } => *parts / i64::from(waiting) * i64::from(new),
                    Class::New => *parts,
                    Class::Repeat | Class::Fill => 0,
                };
                (cost, layers.request(site).into())
            }
            (Self::Servers(fleet, table), Problem::Servers(problem)) => {
                let before = fleet.tally().cost;
                fleet.serve(&problem.metric, arena.place(site));
                (whole(fleet.tally().cost - before), table.request(site as usize))
            }
            (Self::Servers(..), Problem::Cache(_)) => unreachable!("servers in a cache's arena"),
        }
    }

    /// All that matters about each page. Pages with one trait are interchangeable. Points have none.
    fn traits(&self) -> Vec<u64> {
        let with_roles = |layers: &Layers, role: &dyn Fn(u32) -> u64| {
            (0..)
                .zip(layers.levels())
                .map(|(page, level)| u64::from(level) << ROLE_BITS | role(page))
                .collect()
        };
        match self {
            Self::Cache(cache, layers) => {
                let roles = roles(cache, layers.levels().len()).unwrap_or_default();
                with_roles(layers, &|page| roles[page as usize])
            }
            Self::Marker(phases, layers, _) => {
                with_roles(layers, &|page| match phases.class_of(page) {
                    Class::New | Class::Fill => 0,
                    Class::Old { .. } => 1,
                    Class::Repeat => 2,
                })
            }
            Self::Servers(..) => Vec::new(),
        }
    }

    /// Equal for positions that differ only in the names of pages.
    pub fn key(&self, arena: &Arena) -> Box<[u16]> {
        let Self::Servers(fleet, table) = self else {
            let mut traits = self.traits();
            traits.sort_unstable();
            return traits.into_iter().flat_map(packed).collect();
        };
        // A server is never further than MAX_DISTANCE from the first site, so wrapping loses nothing.
        let origin = arena.place(0).offset;
        let places = fleet
            .servers()
            .iter()
            .flat_map(|place| [place.node as u16, ((place.offset - origin) / UNIT) as u16]);
        places.chain(table.values().iter().copied()).collect()
    }

    /// The requests that differ from each other, in an order that depends on the key alone.
    pub fn choices(&self, arena: &Arena) -> Vec<u32> {
        let traits = self.traits();
        if traits.is_empty() {
            return arena.sites().collect();
        }
        let mut distinct = traits.clone();
        distinct.sort_unstable();
        distinct.dedup();
        distinct
            .iter()
            .filter_map(|wanted| traits.iter().position(|own| own == wanted))
            .map(|page| page as u32)
            .collect()
    }

    /// For each site, the one that plays its part in `later`, which has the same key.
    pub fn renaming_to(&self, later: &Self, arena: &Arena) -> Vec<u32> {
        let (before, after) = (self.traits(), later.traits());
        let mut renaming: Vec<u32> = arena.sites().collect();
        let changed = || (0..before.len()).filter(|&page| before[page] != after[page]);
        let mut free: Vec<usize> = changed().collect();
        for page in changed() {
            let heir = free.iter().position(|&other| after[other] == before[page]);
            renaming[page] = heir.map_or(page, |index| free.remove(index)) as u32;
        }
        renaming
    }

    pub fn is_unchanged_by(&self, renaming: &[u32]) -> bool {
        let traits = self.traits();
        traits.iter().zip(renaming).all(|(&own, &other)| own == traits[other as usize])
    }
}
