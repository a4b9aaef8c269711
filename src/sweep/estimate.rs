//! A ratio of means, and its 95% interval.

use super::row::Row;
use crate::algorithm::Algorithm;

/// The 97.5th percentile of Student's t, by degrees of freedom from 1.
const SMALL_SAMPLE_T: [f64; 8] =
    [12.706_205, 4.302_653, 3.182_446, 2.776_445, 2.570_582, 2.446_912, 2.364_624, 2.306_004];
const NORMAL_PERCENTILE: f64 = 1.959_963_985;

/// One trial of one algorithm.
#[derive(Clone, Copy, Debug)]
pub struct Sample {
    pub cost: f64,
    pub faults: f64,
    pub opt_cost: f64,
}

impl Row {
    /// The ratio is Σcost/ΣOPT, as competitiveness compares expectations. Its interval is by the
    /// delta method: that of the mean of cost − ratio·OPT, over OPT's mean.
    pub fn estimate(k: usize, h: usize, algorithm: &Algorithm, samples: &[Sample]) -> Self {
        let trials = samples.len();
        let mean =
            |of: &dyn Fn(&Sample) -> f64| samples.iter().map(of).sum::<f64>() / trials as f64;
        let opt_cost = mean(&|sample| sample.opt_cost);
        let (cost, faults) = (mean(&|sample| sample.cost), mean(&|sample| sample.faults));
        let row = Self::exact(k, algorithm, cost, faults, opt_cost);
        let interval = row.ratio.filter(|_| trials > 1 && !algorithm.is_opt()).map(|ratio| {
            let residual = |sample: &Sample| sample.cost - ratio * sample.opt_cost;
            let variance =
                mean(&|sample| residual(sample) * residual(sample)) / (trials - 1) as f64;
            let margin = student_t(trials - 1) * libm::sqrt(variance) / opt_cost;
            ((ratio - margin).max(0.0), ratio + margin)
        });
        Self { h, interval, trials: trials as u32, ..row }
    }
}

/// Past the table, the Cornish–Fisher expansion is right to four decimals.
fn student_t(freedom: usize) -> f64 {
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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algorithm::lru;

    #[test]
    fn student_t_matches_the_printed_tables() {
        for (freedom, t) in [(4, 2.7764), (9, 2.2622), (15, 2.1314), (30, 2.0423), (120, 1.9799)] {
            assert!((student_t(freedom) - t).abs() < 1e-4, "{freedom}");
        }
    }

    #[test]
    fn with_a_fixed_optimum_the_interval_is_the_textbook_one() {
        let samples = [18.0, 20.0, 22.0].map(|cost| Sample { cost, faults: cost, opt_cost: 10.0 });
        let (low, high) = Row::estimate(2, 2, &lru::ALGORITHM, &samples).interval.unwrap();
        let margin = 4.3027 * 2.0 / 3_f64.sqrt() / 10.0;
        assert!((low - (2.0 - margin)).abs() < 1e-4 && (high - (2.0 + margin)).abs() < 1e-4);
    }
}
