//! A ratio of means, and its 95% interval.

use super::row::Row;
use crate::algorithm::Algorithm;
use crate::analysis::student_t;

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
