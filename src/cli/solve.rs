//! `kserver-lab solve`.

use std::path::PathBuf;

use serde_json::{Value, json};

use super::progress::Progress;
use super::{Format, input, options, rule};
use crate::adversary::{Arena, MAX_STATES, Ratio, Solution, solve};
use crate::algorithm::Algorithm;
use crate::document::arena_draft::ArenaDraft;
use crate::document::json;
use crate::document::metrics::MetricText;
use crate::error::{Error, Result};
use crate::report::table::Table;
use crate::simulation::Scenario;
use crate::space::{SpaceKind, number};
use crate::text::sequence;
use crate::wording::{counted, grouped};

#[derive(clap::Args)]
#[command(after_help = "Examples:
  kserver-lab solve --algorithm marker --k 3 --pages 5
  kserver-lab solve --algorithm lru --k 4 --h 2 --pages 6
  kserver-lab solve --algorithm dc --k 3 --line 0,1,5,12,30
  kserver-lab solve --algorithm wfa --k 2 --circle 0,1,3,5 --length 8
  kserver-lab solve --algorithm wfa --k 2 --graph 'a b;b c 2;c a' --directed
  kserver-lab solve --best --k 2 --line 0,1,10
  kserver-lab solve --algorithm greedy-dual --scenario weighted.json")]
pub struct Arguments {
    /// Marker, or a deterministic algorithm whose states close, such as lru, greedy-dual, dc or wfa
    #[arg(long, value_name = "ID", required_unless_present_any = ["scenario", "rule", "best"])]
    algorithm: Option<String>,
    /// A rule of your own, such as "evict most age", in place of --algorithm
    #[arg(long, value_name = "FILE", conflicts_with = "algorithm")]
    rule: Option<PathBuf>,
    /// The best ratio of any randomised algorithm on the space, in place of --algorithm
    #[arg(long, conflicts_with_all = ["algorithm", "rule"])]
    best: bool,
    /// With --best and --format json, add the certificates of both bounds
    #[arg(long, requires = "best", conflicts_with_all = ["algorithm", "rule"])]
    proof: bool,
    /// The number of slots or servers
    #[arg(long, short, required_unless_present = "scenario")]
    k: Option<String>,
    /// The number that OPT has [default: k]
    #[arg(long)]
    h: Option<String>,
    /// How many pages there are [default: k + 1]
    #[arg(long, value_name = "COUNT", group = "space")]
    pages: Option<String>,
    /// Points on a line; the servers start on the first k
    #[arg(long, value_name = "POINTS", group = "space", allow_hyphen_values = true)]
    line: Option<String>,
    /// The edges of a tree, as in 'a b 1;b c 2'; the servers start on the first k nodes named
    #[arg(long, value_name = "EDGES", group = "space")]
    tree: Option<String>,
    /// The edges of a graph, as in 'a b;b c 2;c a', where a missing length is 1; the servers start on the first k nodes named
    #[arg(long, value_name = "EDGES", group = "space")]
    graph: Option<String>,
    /// The graph's edges are one-way, from the first node to the second
    #[arg(long, requires = "graph", conflicts_with_all = ["pages", "line", "tree", "circle", "scenario"])]
    directed: bool,
    /// Points round a circle, from 0; the servers start on the first k
    #[arg(
        long,
        value_name = "POINTS",
        group = "space",
        requires = "length",
        allow_hyphen_values = true
    )]
    circle: Option<String>,
    /// The distance all the way round the circle
    #[arg(long, requires = "circle", conflicts_with_all = ["pages", "line", "tree", "graph", "scenario"])]
    length: Option<String>,
    /// A scenario, for its space, weights, start, k and h; - reads standard input
    #[arg(long, value_name = "FILE", group = "space")]
    scenario: Option<PathBuf>,
    #[command(flatten)]
    options: options::Arguments,
    /// How to print the results
    #[arg(long, value_enum, default_value_t)]
    format: Format,
}

