//! Filling a draft's requests from a workload.

use serde::{Deserialize, Serialize};
use wasm_bindgen::JsValue;

use super::contract::Task;
use super::record;
use crate::adversary::{StandardSpace, Workload};
use crate::algorithm::Setting;
use crate::best::{Instance, prepared};
use crate::document::draft::{Draft, MAX_TYPED_REQUESTS};
use crate::document::edits::{fresh_name, points_for, request_labels, with_requests};
use crate::error::{Error, Result};
use crate::simulation::{CacheProblem, Predictions, Predictor, Problem, Scenario, limits};
use crate::space::{Names, SpaceKind, UNIT, Weights};
use crate::text::field::{whole_number, within};
use crate::wording::counted;

/// It runs in the worker, because the cruel workload has to run its victim.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Generate {
    pub draft: Draft,
    pub workload: String,
    pub length: String,
    pub victim: usize,
}

impl Generate {
    fn generated(&self) -> Result<Draft> {
        let length =
            whole_number(&self.length).map_err(within("length"))?.min(u32::MAX.into()) as usize;
        // The requests are about to be replaced, so a mistake in them is no obstacle.
        let blank = || Draft { requests: String::new(), ..self.draft.clone() }.to_scenario();
        let scenario = self.draft.to_scenario().or_else(|_| blank())?;
        record::check(&scenario)?;
        let victim = self.victim.min(scenario.algorithms.len() - 1);
        generated(&self.draft, &scenario, Workload::find(&self.workload)?, length, victim)
    }
}

impl Task for Generate {
    const NAME: &str = "generate";
    type Update = Result<Draft>;

    fn run(self, _: JsValue, send: &mut dyn FnMut(Self::Update)) {
        send(self.generated());
    }
}

/// `draft` with requests from a workload. The cruel one is made against the algorithm numbered `victim`.
fn generated(
    draft: &Draft,
    scenario: &Scenario,
    workload: Workload,
    length: usize,
    victim: usize,
) -> Result<Draft> {
    let (k, mut draft) = (scenario.k, draft.clone());
    let count = workload.site_count(k, 3 * k + 2);
    let mut online = scenario.algorithms[victim..]
        .iter()
        .chain(&scenario.algorithms)
        .filter(|algorithm| !algorithm.is_opt());
    let victim = match online.next() {
        Some(victim) => victim,
        None if workload != Workload::Cruel => &scenario.algorithms[0],
        None => {
            return Err(Error::new(
                "the cruel workload needs an online algorithm to prey on",
                "Choose one besides OPT",
            ));
        }
    };
    let space = match &scenario.problem {
        Problem::Cache(problem) => {
            draft.start.clear();
            StandardSpace::of_cache(pages_for(problem, scenario.problem.kind(), count))
        }
        Problem::Servers(problem) => {
            let points = points_for(problem, count);
            if points.len() < count && workload != Workload::Zipf {
                let cause =
                    format!("this workload needs {} when k is {k}", counted(count, "point"));
                return Err(Error::new(cause, "Add points to the space, or lower k"));
            }
            StandardSpace::of_points(problem.metric.clone(), points, problem.start.clone())
        }
    };
    // The requests are made to be played, and the cruel workload runs its victim to make them.
    let setting = Setting { points: space.site_count(), ..scenario.setting() };
    let check = |length: usize| {
        if length > MAX_TYPED_REQUESTS {
            return Err(limits::too_many_requests(MAX_TYPED_REQUESTS));
        }
        record::check_size(setting, length)?;
        limits::check_flow(setting, scenario.problem.server_start(), length, &scenario.algorithms)
    };
    check(length).map_err(|error| {
        let most = limits::largest(0, length, &|length| check(length).is_ok());
        error.offering("length", most.unwrap_or(0).to_string())
    })?;
    let victim = &match workload {
        Workload::Cruel => prepared(victim, || Instance::new(space.empty(), space.points(), k))?,
        _ => victim.clone(),
    };
    let mut predictions = scenario.problem.predictions().clone();
    if workload == Workload::Cruel && victim.takes_predictions() {
        if draft.predictor.is_empty() && draft.predictions.is_empty() {
            predictions = Predictions::By(Predictor::online(setting.space));
            draft.set_predictions(&predictions);
        }
        predictions.check_against_cruelty(setting.space)?;
    }
    let space = space.with_options(setting.options).with_predictions(predictions);
    let problem = space.problem(space.requests(workload, length, victim, k, scenario.seed));
    Ok(with_requests(&draft, &request_labels(&problem)))
}

/// An empty cache over `count` pages: the weighted ones first, if there are any.
fn pages_for(problem: &CacheProblem, kind: SpaceKind, count: usize) -> CacheProblem {
    let (mut names, mut weights) = (Names::default(), Vec::new());
    for (name, weight) in
        problem.weighted_pages().take(if kind == SpaceKind::Weighted { count } else { 0 })
    {
        names.intern(name);
        weights.push(weight);
    }
    while names.len() < count {
        names.intern(&fresh_name(&names));
        weights.push(UNIT);
    }
    let weights =
        if kind == SpaceKind::Weighted { Weights::new(weights) } else { Weights::default() };
    CacheProblem { weights, ..CacheProblem::paging(names.into(), Default::default()) }
}
