//! Bringing a sweep within the limits. A default that is too large is reduced. A value that the user
//! typed is refused, and the error offers the largest that would run.

use super::plan::{Source, Sweep};
use super::work::MAX_TRIALS;
use crate::adversary::MAX_ZIPF_PAGES;
use crate::error::{Error, Result};
use crate::simulation::limits::{self, largest};
use crate::wording::{counted, grouped};

/// A default is reduced until the sweep takes this many steps, which is a few seconds.
const QUICK_WORK: f64 = 1e9;
/// A default goes below these only if the sweep would otherwise be refused.
const SHORT_LENGTH: usize = 100;
const FEW_SIZES: usize = 3;

/// A setting that makes a sweep larger.
#[derive(Clone, Copy, PartialEq)]
pub enum Parameter {
    Length,
    /// How many of the values of k are kept.
    Sizes,
    Trials,
    Pool,
    /// It has no size, but WFA can be dropped from the default list.
    Algorithms,
}

impl Sweep {
    /// The sweep as it will run, where the user has set only the `typed` parameters.
    pub fn fitted(self, typed: &[Parameter]) -> Result<Self> {
        self.check_predictions()?;
        let Err(error) = self.steps() else {
            return Ok(if self.is_needlessly_slow() {
                self.shrunk(typed).unwrap_or(self)
            } else {
                self
            });
        };
        if let Some(smaller) = self.shrunk(typed) {
            return Ok(smaller);
        }
        let is_own = self.workload().is_none();
        let parameters = [Parameter::Length, Parameter::Sizes, Parameter::Trials, Parameter::Pool];
        let is_adjustable = |parameter: &Parameter| {
            typed.contains(parameter) && !(is_own && *parameter == Parameter::Length)
        };
        let wrong_field =
            parameters.into_iter().filter(|parameter| parameter.field() == error.field());
        let runs = |sweep: &Self| sweep.steps().is_ok() || sweep.least(typed).steps().is_ok();
        for parameter in wrong_field.chain(parameters).filter(is_adjustable) {
            if let Some(value) = self.largest(parameter, &runs) {
                return Err(error.offering(
                    parameter.field(),
                    self.with_value(parameter, value).text_of(parameter),
                ));
            }
        }
        let first = self.largest(Parameter::Length, &runs).filter(|_| is_own);
        Err(first.into_iter().fold(error, Error::allowing_first))
    }

    fn shrunk(&self, typed: &[Parameter]) -> Option<Self> {
        let (parameter, floor) = self.reducible_default();
        let takes = |most: f64| move |sweep: &Self| sweep.steps().is_ok_and(|steps| steps <= most);
        let smaller = |sweep: &Self| {
            if sweep.steps().is_ok() && !sweep.is_needlessly_slow() {
                return Some(sweep.clone());
            }
            let most = sweep
                .largest(parameter, &takes(f64::MAX))
                .filter(|_| !typed.contains(&parameter))?;
            let quick = sweep.largest(parameter, &takes(QUICK_WORK)).unwrap_or(0);
            let mut sweep = sweep.with_value(parameter, two_digits(quick.max(floor).min(most)));
            sweep.reductions.push(match parameter {
                Parameter::Length => format!(
                    "Each sequence has {}, as the usual {} would take too long. Set a length for more.",
                    counted(sweep.length(), "request"),
                    grouped(self.length()),
                ),
                _ => format!(
                    "k stops at {}, as the usual {} would take too long on this sequence. Set k for more.",
                    sweep.largest_k(),
                    self.largest_k(),
                ),
            });
            Some(sweep)
        };
        smaller(self).or_else(|| smaller(&self.without_default_wfa(typed)?))
    }

    /// Predictions on a line take a flow for every run, so there the default length is reduced
    /// even within the limit.
    fn is_needlessly_slow(&self) -> bool {
        self.workload().is_some()
            && limits::predictions_takes_flow(self.space(), &self.algorithms)
            && self.steps().is_ok_and(|steps| steps > QUICK_WORK)
    }

