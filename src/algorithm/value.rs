//! An algorithm as a value: one from the registry, or one made at run time.

use std::fmt;
use std::panic::{RefUnwindSafe, UnwindSafe};
use std::sync::Arc;

use super::bound::{Bound, Setting};
use super::family::Family;
use super::policy::{CacheSetup, Policy};
use super::strategy::{ServerRule, ServerSetup, ServerStory, Strategy};
use super::table::{Table, TablePlayer};
use crate::space::SpaceKind;

/// A paging or k-server algorithm: a built-in one from [`find`](Self::find), or your own from
/// [`of_policy`](Self::of_policy) or [`of_strategy`](Self::of_strategy). It is cheap to clone.
#[derive(Clone)]
pub struct Algorithm(Origin, Option<Arc<Table>>);

#[derive(Clone)]
enum Origin {
    BuiltIn(&'static Definition),
    Custom(Arc<Custom>),
}

/// What the menus, the command line and the tests know of a built-in algorithm.
pub struct Definition {
    pub id: &'static str,
    pub name: &'static str,
    /// The name spelt out, or a few words that say what it is.
    pub full_name: &'static str,
    pub family: Family,
    /// The rule, as the end of a sentence that starts with its name.
    pub summary: &'static str,
    /// `0xRRGGBB`, of middling lightness so that it shows in both themes.
    pub colour: u32,
    pub coins: Coins,
    pub bound: fn(Setting) -> Bound,
    /// How it runs a cache, if it does.
    pub policy: Option<fn(CacheSetup) -> Box<dyn Policy>>,
    /// How it moves servers, if it does.
    pub servers: Option<ServerRule>,
}

/// Whether an algorithm is randomised, and how its expected cost is found.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Coins {
    None,
    Sampled,
    /// It evicts a uniformly random unmarked page, so the phases give its exact expectation.
    AmongUnmarked,
}

/// A user's own algorithm. No bound is known for it.
pub struct Custom {
    pub id: String,
    pub summary: String,
    pub colour: u32,
    pub coins: Coins,
    pub factory: Factory,
    /// None for one that was written in Rust.
    pub rule: Option<RuleSource>,
}

/// The text of a rule, and what its runs will cost.
#[derive(PartialEq)]
pub struct RuleSource {
    pub text: String,
    /// The most passes over the slots or servers that one request takes.
    pub steps: usize,
    pub reads_work: bool,
    pub reads_predicted: bool,
}

type NewPolicy = dyn Fn(CacheSetup) -> Box<dyn Policy> + Send + Sync;
type NewStrategy = dyn Fn(ServerSetup) -> Box<dyn Strategy> + Send + Sync;
type Explain = dyn Fn(&ServerStory) -> String + Send + Sync;

/// Makes the fresh state for one run.
pub enum Factory {
    Cache(Box<NewPolicy>),
    Servers { new: Box<NewStrategy>, explain: Box<Explain> },
}

impl Algorithm {
    pub(crate) const fn built_in(definition: &'static Definition) -> Self {
        Self(Origin::BuiltIn(definition), None)
    }

    pub(crate) fn custom(custom: Custom) -> Self {
        Self(Origin::Custom(Arc::new(custom)), None)
    }

    /// The same algorithm, which now plays from `table` and has its ratio. It stays equal to this one.
    pub(crate) fn with_table(&self, table: Arc<Table>) -> Self {
        Self(self.0.clone(), Some(table))
    }

    pub(crate) fn table(&self) -> Option<&Arc<Table>> {
        self.1.as_ref()
    }

    /// Its name in scenario files, reports and the command line, such as `lru`.
    pub fn id(&self) -> &str {
        match &self.0 {
            Origin::BuiltIn(definition) => definition.id,
            Origin::Custom(custom) => &custom.id,
        }
    }

    pub(crate) fn name(&self) -> &str {
        match &self.0 {
            Origin::BuiltIn(definition) => definition.name,
            Origin::Custom(custom) => &custom.id,
        }
    }

    pub(crate) fn full_name(&self) -> &str {
        match &self.0 {
            Origin::BuiltIn(definition) => definition.full_name,
            Origin::Custom(_) => "",
        }
    }

    pub(crate) fn family(&self) -> Family {
        match &self.0 {
            Origin::BuiltIn(definition) => definition.family,
            Origin::Custom(_) => Family::Own,
        }
    }

    pub(crate) fn summary(&self) -> &str {
        match &self.0 {
            Origin::BuiltIn(definition) => definition.summary,
            Origin::Custom(custom) => &custom.summary,
        }
    }

