//! Running a sweep.

use super::estimate::Sample;
use super::plan::{Batch, Instance};
use super::{Row, Sweep};
use crate::algorithm::{Algorithm, opt};
use crate::analysis::{Phases, marker_expectation};
use crate::error::Result;
use crate::offline::{Optimum, optimum_on_one_extra_point};
use crate::simulation::{CacheProblem, Problem, Tally};
use crate::space::{Place, SpaceKind, number};

impl Sweep {
    /// Calls `report` after each run with the share of the work done, and each row once it is final.
    pub fn run(&self, report: &mut dyn FnMut(f64, Option<Row>)) -> Result<()> {
        let batches = self.batches();
        let works: Vec<f64> = batches.iter().map(|batch| self.work(batch)).collect();
        let total: f64 = works.iter().sum();
        let mut done = 0.0;
        for (batch, work) in batches.iter().zip(works) {
            self.run_batch(batch, &mut |share, row| report((done + share * work) / total, row))?;
            done += work;
        }
        Ok(())
    }

    /// Orders `rows` by size, and then as the algorithms are listed.
    pub fn sort(&self, rows: &mut [Row]) {
        let place = |row: &Row| self.algorithms.iter().position(|one| one.id() == row.algorithm);
        rows.sort_by_key(|row| (row.k, row.h, place(row)));
    }

    fn run_batch(&self, batch: &Batch, report: &mut dyn FnMut(f64, Option<Row>)) -> Result<()> {
        let trials = self.trials_in(batch);
        let row_count = batch.ks.len() * batch.algorithms.len() * self.hs.len().max(1);
        let mut samples = vec![Vec::new(); row_count];
        let mut optima = Vec::new();
        for trial in 0..trials {
            let seed = self.seed_of(trial);
            let instance = self.instance(batch.largest_k(), batch.victim, seed)?;
            if self.varies_by_trial(batch.victim) {
                optima.clear();
            }
            let mut flow = None;
            let (mut size_index, mut row_index) = (0, 0);
            for &k in batch.ks {
                let mut paid = vec![None; batch.algorithms.len()];
                for h in self.hs_for(k) {
                    if size_index == optima.len() {
                        optima.push(self.optimum(batch, &instance, &mut flow, h));
                    }
                    let (opt_cost, opt_faults) = figures(optima[size_index]);
                    size_index += 1;
                    for (algorithm, paid) in batch.algorithms.iter().zip(&mut paid) {
                        let samples = &mut samples[row_index];
                        row_index += 1;
                        if trial >= self.trials_of(algorithm) {
                            continue;
                        }
                        let online = || self.online(&instance.problem, algorithm, k, seed);
                        let (cost, faults) = match algorithm.is_opt() {
                            true => (opt_cost, opt_faults),
                            false => *paid.get_or_insert_with(online),
                        };
                        samples.push(Sample { cost, faults, opt_cost });
                        let is_final = trial + 1 == self.trials_of(algorithm);
                        let share = f64::from(trial) + row_index as f64 / row_count as f64;
                        let row = is_final.then(|| Row::estimate(k, h, algorithm, samples));
                        report(share / f64::from(trials), row);
                    }
                }
            }
        }
        Ok(())
    }

    pub(super) fn trials_in(&self, batch: &Batch) -> u32 {
        batch.algorithms.iter().map(|algorithm| self.trials_of(algorithm)).max().unwrap_or(1)
    }

    /// Cost and faults.
    fn online(&self, problem: &Problem, algorithm: &Algorithm, k: usize, seed: u64) -> (f64, f64) {
        match problem {
            Problem::Cache(problem) if self.uses_expectation(algorithm) => {
                let expected = marker_expectation(Phases::new(problem, k), k, &problem.requests);
                (expected.cost, expected.faults)
            }
            _ => figures(problem.tally(algorithm, k, seed)),
        }
    }

    /// Whether OPT has one server fewer than there are sites, and would otherwise need a flow.
    pub(super) fn has_one_hole(&self, batch: &Batch) -> bool {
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
        match (problem, drawn.as_ref().filter(|_| self.has_one_hole(batch))) {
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

fn figures(tally: Tally) -> (f64, f64) {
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
