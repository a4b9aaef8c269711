//! Solving an instance, and giving the algorithm `best` its table.

use std::borrow::Cow;
use std::cell::RefCell;
use std::rc::Rc;

use serde_json::Value;

use super::bounds::{Bounds, Effort};
use super::certificate::certificate;
use super::extract;
use super::instance::Instance;
use super::result::{Best, BestRatio};
use crate::algorithm::Algorithm;
use crate::error::{Error, Result};
use crate::simulation::Scenario;

const REMEMBERED: usize = 8;

thread_local! {
    /// Each trial of a sweep, and each edit of a sequence, asks for the same instance again.
    static LATEST: RefCell<Vec<(Instance, Rc<Best>)>> = const { RefCell::new(Vec::new()) };
}

/// `report` gets the bounds so far, whenever more work is to come.
pub fn solve(instance: &Instance, report: &mut dyn FnMut(BestRatio)) -> Result<Rc<Best>> {
    let find = |latest: &Vec<(Instance, Rc<Best>)>| {
        latest.iter().find(|(known, _)| known == instance).map(|(_, best)| Rc::clone(best))
    };
    if let Some(best) = LATEST.with_borrow(find) {
        return Ok(best);
    }
    let best = Rc::new(solve_and(instance, Effort::USUAL, report, |_| ())?.0);
    LATEST.with_borrow_mut(|latest| {
        latest.truncate(REMEMBERED - 1);
        latest.insert(0, (instance.clone(), Rc::clone(&best)));
    });
    Ok(best)
}

/// As `solve`, with the certificate of both bounds.
pub fn prove(instance: &Instance, report: &mut dyn FnMut(BestRatio)) -> Result<(Best, Value)> {
    solve_and(instance, Effort::USUAL, report, certificate)
}

pub(super) fn solve_and<T>(
    instance: &Instance,
    effort: Effort,
    report: &mut dyn FnMut(BestRatio),
    also: fn(&Bounds) -> T,
) -> Result<(Best, T)> {
    let configurations = instance.configurations().ok_or_else(|| instance.too_large())?;
    let Some(bounds) = Bounds::find(&configurations, effort, report) else {
        let cause = "the linear program for the best ratio could not be solved";
        let failure = Error::new(cause, "Use distances that are closer in size");
        return Err(if instance.fits() { failure } else { instance.too_large() });
    };
    let (game, upper) = &bounds.upper;
    let best = Best {
        ratio: bounds.ratio(),
        table: extract::table(instance, game, upper),
        chain: extract::chain(
            instance,
            bounds.lower.as_ref().map(|(game, lower)| (&**game, lower)),
        ),
        memory: game.memory,
        is_k_attained: game.has_deterministic_ratio_k(),
    };
    Ok((best, also(&bounds)))
}

/// `algorithm`, ready to run on the `instance`. Only `best` needs anything.
pub fn prepared(
    algorithm: &Algorithm,
    instance: impl FnOnce() -> Result<Instance>,
) -> Result<Algorithm> {
    if !algorithm.is_best() {
        return Ok(algorithm.clone());
    }
    Ok(solve(&instance()?, &mut |_| {})?.algorithm())
}

/// The scenario with its algorithms ready to run. It is copied only if one of them is `best`.
pub fn prepared_scenario(scenario: &Scenario) -> Result<Cow<'_, Scenario>> {
    let mut ready = Cow::Borrowed(scenario);
    if let Some(index) = scenario.algorithms.iter().position(Algorithm::is_best) {
        let found = Instance::new(&scenario.problem, &[], scenario.k)
            .and_then(|own| solve(&own, &mut |_| {}));
        ready.to_mut().algorithms[index] =
            found.map_err(|error| error.at("algorithms"))?.algorithm();
    }
    Ok(ready)
}
