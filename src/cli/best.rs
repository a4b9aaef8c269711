//! `kserver-lab solve --best`.

use serde_json::json;

use super::Format;
use super::progress::Progress;
use crate::adversary::Arena;
use crate::best::{self, Best, BestRatio};
use crate::error::{Error, Result};
use crate::report::table::{Cell, Table};
use crate::space::number;
use crate::wording::counted;

pub fn execute(arena: &Arena, format: Format, with_proof: bool) -> Result<String> {
    if with_proof && !matches!(format, Format::Json) {
        return Err(
            Error::new("the proof is written only as JSON", "Add --format json").at("--proof")
        );
    }
    if arena.h < arena.k {
        let cause = "the best ratio is found only against an OPT with as many servers";
        return Err(Error::new(cause, format!("Use h = {}", arena.k)).at("h"));
    }
    let mut progress = Progress::start();
    let (best, certificate) = best::prove(&arena.best_instance()?, &mut |so_far| {
        progress.show(|| format!("so far {so_far}"));
    })?;
    let (fraction, [lower, upper]) = (&best.ratio.fraction, best.ratio.ends());
    Ok(match format {
        Format::Json => {
            let mut value = json!({
                "ratio": fraction,
                "lower": lower,
                "upper": upper,
                "constant": constant(arena, &best),
                "deterministic": best.is_k_attained.then_some(arena.k),
                "memory": best.memory,
                "states": best.table.steps.len(),
            });
            if with_proof {
                value["certificate"] = certificate;
            }
            format!("{value}\n")
        }
        Format::Csv => {
            let ratio = fraction.as_deref().map_or(Cell::Absent, Cell::from);
            let row = vec![ratio, lower.as_str().into(), upper.as_str().into()];
            Table::new(&["ratio", "lower", "upper"], vec![row]).to_csv()
        }
        Format::Table => text(arena, &best),
    })
}

fn constant(arena: &Arena, Best { table, .. }: &Best) -> f64 {
    let servers: Vec<_> = arena
        .space
        .empty()
        .server_start()
        .iter()
        .filter_map(|&place| table.space.find(place))
        .collect();
    if servers.is_empty() { table.constant } else { table.constant_from(&servers) }
}

fn text(arena: &Arena, best: &Best) -> String {
    let BestRatio { fraction, upper: value, .. } = &best.ratio;
    let [lower, upper] = best.ratio.ends();
    let (ratio, verdict) = match fraction {
        Some(whole) if !whole.contains('/') => (whole.clone(), "The bounds meet"),
        Some(fraction) => (format!("{fraction} ≈ {value:.6}"), "The bounds meet"),
        None => {
            (format!("from {lower} to {upper}"), "The bounds did not meet, and are rounded outward")
        }
    };
    format!(
        "The best ratio with k = {} on {}: {}\n\nrandomised     {ratio}\ndeterministic  {}\n\n\
         {verdict}. Both were checked in exact fractions.\n\
         The algorithm “best” has the upper one, with an additive constant of {}.\n",
        arena.k,
        arena.counted_sites(),
        counted(best.table.steps.len(), "state"),
        best.deterministic(),
        number::rounded(constant(arena, best)),
    )
}
