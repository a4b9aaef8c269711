//! Algorithms against the chain of requests behind a lower bound, on ever longer sequences.

use super::estimate::Sample;
use super::row::Row;
use crate::adversary::Arena;
use crate::algorithm::Algorithm;
use crate::best::Chain;
use crate::error::Result;
use crate::random::Coin;
use crate::simulation::limits;
use crate::space::number;

/// How many requests are drawn in all, which sets the number of trials.
const SAMPLED_REQUESTS: usize = 200_000;
const SHORTEST: usize = 50;

/// A row for each algorithm at each length up to `length`. `report` gets the share that is done.
pub fn against_chain(
    arena: &Arena,
    chain: &Chain,
    algorithms: &[Algorithm],
    length: usize,
    report: &mut dyn FnMut(f64),
) -> Result<Vec<(usize, Row)>> {
    let (k, empty) = (arena.k, arena.space.empty());
    limits::check_flow(arena.setting(), empty.server_start(), length, algorithms)
        .map_err(|error| error.at("length"))?;
    let halved = |&length: &usize| Some(length / 2).filter(|&half| half >= SHORTEST);
    let mut lengths: Vec<_> = std::iter::successors(Some(length), halved).collect();
    lengths.reverse();
    let (trials, mut seeds) =
        ((SAMPLED_REQUESTS / length).clamp(5, 20), Coin::new(arena.seed, "trials"));
    let mut samples = vec![vec![Vec::new(); algorithms.len()]; lengths.len()];
    for trial in 0..trials {
        report(trial as f64 / trials as f64);
        let seed = seeds.bits();
        let places = chain.sample(empty.server_start(), length, seed);
        let sites: Vec<_> = places.into_iter().filter_map(|place| arena.site_at(place)).collect();
        for (&length, samples) in lengths.iter().zip(&mut samples) {
            let problem = arena.space.problem(sites[..length].to_vec());
            let opt_cost = arena.opt_cost(&problem);
            for (algorithm, samples) in algorithms.iter().zip(samples) {
                let tally =
                    problem.checked_tally(algorithm, k, seed).map_err(arena.on_requests(&sites))?;
                samples.push(Sample {
                    cost: number::to_f64(tally.cost),
                    faults: tally.faults.into(),
                    opt_cost,
                });
            }
        }
    }
    let rows = lengths.iter().zip(&samples).flat_map(|(&length, samples)| {
        algorithms
            .iter()
            .zip(samples)
            .map(move |(algorithm, own)| (length, Row::estimate(k, k, algorithm, own)))
    });
    Ok(rows.collect())
}
