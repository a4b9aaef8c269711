//! Cutting a sweep into pieces that can be measured anywhere, and making rows of what comes back.
//!
//! Each result is stored by batch, run and trial, so the order of arrival changes nothing.

use std::ops::Range;

use serde::{Deserialize, Serialize};

use super::estimate::Sample;
use super::plan::{Batch, Sweep};
use super::row::Row;

/// Enough for the cores to finish together, and few enough that handing them out costs little.
const PIECES: f64 = 64.0;
/// The smallest piece, which takes a few milliseconds.
const LEAST_STEPS: f64 = 5e5;
/// Each piece generates its sequence again, so it must hold this many times that work.
const SEQUENCES_PER_PIECE: f64 = 8.0;

/// Some runs of a batch, in some of its trials. A batch's runs are OPT at each size, and then each
/// algorithm at each k.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Piece {
    pub(super) batch: usize,
    pub(super) trials: Range<u32>,
    pub(super) runs: Range<usize>,
    /// Its share of the whole sweep's work.
    share: f64,
}

/// One run's result.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub struct Outcome {
    batch: usize,
    run: usize,
    trial: u32,
    paid: (f64, f64),
    share: f64,
}

impl Piece {
    /// `paid` is the cost and the faults, and the piece has `outcomes` in all.
    pub(super) fn outcome(
        &self,
        run: usize,
        trial: u32,
        paid: (f64, f64),
        outcomes: usize,
    ) -> Outcome {
        Outcome { batch: self.batch, run, trial, paid, share: self.share / outcomes as f64 }
    }
}

impl Sweep {
    /// In the order in which to start them.
    pub fn pieces(&self) -> Vec<Piece> {
        let batches = self.batches();
        let works: Vec<_> = batches.iter().map(|batch| self.work(batch)).collect();
        let total: f64 = works.iter().map(|work| work.total).sum();
        let (mut long, mut short) = (Vec::new(), Vec::new());
        for (index, (batch, work)) in batches.iter().zip(&works).enumerate() {
            let mut add = |trials: Range<u32>, runs: Range<usize>, steps: f64| {
                let piece = Piece { batch: index, trials, runs, share: steps / total };
                // A long piece that started late would leave the other cores idle.
                if piece.share > 4.0 / PIECES { long.push(piece) } else { short.push(piece) }
            };
            let (trials, sizes) = (self.trials_in(batch), self.size_count(batch));
            let (per_trial, runs) = (work.total / f64::from(trials), sizes + work.online.len());
            let piece_steps =
                (total / PIECES).max(LEAST_STEPS).max(work.sequence * SEQUENCES_PER_PIECE);
            // Making a cruel sequence is a run in itself.
            if per_trial <= piece_steps || self.is_cruel() {
                let together = ((piece_steps / per_trial) as u32).clamp(1, trials);
                for first in (0..trials).step_by(together as usize) {
                    let end = trials.min(first + together);
                    add(first..end, 0..runs, per_trial * f64::from(end - first));
                }
                continue;
            }
            for trial in 0..trials {
                // Paging's sizes share no flow, so they can go in separate pieces.
                let least_runs = if self.has_flow() { sizes } else { 1 };
                let (mut first, mut steps) = (0, 0.0);
                for run in (0..runs).filter(|&run| trial < self.trials_of_run(batch, run)) {
                    steps += match run.checked_sub(sizes) {
                        Some(online) => work.online[online],
                        None => work.optimum / sizes as f64,
                    };
                    if steps >= piece_steps && run + 1 >= least_runs {
                        add(trial..trial + 1, first..run + 1, steps);
                        (first, steps) = (run + 1, 0.0);
                    }
                }
                if steps > 0.0 {
                    add(trial..trial + 1, first..runs, steps);
                }
            }
        }
        long.append(&mut short);
        let whole: f64 = long.iter().map(|piece| piece.share).sum();
        long.iter_mut().for_each(|piece| piece.share /= whole);
        long
    }

    pub(super) fn size_count(&self, batch: &Batch) -> usize {
        batch.ks.len() * self.hs.len().max(1)
    }

    /// OPT among the algorithms needs no run of its own.
    pub(super) fn trials_of_run(&self, batch: &Batch, run: usize) -> u32 {
        match run.checked_sub(self.size_count(batch)).map(|online| batch.run(online).1) {
            None if self.varies_by_trial(batch.victim) => self.trials_in(batch),
            None => 1,
            Some(algorithm) if algorithm.is_opt() => 0,
            Some(algorithm) => self.trials_of(algorithm),
        }
    }
}

/// The outcomes of a sweep so far.
pub struct RowCollector {
    /// By batch and run. A batch has no runs until its first outcome arrives.
    runs: Vec<Vec<Run>>,
    done: f64,
}

struct Run {
    paid: Vec<(f64, f64)>,
    missing: u32,
}

impl RowCollector {
    pub fn new() -> Self {
        Self { runs: Vec::new(), done: 0.0 }
    }

    /// The share of the work that is done.
    pub fn done(&self) -> f64 {
        self.done.min(1.0)
    }

    /// Returns the rows that these `outcomes` complete.
    pub fn add_all(&mut self, sweep: &Sweep, outcomes: &[Outcome]) -> Vec<Row> {
        let (batches, mut rows) = (sweep.batches(), Vec::new());
        for &outcome in outcomes {
            self.add(sweep, &batches, outcome, &mut |row| rows.push(row));
        }
        rows
    }

    pub(super) fn add(
        &mut self,
        sweep: &Sweep,
        batches: &[Batch],
        outcome: Outcome,
        complete: &mut dyn FnMut(Row),
    ) {
        self.done += outcome.share;
        self.runs.resize_with(batches.len(), Vec::new);
        let (batch, runs) = (&batches[outcome.batch], &mut self.runs[outcome.batch]);
        let (sizes, width) = (sweep.size_count(batch), batch.algorithms.len());
        for run in runs.len()..sizes + batch.ks.len() * width {
            let missing = sweep.trials_of_run(batch, run);
            runs.push(Run { paid: vec![(0.0, 0.0); missing as usize], missing });
        }
        let run = &mut runs[outcome.run];
        run.paid[outcome.trial as usize] = outcome.paid;
        run.missing -= 1;
        if run.missing > 0 {
            return;
        }
        let per_k = sizes / batch.ks.len();
        let (size_range, columns) = match outcome.run.checked_sub(sizes) {
            Some(online) => {
                let (first, column) = (online / width * per_k, online % width);
                (first..first + per_k, column..column + 1)
            }
            None => (outcome.run..outcome.run + 1, 0..width),
        };
        for size in size_range {
            for column in columns.clone() {
                let online = size / per_k * width + column;
                let ((k, algorithm), optimum) = (batch.run(online), &runs[size]);
                let own = if algorithm.is_opt() { optimum } else { &runs[sizes + online] };
                if optimum.missing + own.missing > 0 {
                    continue;
                }
                let sample = |trial: u32| {
                    let [(cost, faults), (opt_cost, _)] =
                        [own, optimum].map(|run| run.paid[trial as usize % run.paid.len()]);
                    Sample { cost, faults, opt_cost }
                };
                let samples: Vec<Sample> = (0..sweep.trials_of(algorithm)).map(sample).collect();
                let h = sweep.hs.get(size % per_k).copied().unwrap_or(k);
                complete(Row { level: batch.level, ..Row::estimate(k, h, algorithm, &samples) });
            }
        }
    }
}
