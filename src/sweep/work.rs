//! How long a sweep would take, so that one too large is refused before it starts.

use super::plan::{Batch, Source, Sweep};
use crate::adversary::MAX_ZIPF_PAGES;
use crate::algorithm::{Setting, online_min};
use crate::error::{Error, Result};
use crate::simulation::{Problem, limits};
use crate::space::{Place, SpaceKind};
use crate::wording::{counted, grouped};

pub const MAX_TRIALS: u32 = 1_000;
/// A step is an arc of a flow, or as much other work. This many take a few minutes.
const MAX_WORK: f64 = 3e10;
const STEPS_PER_REQUEST: f64 = 3.0;
const RULE_STEPS_PER_STEP: f64 = 10.0;
const STEPS_PER_PREDICTION: f64 = 10.0;
const STEPS_PER_SITE: f64 = 30.0;

/// Roughly the steps that a batch takes.
pub(super) struct Work {
    /// Each of these is for one trial.
    pub sequence: f64,
    pub optimum: f64,
    pub online: Vec<f64>,
    /// Never 0.
    pub total: f64,
}

impl Sweep {
    /// The steps that it takes, unless it is past a limit. An error names the setting to change.
    pub(super) fn steps(&self) -> Result<f64> {
        self.check_ranges()?;
        let (length, mut steps) = (self.length(), 0.0);
        for batch in self.batches().iter().rev() {
            let mut setting = self.setting(batch.largest_k());
            if self.has_one_extra_site(batch) {
                setting.h = 1;
            }
            // WFA's table is largest at a middling k.
            let all = batch.algorithms.iter().any(limits::uses_work_function);
            for &k in batch.ks.iter().rev().take(if all { usize::MAX } else { 1 }) {
                let setting = Setting { k, h: setting.h.min(k), ..setting };
                limits::check_flow(setting, &self.start(k), length, batch.algorithms)
                    .map_err(|error| error.at("requests"))?;
            }
            steps += self.work(batch).total;
        }
        if steps > MAX_WORK {
            let cause = format!(
                "the whole sweep takes about {} billion steps, and the limit is {} billion",
                grouped(libm::ceil(steps / 1e9) as u64),
                grouped((MAX_WORK / 1e9) as u64),
            );
            let remedy = "Use fewer requests, values of k, trials or algorithms";
            return Err(Error::new(cause, remedy).at("requests"));
        }
        Ok(steps)
    }

    fn check_ranges(&self) -> Result<()> {
        let in_range = |field: &str, given: usize, least: usize, most: usize| {
            if (least..=most).contains(&given) {
                return Ok(());
            }
            let cause = if given < u32::MAX as usize { grouped(given) } else { "it".to_owned() };
            let remedy = format!("Use a number from {least} to {}", grouped(most));
            Err(Error::new(cause + " is out of range", remedy).at(field))
        };
        limits::check_k(self.space(), self.largest_k() as u64).map_err(|error| error.at("k"))?;
        in_range("trials", self.trials as usize, 1, MAX_TRIALS as usize)?;
        if self.is_cruel() && self.algorithms.iter().all(|algorithm| algorithm.is_opt()) {
            let cause = "the cruel workload needs an online algorithm to be cruel to";
            return Err(Error::new(cause, "Add one beside OPT").at("algorithms"));
        }
        let Source::Workload { pool, length, space, .. } = self.source else { return Ok(()) };
        in_range("requests", length, 0, limits::MAX_REQUESTS)?;
        match space.most_points() {
            Some(most) if pool > most => {
                let cause = format!("this space holds at most {}", counted(most, "point"));
                Err(Error::new(cause, "Use fewer").at("pages"))
            }
            _ => in_range("pages", pool, 2, MAX_ZIPF_PAGES),
        }
    }

    /// How many pieces can be measured at once, at least one, within `bytes` of memory.
    pub fn most_at_once(&self, bytes: u64) -> usize {
        const BYTES_PER_SITE: u64 = 120;
        let k = self.largest_k();
        let per_request = if self.has_flow() { 300 } else { 20 };
        let sites = (self.site_count(k) + k) as u64;
        let uses_table = self.algorithms.iter().any(limits::uses_work_function);
        let fixed = if uses_table { 40_000_000 } else { 4_000_000 };
        (bytes / (fixed + self.length() as u64 * per_request + sites * BYTES_PER_SITE)).max(1)
            as usize
    }

    pub(super) fn has_flow(&self) -> bool {
        self.space() != SpaceKind::Paging
    }

    fn setting(&self, k: usize) -> Setting {
        let h = self.hs.last().copied().unwrap_or(k);
        Setting { space: self.space(), k, h, points: self.site_count(k), options: self.options }
    }

    /// Stand-ins for the `k` starting places, which are equal exactly where the real ones are.
    fn start(&self, k: usize) -> Vec<Place> {
        match &self.source {
            _ if self.space().is_cache() => Vec::new(),
            Source::Own(Problem::Servers(own)) => {
                own.start.iter().copied().cycle().take(k).collect()
            }
            _ => (0..self.site_count(k) as u32).cycle().take(k).map(Place::node).collect(),
        }
    }

    pub(super) fn work(&self, batch: &Batch) -> Work {
        let setting = self.setting(batch.largest_k());
        let (space, n, sites) = (setting.space, self.length() as f64, setting.points as f64);
        let pass = |k: usize| n * STEPS_PER_REQUEST + sites + k as f64;
        let (mut online, mut total) = (Vec::new(), 0.0);
        for run in 0..batch.ks.len() * batch.algorithms.len() {
            let (k, algorithm) = batch.run(run);
            let mut steps = if algorithm.is_opt() { 0.0 } else { pass(k) };
            if steps > 0.0 && (!space.is_cache() || *algorithm == online_min::ALGORITHM) {
                steps += n * k as f64;
            }
            if algorithm.takes_predictions() {
                let flow = limits::flow_work(Setting { k, h: k, ..setting }, self.length(), &[]).0;
                steps += if space.is_cache() { n * STEPS_PER_PREDICTION } else { flow as f64 };
            }
            if let Some(rule) = algorithm.rule() {
                steps += n * sites.min(k as f64) * rule.steps as f64 / RULE_STEPS_PER_STEP;
            }
            if limits::uses_work_function(algorithm) {
                steps += limits::work_function_steps(setting, &self.start(k), self.length()) as f64;
            }
            total += steps * f64::from(self.trials_of(algorithm));
            online.push(steps);
        }
        let flow = match self.has_one_extra_site(batch) {
            true => n * sites,
            false => limits::flow_work(setting, self.length(), &[]).0 as f64,
        };
        let optimum = flow + pass(setting.k) * self.size_count(batch) as f64;
        let table = if matches!(space, SpaceKind::Matrix | SpaceKind::Graph) {
            sites * sites * sites / 10.0
        } else {
            0.0
        };
        let sequence = pass(setting.k) + sites * STEPS_PER_SITE + table;
        total += optimum * f64::from(self.trials_of_run(batch, 0));
        total += sequence * f64::from(self.trials_in(batch));
        Work { sequence, optimum, online, total }
    }
}
