//! What the property tests share: seeded generators of small problems, and brute force.

mod brute_force;
mod generators;
mod streams;

pub use brute_force::{WorkTable, brute_force_optimum};
pub use generators::{
    any_problem, any_server_problem, cache_problem, one_way_graph, paging_problem, server_problem,
    server_problem_in, tree_problem, weighted_problem,
};

use proptest::test_runner::{Config, RngSeed};

/// For `#![proptest_config(seeded(200))]`: the same `cases` on every run and every machine.
pub fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(1988), failure_persistence: None, ..Config::default() }
}
