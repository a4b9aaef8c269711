//! How large a run may be. Anything larger is refused before any work is done.

use super::Scenario;
use crate::algorithm::{Algorithm, Setting, wfa};
use crate::error::{Error, Result, counted, grouped};
use crate::space::SpaceKind;

pub const MAX_REQUESTS: usize = 10_000_000;
pub const MAX_SLOTS: usize = 1_000_000;
pub const MAX_SERVERS: usize = 256;
/// A flow takes about 150 bytes a request.
pub const MAX_FLOW_REQUESTS: usize = 1_000_000;
/// Steps of one flow: about half a minute.
pub const MAX_FLOW_WORK: u64 = 3_000_000_000;
/// A step is looking at one arc. Settling a node costs as much as this many.
const STEPS_PER_NODE: usize = 16;

pub fn check_k(space: SpaceKind, k: u64) -> Result<usize> {
    let (limit, noun) =
        if space.is_cache() { (MAX_SLOTS, "slot") } else { (MAX_SERVERS, "server") };
    let remedy = || format!("Use a whole number from 1 to {}", grouped(limit));
    match k {
        0 => Err(Error::new(format!("0 {noun}s cannot serve a request"), remedy())),
        k if k > limit as u64 => {
            Err(Error::new(format!("{} {noun}s are too many", grouped(k)), remedy()))
        }
        k => Ok(k as usize),
    }
}

pub fn check_h(h: u64, k: usize) -> Result<usize> {
    if (1..=k as u64).contains(&h) {
        return Ok(h as usize);
    }
    let cause = format!("OPT cannot have h = {h} when k = {k}");
    Err(Error::new(cause, format!("Use a whole number from 1 to {k}")))
}

pub fn too_many_requests(limit: usize) -> Error {
    Error::new(format!("there are more than {} requests", grouped(limit)), "Shorten the sequence")
}

/// About how many steps OPT's flow and WFA's take.
pub fn flow_work(setting: Setting, requests: usize, algorithms: &[Algorithm]) -> (u64, u64) {
    let Setting { space, k, h, points } = setting;
    if space == SpaceKind::Paging {
        return (0, 0);
    }
    let (n, k, per_node) =
        (requests as u64, k as u64, (points.min(requests) + k + STEPS_PER_NODE) as u64);
    let uses_wfa = algorithms.contains(&wfa::ALGORITHM);
    let wfa_work = if uses_wfa { (n * (n / 2 + k)).saturating_mul(per_node) } else { 0 };
    (((n + k) * per_node).saturating_mul(h as u64), wfa_work)
}

pub fn check_flow(setting: Setting, requests: usize, algorithms: &[Algorithm]) -> Result<()> {
    if setting.space != SpaceKind::Paging && requests > MAX_FLOW_REQUESTS {
        return Err(too_many_requests(MAX_FLOW_REQUESTS));
    }
    let refuse = |who: &str, work: u64, remedy: &str| {
        let cause = format!(
            "{who} on {} to {} with k = {} takes about {} steps, and the limit is {}",
            counted(requests, "request"),
            counted(setting.points, "distinct point"),
            setting.k,
            grouped(work),
            grouped(MAX_FLOW_WORK),
        );
        Err(Error::new(cause, remedy))
    };
    match flow_work(setting, requests, algorithms) {
        (work, _) if work > MAX_FLOW_WORK => {
            refuse("the exact optimum", work, "Use fewer requests, points or servers")
        }
        (_, work) if work > MAX_FLOW_WORK => {
            refuse("WFA", work, "Use fewer requests, or leave WFA out")
        }
        _ => Ok(()),
    }
}

pub fn check(scenario: &Scenario) -> Result<()> {
    check_flow(scenario.setting(), scenario.problem.request_count(), &scenario.algorithms)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn refusal(
        space: SpaceKind,
        k: usize,
        requests: usize,
        algorithms: &[Algorithm],
    ) -> Option<String> {
        let checked = check_flow(Setting { space, k, h: k, points: 50 }, requests, algorithms);
        checked.err().map(|error| error.to_string())
    }

    #[test]
    fn only_runs_with_too_much_flow_are_refused() {
        assert_eq!(refusal(SpaceKind::Plane, 10, MAX_FLOW_REQUESTS, &[]), None);
        assert_eq!(
            refusal(SpaceKind::Plane, 10, 1_000, std::slice::from_ref(&wfa::ALGORITHM)),
            None
        );
        assert_eq!(refusal(SpaceKind::Paging, MAX_SLOTS, MAX_REQUESTS, &[]), None);
        assert!(
            refusal(SpaceKind::Line, 1, MAX_FLOW_REQUESTS + 1, &[]).unwrap().contains("1,000,000")
        );
        assert!(
            refusal(SpaceKind::Plane, 10, 20_000, std::slice::from_ref(&wfa::ALGORITHM))
                .unwrap()
                .contains("leave WFA out")
        );
    }

    #[test]
    fn many_slots_are_work_even_with_no_requests() {
        assert!(
            refusal(SpaceKind::Weighted, MAX_SLOTS, 0, &[]).unwrap().contains("the exact optimum")
        );
    }
}
