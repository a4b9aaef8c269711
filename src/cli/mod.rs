//! The command line. Each command returns the text to print.

mod best;
mod input;
mod options;
mod progress;
mod proof;
mod rule;
mod run;
mod solve;
mod sweep;
mod trace;

use std::io::{self, ErrorKind, Write};
use std::process::ExitCode;

use clap::{Parser, Subcommand, ValueEnum};

const BAD_INPUT: u8 = 2;

/// Measure online algorithms for paging and the k-server problem against the offline optimum.
#[derive(Parser)]
#[command(name = "kserver-lab", version)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// Run a scenario file, and print each algorithm's cost, faults and ratio
    Run(run::Arguments),
    /// Measure costs and ratios over a range of k
    Sweep(Box<sweep::Arguments>),
    /// Compute the exact competitive ratio on a small space, and a sequence that attains it
    Solve(Box<solve::Arguments>),
}

#[derive(Clone, Copy, Default, ValueEnum)]
enum Format {
    #[default]
    Table,
    Json,
    Csv,
}

pub fn main() -> ExitCode {
    let output = match Arguments::parse().command {
        Command::Run(arguments) => run::execute(&arguments),
        Command::Sweep(arguments) => sweep::execute(&arguments),
        Command::Solve(arguments) => solve::execute(&arguments),
    };
    match output.map(|text| print(&text)) {
        Ok(Err(error)) if error.kind() != ErrorKind::BrokenPipe => {
            complain(&format!("the results could not be written: {error}"));
            ExitCode::FAILURE
        }
        Ok(_) => ExitCode::SUCCESS,
        Err(error) => {
            complain(&error.to_string());
            ExitCode::from(BAD_INPUT)
        }
    }
}

fn print(text: &str) -> io::Result<()> {
    let mut output = io::stdout().lock();
    output.write_all(text.as_bytes())?;
    output.flush()
}

fn complain(message: &str) {
    // With standard error closed too, the exit code is all that is left to tell.
    let _ = writeln!(io::stderr(), "error: {message}");
}
