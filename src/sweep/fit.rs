//! Bringing a sweep within the limits: a default gives way, and a typed value is refused with the
//! largest that would run.

use super::plan::{Source, Sweep};
use super::work::MAX_TRIALS;
use crate::adversary::MAX_ZIPF_PAGES;
use crate::error::{Error, Result};
use crate::simulation::limits::{self, largest};
use crate::wording::{counted, grouped};

/// A default that must give way shrinks to this many steps, which take seconds.
const COMFORTABLE_WORK: f64 = 1e9;
/// Comfort takes a default no lower than these.
const SHORT_LENGTH: usize = 100;
const FEW_SIZES: usize = 3;

/// A setting that makes a sweep larger.
#[derive(Clone, Copy, PartialEq)]
pub enum Dial {
    Length,
    /// How many of the values of k are kept.
    Sizes,
    Trials,
    Pool,
    /// It is never turned, but as a default it can lose WFA.
    Algorithms,
}

impl Sweep {
    /// The sweep as it will run, where the user has set only the `typed` dials.
    pub fn fitted(self, typed: &[Dial]) -> Result<Self> {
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
        let dials = [Dial::Length, Dial::Sizes, Dial::Trials, Dial::Pool];
        let is_open = |dial: &Dial| typed.contains(dial) && !(is_own && *dial == Dial::Length);
        let wrong_field = dials.into_iter().filter(|dial| dial.field() == error.field());
        let runs = |sweep: &Self| sweep.steps().is_ok() || sweep.least(typed).steps().is_ok();
        for dial in wrong_field.chain(dials).filter(is_open) {
            if let Some(value) = self.largest(dial, &runs) {
                return Err(error.offering(dial.field(), self.turned(dial, value).text_of(dial)));
            }
        }
        let first = self.largest(Dial::Length, &runs).filter(|_| is_own);
        Err(first.into_iter().fold(error, Error::allowing_first))
    }

    fn shrunk(&self, typed: &[Dial]) -> Option<Self> {
        let (dial, floor) = self.loose_dial();
        let takes = |most: f64| move |sweep: &Self| sweep.steps().is_ok_and(|steps| steps <= most);
        let smaller = |sweep: &Self| {
            if sweep.steps().is_ok() && !sweep.is_needlessly_slow() {
                return Some(sweep.clone());
            }
            let most = sweep.largest(dial, &takes(f64::MAX)).filter(|_| !typed.contains(&dial))?;
            let comfortable = sweep.largest(dial, &takes(COMFORTABLE_WORK)).unwrap_or(0);
            let mut sweep = sweep.turned(dial, two_digits(comfortable.max(floor).min(most)));
            sweep.cuts.push(match dial {
                Dial::Length => format!(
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

    /// Predictions on a line take a flow for every run, so there a length gives way before the limit.
    fn is_needlessly_slow(&self) -> bool {
        self.workload().is_some()
            && limits::predictions_takes_flow(self.space(), &self.algorithms)
            && self.steps().is_ok_and(|steps| steps > COMFORTABLE_WORK)
    }

    /// The default that gives way, and how far it does so for comfort.
    fn loose_dial(&self) -> (Dial, usize) {
        if self.workload().is_some() {
            (Dial::Length, SHORT_LENGTH)
        } else {
            (Dial::Sizes, FEW_SIZES)
        }
    }

    /// With every default as small as it would go.
    fn least(&self, typed: &[Dial]) -> Self {
        let sweep = self.without_default_wfa(typed).unwrap_or_else(|| self.clone());
        match self.loose_dial().0 {
            dial if typed.contains(&dial) => sweep,
            dial => sweep.turned(dial, dial.least(self)),
        }
    }

    /// A workload keeps it, since its length can give way instead.
    fn without_default_wfa(&self, typed: &[Dial]) -> Option<Self> {
        let mut sweep = self.clone();
        sweep.algorithms.retain(|algorithm| !limits::uses_work_function(algorithm));
        sweep.cuts.push(limits::WITHOUT_WFA.to_owned());
        let is_default = self.workload().is_none() && !typed.contains(&Dial::Algorithms);
        (is_default && sweep.algorithms.len() < self.algorithms.len()).then_some(sweep)
    }

    /// The largest value for `dial`, up to its own, at which the sweep `fits`.
    fn largest(&self, dial: Dial, fits: &dyn Fn(&Self) -> bool) -> Option<usize> {
        let most = match (dial, &self.source) {
            (Dial::Length, _) => self.length().min(limits::MAX_REQUESTS),
            (Dial::Sizes, _) => self.ks.len(),
            (Dial::Trials, _) => self.trials.min(MAX_TRIALS) as usize,
            (Dial::Pool, Source::Workload { pool, .. }) => MAX_ZIPF_PAGES.min(*pool),
            _ => return None,
        };
        largest(dial.least(self), most, &|value| fits(&self.turned(dial, value)))
    }

    fn turned(&self, dial: Dial, value: usize) -> Self {
        let mut sweep = self.clone();
        match (dial, &mut sweep.source) {
            (Dial::Length, Source::Workload { length, .. }) => *length = value,
            (Dial::Length, Source::Own(problem)) => *problem = problem.first(value),
            (Dial::Sizes, _) => sweep.ks.truncate(value),
            (Dial::Trials, _) => sweep.trials = value as u32,
            (Dial::Pool, Source::Workload { pool, .. }) => *pool = value,
            _ => {}
        }
        sweep
    }

    /// As it would be typed.
    fn text_of(&self, dial: Dial) -> String {
        match (dial, &self.source) {
            (Dial::Sizes, _) => {
                let range = |run: &[usize]| match run {
                    [first, .., last] => format!("{first}..{last}"),
                    _ => run[0].to_string(),
                };
                self.ks.chunk_by(|k, next| k + 1 == *next).map(range).collect::<Vec<_>>().join(",")
            }
            (Dial::Trials, _) => self.trials.to_string(),
            (Dial::Pool, Source::Workload { pool, .. }) => pool.to_string(),
            _ => self.length().to_string(),
        }
    }
}

impl Dial {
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

fn two_digits(value: usize) -> usize {
    let unit = 10_usize.pow(value.max(10).ilog10() - 1);
    value / unit * unit
}
