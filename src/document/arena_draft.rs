//! An arena as the text of its settings, on the command line and on the page alike.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::metrics::{self, MetricText};
use super::options::OptionsDraft;
use super::rules;
use super::settings::settings;
use crate::adversary::{Arena, StandardSpace};
use crate::algorithm::Algorithm;
use crate::error::{Error, Result};
use crate::rule::limits::check_game;
use crate::simulation::{
    CacheProblem, DEFAULT_SEED, Predictions, Predictor, Problem, Scenario, limits,
};
use crate::space::{Circle, Metric, Names, Place, SpaceKind, Weights, number};
use crate::text::field::{optional, whole_number, within};
use crate::text::sequence::Sequence;
use crate::wording::counted;

/// Marker's exact costs have the denominator lcm(1 … k), which fits 64 bits up to here.
pub const MAX_ARENA_K: usize = 40;
pub const MAX_ARENA_SITES: usize = 48;

settings! {
    /// Each field is empty for its default.
    #[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
    pub struct ArenaDraft {
        pub algorithm: String,
        /// As `Rules` writes them.
        pub rules: String,
        pub space: String,
        pub k: String,
        pub h: String,
        /// How many pages, or points of a standard space.
        pub pages: String,
        /// The points of a line.
        pub line: String,
        /// The points of a circle.
        pub circle: String,
        /// One number for each page of a weighted cache.
        pub page_weights as "page-weights": String,
        pub seed: String,
        ..metric: MetricText,
        ..options: OptionsDraft,
    }
}

impl ArenaDraft {
    /// The space named, or else the one that the other fields imply.
    pub fn kind(&self) -> Result<SpaceKind> {
        let moves_servers = rules::find(&self.rules, &self.algorithm)
            .is_ok_and(|found| found.obstacle(SpaceKind::Paging).is_some());
        Ok(match optional(&self.space, "space", SpaceKind::find)? {
            Some(kind) => kind,
            None if !self.metric.edges.is_empty() => SpaceKind::Tree,
            None if !self.circle.is_empty() => SpaceKind::Circle,
            None if !self.metric.matrix.is_empty() => SpaceKind::Matrix,
            None if !self.metric.points.is_empty() => SpaceKind::Plane,
            None if !self.page_weights.is_empty() => SpaceKind::Weighted,
            None if !self.line.is_empty() || moves_servers => SpaceKind::Line,
            None => SpaceKind::Paging,
        })
    }

    pub fn default_k(kind: SpaceKind) -> usize {
        if kind.is_cache() { 3 } else { 2 }
    }

    pub fn to_arena(&self) -> Result<Arena> {
        let kind = self.kind()?;
        let algorithm = match self.algorithm.trim() {
            "" => Algorithm::defaults_for(kind).swap_remove(0),
            id => rules::find(&self.rules, id).map_err(within("algorithm"))?,
        };
        self.to_arena_of(algorithm, kind)
    }

    /// As `to_arena`, with these in place of its own fields.
    pub fn to_arena_of(&self, algorithm: Algorithm, kind: SpaceKind) -> Result<Arena> {
        self.arena(algorithm, kind, |k| self.to_space(kind, k))
    }

    /// The game on the space and start of a `scenario`, with its k and h unless others are typed.
    /// On a line or circle, the points are those that it starts on or requests.
    pub fn to_arena_in(&self, algorithm: Algorithm, scenario: &Scenario) -> Result<Arena> {
        let mut draft = self.clone();
        if draft.k.is_empty() {
            draft.k = scenario.k.to_string();
        }
        if draft.h.is_empty() && scenario.h < scenario.k {
            draft.h = scenario.h.to_string();
        }
        draft.arena(algorithm, scenario.problem.kind(), |k| {
            space_of(&scenario.problem, k).map_err(within("scenario"))
        })
    }

    fn arena(
        &self,
        algorithm: Algorithm,
        kind: SpaceKind,
        space: impl Fn(usize) -> Result<StandardSpace>,
    ) -> Result<Arena> {
        algorithm.check_runs_on(kind).map_err(within("algorithm"))?;
        if algorithm.is_opt() {
            return Err(Error::new(
                "OPT is the yardstick, and its ratio is 1",
                "Choose an online algorithm",
            )
            .at("algorithm"));
        }
        let k = optional(&self.k, "k", whole_number)?.unwrap_or(Self::default_k(kind) as u64);
        if k > MAX_ARENA_K as u64 {
            return Err(Error::new(
                format!("{k} is too large for a game"),
                format!("Use at most {MAX_ARENA_K}"),
            )
            .at("k"));
        }
        let k = limits::check_k(kind, k).map_err(within("k"))?;
        check_game(&algorithm, k).map_err(within("k"))?;
        let h = optional(&self.h, "h", whole_number)?.unwrap_or(k as u64);
        // An automatic adversary gives the reverse of the true predictions.
        let predictions = match algorithm.takes_predictions() {
            true => Predictions::By(Predictor::Reversed),
            false => Predictions::default(),
        };
        let (h, space) = (limits::check_h(h, k).map_err(within("h"))?, space(k)?);
        let options = self.options.over(space.empty().options(), [&algorithm])?;
        Ok(Arena {
            algorithm,
            k,
            h,
            space: space.with_options(options).with_predictions(predictions),
            seed: optional(&self.seed, "seed", whole_number)?.unwrap_or(DEFAULT_SEED),
        })
    }

