//! An arena as the text of its settings, on the command line and on the page alike.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

#[cfg(feature = "front-end")]
use super::rules;
use super::settings_macro::settings;
use crate::adversary::{Arena, StandardSpace};
use crate::algorithm::Algorithm;
use crate::error::{Error, Result, counted};
use crate::simulation::{DEFAULT_SEED, limits};
use crate::space::{Metric, Place, SpaceKind, Tree};
use crate::text::field::{optional, whole_number, within};
use crate::text::sequence::Sequence;
use crate::text::space::parse_edges;

/// Marker's exact costs are in parts of lcm(1 … k), which fits 64 bits up to here.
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
        /// How many pages, or points of a standard space.
        pub pages: String,
        /// The points of a line.
        pub line: String,
        pub edges: String,
        pub seed: String,
    }
}

impl ArenaDraft {
    /// The space named, or else the one that the other fields imply.
    #[cfg(feature = "front-end")]
    pub fn kind(&self) -> Result<SpaceKind> {
        let moves_servers = rules::find(&self.rules, &self.algorithm)
            .is_ok_and(|found| found.obstacle(SpaceKind::Paging).is_some());
        Ok(match optional(&self.space, "space", SpaceKind::find)? {
            Some(kind) => kind,
            None if !self.edges.is_empty() => SpaceKind::Tree,
            None if !self.line.is_empty() || moves_servers => SpaceKind::Line,
            None => SpaceKind::Paging,
        })
    }

    pub fn default_k(kind: SpaceKind) -> usize {
        if kind.is_cache() { 3 } else { 2 }
    }

    #[cfg(feature = "front-end")]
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
        let space = match kind {
            SpaceKind::Line if !self.line.trim().is_empty() => {
                self.on_line(k).map_err(within("line"))?
            }
            SpaceKind::Tree if !self.edges.trim().is_empty() => {
                self.on_tree(k).map_err(within("edges"))?
            }
            _ => {
                let count = optional(&self.pages, "pages", whole_number)?.unwrap_or(k as u64 + 1);
                StandardSpace::new(kind, check_sites(count, k).map_err(within("pages"))?, k)?
            }
        };
        Ok(Arena {
            algorithm,
            k,
            seed: optional(&self.seed, "seed", whole_number)?.unwrap_or(DEFAULT_SEED),
            space,
        })
    }

    fn on_line(&self, k: usize) -> Result<StandardSpace> {
        let points = Sequence::parse_numbers(&self.line, MAX_ARENA_SITES)?
            .resolve(|word| Metric::Line.locate(word))?;
        if let Some(index) =
            (0..points.len()).find(|&index| points[..index].contains(&points[index]))
        {
            return Err(Error::new("this point is listed twice", "Remove it")
                .at(format!("item {}", index + 1)));
        }
        of_points(Metric::Line, points, k)
    }

    fn on_tree(&self, k: usize) -> Result<StandardSpace> {
        let tree = Tree::new(parse_edges(&self.edges)?)?;
        let nodes = (0..tree.names().len() as u32).map(Place::node).collect();
        of_points(Metric::Tree(tree), nodes, k)
    }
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
