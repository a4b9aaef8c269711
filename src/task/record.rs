//! Working out the slow part of a run that is to be animated.

use serde::{Deserialize, Serialize};
use wasm_bindgen::JsValue;

use super::contract::Task;
use crate::algorithm::table::Table;
use crate::algorithm::{Algorithm, Setting, opt};
use crate::best::prepared_scenario;
use crate::document::draft::Draft;
use crate::error::{Error, Result};
use crate::rule::limits::{MAX_ANIMATED_STEPS, check_work};
use crate::simulation::{Predictions, Problem, Scenario, ServerReplay, limits};
use crate::space::Length;
use crate::wording::grouped;

/// More slots or servers than this cannot be told apart on a screen.
pub const MOST_DRAWN: usize = 64;
/// Work that takes about a frame, in arcs examined.
pub const QUICK_WORK: u64 = 400_000;
/// Each step of a server run keeps a note for every server.
const MOST_SERVER_STEPS: usize = 1_000_000;

/// A piece of the slow part of a run.
#[derive(Serialize, Deserialize)]
pub enum Piece {
    /// What the algorithm `best` plays from. It comes first.
    Table(Box<Table>),
    /// Weighted OPT's slot for each request.
    Schedule(Vec<u32>),
    Servers(ServerReplay),
    /// A rule met a failure, or the space cannot be solved for `best`.
    Stopped(Error),
    /// Each request's prediction, and the truth.
    SlotPredictions(Vec<[Length; 2]>),
}

/// Works out a draft's pieces.
#[derive(Serialize, Deserialize)]
pub struct Record(pub Draft);

impl Task for Record {
    const NAME: &str = "record";
    type Update = Piece;

    fn run(self, _: JsValue, send: &mut dyn FnMut(Piece)) {
        if let Ok(scenario) = self.0.to_scenario() {
            match check_rules(&scenario, true).and_then(|()| prepared_scenario(&scenario)) {
                Ok(scenario) => {
                    let tables = scenario.algorithms.iter().filter_map(Algorithm::table);
                    tables.for_each(|table| send(Piece::Table(Box::new(Table::clone(table)))));
                    work_out(&scenario, send);
                }
                Err(error) => send(Piece::Stopped(error)),
            }
        }
    }
}

/// The scenario's algorithms, and OPT in any case, since every ratio needs it.
pub fn recorded(scenario: &Scenario) -> Vec<Algorithm> {
    let mut algorithms = scenario.algorithms.clone();
    if !algorithms.iter().any(|algorithm| algorithm.is_opt()) {
        algorithms.push(opt::ALGORITHM.clone());
    }
    algorithms
}

pub fn work_out(scenario: &Scenario, send: &mut dyn FnMut(Piece)) {
    match &scenario.problem {
        Problem::Cache(problem) if problem.weights.are_given() => {
            send(Piece::Schedule(problem.schedule(scenario.h)))
        }
        Problem::Cache(_) => {}
        Problem::Servers(problem) => {
            for algorithm in recorded(scenario) {
                let size = scenario.size_for(&algorithm);
                send(Piece::Servers(problem.replay(&algorithm, size, scenario.seed)));
            }
        }
    }
    if scenario.takes_predictions() {
        send(Piece::SlotPredictions(predictions(scenario)));
    }
}

/// Each request's prediction, and the truth.
pub fn predictions(Scenario { problem, seed, .. }: &Scenario) -> Vec<[Length; 2]> {
    let feed = |predictions: &Predictions| match problem {
        Problem::Cache(own) => {
            predictions.for_cache(&own.start, &own.requests, own.names.len(), *seed)
        }
        Problem::Servers(own) => predictions.for_line(&own.start, &own.requests, *seed),
    };
    let (mut given, mut truth) = (feed(problem.predictions()), feed(&Predictions::default()));
    let (preloaded, pages) = match problem {
        Problem::Cache(own) => (own.start.len(), [&own.start[..], &own.requests].concat()),
        Problem::Servers(own) => (0, vec![0; own.requests.len()]),
    };
    let both: Vec<_> = pages.into_iter().map(|page| [given.next(page), truth.next(page)]).collect();
    both[preloaded..].to_vec()
}

/// Refuses a scenario that is too large to animate, or that a rule stops.
pub fn check(scenario: &Scenario) -> Result<()> {
    let Scenario { k, algorithms, problem, .. } = scenario;
    check_size(scenario.setting(), problem.request_count())?;
    check_work(algorithms, &|_| (problem.request_count() * k) as f64, MAX_ANIMATED_STEPS)
        .map_err(|error| error.at("requests"))?;
    let (_, work) = limits::flow_work(scenario.setting(), problem.request_count(), algorithms);
    check_rules(scenario, work <= QUICK_WORK)
}

/// Runs the rules to find any run-time error. Those that read `work` can be slow.
fn check_rules(scenario: &Scenario, even_if_slow: bool) -> Result<()> {
    let is_due = |one: &&Algorithm| one.rule().is_some_and(|rule| even_if_slow || !rule.reads_work);
    let Scenario { k, seed, algorithms, problem, .. } = scenario;
    let mut rules = algorithms.iter().filter(is_due);
    rules.try_for_each(|rule| problem.checked_tally(rule, *k, *seed).map(drop))
}

pub fn check_size(Setting { space, k, .. }: Setting, requests: usize) -> Result<()> {
    let elsewhere = "or use the Ratio page or the command line";
    if k > MOST_DRAWN {
        let cause = format!("the stage draws at most {MOST_DRAWN} frames or servers");
        return Err(Error::new(cause, format!("Lower k, {elsewhere}")).at("k"));
    }
    if !space.is_cache() && requests * k > MOST_SERVER_STEPS {
        let cause = format!(
            "an animation holds at most {} requests times servers",
            grouped(MOST_SERVER_STEPS)
        );
        let error = Error::new(cause, format!("Shorten the sequence, {elsewhere}"));
        return Err(error.allowing_first(MOST_SERVER_STEPS / k).at("requests"));
    }
    Ok(())
}
