//! A scenario with every algorithm's steps recorded, ready to be played.

use std::cell::RefCell;
use std::rc::Rc;

use super::averaging::Averaging;
use crate::algorithm::{Algorithm, Setting};
use crate::analysis::proof::{OptRun, Proof};
use crate::analysis::{PhasedRequest, Phases};
use crate::simulation::{CacheReplay, Problem, Scenario, ServerReplay, limits};
use crate::space::Length;
use crate::task::record::{Piece, QUICK_WORK, recorded, work_out};
use crate::ui::parts::stage::Beat;

pub enum Replays {
    Caches(Vec<CacheReplay>),
    Servers(Vec<ServerReplay>),
}

pub struct Run {
    pub scenario: Scenario,
    pub setting: Setting,
    /// One for each of the scenario's algorithms, and then one for OPT if that is not among them.
    pub replays: Replays,
    /// For each request to a cache.
    pub phases: Vec<PhasedRequest>,
    pub averaging: Rc<Averaging>,
    /// Each request's prediction and the truth, if any algorithm takes predictions.
    pub predictions: Vec<[Length; 2]>,
    /// The proof that was last asked for, with its lane.
    proof: RefCell<Option<(usize, Rc<Proof>)>>,
}

/// Runs are compared by address, as comparing their steps on every frame would be slow.
impl PartialEq for Run {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

impl Run {
    /// Returns the scenario as the error if it is slow enough to need the worker.
    pub fn if_quick(scenario: Scenario) -> Result<Rc<Self>, Box<Scenario>> {
        let (flow, wfa) = limits::flow_work(
            scenario.setting(),
            scenario.problem.request_count(),
            &scenario.algorithms,
        );
        if flow + wfa > QUICK_WORK || scenario.algorithms.iter().any(Algorithm::is_best) {
            return Err(Box::new(scenario));
        }
        let mut pieces = Vec::new();
        work_out(&scenario, &mut |piece| pieces.push(piece));
        Ok(Self::assemble(scenario, pieces))
    }

    pub fn assemble(mut scenario: Scenario, mut pieces: Vec<Piece>) -> Rc<Self> {
        if let Some(best) = scenario.algorithms.iter_mut().find(|algorithm| algorithm.is_best())
            && let Piece::Table(table) = pieces.remove(0)
        {
            *best = best.with_table(table.into());
        }
        let predictions = match pieces.last_mut() {
            Some(Piece::SlotPredictions(predictions)) => std::mem::take(predictions),
            _ => Vec::new(),
        };
        let Problem::Cache(problem) = &scenario.problem else {
            let replay =
                |piece| if let Piece::Servers(replay) = piece { Some(replay) } else { None };
            let replays = Replays::Servers(pieces.into_iter().filter_map(replay).collect());
            return Rc::new(Self {
                setting: scenario.setting(),
                averaging: Averaging::new(&scenario),
                scenario,
                replays,
                phases: Vec::new(),
                predictions,
                proof: RefCell::default(),
            });
        };
        let record = |algorithm: &Algorithm| {
            let cache = match pieces.first() {
                Some(Piece::Schedule(schedule)) if algorithm.is_opt() => {
                    problem.planned_cache(scenario.h, schedule)
                }
                _ => problem.cache(algorithm, scenario.size_for(algorithm), scenario.seed),
            };
            CacheReplay::record(problem, algorithm, cache)
        };
        let replays = Replays::Caches(recorded(&scenario).iter().map(record).collect());
        let phases = Phases::of(problem, scenario.k);
        Rc::new(Self {
            setting: scenario.setting(),
            averaging: Averaging::new(&scenario),
            scenario,
            replays,
            phases,
            predictions,
            proof: RefCell::default(),
        })
    }

    /// The proof for a lane's algorithm, if it has one. It is worked out when first asked for.
    pub fn proof(&self, lane: usize) -> Option<Rc<Proof>> {
        let (scenario, mut known) = (&self.scenario, self.proof.borrow_mut());
        let algorithm = &scenario.algorithms[lane];
        if Proof::obstacle(algorithm, scenario).is_some() {
            return None;
        }
        if known.as_ref().is_none_or(|(own, _)| *own != lane) {
            let opt = recorded(scenario).iter().position(|algorithm| algorithm.is_opt())?;
            let opt_run = match (&self.replays, &scenario.problem) {
                (Replays::Caches(replays), Problem::Cache(problem)) => {
                    OptRun::from_cache(problem, replays[opt].cache_after(0))
                }
                (Replays::Servers(replays), _) => OptRun::Servers(Rc::new(replays[opt].clone())),
                _ => return None,
            };
            *known = Some((lane, Rc::new(Proof::new(scenario, algorithm, &opt_run)?)));
        }
        known.as_ref().map(|(_, proof)| Rc::clone(proof))
    }

    /// Whether a lane is Marker's, and unmarks every page at `step`.
    pub fn opens_phase(&self, lane: usize, step: usize) -> bool {
        let Replays::Caches(replays) = &self.replays else { return false };
        replays[lane].algorithm.evicts_any_unmarked_page()
            && Beat::divides(&replays[lane].frame(step))
    }

    pub fn len(&self) -> usize {
        self.scenario.problem.request_count()
    }
}
