//! A sweep as the text of its settings, on the command line and on the page alike.

use serde::{Deserialize, Serialize};

use super::options::OptionsDraft;
use super::predictions::UncheckedPredictions;
use super::rules::{self, Rules};
use super::unchecked::{self, Space, Unchecked};
use crate::adversary::Workload;
use crate::algorithm::Algorithm;
use crate::error::{Error, Result};
use crate::simulation::{DEFAULT_SEED, Predictions, Predictor, Scenario, limits};
use crate::space::SpaceKind;
use crate::sweep::{Against, Parameter, Source, Sweep};
use crate::text::field::{optional, whole_number, within};
use crate::text::sequence::Sequence;
use crate::wording::{grouped, quoted};

pub const DEFAULT_SIZES: &str = "2..32";
pub const DEFAULT_LENGTH: usize = 20_000;
pub const DEFAULT_TRIALS: usize = 5;
pub const MAX_SIZES: u64 = 10_000;

/// Each field is empty for its default.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct SweepDraft {
    pub workload: String,
    pub space: String,
    pub k: String,
    pub h: String,
    pub algorithms: String,
    /// As `Rules` writes them.
    pub rules: String,
    /// The length of a workload's sequence.
    pub requests: String,
    pub trials: String,
    pub pages: String,
    pub seed: String,
    pub options: OptionsDraft,
    pub predictor: String,
    /// What varies in place of k.
    pub against: String,
}

/// Zipf's pool. A flow slows with every further point, so only paging has a large one.
pub fn default_pool(space: SpaceKind) -> usize {
    if space == SpaceKind::Paging { 10_000 } else { 50 }
}

impl SweepDraft {
    /// Sweeps the `own` scenario's sequence if there is one, and takes its defaults from it.
    pub fn to_sweep(&self, own: Option<Scenario>) -> Result<Sweep> {
        let space = own.as_ref().map_or_else(|| self.kind(), |own| Ok(own.problem.kind()))?;
        let against = optional(&self.against, "against", Against::find)?.unwrap_or(Against::Size);
        let ks = match optional(&self.k, "k", sizes)? {
            Some(ks) => ks,
            None if against == Against::Size => sizes(DEFAULT_SIZES)?,
            None => vec![
                own.as_ref()
                    .filter(|own| own.k > 1)
                    .map_or(Against::default_k(space), |own| own.k as u64),
            ],
        };
        // Any other k past the limit is left to the sweep, which offers a range that would run.
        for &k in ks.iter().filter(|&&k| k == ks[0] || k > u32::MAX.into()) {
            limits::check_k(space, k).map_err(within("k"))?;
        }
        let ks: Vec<usize> = ks.into_iter().map(clamped).collect();
        let h = match self.h.trim() {
            "k" => String::new(),
            h => h.replace("..k", &format!("..{}", ks[0])),
        };
        let hs = optional(&h, "h", sizes)?.unwrap_or_default();
        if ks.len() > 1 && hs.len() > 1 {
            return Err(Error::new("k and h cannot both vary", "Give one value for k").at("h"));
        }
        let hs = hs.into_iter().map(|h| limits::check_h(h, ks[0]));
        let hs = hs.collect::<Result<_>>().map_err(within("h"))?;
        let algorithms = match &own {
            Some(own)
                if self.algorithm_ids().next().is_none() && !self.has_unread_predictions(own) =>
            {
                own.algorithms.clone()
            }
            Some(own) => self.algorithms_with(space, &own.algorithms)?,
            None => self.algorithms_on(space)?,
        };
        let usual = own.as_ref().map(|own| own.problem.options()).unwrap_or_default();
        let options = self.options.over(usual, &algorithms)?;
        let seed = optional(&self.seed, "seed", whole_number)?.or(own.as_ref().map(|own| own.seed));
        let omission =
            own.as_ref().filter(|own| own.algorithms == algorithms).and_then(limits::omission);
        let parameters = [
            (Parameter::Length, &self.requests),
            (Parameter::Sizes, &self.k),
            (Parameter::Trials, &self.trials),
            (Parameter::Pool, &self.pages),
            (Parameter::Algorithms, &self.algorithms),
        ];
        let is_typed = |&(parameter, text): &(Parameter, &String)| {
            !text.trim().is_empty()
                || (parameter == Parameter::Algorithms
                    && algorithms != Algorithm::defaults_for(space))
        };
        let typed: Vec<Parameter> =
            parameters.into_iter().filter(is_typed).map(|(parameter, _)| parameter).collect();
        let usual = own.as_ref().map(|own| own.problem.predictions().clone());
        let source = own.map_or_else(|| self.source(space), |own| Ok(Source::Own(own.problem)))?;
        let usual = usual.unwrap_or_else(|| match source {
            Source::Workload { workload: Workload::Cruel, .. } => {
                Predictions::By(Predictor::online(space))
            }
            _ => Predictions::default(),
        });
        let predictions = match algorithms.iter().any(Algorithm::takes_predictions) {
            true => self.predictions().over(usual, space)?,
            false => Predictions::default(),
        };
        let sweep = Sweep {
            source,
            predictions,
            against,
            ks,
            hs,
            algorithms,
            trials: count(&self.trials, "trials", DEFAULT_TRIALS)? as u32,
            seed: seed.unwrap_or(DEFAULT_SEED),
            options,
            reductions: omission.into_iter().map(str::to_owned).collect(),
        };
        sweep.within_reach_of_best(&typed)?.fitted(&typed)
    }

