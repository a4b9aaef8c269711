//! Where the solver stops, and what it says then.

use crate::adversary::arena::Arena;
use crate::error::{Error, Result};
use crate::offline::WorkTable;
use crate::wording::grouped;

pub const MAX_STATES: usize = 1_000_000;
/// The algorithm's own states cost far more than the game's, as each is a copy of the algorithm.
const MACHINE_STATES: usize = 300_000;
/// The values of a work function in one state, and in all of them.
pub const WORK_FUNCTION_VALUES: usize = 500;
const ALL_WORK_FUNCTION_VALUES: usize = 30_000_000;
/// A caller that allows few states gets less memory too, down to the floor.
const BYTES_PER_STATE: usize = 1_000;
const MIN_BYTES: usize = 400_000_000;
pub const CONFIGURATIONS: usize = 20_000;
pub const EDGES: usize = 32_000_000;
pub const LISTED_REQUESTS: usize = 50_000;
const PROGRESS_EVERY: usize = 2_048;

/// How far the caller lets the solver go, and the callback for the count of states found.
pub struct Budget<'a> {
    pub states: usize,
    progress: &'a mut dyn FnMut(usize),
    calls: usize,
    /// The count restarts when the graph is built after the machine, and progress must not go back.
    greatest: usize,
}

impl<'a> Budget<'a> {
    pub fn new(states: usize, progress: &'a mut dyn FnMut(usize)) -> Self {
        Self { states, progress, calls: 0, greatest: 0 }
    }

    pub fn report(&mut self, found: usize) {
        self.calls += 1;
        if self.calls.is_multiple_of(PROGRESS_EVERY) {
            self.greatest = self.greatest.max(found);
            (self.progress)(self.greatest);
        }
    }

    /// Why the solver must stop, if it holds too many `bytes`.
    pub fn memory_shortage(&self, bytes: usize) -> Option<String> {
        let limit = (self.states * BYTES_PER_STATE).max(MIN_BYTES);
        let megabytes = || grouped(limit / 1_000_000);
        (bytes > limit).then(|| format!("the game needs more than {} MB of memory", megabytes()))
    }

    pub fn machine_states(&self, arena: &Arena, work: Option<&WorkTable>) -> usize {
        let values = work.map_or(0, |work| work.values().len()) + 2 * arena.k;
        self.states.min(MACHINE_STATES).min(ALL_WORK_FUNCTION_VALUES / values)
    }
}

/// About how much memory one copy of the algorithm takes. A rule has a column for each term and
/// variable, even for those that it never reads and that are in no key.
pub fn player_bytes(arena: &Arena, work: Option<&WorkTable>) -> usize {
    let columns = 8 + arena.algorithm.rule().map_or(0, |rule| rule.steps);
    let work_values = work.map_or(0, |work| work.values().len());
    512 + 32 * arena.sites().len() + 8 * columns * arena.k + 48 * work_values
}

/// `cause` says how the game is too large.
pub fn too_large(arena: &Arena, cause: String) -> Error {
    let remedy = match arena.kind().is_cache() {
        true => "Lower k or use fewer pages",
        false => "Lower k, or use fewer points with small whole distances",
    };
    Error::new(cause, remedy)
}

pub fn more_than(count: usize, things: &str) -> String {
    format!("the game has more than {} {things}", grouped(count))
}

/// The work function of the first `servers`, at the start.
pub fn table(arena: &Arena, servers: usize, most: usize) -> Result<WorkTable> {
    let distance = |from: usize, to: usize| arena.distance(from as u32, to as u32);
    WorkTable::new(arena.sites().len(), &distance, &arena.start()[..servers], most).ok_or_else(
        || {
            let cause = format!("the servers can stand in more than {} ways", grouped(most));
            Error::new(cause, "Use fewer points").at("space")
        },
    )
}
