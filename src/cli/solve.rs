//! `kserver-lab solve`.

use serde_json::{Value, json};

use super::Format;
use super::progress::Progress;
use crate::adversary::{Arena, MAX_STATES, Ratio, Solution, solve};
use crate::document::arena_draft::ArenaDraft;
use crate::document::json;
use crate::error::{Result, counted, grouped};
use crate::report::table::Table;
use crate::space::{SpaceKind, number};
use crate::text::sequence;

#[derive(clap::Args)]
#[command(after_help = "Examples:
  kserver-lab solve --algorithm marker --k 3 --pages 5
  kserver-lab solve --algorithm dc --k 2 --line 0,1,3")]
pub struct Arguments {
    /// lru, fifo, fwf, clock, lifo, mru or marker for paging; dc, greedy or wfa for servers
    #[arg(long, value_name = "ID")]
    algorithm: String,
    /// The number of slots or servers
    #[arg(long, short)]
    k: String,
    /// How many pages there are [default: k + 1]
    #[arg(long, value_name = "COUNT", group = "space")]
    pages: Option<String>,
    /// Points on a line, at whole distances; the servers start on the first k
    #[arg(long, value_name = "POINTS", group = "space", allow_hyphen_values = true)]
    line: Option<String>,
    /// The edges of a tree, as in 'a b 1;b c 2'; the servers start on the first k nodes named
    #[arg(long, value_name = "EDGES", group = "space")]
    tree: Option<String>,
    /// How to print the results
    #[arg(long, value_enum, default_value_t)]
    format: Format,
}

pub fn execute(arguments: &Arguments) -> Result<String> {
    let [pages, line, edges] = [&arguments.pages, &arguments.line, &arguments.tree]
        .map(|text| text.clone().unwrap_or_default());
    let (algorithm, k) = (arguments.algorithm.clone(), arguments.k.clone());
    let arena =
        ArenaDraft { algorithm, k, pages, line, edges, ..ArenaDraft::default() }.to_arena()?;
    let mut progress = Progress::start();
    let Solution { ratio, prefix, cycle, states } = solve(&arena, MAX_STATES, &mut |states| {
        progress.show(|| format!("{} states", grouped(states)))
    })?;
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
            let sites = counted(
                arena.sites().len(),
                if arena.kind().is_cache() { "page" } else { "point" },
            );
            format!(
                "{} with k = {} on {sites}: {}\n\nratio   {ratio}{decimal}\nprefix  {}\ncycle   {}\n",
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
        SpaceKind::Line => json::from_length(arena.place(site).offset),
        _ => arena.label(site).into(),
    };
    sites.iter().map(request).collect()
}
