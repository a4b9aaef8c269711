//! Checks a run for a rule's run-time error. Moves and costs after one are arbitrary, so check
//! before reporting them.

use super::{Cache, Fleet, Problem, Tally};
use crate::algorithm::Algorithm;
use crate::error::Result;
use crate::space::Names;

impl Cache {
    pub fn check(&self) -> Result<()> {
        self.policy().failure(None).map_or(Ok(()), Err)
    }

    /// As `check`, with the pages named in the error.
    pub fn check_naming(&self, names: &Names) -> Result<()> {
        self.policy().failure(Some(names)).map_or(Ok(()), Err)
    }
}

impl Fleet {
    pub fn check(&self) -> Result<()> {
        self.strategy().failure().map_or(Ok(()), Err)
    }
}

impl Problem {
    /// As `tally`, for an algorithm that may be a rule.
    pub fn checked_tally(&self, algorithm: &Algorithm, size: usize, seed: u64) -> Result<Tally> {
        match self {
            Self::Cache(problem) => {
                let mut cache = problem.cache(algorithm, size, seed);
                let tally = cache.serve_all(&problem.requests);
                cache.check_naming(&problem.names).map(|()| tally)
            }
            Self::Servers(problem) => {
                let mut fleet = problem.fleet(algorithm, size, seed);
                let tally = fleet.serve_all(&problem.metric, &problem.requests);
                fleet.check().map(|()| tally)
            }
        }
    }
}
