//! What a sweep runs: which sequences, at which sizes, how many times.

use super::row::Level;
use crate::adversary::{StandardSpace, Workload};
use crate::algorithm::{Algorithm, Options, opt};
use crate::error::Result;
use crate::simulation::{Predictions, Problem, Scenario};
use crate::space::{Length, SpaceKind, UNIT};

/// An odd number with well-mixed bits, so that neighbouring seeds share no trial.
const TRIAL_STRIDE: u64 = 0x9E37_79B9_7F4A_7C15;

#[derive(Clone, Debug, PartialEq)]
pub enum Source {
    /// `pool` is how many pages or points Zipf draws from.
    Workload {
        workload: Workload,
        space: SpaceKind,
        length: usize,
        pool: usize,
    },
    Own(Problem),
}

/// What varies along the horizontal axis.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Against {
    Size,
    Noise,
    Lambda,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Sweep {
    pub source: Source,
    /// Ascending, and not empty.
    pub ks: Vec<usize>,
    /// OPT's sizes, ascending; empty for h = k. There are several only if there is one k.
    pub hs: Vec<usize>,
    pub algorithms: Vec<Algorithm>,
    pub trials: u32,
    pub seed: u64,
    pub options: Options,
    pub predictions: Predictions,
    /// Unless it is a size, there is one k.
    pub against: Against,
    /// A sentence for each default that was reduced to fit the limits.
    pub reductions: Vec<String>,
}

/// The runs that share a sequence in each trial, and so share OPT's flow.
pub(super) struct Batch<'a> {
    pub ks: &'a [usize],
    pub algorithms: &'a [Algorithm],
    /// The algorithm that a cruel sequence is made against.
    pub victim: &'a Algorithm,
    pub level: Option<Level>,
}

impl Batch<'_> {
    /// The k and the algorithm of an online run, by its number.
    pub fn run(&self, online: usize) -> (usize, &Algorithm) {
        let width = self.algorithms.len();
        (self.ks[online / width], &self.algorithms[online % width])
    }

    pub fn largest_k(&self) -> usize {
        self.ks[self.ks.len() - 1]
    }
}

impl Sweep {
    pub fn space(&self) -> SpaceKind {
        match &self.source {
            Source::Workload { space, .. } => *space,
            Source::Own(problem) => problem.kind(),
        }
    }

    /// None for the user's own sequence.
    pub fn workload(&self) -> Option<Workload> {
        match self.source {
            Source::Workload { workload, .. } => Some(workload),
            Source::Own(_) => None,
        }
    }

    pub fn length(&self) -> usize {
        match &self.source {
            Source::Workload { length, .. } => *length,
            Source::Own(problem) => problem.request_count(),
        }
    }

    /// Whether it is h that varies, and not k.
    pub fn is_over_h(&self) -> bool {
        self.ks.len() == 1 && !self.hs.is_empty()
    }

    pub fn largest_k(&self) -> usize {
        self.ks[self.ks.len() - 1]
    }

    pub(super) fn hs_for(&self, k: usize) -> Vec<usize> {
        if self.hs.is_empty() { vec![k] } else { self.hs.clone() }
    }

    /// Every (k, h), in order.
    pub fn sizes(&self) -> Vec<(usize, usize)> {
        self.ks.iter().flat_map(|&k| self.hs_for(k).into_iter().map(move |h| (k, h))).collect()
    }

    pub(super) fn site_count(&self, k: usize) -> usize {
        match &self.source {
            Source::Workload { workload, pool, .. } => workload.site_count(k, *pool),
            Source::Own(problem) => problem.site_count(),
        }
    }

    pub(super) fn is_cruel(&self) -> bool {
        self.workload() == Some(Workload::Cruel)
    }

    /// OPT has no cruel sequence of its own, so it is shown on the first online algorithm's.
    pub(super) fn victim_for<'a>(&'a self, algorithm: &'a Algorithm) -> &'a Algorithm {
        let mut candidates = [algorithm].into_iter().chain(&self.algorithms);
        candidates.find(|candidate| !candidate.is_opt()).unwrap_or(algorithm)
    }

    /// Whether the figures for `algorithm` are its exact expectation on each sequence.
    pub fn uses_expectation(&self, algorithm: &Algorithm) -> bool {
        algorithm.has_exact_expectation(self.space()) && !self.is_cruel()
    }