    /// The settings for `Curves`, which holds a trace's requests itself.
    pub fn to_trace_sweep(&self) -> Result<Sweep> {
        self.to_sweep(Some(Unchecked::of(Space::Paging, Sequence::default()).into_scenario()?))
    }

    fn predictions(&self) -> UncheckedPredictions<'_> {
        UncheckedPredictions {
            listed: None,
            predictor: self.predictor.clone(),
            has_lambda: self.options.has_lambda(),
        }
    }

    pub fn has_predictions(&self) -> bool {
        self.predictions().is_given() || !matches!(self.against.trim(), "" | "k")
    }

    /// Whether it gives predictions that none of the scenario's algorithms would read.
    fn has_unread_predictions(&self, own: &Scenario) -> bool {
        self.has_predictions() && !own.algorithms.iter().any(Algorithm::takes_predictions)
    }

    fn source(&self, space: SpaceKind) -> Result<Source> {
        let workload = optional(&self.workload, "workload", Workload::find)?;
        let workload = workload.unwrap_or(Workload::Uniform);
        let pages = if workload == Workload::Zipf { self.pages.as_str() } else { "" };
        Ok(Source::Workload {
            workload,
            space,
            length: count(&self.requests, "requests", DEFAULT_LENGTH)?,
            pool: count(pages, "pages", default_pool(space))?,
        })
    }

    pub fn algorithm_ids(&self) -> impl Iterator<Item = &str> {
        rules::ids(&self.algorithms, &self.rules)
    }

    pub fn algorithms_on(&self, space: SpaceKind) -> Result<Vec<Algorithm>> {
        self.algorithms_with(space, &[])
    }

    /// It may name the rules among `known` as well as its own, which come first.
    fn algorithms_with(&self, space: SpaceKind, known: &[Algorithm]) -> Result<Vec<Algorithm>> {
        let mut rules = Rules::read(&self.rules);
        rules.adopt(Rules::of(known));
        let ids = rules.ids(&self.algorithms).map(Into::into).collect();
        unchecked::algorithms(&Sequence::of_words(ids), &rules, space, self.has_predictions())
    }

    /// Paging unless it is given, or the algorithms named need servers and can all move them.
    pub fn kind(&self) -> Result<SpaceKind> {
        let runs_on = |space| self.algorithms_on(space).is_ok();
        let needs_line = !runs_on(SpaceKind::Paging) && runs_on(SpaceKind::Line);
        let names_lambda = self.options.has_lambda() || self.against.trim() == "lambda";
        let inferred = if needs_line || (names_lambda && runs_on(SpaceKind::Line)) {
            SpaceKind::Line
        } else {
            SpaceKind::Paging
        };
        Ok(optional(&self.space, "space", SpaceKind::find)?.unwrap_or(inferred))
    }
}

fn count(text: &str, field: &'static str, default: usize) -> Result<usize> {
    Ok(optional(text, field, whole_number)?.map_or(default, clamped))
}

/// Caps a number at one that is past every limit, and still fits wasm's 32 bits.
fn clamped(number: u64) -> usize {
    number.min(u32::MAX.into()) as usize
}

/// The largest of `sizes`, or of the default ones if the text is a mistake.
pub fn largest_k(text: &str) -> u64 {
    let sizes = sizes(text).or_else(|_| sizes(DEFAULT_SIZES));
    sizes.ok().and_then(|mut sizes| sizes.pop()).unwrap_or(1)
}

/// Reads `8`, an inclusive range `2..32`, or a list of either, into ascending distinct sizes.
pub fn sizes(text: &str) -> Result<Vec<u64>> {
    const REMEDY: &str =
        "Write a number such as 8, a range such as 2..32, or a list such as 4,16,64";
    let mut sizes = Vec::new();
    for item in text.split(',').map(str::trim).filter(|item| !item.is_empty()) {
        let (first, last) = item.split_once("..").unwrap_or((item, item));
        let (Ok(first), Ok(last)) = (whole_number(first), whole_number(last)) else {
            return Err(Error::new(format!("{} is not a size or a range", quoted(item)), REMEDY));
        };
        if first > last {
            let remedy = format!("Write {last}..{first}");
            return Err(Error::new(format!("the range {} runs backwards", quoted(item)), remedy));
        }
        if (last - first).saturating_add(sizes.len() as u64) >= MAX_SIZES {
            let cause = format!("there are more than {} values", grouped(MAX_SIZES));
            return Err(Error::new(cause, "Use a shorter range, or a list such as 10,100,1000"));
        }
        for size in first..=last {
            if let Err(place) = sizes.binary_search(&size) {
                sizes.insert(place, size);
            }
        }
    }
    if sizes.is_empty() { Err(Error::new("there is no value", REMEDY)) } else { Ok(sizes) }
}