impl Arguments {
    fn to_arena(&self) -> Result<Arena> {
        let [algorithm, k, h, pages, line, edges, circle, length] = [
            &self.algorithm.clone().or(self.best.then(|| "best".to_owned())),
            &self.k,
            &self.h,
            &self.pages,
            &self.line,
            &self.tree.clone().or(self.graph.clone()),
            &self.circle,
            &self.length,
        ]
        .map(|text| text.clone().unwrap_or_default());
        if self.graph.is_some() && edges.trim().is_empty() {
            return Err(
                Error::new("there are no edges", "List some, as in 'a b;b c;c a'").at("graph")
            );
        }
        let mut metric = MetricText { edges, length, ..MetricText::default() };
        metric.set_directed(self.directed);
        let rules = rule::read(self.rule.as_slice())?;
        let draft = ArenaDraft {
            algorithm: rules.0.first().map_or(algorithm, |(name, _)| name.clone()),
            rules: rules.write(),
            k,
            h,
            pages,
            line,
            circle,
            space: self.graph.as_ref().map_or("", |_| SpaceKind::Graph.id()).to_owned(),
            metric,
            options: self.options.draft()?,
            ..ArenaDraft::default()
        };
        let Some(path) = &self.scenario else { return draft.to_arena() };
        let scenario = input::scenario(path)?;
        let algorithm = match self.rule {
            Some(_) => rules.compile(0)?,
            None => chosen(&draft.algorithm, &scenario)?,
        };
        draft.to_arena_in(algorithm, &scenario)
    }
}

/// The algorithm with this `id`, or with none, the scenario's only online algorithm.
fn chosen(id: &str, scenario: &Scenario) -> Result<Algorithm> {
    let online: Vec<_> =
        scenario.algorithms.iter().filter(|algorithm| !algorithm.is_opt()).collect();
    match (online.iter().find(|algorithm| algorithm.id() == id), &online[..]) {
        (Some(&algorithm), _) => Ok(algorithm.clone()),
        _ if !id.is_empty() => Algorithm::find(id).map_err(|error| error.at("algorithm")),
        (_, [only]) => Ok((*only).clone()),
        _ => Err(Error::new(
            format!("it has {}", counted(online.len(), "online algorithm")),
            "Choose one with --algorithm",
        )
        .at("scenario")),
    }
}

pub fn execute(arguments: &Arguments) -> Result<String> {
    let arena = arguments.to_arena()?;
    if arena.algorithm.is_best() {
        return super::best::execute(&arena, arguments.format, arguments.proof);
    }
    let mut progress = Progress::start();
    let Solution { ratio, prefix, cycle, states } = solve(&arena, MAX_STATES, &mut |states| {
        progress.show(|| format!("{} states", grouped(states)))
    })
    .map_err(|error| error.or_try("search for bad sequences on the app’s Adversary page"))?;
    let written = |sites: &[u32]| sequence::write(sites.iter().map(|&site| arena.label(site)));
    Ok(match arguments.format {
        Format::Json => {
            let (prefix, cycle) = (requests(&arena, &prefix), requests(&arena, &cycle));
            format!(
                "{}\n",
                json!({"ratio": ratio.to_string(), "prefix": prefix, "cycle": cycle, "states": states})
            )
        }
        Format::Csv => {
            let row = [ratio.to_string(), written(&prefix), written(&cycle)]
                .map(|text| text.as_str().into());
            Table::new(&["ratio", "prefix", "cycle"], vec![row.into()]).to_csv()
        }
        Format::Table => {
            let decimal = match (ratio, ratio.value()) {
                (Ratio::Fraction(_, 2..), Some(value)) => format!(" ≈ {}", number::rounded(value)),
                _ => String::new(),
            };
            let sites = arena.counted_sites();
            let smaller =
                if arena.h < arena.k { format!(" against h = {}", arena.h) } else { String::new() };
            format!(
                "{} with k = {}{smaller} on {sites}: {}\n\nratio   {ratio}{decimal}\nprefix  {}\ncycle   {}\n",
                arena.algorithm.name(),
                arena.k,
                counted(states, "state"),
                written(&prefix),
                written(&cycle),
            )
        }
    })
}

/// As a scenario file has them.
fn requests(arena: &Arena, sites: &[u32]) -> Value {
    let request = |&site: &u32| match arena.kind() {
        SpaceKind::Line | SpaceKind::Circle => json::from_length(arena.place(site).offset),
        _ => arena.label(site).into(),
    };
    sites.iter().map(request).collect()
}