    fn to_space(&self, kind: SpaceKind, k: usize) -> Result<StandardSpace> {
        let is_given = |text: &str| !text.trim().is_empty();
        let named =
            metrics::named_points(kind).filter(|named| is_given(self.metric.get(named.key)));
        if let (Some(definition), Some(named)) = (metrics::definition(kind), named) {
            return of_named((definition.read)(&self.metric)?, k).map_err(within(named.key.name));
        }
        match kind {
            SpaceKind::Line if is_given(&self.line) => {
                of_coordinates(Metric::Line, &self.line, k).map_err(within("line"))
            }
            SpaceKind::Circle if is_given(&self.circle) || is_given(&self.metric.length) => {
                let length = optional(&self.metric.length, "length", |text| {
                    number::parse_positive(text.trim())
                })?;
                let length = length.ok_or_else(|| {
                    Error::new("the circle has no length", "Give the distance all the way round")
                        .at("length")
                })?;
                let first = format!("0..{k}");
                let points = if is_given(&self.circle) { &self.circle } else { &first };
                of_coordinates(Metric::Circle(Circle { length }), points, k)
                    .map_err(within("circle"))
            }
            SpaceKind::Weighted if is_given(&self.page_weights) => {
                of_weights(&self.page_weights, k).map_err(within("page-weights"))
            }
            _ => {
                let count = optional(&self.pages, "pages", whole_number)?.unwrap_or(k as u64 + 1);
                StandardSpace::new(kind, check_sites(count, k).map_err(within("pages"))?, k)
            }
        }
    }
}

fn of_coordinates(metric: Metric, text: &str, k: usize) -> Result<StandardSpace> {
    let points =
        Sequence::parse_numbers(text, MAX_ARENA_SITES)?.resolve(|word| metric.locate(word))?;
    if let Some(index) = (0..points.len()).find(|&index| points[..index].contains(&points[index])) {
        return Err(
            Error::new("this point is listed twice", "Remove it").at(format!("item {}", index + 1))
        );
    }
    of_points(metric, points, k)
}

fn of_named(metric: Metric, k: usize) -> Result<StandardSpace> {
    let nodes = (0..metric.names().map_or(0, Names::len) as u32).map(Place::node).collect();
    of_points(metric, nodes, k)
}

fn of_weights(text: &str, k: usize) -> Result<StandardSpace> {
    let weights =
        Sequence::parse_numbers(text, MAX_ARENA_SITES)?.resolve(number::parse_positive)?;
    let names = Names::numbered(check_sites(weights.len() as u64, k)?);
    let paging = CacheProblem::paging(Rc::new(names), Rc::default());
    Ok(StandardSpace::of_cache(CacheProblem { weights: Weights::new(weights), ..paging }))
}

/// A start of another size than `k` is replaced by an empty cache, or by the first k points.
fn space_of(problem: &Problem, k: usize) -> Result<StandardSpace> {
    let problem = match problem {
        Problem::Cache(problem) => {
            check_sites(problem.names.len() as u64, k)?;
            let start = if problem.start.len() == k { problem.start.clone() } else { Vec::new() };
            let empty = CacheProblem { start, requests: Rc::default(), ..problem.clone() };
            return Ok(StandardSpace::of_cache(empty));
        }
        Problem::Servers(problem) => problem,
    };
    let mut points: Vec<Place> = match problem.metric.names() {
        Some(names) => (0..names.len() as u32).map(Place::node).collect(),
        None => [&problem.start[..], &problem.requests].concat(),
    };
    points.sort_unstable();
    points.dedup();
    check_sites(points.len() as u64, k)?;
    let start = if problem.start.len() == k { &problem.start } else { &points[..k] }.to_vec();
    Ok(StandardSpace::of_points(Rc::clone(&problem.metric), points, start)
        .with_options(problem.options))
}

fn of_points(metric: Metric, points: Vec<Place>, k: usize) -> Result<StandardSpace> {
    check_sites(points.len() as u64, k)?;
    let start = points[..k].to_vec();
    Ok(StandardSpace::of_points(Rc::new(metric), points, start))
}

pub fn check_sites(count: u64, k: usize) -> Result<usize> {
    let remedy = format!("Use from {} to {MAX_ARENA_SITES}, or change k", k + 1);
    match count {
        count if count > MAX_ARENA_SITES as u64 => {
            Err(Error::new(format!("{count} are too many for a game"), remedy))
        }
        count if count <= k as u64 => Err(Error::new(
            format!("k = {k} covers {}, so there is no game", counted(count as usize, "site")),
            remedy,
        )),
        count => Ok(count as usize),
    }
}