    pub(super) fn varies_by_trial(&self, victim: &Algorithm) -> bool {
        self.workload().is_some_and(Workload::is_random)
            || (self.is_cruel() && (victim.is_randomised() || self.has_random_predictions(victim)))
    }

    fn has_random_predictions(&self, algorithm: &Algorithm) -> bool {
        algorithm.takes_predictions()
            && match self.against {
                Against::Size => self.predictions.depends_on_seed(),
                Against::Noise => true,
                Against::Lambda => false,
            }
    }

    /// Whether `algorithm`'s result depends on the seed.
    pub fn samples(&self, algorithm: &Algorithm) -> bool {
        self.varies_by_trial(self.victim_for(algorithm))
            || self.has_random_predictions(algorithm)
            || (algorithm.is_randomised() && !self.uses_expectation(algorithm))
    }

    pub(super) fn trials_of(&self, algorithm: &Algorithm) -> u32 {
        if self.samples(algorithm) { self.trials } else { 1 }
    }

    /// The first trial has the sweep's own seed.
    pub(super) fn seed_of(&self, trial: u32) -> u64 {
        self.seed.wrapping_add(TRIAL_STRIDE.wrapping_mul(trial.into()))
    }

    pub(super) fn batches(&self) -> Vec<Batch<'_>> {
        let share_a_sequence = |&k: &usize, &next: &usize| match &self.source {
            Source::Workload { workload, .. } => *workload == Workload::Zipf,
            Source::Own(Problem::Cache(problem)) => {
                (k <= problem.start.len()) == (next <= problem.start.len())
            }
            Source::Own(Problem::Servers(_)) => true,
        };
        let together = if self.is_cruel() { 1 } else { self.algorithms.len() };
        let (mut batches, levels) = (Vec::new(), self.levels());
        for ks in self.ks.chunk_by(share_a_sequence) {
            for algorithms in self.algorithms.chunks(together) {
                let victim = self.victim_for(&algorithms[0]);
                batches.extend(levels.iter().map(|&level| Batch { ks, algorithms, victim, level }));
            }
        }
        batches
    }

    /// The sequence for sizes up to `k`, and the sites that a workload drew it from.
    pub(super) fn instance(&self, k: usize, victim: &Algorithm, seed: u64) -> Result<Instance> {
        let (workload, kind, length) = match &self.source {
            Source::Own(problem) => {
                return Ok(Instance { problem: self.resized(problem, k), drawn: None });
            }
            Source::Workload { workload, space, length, .. } => (*workload, *space, *length),
        };
        let space = StandardSpace::new(kind, self.site_count(k), k)?;
        let space = space.with_options(self.options).with_predictions(self.predictions.clone());
        let sites = space.requests(workload, length, victim, k, seed);
        Ok(Instance { problem: space.problem(sites.clone()), drawn: Some((space, sites)) })
    }

    /// Extra servers start on the given points again, and a cache too large for its start is empty.
    pub(super) fn resized(&self, problem: &Problem, k: usize) -> Problem {
        let mut problem = problem.clone();
        *problem.predictions_mut() = self.predictions.clone();
        *problem.options_mut() = self.options;
        match &mut problem {
            Problem::Cache(problem) => {
                problem.start.truncate(if k > problem.start.len() { 0 } else { k });
            }
            Problem::Servers(problem) => {
                problem.start = problem.start.iter().copied().cycle().take(k).collect();
            }
        }
        problem
    }

    /// The first trial of one point, beside OPT.
    pub fn scenario(&self, k: usize, h: usize, algorithm: &Algorithm) -> Result<Scenario> {
        let victim = self.victim_for(algorithm);
        let mut algorithms = vec![victim.clone(), opt::ALGORITHM.clone()];
        algorithms.dedup();
        let mut problem = self.instance(k, victim, self.seed)?.problem;
        if let (Predictions::Listed(listed), SpaceKind::Line) =
            (problem.predictions_mut(), self.space())
        {
            *listed = listed.iter().map(|&server| server.min(k as Length * UNIT)).collect();
        }
        Ok(Scenario { k, h, seed: self.seed, algorithms, problem })
    }
}

pub(super) struct Instance {
    pub problem: Problem,
    pub drawn: Option<(StandardSpace, Vec<u32>)>,
}
