//! Gathering passes, in whatever order they end, into whole curves.

use super::pass::{Pass, Trials, sizes_of};
use crate::sweep::estimate::Sample;
use crate::sweep::plan::Sweep;
use crate::sweep::row::Row;

struct Curve {
    /// At each size.
    trials: Vec<Trials>,
    passes_left: usize,
    is_taken: bool,
}

pub struct CurveBuilder<'a> {
    sweep: &'a Sweep,
    passes: &'a [Pass],
    optimum: Curve,
    curves: Vec<Curve>,
    /// The share done of each pass.
    shares: Vec<f64>,
    work_done: f64,
    work: f64,
}

impl<'a> CurveBuilder<'a> {
    pub fn new(sweep: &'a Sweep, page_count: usize, passes: &'a [Pass]) -> Self {
        // A size that no pass measures holds every page.
        let curve = |curve: Option<usize>| {
            let trials = curve.map_or(1, |index| sweep.trials_of(&sweep.algorithms[index]));
            let all_fit = vec![(0.0, page_count as f64); trials as usize];
            Curve {
                trials: vec![all_fit; sizes_of(sweep, curve).len()],
                passes_left: passes.iter().filter(|pass| pass.curve == curve).count(),
                is_taken: false,
            }
        };
        Self {
            sweep,
            passes,
            optimum: curve(None),
            curves: (0..sweep.algorithms.len()).map(Some).map(curve).collect(),
            shares: vec![0.0; passes.len()],
            work_done: 0.0,
            work: passes.iter().map(|pass| pass.work).sum(),
        }
    }

    /// Notes the share done of one pass, and returns that of them all.
    pub fn advance(&mut self, pass: usize, share: f64) -> f64 {
        let before = std::mem::replace(&mut self.shares[pass], share);
        self.work_done += (share - before) * self.passes[pass].work;
        (self.work_done / self.work).min(1.0)
    }

    pub fn add(&mut self, pass: &Pass, trials: Vec<Trials>) {
        let curve = pass.curve.map_or(&mut self.optimum, |index| &mut self.curves[index]);
        curve.trials.splice(pass.sizes.clone(), trials);
        curve.passes_left -= 1;
    }

    /// The rows of each curve that has become whole.
    pub fn take_whole_curves(&mut self) -> Vec<Row> {
        let (sweep, mut rows) = (self.sweep, Vec::new());
        let place = |sizes: &[usize], size: usize| sizes.partition_point(|&other| other < size);
        for (algorithm, curve) in sweep.algorithms.iter().zip(&mut self.curves) {
            if curve.is_taken || curve.passes_left + self.optimum.passes_left > 0 {
                continue;
            }
            curve.is_taken = true;
            rows.extend(sweep.sizes().into_iter().map(|(k, h)| {
                let optimum = &self.optimum.trials[place(sizes_of(sweep, None), h)];
                let own =
                    if algorithm.is_opt() { optimum } else { &curve.trials[place(&sweep.ks, k)] };
                let sample =
                    |&(cost, faults): &(f64, f64)| Sample { cost, faults, opt_cost: optimum[0].0 };
                Row::estimate(k, h, algorithm, &own.iter().map(sample).collect::<Vec<_>>())
            }));
        }
        rows
    }
}
