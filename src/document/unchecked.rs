//! The checks that turn a file's or a link's fields into a scenario.

use std::rc::Rc;

use super::options::OptionsDraft;
use super::predictions::{UncheckedPredictions, usual_algorithms};
use super::rules::Rules;
use crate::algorithm::{Algorithm, Options};
use crate::error::{Error, Result};
use crate::simulation::{CacheProblem, DEFAULT_SEED, Problem, Scenario, ServerProblem, limits};
use crate::space::{Length, Metric, Names, Page, SpaceKind, UNIT, Weights};
use crate::text::field::within;
use crate::text::sequence::Sequence;
use crate::trace::PageTable;
use crate::wording::{counted, quoted};

pub enum Space {
    Paging,
    /// Pages that are not listed weigh `otherwise`, or are refused if that is None.
    Weighted {
        listed: Vec<(String, Length)>,
        otherwise: Option<Length>,
    },
    Metric(Rc<Metric>),
}

impl Space {
    pub fn kind(&self) -> SpaceKind {
        match self {
            Self::Paging => SpaceKind::Paging,
            Self::Weighted { .. } => SpaceKind::Weighted,
            Self::Metric(metric) => metric.kind(),
        }
    }
}

/// Fields that have been read, but not checked against each other.
pub struct Unchecked<'a> {
    pub space: Space,
    pub k: u64,
    pub h: Option<u64>,
    pub seed: Option<u64>,
    pub options: OptionsDraft,
    pub start: Sequence<'a>,
    pub start_marked: bool,
    pub requests: Sequence<'a>,
    pub algorithms: Sequence<'a>,
    pub predictions: UncheckedPredictions<'a>,
    /// A page hides the settings that no algorithm reads, so a mistake in them must not stop it.
    pub is_on_a_page: bool,
}

/// The algorithms named, each once, or if there are none the usual ones and the rules for `space`.
pub fn algorithms(
    ids: &Sequence,
    rules: &Rules,
    space: SpaceKind,
    has_predictions: bool,
) -> Result<Vec<Algorithm>> {
    // A mistake in a rule is placed in its text, and not in this list.
    ids.iter()
        .filter_map(|id| rules.position(id))
        .try_for_each(|index| rules.compile(index).map(drop))?;
    let mut algorithms = Vec::new();
    let add = |id: &str| {
        let algorithm = rules.find(id)?;
        algorithm.check_runs_on(space)?;
        if !algorithms.contains(&algorithm) {
            algorithms.push(algorithm);
        }
        Ok(())
    };
    ids.resolve(add).map_err(within("algorithms"))?;
    if algorithms.is_empty() {
        algorithms = usual_algorithms(space, has_predictions);
        algorithms
            .extend(rules.compile_all()?.into_iter().filter(|own| own.obstacle(space).is_none()));
    }
    Ok(algorithms)
}

/// A trace's numbers as requests on a line, with the `k` servers at their default start.
/// It is for a sweep, which checks its own size.
pub fn on_a_line(requests: &[Page], pages: &PageTable, k: u64) -> Result<Scenario> {
    let words = Sequence::of_words(requests.iter().map(|&page| pages.name(page).into()).collect());
    Unchecked { k, ..Unchecked::of(Space::Metric(Rc::new(Metric::Line)), words) }
        .to_scenario_of_any_size(&Rules::default())
}

impl<'a> Unchecked<'a> {
    /// One server, and the defaults for all else.
    pub fn of(space: Space, requests: Sequence<'a>) -> Self {
        let (start, algorithms, predictions) = Default::default();
        Self {
            space,
            k: 1,
            h: None,
            seed: None,
            options: OptionsDraft::default(),
            start,
            start_marked: false,
            requests,
            algorithms,
            predictions,
            is_on_a_page: false,
        }
    }

    pub fn into_scenario(self) -> Result<Scenario> {
        self.into_scenario_with(&Rules::default())
    }

