//! What a sweep does for the algorithm `best`, which must be solved for each k.

use super::fit::Parameter;
use super::plan::{Source, Sweep};
use crate::adversary::StandardSpace;
use crate::algorithm::Algorithm;
use crate::best::{self, Instance};
use crate::error::Result;

impl Sweep {
    /// The space that the sweep runs on with `k` servers.
    pub fn best_instance(&self, k: usize) -> Result<Instance> {
        match &self.source {
            Source::Own(problem) => Instance::new(&self.resized(problem, k), &[], k),
            Source::Workload { space, .. } => {
                let space = StandardSpace::new(*space, self.site_count(k), k)?;
                Instance::new(space.empty(), space.points(), k)
            }
        }
    }

    /// `algorithm`, ready to run with `k` servers.
    pub fn prepared(&self, algorithm: &Algorithm, k: usize) -> Result<Algorithm> {
        best::prepared(algorithm, || self.best_instance(k))
    }

    /// The default sizes stop where `best` cannot be solved. Typed ones are refused there.
    pub fn within_reach_of_best(mut self, typed: &[Parameter]) -> Result<Self> {
        if !self.algorithms.iter().any(Algorithm::is_best) {
            return Ok(self);
        }
        for (index, &k) in self.ks.iter().enumerate() {
            let instance = self.best_instance(k).map_err(|error| error.at("algorithms"))?;
            if instance.fits() {
                continue;
            }
            if index == 0 {
                return Err(instance.too_large().at("algorithms"));
            }
            self.ks.truncate(index);
            if typed.contains(&Parameter::Sizes) {
                return Err(instance.too_large().offering("k", self.text_of(Parameter::Sizes)));
            }
            self.reductions.push(format!(
                "k stops at {}, as Best cannot be solved beyond that.",
                self.largest_k()
            ));
            break;
        }
        Ok(self)
    }
}
