//! Running a sweep.

use std::sync::atomic::AtomicUsize;
use std::sync::atomic::Ordering::Relaxed;

use super::pieces::{Outcome, Piece, RowCollector};
use super::plan::{Batch, Instance, Source, Sweep};
use super::row::Row;
use super::threads::spread;
use crate::algorithm::{Algorithm, opt};
use crate::analysis::{Phases, marker_expectation};
use crate::error::Result;
use crate::offline::{Optimum, optimum_on_one_extra_point};
use crate::simulation::{CacheProblem, Predictions, Problem, Tally};
use crate::space::{Place, SpaceKind, number};

/// In bytes, for all the threads together.
const MEMORY: u64 = 2_000_000_000;

impl Sweep {
    /// Calls `report` after each run with the share of the work done, and with each row once it is
    /// final. The rows are the same on any number of `threads`, though their order is not.
    pub fn run(&self, threads: usize, report: &mut dyn FnMut(f64, Option<Row>)) -> Result<()> {
        let (batches, pieces) = (self.batches(), self.pieces());
        let (copy, mut collector, mut result) = (self.copier(), RowCollector::new(), Ok(()));
        // Report the error of the lowest-numbered piece, so that it does not depend on timing.
        let first_failed = AtomicUsize::new(usize::MAX);
        let body = |numbers: &mut dyn Iterator<Item = usize>, send: &mut dyn FnMut(_)| {
            let sweep = copy();
            let batches = sweep.batches();
            for number in numbers.filter(|&number| number < first_failed.load(Relaxed)) {
                let piece = &pieces[number];
                let batch = &batches[piece.batch];
                let measured = sweep.measure_in(batch, piece, &mut |outcome| send(Ok(outcome)));
                if let Err(error) = measured {
                    first_failed.fetch_min(number, Relaxed);
                    send(Err((number, error)));
                }
            }
        };
        let threads = threads.min(self.most_at_once(MEMORY));
        spread(threads, pieces.len(), &body, &mut |outcome: Result<Outcome, _>| match outcome {
            Ok(outcome) => {
                let done = collector.done();
                collector.add(self, &batches, outcome, &mut |row| report(done, Some(row)));
                report(collector.done(), None);
            }
            Err((number, error)) if number == first_failed.load(Relaxed) => result = Err(error),
            Err(_) => {}
        });
        result
    }

