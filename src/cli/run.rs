//! `kserver-lab run`.

use std::path::PathBuf;

use super::proof::Proofs;
use super::{Format, input};
use crate::error::{Error, Result};
use crate::report::run::{run, run_against};

#[derive(clap::Args)]
#[command(after_help = r#"Example:
  echo '{"version": 1, "space": {"kind": "paging"}, "k": 2, "requests": [1, 2, 3, 1, 2]}' | kserver-lab run -"#)]
pub struct Arguments {
    /// The scenario, in JSON; - reads standard input
    file: PathBuf,
    /// How to print the results
    #[arg(long, value_enum, default_value_t)]
    format: Format,
    /// Add each algorithm's proof, worked on this sequence; the JSON has every step of it
    #[arg(long)]
    proof: bool,
}

pub fn execute(arguments: &Arguments) -> Result<String> {
    if arguments.proof && matches!(arguments.format, Format::Csv) {
        let error = Error::new("a proof does not fit the columns of CSV", "Use --format json");
        return Err(error.at("--proof"));
    }
    let scenario = input::scenario(&arguments.file)?;
    let proofs = arguments.proof.then(|| Proofs::new(&scenario)).transpose()?;
    let report = match proofs.as_ref().and_then(|proofs| proofs.optimum) {
        Some(optimum) => run_against(&scenario, optimum),
        None => run(&scenario),
    };
    report.error().cloned().map_or(Ok(()), Err)?;
    Ok(match (arguments.format, proofs) {
        (Format::Table, None) => report.to_text(),
        (Format::Table, Some(proofs)) => report.to_text() + &proofs.to_text(),
        (Format::Json, None) => report.to_json(),
        (Format::Json, Some(proofs)) => {
            let mut value = report.to_value();
            proofs.add_to(&mut value);
            format!("{value:#}\n")
        }
        (Format::Csv, _) => report.table().to_csv(),
    })
}