    pub(crate) fn colour(&self) -> u32 {
        match &self.0 {
            Origin::BuiltIn(definition) => definition.colour,
            Origin::Custom(custom) => custom.colour,
        }
    }

    pub(crate) fn rule(&self) -> Option<&RuleSource> {
        match &self.0 {
            Origin::BuiltIn(_) => None,
            Origin::Custom(custom) => custom.rule.as_ref(),
        }
    }

    fn coins(&self) -> Coins {
        match &self.0 {
            Origin::BuiltIn(definition) => definition.coins,
            Origin::Custom(custom) => custom.coins,
        }
    }

    pub(crate) fn is_randomised(&self) -> bool {
        self.coins() != Coins::None
    }

    /// Whether it is randomised, and its expected cost on `space` needs no sampling.
    pub(crate) fn has_exact_expectation(&self, space: SpaceKind) -> bool {
        self.evicts_any_unmarked_page() && space == SpaceKind::Paging
    }

    pub(crate) fn evicts_any_unmarked_page(&self) -> bool {
        self.coins() == Coins::AmongUnmarked
    }

    pub(crate) fn bound(&self, setting: Setting) -> Bound {
        if let Some(table) = self.table() {
            return Bound::new("Best’s ratio", table.ratio);
        }
        match &self.0 {
            Origin::BuiltIn(definition) => (definition.bound)(setting).or_trivial(setting),
            Origin::Custom(_) => Bound::UNKNOWN,
        }
    }

    pub(crate) fn runs_a_cache(&self) -> bool {
        match &self.0 {
            Origin::BuiltIn(definition) => definition.policy.is_some(),
            Origin::Custom(custom) => matches!(custom.factory, Factory::Cache(_)),
        }
    }

    pub(crate) fn moves_servers(&self) -> bool {
        match &self.0 {
            Origin::BuiltIn(definition) => definition.servers.is_some(),
            Origin::Custom(_) => !self.runs_a_cache(),
        }
    }

    pub(crate) fn needs_tree(&self) -> bool {
        matches!(self.0, Origin::BuiltIn(Definition { servers: Some(rule), .. }) if rule.needs_tree)
    }

    /// None unless it runs a cache online.
    pub(crate) fn new_policy(&self, setup: CacheSetup) -> Option<Box<dyn Policy>> {
        if self.1.is_some() {
            return Some(Box::new(TablePlayer::new(self.1.clone(), setup.k, setup.coin)));
        }
        match &self.0 {
            Origin::BuiltIn(definition) => definition.policy.map(|new| new(setup)),
            Origin::Custom(custom) => match &custom.factory {
                Factory::Cache(new) => Some(new(setup)),
                Factory::Servers { .. } => None,
            },
        }
    }

    /// None unless it moves servers online.
    pub(crate) fn new_strategy(&self, setup: ServerSetup) -> Option<Box<dyn Strategy>> {
        if self.1.is_some() {
            return Some(Box::new(TablePlayer::new(self.1.clone(), setup.start.len(), setup.coin)));
        }
        match &self.0 {
            Origin::BuiltIn(definition) => {
                definition.servers.as_ref().map(|rule| (rule.new)(setup))
            }
            Origin::Custom(custom) => match &custom.factory {
                Factory::Servers { new, .. } => Some(new(setup)),
                Factory::Cache(_) => None,
            },
        }
    }

    /// Why a recorded step happened, in a sentence. None unless it moves servers online.
    pub(crate) fn explain_move(&self, story: &ServerStory) -> Option<String> {
        match &self.0 {
            Origin::BuiltIn(definition) => {
                definition.servers.as_ref().map(|rule| (rule.explain)(story))
            }
            Origin::Custom(custom) => match &custom.factory {
                Factory::Servers { explain, .. } => Some(explain(story)),
                Factory::Cache(_) => None,
            },
        }
    }
}

/// Rules are equal if their names and texts are. Any others that were made separately differ.
impl PartialEq for Algorithm {
    fn eq(&self, other: &Self) -> bool {
        match (&self.0, &other.0) {
            (Origin::BuiltIn(own), Origin::BuiltIn(other)) => own.id == other.id,
            (Origin::Custom(own), Origin::Custom(other)) => {
                Arc::ptr_eq(own, other)
                    || (own.rule.is_some() && own.rule == other.rule && own.id == other.id)
            }
            _ => false,
        }
    }
}

impl fmt::Debug for Algorithm {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.id())
    }
}

// A factory is only ever called, so a panic in one run leaves nothing half changed for the next.
// Without these, `Scenario` and `Report` could not cross `catch_unwind`.
impl UnwindSafe for Algorithm {}
impl RefUnwindSafe for Algorithm {}
