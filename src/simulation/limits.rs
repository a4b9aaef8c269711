//! How large a run may be. Anything larger is refused before any work is done.

use super::Scenario;
use crate::algorithm::{Algorithm, Setting, wfa};
use crate::error::{Error, Result};
use crate::offline::{WorkFunction, steps_per_node};
use crate::rule::limits::{MAX_RUN_STEPS, check_work};
use crate::space::{Place, SpaceKind};
use crate::wording::{counted, grouped};

pub const MAX_REQUESTS: usize = 10_000_000;
pub const MAX_SLOTS: usize = 1_000_000;
pub const MAX_SERVERS: usize = 256;
/// A flow takes about 150 bytes a request.
pub const MAX_FLOW_REQUESTS: usize = 1_000_000;
/// How many arcs one flow may examine, which takes about half a minute.
pub const MAX_FLOW_WORK: u64 = 3_000_000_000;
/// The notice for when WFA, chosen only by default, is dropped.
pub const WITHOUT_WFA: &str = "WFA is left out, as it would take too long on this sequence.";

pub fn check_k(space: SpaceKind, k: u64) -> Result<usize> {
    let (limit, noun) =
        if space.is_cache() { (MAX_SLOTS, "frame") } else { (MAX_SERVERS, "server") };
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

/// The largest value from `least` to `most` that `fits`, given that all below it do too.
pub fn largest(least: usize, most: usize, fits: &dyn Fn(usize) -> bool) -> Option<usize> {
    let (mut low, mut high) = (least, most);
    if least > most || !fits(least) {
        return None;
    }
    while low < high {
        let middle = high - (high - low) / 2;
        if fits(middle) { low = middle } else { high = middle - 1 }
    }
    Some(low)
}

pub fn predictions_takes_flow(space: SpaceKind, algorithms: &[Algorithm]) -> bool {
    !space.is_cache() && algorithms.iter().any(Algorithm::takes_predictions)
}

pub fn uses_work_function(algorithm: &Algorithm) -> bool {
    *algorithm == wfa::ALGORITHM || algorithm.rule().is_some_and(|rule| rule.reads_work)
}

/// About how many steps the work function takes, for servers that start on `start`.
pub fn work_function_steps(setting: Setting, start: &[Place], requests: usize) -> u64 {
    WorkFunction::steps(start, setting.points, requests) as u64
}

/// About how many steps OPT's flow takes, and at most how many the work function does.
pub fn flow_work(setting: Setting, requests: usize, algorithms: &[Algorithm]) -> (u64, u64) {
    let Setting { space, k, h, points, .. } = setting;
    if space == SpaceKind::Paging {
        return (0, 0);
    }
    let (n, per_node, k) = (requests as u64, steps_per_node(points, requests, k), k as u64);
    let uses_wfa = algorithms.iter().any(uses_work_function);
    let wfa_work = if uses_wfa { (n * (n / 2 + k)).saturating_mul(per_node) } else { 0 };
    (((n + k) * per_node).saturating_mul(h as u64), wfa_work)
}

/// `start` is where the servers start, and is empty for a cache.
pub fn check_flow(
    setting: Setting,
    start: &[Place],
    requests: usize,
    algorithms: &[Algorithm],
) -> Result<()> {
    if setting.space != SpaceKind::Paging && requests > MAX_FLOW_REQUESTS {
        return Err(too_many_requests(MAX_FLOW_REQUESTS));
    }
    // A start is loaded by k more requests.
    let rows = if setting.space.is_cache() { setting.k.min(setting.points) } else { setting.k };
    check_work(algorithms, &|_| rows as f64 * requests.max(rows) as f64, MAX_RUN_STEPS)?;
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
    // Predictions on a line come from an optimum with all k servers.
    let h = if predictions_takes_flow(setting.space, algorithms) { setting.k } else { setting.h };
    let (work, _) = flow_work(Setting { h, ..setting }, requests, &[]);
    if work > MAX_FLOW_WORK {
        return refuse("the exact optimum", work, "Use fewer requests, points or servers");
    }
    let Some(user) = algorithms.iter().find(|one| uses_work_function(one)) else { return Ok(()) };
    match work_function_steps(setting, start, requests) {
        ..=MAX_FLOW_WORK => Ok(()),
        work => {
            refuse(user.name(), work, &format!("Use fewer requests, or leave {} out", user.name()))
        }
    }
}

/// Whether `algorithms` can run on all of the scenario's requests.
pub fn check_with(scenario: &Scenario, algorithms: &[Algorithm]) -> Result<()> {
    let problem = &scenario.problem;
    check_flow(scenario.setting(), problem.server_start(), problem.request_count(), algorithms)
}

/// A notice, if the scenario has the default algorithms except WFA, which would be refused.
pub fn omission(scenario: &Scenario) -> Option<&'static str> {
    let usual = Algorithm::defaults_for(scenario.problem.kind());
    let others = usual.iter().filter(|algorithm| !uses_work_function(algorithm));
    let lacks_it = usual.len() > scenario.algorithms.len() && others.eq(&scenario.algorithms);
    (lacks_it && check_with(scenario, &usual).is_err()).then_some(WITHOUT_WFA)
}

/// A refusal says how many of the requests would run.
pub fn check(scenario: &Scenario) -> Result<()> {
    check_with(scenario, &scenario.algorithms).map_err(|error| {
        let fits = |count| {
            let first = Scenario { problem: scenario.problem.first(count), ..scenario.clone() };
            check_with(&first, &scenario.algorithms).is_ok()
        };
        let most = largest(1, scenario.problem.request_count(), &fits);
        most.into_iter().fold(error, Error::allowing_first)
    })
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
        let start: Vec<Place> = (0..k.min(50) as u32).map(Place::node).collect();
        let setting = Setting { space, k, h: k, points: 50, options: Default::default() };
        let checked = check_flow(setting, &start, requests, algorithms);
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
