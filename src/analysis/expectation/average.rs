//! The figures over all coins, and how they were found.

use serde::{Deserialize, Serialize};

use super::Expectation;
use crate::simulation::Problem;
use crate::space::{Place, number};

/// Chances are kept only while the requests times the pages or points are at most this.
const MAX_CHANCES: usize = 2_000_000;

#[derive(Clone, Copy, PartialEq)]
pub enum Detail {
    Total,
    /// The figures after each request.
    EachStep,
    /// Those, and each page's or point's chance of being covered.
    Chances,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Average {
    pub cost: f64,
    pub faults: f64,
    /// Half the width of each 95% interval, or 0 where the figures are exact.
    pub cost_margin: f64,
    pub faults_margin: f64,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Averages {
    /// How many runs they are the means of. None if they are exact.
    pub trials: Option<u32>,
    /// After 0, 1, 2, … requests, or only after the last.
    pub after: Vec<Average>,
    /// The pages or points whose chances are kept, in order.
    pub sites: Vec<Place>,
    /// For each step, each site's chance of being covered.
    pub chances: Vec<f32>,
}

impl Averages {
    /// All zero, with room for the `detail` wanted.
    pub(super) fn blank(problem: &Problem, detail: Detail) -> Self {
        if detail == Detail::Total {
            return Self { after: vec![Average::default()], ..Self::default() };
        }
        let steps = problem.request_count() + 1;
        let mut sites: Vec<Place> = match problem {
            _ if detail != Detail::Chances => Vec::new(),
            _ if steps.saturating_mul(problem.site_count()) > MAX_CHANCES => Vec::new(),
            Problem::Cache(problem) => (0..problem.names.len() as u32).map(Place::node).collect(),
            Problem::Servers(problem) => [&problem.start[..], &problem.requests].concat(),
        };
        sites.sort_unstable();
        sites.dedup();
        let chances = vec![0.0; steps * sites.len()];
        Self { trials: None, after: vec![Average::default(); steps], sites, chances }
    }

    /// The exact figures. None if the `expectation` gives up on the way.
    pub fn following(
        problem: &Problem,
        expectation: &mut dyn Expectation,
        detail: Detail,
    ) -> Option<Self> {
        let (mut averages, mut sum) = (Self::blank(problem, detail), Average::default());
        let (count, width) = (problem.request_count(), averages.sites.len());
        for step in 0..=count {
            if let Some(index) = step.checked_sub(1) {
                let paid = expectation.serve(problem.request(index))?;
                sum.cost += paid.cost;
                sum.faults += paid.faults;
            }
            averages.after[if detail == Detail::Total { 0 } else { step }] = sum;
            let row = &mut averages.chances[step * width..];
            for (chance, &site) in row.iter_mut().zip(&averages.sites) {
                *chance = expectation.chance_at(site) as f32;
            }
        }
        Some(averages)
    }

    pub fn total(&self) -> Average {
        self.after.last().copied().unwrap_or_default()
    }

    /// Each site's chance of being covered after `step` requests.
    pub fn chances_at(&self, step: usize) -> impl Iterator<Item = (Place, f64)> {
        let row = &self.chances[step * self.sites.len()..];
        self.sites.iter().zip(row).map(|(&site, &chance)| (site, chance.into()))
    }

    /// One of its figures, such as “26.4” or “26.4 ± 0.3”.
    pub fn written(&self, value: f64, margin: f64) -> String {
        if self.trials.is_none() {
            return number::rounded(value);
        }
        if margin == 0.0 {
            return format!("{} ± 0", number::rounded(value));
        }
        // The margin is rounded up to one digit, and the mean has no more places than that.
        let places = (-libm::log10(margin).floor()).clamp(0.0, 9.0);
        let unit = libm::pow(10.0, -places);
        let (margin, places) = ((margin / unit).ceil() * unit, places as usize);
        format!("{value:.places$} ± {margin:.places$}")
    }
}