    /// The default that can be reduced, and the least that it is reduced to for speed alone.
    fn reducible_default(&self) -> (Parameter, usize) {
        if self.workload().is_some() {
            (Parameter::Length, SHORT_LENGTH)
        } else {
            (Parameter::Sizes, FEW_SIZES)
        }
    }

    /// With every default as small as it would go.
    fn least(&self, typed: &[Parameter]) -> Self {
        let sweep = self.without_default_wfa(typed).unwrap_or_else(|| self.clone());
        match self.reducible_default().0 {
            parameter if typed.contains(&parameter) => sweep,
            parameter => sweep.with_value(parameter, parameter.least(self)),
        }
    }

    /// A workload keeps WFA, since its length can be reduced instead.
    fn without_default_wfa(&self, typed: &[Parameter]) -> Option<Self> {
        let mut sweep = self.clone();
        sweep.algorithms.retain(|algorithm| !limits::uses_work_function(algorithm));
        sweep.reductions.push(limits::WITHOUT_WFA.to_owned());
        let is_default = self.workload().is_none() && !typed.contains(&Parameter::Algorithms);
        (is_default && sweep.algorithms.len() < self.algorithms.len()).then_some(sweep)
    }

    /// The largest value for `parameter`, up to its own, at which the sweep `fits`.
    fn largest(&self, parameter: Parameter, fits: &dyn Fn(&Self) -> bool) -> Option<usize> {
        let most = match (parameter, &self.source) {
            (Parameter::Length, _) => self.length().min(limits::MAX_REQUESTS),
            (Parameter::Sizes, _) => self.ks.len(),
            (Parameter::Trials, _) => self.trials.min(MAX_TRIALS) as usize,
            (Parameter::Pool, Source::Workload { pool, .. }) => MAX_ZIPF_PAGES.min(*pool),
            _ => return None,
        };
        largest(parameter.least(self), most, &|value| fits(&self.with_value(parameter, value)))
    }

    fn with_value(&self, parameter: Parameter, value: usize) -> Self {
        let mut sweep = self.clone();
        match (parameter, &mut sweep.source) {
            (Parameter::Length, Source::Workload { length, .. }) => *length = value,
            (Parameter::Length, Source::Own(problem)) => *problem = problem.first(value),
            (Parameter::Sizes, _) => sweep.ks.truncate(value),
            (Parameter::Trials, _) => sweep.trials = value as u32,
            (Parameter::Pool, Source::Workload { pool, .. }) => *pool = value,
            _ => {}
        }
        sweep
    }

    /// As it would be typed.
    pub(super) fn text_of(&self, parameter: Parameter) -> String {
        match (parameter, &self.source) {
            (Parameter::Sizes, _) => {
                let range = |run: &[usize]| match run {
                    [first, .., last] => format!("{first}..{last}"),
                    _ => run[0].to_string(),
                };
                self.ks.chunk_by(|k, next| k + 1 == *next).map(range).collect::<Vec<_>>().join(",")
            }
            (Parameter::Trials, _) => self.trials.to_string(),
            (Parameter::Pool, Source::Workload { pool, .. }) => pool.to_string(),
            _ => self.length().to_string(),
        }
    }
}

impl Parameter {
    fn field(self) -> &'static str {
        match self {
            Self::Length => "requests",
            Self::Sizes => "k",
            Self::Trials => "trials",
            Self::Pool => "pages",
            Self::Algorithms => "algorithms",
        }
    }

    /// The least value that is worth running.
    fn least(self, sweep: &Sweep) -> usize {
        match self {
            Self::Length => sweep.length().min(10),
            Self::Pool => 2,
            _ => 1,
        }
    }
}

/// Rounds down to two significant digits.
fn two_digits(value: usize) -> usize {
    let unit = 10_usize.pow(value.max(10).ilog10() - 1);
    value / unit * unit
}