    pub fn into_scenario_with(self, rules: &Rules) -> Result<Scenario> {
        let mut scenario = self.to_scenario_of_any_size(rules)?;
        if self.algorithms.is_empty()
            && limits::check_with(&scenario, &scenario.algorithms).is_err()
        {
            scenario
                .algorithms
                .retain(|one| one.rule().is_some() || !limits::uses_work_function(one));
        }
        limits::check(&scenario).map_err(within("requests"))?;
        Ok(scenario)
    }

    fn to_scenario_of_any_size(&self, rules: &Rules) -> Result<Scenario> {
        let kind = self.space.kind();
        let k = limits::check_k(kind, self.k).map_err(within("k"))?;
        let h = limits::check_h(self.h.unwrap_or(self.k), k).map_err(within("h"))?;
        self.check_start_size(k).map_err(within("start"))?;
        let mut problem = match &self.space {
            Space::Metric(metric) => Problem::Servers(self.server_problem(metric, k)?),
            _ => Problem::Cache(self.cache_problem()?),
        };
        let algorithms = algorithms(&self.algorithms, rules, kind, self.predictions.is_given())?;
        *problem.options_mut() = match self.is_on_a_page {
            true => self.options.over(Options::default(), &algorithms)?,
            false => self.options.over(Options::default(), Algorithm::all_for(kind))?,
        };
        match self.predictions.check(kind, k, self.requests.len()) {
            Ok(predictions) => *problem.predictions_mut() = predictions,
            Err(_) if self.is_on_a_page && !algorithms.iter().any(Algorithm::takes_predictions) => {
            }
            Err(error) => return Err(error),
        }
        Ok(Scenario { k, h, seed: self.seed.unwrap_or(DEFAULT_SEED), algorithms, problem })
    }

    fn check_start_size(&self, k: usize) -> Result<()> {
        let given = self.start.len();
        if given == 0 || given == k {
            return Ok(());
        }
        let noun = if self.space.kind().is_cache() { "page" } else { "point" };
        Err(Error::new(
            format!("it has {}, but k is {k}", counted(given, noun)),
            format!(
                "List exactly {}, set k to {given}, or leave the start empty",
                counted(k, noun)
            ),
        ))
    }

    fn server_problem(&self, metric: &Rc<Metric>, k: usize) -> Result<ServerProblem> {
        let start = self.start.resolve(|word| metric.locate(word)).map_err(within("start"))?;
        let start = if start.is_empty() { metric.default_start(k) } else { start };
        let requests =
            self.requests.resolve(|word| metric.locate(word)).map_err(within("requests"))?;
        Ok(ServerProblem::new(Rc::clone(metric), start, requests))
    }

    fn cache_problem(&self) -> Result<CacheProblem> {
        let (listed, otherwise) = match &self.space {
            Space::Weighted { listed, otherwise } => (&listed[..], *otherwise),
            _ => (&[][..], Some(UNIT)),
        };
        let names = Names::distinct(listed.iter().map(|(name, _)| name.as_str()));
        let mut names = names.map_err(within("weights"))?;
        let mut page = |word: &str| match (names.find(word), otherwise) {
            (Some(page), _) => Ok(page),
            (None, Some(_)) => Ok(names.intern(word)),
            (None, None) => Err(Error::new(
                format!("the page {} has no weight", quoted(word)),
                "Add it to the weights, or check its spelling",
            )),
        };
        Names::distinct(self.start.iter()).map_err(within("start"))?;
        let start = self.start.resolve(&mut page).map_err(within("start"))?;
        let requests = Rc::new(self.requests.resolve(&mut page).map_err(within("requests"))?);
        let weights = match self.space {
            Space::Paging => Weights::default(),
            _ => {
                let all =
                    listed.iter().map(|&(_, weight)| weight).chain(otherwise.into_iter().cycle());
                Weights::new(all.take(names.len()).collect())
            }
        };
        let paging = CacheProblem::paging(Rc::new(names), requests);
        Ok(CacheProblem { weights, start, start_marked: self.start_marked, ..paging })
    }
}
