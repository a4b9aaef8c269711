//! How long a sweep would take, so that one too large is refused before it starts.

use super::plan::Batch;
use super::{Source, Sweep};
use crate::algorithm::{Algorithm, Setting, online_min};
use crate::error::{Error, Result, counted, grouped};
use crate::simulation::limits;
use crate::space::SpaceKind;

/// A step is an arc of a flow, or as much other work. This many take a few minutes.
const MAX_WORK: f64 = 3e10;
const STEPS_PER_REQUEST: f64 = 3.0;
const STEPS_PER_SITE: f64 = 30.0;

impl Sweep {
    /// Refuses a sweep that is past a limit. Errors are placed at the setting to change.
    pub fn check(&self) -> Result<()> {
        let (space, k, length) = (self.space(), self.largest_k(), self.length());
        if self.is_cruel() && self.algorithms.iter().all(|algorithm| algorithm.is_opt()) {
            let cause = "the cruel workload needs an online algorithm to be cruel to";
            return Err(Error::new(cause, "Add one beside OPT").at("algorithms"));
        }
        if length > limits::MAX_REQUESTS {
            return Err(limits::too_many_requests(limits::MAX_REQUESTS).at("requests"));
        }
        if let (Source::Workload { pool, .. }, Some(most)) = (&self.source, space.most_points())
            && *pool > most
        {
            let cause = format!("this space holds at most {}", counted(most, "point"));
            return Err(Error::new(cause, "Use fewer").at("pages"));
        }
        let batches = self.batches();
        let mut largest = self.setting(k);
        if batches.last().is_some_and(|batch| self.has_one_hole(batch)) {
            largest.h = 1;
        }
        limits::check_flow(largest, length, &self.algorithms)
            .map_err(|error| error.at("requests"))?;
        let work: f64 = batches.iter().map(|batch| self.work(batch)).sum();
        if work > MAX_WORK {
            let cause = format!(
                "the whole sweep takes about {} billion steps, and the limit is {} billion",
                grouped(libm::ceil(work / 1e9) as u64),
                MAX_WORK / 1e9,
            );
            let remedy = "Use fewer requests, values of k, trials or algorithms";
            return Err(Error::new(cause, remedy).at("requests"));
        }
        Ok(())
    }

    fn setting(&self, k: usize) -> Setting {
        let h = self.hs.last().copied().unwrap_or(k);
        Setting { space: self.space(), k, h, points: self.site_count(k) }
    }

    /// Roughly the steps that `batch` takes, and never 0.
    pub(super) fn work(&self, batch: &Batch) -> f64 {
        let setting = self.setting(batch.largest_k());
        let (space, n, sites) = (setting.space, self.length() as f64, setting.points as f64);
        let pass = |k: usize| n * STEPS_PER_REQUEST + sites + k as f64;
        let run = |algorithm: &Algorithm, k: usize| {
            let scans = !space.is_cache() || *algorithm == online_min::ALGORITHM;
            let flow = limits::flow_work(
                Setting { k, ..setting },
                self.length(),
                std::slice::from_ref(algorithm),
            )
            .1;
            let once = pass(k) + flow as f64 + if scans { n * k as f64 } else { 0.0 };
            once * f64::from(self.trials_of(algorithm))
        };
        let online = batch.algorithms.iter().filter(|algorithm| !algorithm.is_opt());
        let online: f64 = online.flat_map(|one| batch.ks.iter().map(move |&k| run(one, k))).sum();
        let flow = match self.has_one_hole(batch) {
            true => n * sites,
            false => limits::flow_work(setting, self.length(), &[]).0 as f64,
        };
        let optimum = flow + pass(setting.k) * (batch.ks.len() * self.hs.len().max(1)) as f64;
        let table = if space == SpaceKind::Matrix { sites * sites * sites / 10.0 } else { 0.0 };
        let sequence = pass(setting.k) + sites * STEPS_PER_SITE + table;
        let trials = f64::from(self.trials_in(batch));
        let optima = if self.varies_by_trial(batch.victim) { trials } else { 1.0 };
        online + optimum * optima + sequence * trials
    }
}
