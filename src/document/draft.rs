//! A scenario as the text in its fields, which is also what a link carries.
//!
//! A draft can hold any mistake, so what the user typed is never lost.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::addresses::AddressText;
use super::link::Link;
pub use super::lists::MAX_TYPED_REQUESTS;
use super::lists::{Lists, TypedLists};
use super::metrics::{self, MetricText};
use super::options::OptionsDraft;
use super::predictions::{UncheckedPredictions, words, written};
use super::rules::{self, Rules};
use super::settings::{Linked, settings};
use super::unchecked::{Space, Unchecked};
use crate::error::Result;
use crate::simulation::{Predictions, Predictor, Problem, Scenario};
use crate::space::{SpaceKind, UNIT};
pub use crate::text::field::flag;
use crate::text::field::{optional, whole_number, within};
use crate::text::sequence::{self, Sequence};
use crate::text::space;
use crate::text::unicode::composed;

const DEFAULT_K: u64 = 3;

settings! {
    /// Each field is empty for its default.
    #[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
    pub struct Draft {
        pub space: String,
        pub k: String,
        pub h: String,
        pub start: String,
        pub marked: String,
        pub requests: String,
        pub algorithms: String,
        /// As `Rules` writes them.
        pub rules: String,
        pub seed: String,
        /// Whether the requests are taken word for word.
        pub literal: String,
        pub predictions: String,
        pub predictor: String,
        pub weights: String,
        /// Where the nodes of a tree or a graph were put, written as `points` are. It changes only the picture.
        pub layout: String,
        ..addresses: AddressText,
        ..metric: MetricText,
        ..options: OptionsDraft,
    }
}

impl Draft {
    pub fn from_link(link: &Link) -> Self {
        let mut draft = Self::read(link);
        if draft.space.is_empty() && link.page == "servers" {
            draft.space = SpaceKind::Line.id().to_owned();
        }
        draft
    }

    /// A link to the page that animates it.
    pub fn to_link(&self) -> Link {
        let is_cache = self.kind().map_or(true, SpaceKind::is_cache);
        let mut link = Link::to(if is_cache { "paging" } else { "servers" });
        self.write(&mut link);
        link
    }

    pub fn kind(&self) -> Result<SpaceKind> {
        match self.space.as_str() {
            "" => Ok(SpaceKind::Paging),
            id => SpaceKind::find(id).map_err(within("space")),
        }
    }

    pub fn to_space(&self) -> Result<Space> {
        let kind = self.kind()?;
        Ok(match metrics::definition(kind) {
            Some(definition) => Space::Metric(Rc::new((definition.read)(&self.metric)?)),
            None if kind == SpaceKind::Paging => Space::Paging,
            None => {
                let listed = space::parse_weights(&self.weights).map_err(within("weights"))?;
                Space::Weighted { listed, otherwise: Some(UNIT) }
            }
        })
    }

    pub fn is_literal(&self) -> bool {
        flag(self.literal.trim()) == Ok(true)
    }

    /// Whether the typed requests are addresses, which fall into pages.
    pub fn has_addresses(&self) -> bool {
        self.addresses.is_used() && self.kind().is_ok_and(SpaceKind::is_cache)
    }

    pub fn lists(&self, space: &Space) -> Result<Lists<'_>> {
        let is_literal = optional(&self.literal, "literal", flag)?.unwrap_or(false);
        let k = whole_number(&self.k).ok();
        TypedLists {
            start: &self.start,
            requests: &self.requests,
            are_addresses: self.has_addresses(),
            k,
            is_literal,
        }
        .read(space)
    }

    pub fn to_scenario(&self) -> Result<Scenario> {
        let space = self.to_space()?;
        let Lists { start, mut requests, .. } = self.lists(&space)?;
        if self.has_addresses() {
            let pages = self.addresses.pages(&requests)?;
            requests = Sequence::of_words(pages.into_iter().map(Into::into).collect());
        }
        let implied_k = if start.is_empty() { DEFAULT_K } else { start.len() as u64 };
        Unchecked {
            space,
            k: optional(&self.k, "k", whole_number)?.unwrap_or(implied_k),
            h: optional(&self.h, "h", whole_number)?,
            seed: optional(&self.seed, "seed", whole_number)?,
            options: self.options.clone(),
            start,
            start_marked: optional(&self.marked, "marked", flag)?.unwrap_or(false),
            requests,
            algorithms: Sequence::of_words(self.algorithm_ids().map(Into::into).collect()),
            predictions: self.unchecked_predictions(),
            is_on_a_page: true,
        }
        .into_scenario_with(&Rules::read(&self.rules))
    }

    pub fn unchecked_predictions(&self) -> UncheckedPredictions<'_> {
        let words = words(&self.predictions);
        UncheckedPredictions {
            listed: (!words.is_empty()).then(|| Sequence::of_words(words)),
            predictor: self.predictor.clone(),
            has_lambda: self.options.has_lambda(),
        }
    }

    pub fn set_predictions(&mut self, predictions: &Predictions) {
        (self.predictor, self.predictions) = match predictions {
            Predictions::By(Predictor::Perfect) => Default::default(),
            Predictions::By(predictor) => (predictor.to_string(), String::new()),
            Predictions::Listed(listed) => (String::new(), written(listed)),
        };
    }

    pub fn algorithm_ids(&self) -> impl Iterator<Item = &str> {
        rules::ids(&self.algorithms, &self.rules)
    }

    pub fn from_scenario(scenario: &Scenario) -> Self {
        let Scenario { k, h, seed, algorithms, problem } = scenario;
        let kind = problem.kind();
        let mut draft = Self {
            space: if kind == SpaceKind::Paging { String::new() } else { kind.id().to_owned() },
            k: k.to_string(),
            h: if h == k { String::new() } else { h.to_string() },
            seed: seed.to_string(),
            algorithms: algorithms
                .iter()
                .map(|algorithm| algorithm.id())
                .collect::<Vec<_>>()
                .join(","),
            rules: rules::of(algorithms),
            options: OptionsDraft::of(problem.options()),
            requests: sequence::write(
                (0..problem.request_count()).map(|index| problem.request_label(index)),
            ),
            ..Self::default()
        };
        draft.set_predictions(problem.predictions());
        match problem {
            Problem::Cache(problem) => {
                draft.start =
                    sequence::write(problem.start.iter().map(|&page| problem.names.name(page)));
                if problem.start_marked {
                    draft.marked = "1".to_owned();
                }
                if problem.names.iter().any(|name| composed(name) != name) {
                    draft.literal = "1".to_owned();
                }
                if problem.weights.are_given() {
                    draft.weights = space::write_weights(problem.weighted_pages());
                }
            }
            Problem::Servers(problem) => {
                draft.start =
                    sequence::write(problem.start.iter().map(|&place| problem.metric.label(place)));
                metrics::writable(&problem.metric).write(&mut draft.metric);
            }
        }
        draft
    }
}
