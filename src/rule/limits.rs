//! How large a rule may be, and how much it may be asked to do.

use crate::algorithm::Algorithm;
use crate::error::{Error, Result};
use crate::wording::grouped;

pub const MAX_CHARACTERS: usize = 2_000;
pub const MAX_NESTING: usize = 20;
pub const MAX_NAME: usize = 40;
pub const MAX_RULES: usize = 16;

/// Steps of one run: about half a minute if every request misses.
pub const MAX_RUN_STEPS: f64 = 3e10;
/// Steps of all the curves of a trace, where most requests hit and so cost far less.
pub const MAX_TRACE_STEPS: f64 = 1e12;
/// Steps of the runs that the page makes itself, between two frames.
pub const MAX_ANIMATED_STEPS: f64 = 3e7;

/// Refuses more than `limit` steps. `slots_by_requests` is k times the requests, summed over all
/// the runs of each rule.
pub fn check_work(
    algorithms: &[Algorithm],
    slots_by_requests: &dyn Fn(&Algorithm) -> f64,
    limit: f64,
) -> Result<()> {
    let steps = |one: &Algorithm| Some(one.rule()?.steps as f64 * slots_by_requests(one));
    let work: f64 = algorithms.iter().filter_map(steps).sum();
    if work <= limit {
        return Ok(());
    }
    let cause = format!(
        "the length of the rules times k times the requests comes to {} steps, and the limit here is {}",
        grouped(work as u64),
        grouped(limit as u64),
    );
    Err(Error::new(cause, "Use fewer requests, a smaller k, or fewer or shorter rules"))
}

/// The page plays the games itself, and a randomised opponent replays each many times.
pub fn check_game(algorithm: &Algorithm, k: usize) -> Result<()> {
    const REQUESTS: f64 = 10_000.0;
    check_work(std::slice::from_ref(algorithm), &|_| k as f64 * REQUESTS, MAX_ANIMATED_STEPS)
}