    /// A sweep holds `Rc`s, so each thread makes its own copy with this.
    pub(super) fn copier(&self) -> impl Fn() -> Self + Sync + '_ {
        let source: Box<dyn Fn() -> Source + Sync> = match self.source {
            Source::Workload { workload, space, length, pool } => {
                Box::new(move || Source::Workload { workload, space, length, pool })
            }
            Source::Own(ref problem) => {
                let copy = problem.copier();
                Box::new(move || Source::Own(copy()))
            }
        };
        let Self {
            source: _,
            ks,
            hs,
            algorithms,
            trials,
            seed,
            options,
            predictions,
            against,
            reductions: _,
        } = self;
        move || Self {
            source: source(),
            ks: ks.clone(),
            hs: hs.clone(),
            algorithms: algorithms.clone(),
            trials: *trials,
            seed: *seed,
            options: *options,
            predictions: predictions.clone(),
            against: *against,
            reductions: Vec::new(),
        }
    }

    /// Measures one of its `pieces`.
    pub fn measure(&self, piece: &Piece, send: &mut dyn FnMut(Outcome)) -> Result<()> {
        self.measure_in(&self.batches()[piece.batch], piece, send)
    }

    /// Orders `rows` by size, and then as the algorithms are listed.
    pub fn sort(&self, rows: &mut [Row]) {
        let place = |row: &Row| self.algorithms.iter().position(|one| one.id() == row.algorithm);
        let levels = self.levels();
        let level = |row: &Row| levels.iter().position(|&level| level == row.level);
        rows.sort_by_key(|row| (row.k, row.h, level(row), place(row)));
    }

    fn measure_in(
        &self,
        batch: &Batch,
        piece: &Piece,
        send: &mut dyn FnMut(Outcome),
    ) -> Result<()> {
        let runs_in =
            |trial| piece.runs.clone().filter(move |&run| trial < self.trials_of_run(batch, run));
        let (sizes, count) =
            (self.size_count(batch), piece.trials.clone().flat_map(runs_in).count());
        let victim = self.prepared(batch.victim, batch.largest_k())?;
        for trial in piece.trials.clone() {
            let seed = self.seed_of(trial);
            let mut instance = self.instance(batch.largest_k(), &victim, seed)?;
            if let Some(level) = batch.level {
                let problem = &mut instance.problem;
                (*problem.predictions_mut(), problem.options_mut().lambda) =
                    (Predictions::By(level.predictor), level.lambda);
            }
            let mut flow = None;
            for run in runs_in(trial) {
                let paid = match run.checked_sub(sizes).map(|online| batch.run(online)) {
                    Some((k, algorithm)) => self.online(&instance.problem, algorithm, k, seed)?,
                    None => {
                        let hs = if self.hs.is_empty() { batch.ks } else { &self.hs };
                        cost_and_faults(self.optimum(
                            batch,
                            &instance,
                            &mut flow,
                            hs[run % hs.len()],
                        ))
                    }
                };
                send(piece.outcome(run, trial, paid, count));
            }
        }
        Ok(())
    }

    pub(super) fn trials_in(&self, batch: &Batch) -> u32 {
        batch.algorithms.iter().map(|algorithm| self.trials_of(algorithm)).max().unwrap_or(1)
    }

    /// Cost and faults.
    fn online(
        &self,
        problem: &Problem,
        algorithm: &Algorithm,
        k: usize,
        seed: u64,
    ) -> Result<(f64, f64)> {
        match problem {
            Problem::Cache(problem) if self.uses_expectation(algorithm) => {
                let expected = marker_expectation(Phases::new(problem, k), k, &problem.requests);
                Ok((expected.cost, expected.faults))
            }
            _ => problem
                .checked_tally(&self.prepared(algorithm, k)?, k, seed)
                .map(cost_and_faults)
                .map_err(|error| error.with_k(k)),
        }
    }

    /// Whether OPT has one server fewer than there are sites, and would otherwise need a flow.
    pub(super) fn has_one_extra_site(&self, batch: &Batch) -> bool {
        let k = batch.largest_k();
        self.workload().is_some()
            && self.space() != SpaceKind::Paging
            && batch.ks.len() == 1
            && self.hs_for(k) == [k]
            && self.site_count(k) == k + 1
    }

    /// `flow` is kept between calls, in which `h` never falls.
    fn optimum(
        &self,
        batch: &Batch,
        Instance { problem, drawn }: &Instance,
        flow: &mut Option<Optimum>,
        h: usize,
    ) -> Tally {
        match (problem, drawn.as_ref().filter(|_| self.has_one_extra_site(batch))) {
            (Problem::Cache(problem), Some(_)) => optimum_on_one_extra_page(problem),
            (Problem::Servers(problem), Some((space, sites))) => {
                let (cost, faults) =
                    optimum_on_one_extra_point(&*problem.metric, space.points(), sites);
                Tally { cost, faults }
            }
            (_, None) => {
                if flow.is_none() {
                    *flow = problem.flow(batch.largest_k());
                }
                match flow {
                    Some(flow) => problem.tally_of_flow(flow, h),
                    None => problem.tally(&opt::ALGORITHM, h, self.seed),
                }
            }
        }
    }
}

fn cost_and_faults(tally: Tally) -> (f64, f64) {
    (number::to_f64(tally.cost), tally.faults.into())
}

/// An empty cache fills for free, so it may as well start with all but the last page to appear.
fn optimum_on_one_extra_page(problem: &CacheProblem) -> Tally {
    let mut rank_of = vec![None; problem.names.len()];
    let mut pages = Vec::new();
    let rank = |&page: &u32| {
        *rank_of[page as usize].get_or_insert_with(|| {
            pages.push(Place::node(page));
            pages.len() as u32 - 1
        })
    };
    let ranks: Vec<u32> = problem.requests.iter().map(rank).collect();
    if pages.len() < problem.names.len() {
        return Tally { cost: 0, faults: pages.len() as u32 };
    }
    let (cost, evictions) = optimum_on_one_extra_point(&problem.weights, &pages, &ranks);
    Tally { cost, faults: evictions + pages.len() as u32 - 1 }
}
