//! Yao's principle for paging, with each request drawn independently from one distribution.
//!
//! The cache starts with the k likeliest pages.

use serde::{Deserialize, Serialize};

use crate::analysis::Phases;
use crate::offline::Layers;
use crate::random::{Coin, Distribution};

pub const MAX_YAO_LENGTH: usize = 100_000;
/// How many requests are drawn in all, which sets the number of trials.
const SAMPLED_REQUESTS: usize = 3_000_000;
/// The normal quantile of a 95% interval; there are always at least 30 trials.
const Z_95: f64 = 1.96;

/// The expected costs of the first `length` requests.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct PrefixCosts {
    pub length: usize,
    /// The best deterministic algorithm's, exactly.
    pub best: f64,
    /// OPT's, sampled, and half the width of its 95% interval.
    pub opt: f64,
    pub margin: f64,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Yao {
    /// At growing lengths, up to the whole.
    pub prefixes: Vec<PrefixCosts>,
    pub trials: usize,
    /// How many phases had each length. Only for the uniform distribution on k + 1 pages.
    pub phase_counts: Vec<u32>,
}

/// The best rule evicts the least likely page (Aho, Denning and Ullman). So the k − 1 likeliest
/// stay, and the last slot holds whichever of the others came last. `chances` descend.
pub(super) fn best_deterministic(chances: &[f64], k: usize, length: usize) -> f64 {
    let others = &chances[k - 1..];
    let share: f64 = others.iter().sum();
    let settled_miss: f64 = others.iter().map(|chance| chance / share * (share - chance)).sum();
    // The expected number of requests up to and including the first to one of the others.
    let unsettled = (1.0 - libm::pow((1.0 - share).max(0.0), length as f64)) / share;
    unsettled * (share - others[0]) + (length as f64 - unsettled) * settled_miss
}

/// More than `k` of the `weights` must be positive.
pub fn yao(weights: &[f64], k: usize, length: usize, seed: u64) -> Yao {
    let total: f64 = weights.iter().sum();
    let mut chances: Vec<f64> = Vec::new();
    for chance in weights.iter().map(|weight| weight / total).filter(|&chance| chance > 0.0) {
        chances.insert(chances.partition_point(|&other| other >= chance), chance);
    }
    let is_classic = chances.len() == k + 1 && chances[0] == chances[k];
    let (distribution, mut coin) =
        (Distribution::new(chances.iter().copied()), Coin::new(seed, "yao"));
    let mut lengths: Vec<usize> = std::iter::successors(Some(length), |&length| {
        Some(length * 2 / 3).filter(|&less| less > k)
    })
    .collect();
    lengths.reverse();

    let trials = (SAMPLED_REQUESTS / length).clamp(30, 5_000);
    let mut sums = vec![(0.0, 0.0); lengths.len()];
    for _ in 0..trials {
        let (mut layers, mut cost, mut served) =
            (Layers::holding(0..k as u32, chances.len()), 0.0, 0);
        for (&length, (sum, squares)) in lengths.iter().zip(&mut sums) {
            cost += (served..length)
                .filter(|_| layers.request(distribution.draw(&mut coin)))
                .count() as f64;
            (*sum, *squares, served) = (*sum + cost, *squares + cost * cost, length);
        }
    }
    let prefix = |(&length, &(sum, squares)): (&usize, &(f64, f64))| {
        let (count, opt) = (trials as f64, sum / trials as f64);
        let margin = Z_95 * ((squares - sum * opt).max(0.0) / (count - 1.0) / count).sqrt();
        PrefixCosts { length, best: best_deterministic(&chances, k, length), opt, margin }
    };
    let phase_counts = if is_classic { phase_counts(k, &mut coin) } else { Vec::new() };
    Yao { prefixes: lengths.iter().zip(&sums).map(prefix).collect(), trials, phase_counts }
}

/// A fixed number of phases, since a fixed number of requests would cut the last one short.
fn phase_counts(k: usize, coin: &mut Coin) -> Vec<u32> {
    const PHASES: u32 = 20_000;
    let (mut phases, mut counts, mut length) = (Phases::from_empty(k, k + 1), Vec::new(), 0);
    while phases.phase() <= PHASES {
        let phase = phases.phase();
        phases.request(coin.below(k as u32 + 1));
        if phases.phase() > phase {
            counts.resize(counts.len().max(length + 1), 0);
            counts[length] += 1;
            length = 0;
        }
        length += 1;
    }
    counts
}

impl Yao {
    pub fn mean_phase(&self) -> Option<f64> {
        let count: f64 = self.phase_counts.iter().copied().map(f64::from).sum();
        let lengths = self
            .phase_counts
            .iter()
            .enumerate()
            .map(|(length, &count)| length as f64 * f64::from(count));
        (count > 0.0).then(|| lengths.sum::<f64>() / count)
    }
}
