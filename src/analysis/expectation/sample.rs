//! A mean of many runs, and its 95% interval.

use super::average::{Average, Averages, Detail};
use super::runner::{Runner, steps_of_a_run};
use crate::algorithm::Algorithm;
use crate::error::Result;
use crate::simulation::Problem;
use crate::space::number;

/// Steps of all the trials together: about a second.
const WORK: f64 = 1e8;
const MIN_TRIALS: u32 = 5;
const MAX_TRIALS: u32 = 1_000;

/// The 97.5th percentile of Student's t, by degrees of freedom from 1.
const SMALL_SAMPLE_T: [f64; 8] =
    [12.706_205, 4.302_653, 3.182_446, 2.776_445, 2.570_582, 2.446_912, 2.364_624, 2.306_004];
const NORMAL_PERCENTILE: f64 = 1.959_963_985;

/// Welford's running mean, and sum of squared deviations.
#[derive(Clone, Copy, Default)]
struct Moments {
    mean: f64,
    squares: f64,
}

impl Moments {
    fn add(&mut self, value: f64, count: u32) {
        let deviation = value - self.mean;
        self.mean += deviation / f64::from(count);
        self.squares += deviation * (value - self.mean);
    }

    fn margin(self, count: u32) -> f64 {
        student_t(count as usize - 1) * libm::sqrt(self.squares / f64::from(count * (count - 1)))
    }
}

/// The trials have the coins of the seeds 1, 2, 3, …, whatever the scenario's own `seed`.
pub fn sampled(
    problem: &Problem,
    algorithm: &Algorithm,
    k: usize,
    seed: u64,
    detail: Detail,
) -> Result<Averages> {
    let trials =
        ((WORK / steps_of_a_run(problem, algorithm, k)) as u32).clamp(MIN_TRIALS, MAX_TRIALS);
    let Averages { after, sites, mut chances, .. } = Averages::blank(problem, detail);
    let mut moments = vec![[Moments::default(); 2]; after.len()];
    let count = problem.request_count();
    let first_kept = count + 1 - after.len();
    for trial in 1..=trials {
        let mut runner = Runner::new(problem, algorithm, k, seed, trial.into());
        for step in 0..=count {
            if let Some(index) = step.checked_sub(1) {
                runner.serve(problem.request(index));
            }
            let Some(kept) = step.checked_sub(first_kept) else { continue };
            let ([cost, faults], tally) = (&mut moments[kept], runner.tally());
            cost.add(number::to_f64(tally.cost), trial);
            faults.add(tally.faults.into(), trial);
            for (runs, &site) in chances[kept * sites.len()..].iter_mut().zip(&sites) {
                *runs += f32::from(runner.covers(site));
            }
        }
        runner.check().map_err(|error| error.at(format!("with the seed {trial}")))?;
    }
    chances.iter_mut().for_each(|runs| *runs /= trials as f32);
    let average = |[cost, faults]: [Moments; 2]| Average {
        cost: cost.mean,
        faults: faults.mean,
        cost_margin: cost.margin(trials),
        faults_margin: faults.margin(trials),
    };
    let after = moments.into_iter().map(average).collect();
    Ok(Averages { trials: Some(trials), after, sites, chances })
}

/// Past the table, the Cornish–Fisher expansion is right to four decimals.
pub fn student_t(freedom: usize) -> f64 {
    SMALL_SAMPLE_T.get(freedom - 1).copied().unwrap_or_else(|| {
        let (z, n) = (NORMAL_PERCENTILE, freedom as f64);
        let s = z * z;
        let terms = [
            (s + 1.0) / 4.0,
            ((5.0 * s + 16.0) * s + 3.0) / 96.0,
            (((3.0 * s + 19.0) * s + 17.0) * s - 15.0) / 384.0,
            ((((79.0 * s + 776.0) * s + 1482.0) * s - 1920.0) * s - 945.0) / 92_160.0,
        ];
        z * (1.0 + terms.iter().rev().fold(0.0, |sum, term| (sum + term) / n))
    })
}
