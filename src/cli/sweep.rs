//! `kserver-lab sweep`.

use std::io::{self, Write};
use std::path::{Path, PathBuf};

use clap::{ArgGroup, ValueEnum};

use super::progress::Progress;
use super::{input, options, rule, trace};
use crate::adversary::Workload;
use crate::algorithm::{Algorithm, REGISTRY};
use crate::document::sweep_draft::{DEFAULT_LENGTH, DEFAULT_SIZES, DEFAULT_TRIALS, SweepDraft};
use crate::error::{Error, Result};
use crate::library::cores;
use crate::plot::{Chart, Scale, TraceCharts, ratio_chart};
use crate::report::sweep::sweep_table;
use crate::simulation::Scenario;
use crate::space::SpaceKind;
use crate::sweep::{Row, anomaly_notes};

#[derive(clap::Args)]
#[command(group = ArgGroup::new("source").required(true), allow_negative_numbers = true)]
#[command(after_help = "Example:
  kserver-lab sweep --workload uniform --k 2..32 --algorithms marker,lru --format svg > ratio.svg
  kserver-lab sweep --trace gcc.trace.gz --page-size 1024 --k 1..256 --algorithms lru,opt")]
pub struct Arguments {
    #[arg(long, group = "source", value_name = "ID")]
    #[arg(help = format!("The requests to generate: {}", Workload::ALL.map(Workload::id).join(", ")))]
    workload: Option<String>,
    /// Sweep the sequence of a scenario file; - reads standard input
    #[arg(long, group = "source", value_name = "FILE", conflicts_with_all = ["space", "requests", "pages"])]
    scenario: Option<PathBuf>,
    /// Sweep a list, a table or a trace in a known format, packed or not; - reads standard input
    #[arg(long, group = "source", value_name = "FILE", conflicts_with = "pages")]
    trace: Option<PathBuf>,
    #[arg(long, short, value_name = "SIZES")]
    #[arg(help = format!(
        "A size such as 8, an inclusive range such as 2..32, or a list such as 4,16,64 [default: {DEFAULT_SIZES}]"
    ))]
    k: Option<String>,
    /// OPT's servers, written like --k or as 1..k; only one of the two may vary [default: k]
    #[arg(long, value_name = "SIZES")]
    h: Option<String>,
    #[arg(long, value_name = "IDS")]
    #[arg(help = format!("With commas between: {}", algorithm_ids()))]
    algorithms: Option<String>,
    /// A rule of your own, such as "evict most age", to run beside the algorithms; repeat it for several
    #[arg(long = "rule", value_name = "FILE")]
    rules: Vec<PathBuf>,
    #[arg(long, value_name = "ID")]
    #[arg(help = format!(
        "{} [default: paging, or line if the algorithms move servers]",
        SpaceKind::ALL.map(SpaceKind::id).join(", ")
    ))]
    space: Option<String>,
    #[arg(long, value_name = "N")]
    #[arg(help = format!("The length of each sequence [default: {DEFAULT_LENGTH}, or less if that is too slow], or how much of a trace to read [default: all]"))]
    requests: Option<String>,
    #[arg(long, value_name = "N")]
    #[arg(help = format!("Runs to average, where there is sampling [default: {DEFAULT_TRIALS}]"))]
    trials: Option<String>,
    /// How many pages or points zipf draws from [default: 10000 in paging, else 50]
    #[arg(long, value_name = "N")]
    pages: Option<String>,
    /// The seed of the sequences and the coins [default: 1]
    #[arg(long, value_name = "N")]
    seed: Option<String>,
    #[command(flatten)]
    options: options::Arguments,
    /// For algorithms that take predictions: perfect, noisy:LEVEL, reversed or popu [default: perfect]
    #[arg(long, value_name = "ID")]
    predictor: Option<String>,
    /// Vary the predictor's noise or λ, at one k
    #[arg(long, value_name = "noise|lambda", conflicts_with_all = ["trace", "predictor"])]
    against: Option<String>,
    /// How to print the results
    #[arg(long, value_enum, default_value_t)]
    format: Format,
    #[command(flatten)]
    reading: trace::Arguments,
}

#[derive(Clone, Copy, Default, ValueEnum)]
enum Format {
    #[default]
    Table,
    Json,
    Csv,
    Svg,
}

impl Format {
    fn write(self, rows: &[Row], notes: &[String], chart: impl FnOnce() -> Chart) -> String {
        match self {
            Self::Table => sweep_table(rows).to_text(notes),
            Self::Json => sweep_table(rows).to_json(),
            Self::Csv => sweep_table(rows).to_csv(),
            Self::Svg => chart().to_svg(),
        }
    }
}

fn algorithm_ids() -> String {
    REGISTRY.iter().map(|algorithm| algorithm.id()).collect::<Vec<_>>().join(", ")
}

impl Arguments {
    /// `own` is the scenario to sweep, if there is one.
    fn draft(&self, own: Option<&Scenario>) -> Result<SweepDraft> {
        let text = |option: &Option<String>| option.clone().unwrap_or_default();
        let rules = rule::read(&self.rules)?;
        let mut draft = SweepDraft {
            rules: rules.write(),
            workload: text(&self.workload),
            space: text(&self.space),
            k: text(&self.k),
            h: text(&self.h),
            algorithms: text(&self.algorithms),
            requests: text(&self.requests),
            trials: text(&self.trials),
            pages: text(&self.pages),
            seed: text(&self.seed),
            options: self.options.draft()?,
            predictor: text(&self.predictor),
            against: text(&self.against),
        };
        let are_listed = draft.algorithm_ids().next().is_some();
        for (name, _) in &rules.0 {
            draft.algorithms += &format!(",{name}");
        }
        if !rules.0.is_empty() && !are_listed {
            let usual = match own {
                Some(own) => own.algorithms.clone(),
                None => Algorithm::defaults_for(draft.kind()?),
            };
            let ids: Vec<_> = usual.iter().map(Algorithm::id).collect();
            draft.algorithms.insert_str(0, &ids.join(","));
        }
        Ok(draft)
    }
}

pub fn execute(arguments: &Arguments) -> Result<String> {
    let scenario = arguments.scenario.as_deref().map(input::scenario).transpose()?;
    let draft = arguments.draft(scenario.as_ref())?;
    let named = draft.kind().and_then(|space| draft.algorithms_on(space));
    if draft.has_predictions()
        && named.is_ok_and(|named| !named.iter().any(Algorithm::takes_predictions))
    {
        let cause = "no algorithm here takes predictions";
        let remedy = "Use blind-oracle, predictive-marker or follow-leader, or lambda-dc on a line";
        return Err(Error::new(cause, remedy).at("algorithms"));
    }
    let own = match &arguments.trace {
        Some(path) if draft.kind()? == SpaceKind::Paging => {
            return of_pages(arguments, &draft, path);
        }
        Some(path) => Some(arguments.reading.on_a_line(path, &draft)?),
        None => scenario,
    };
    let sweep = draft.to_sweep(own)?;
    if arguments.pages.is_some() && sweep.workload() != Some(Workload::Zipf) {
        let cause = "only zipf has a pool of pages; the other workloads use k+1 or k+2";
        return Err(Error::new(cause, "Leave it out, or use --workload zipf").at("pages"));
    }
    if !matches!(arguments.format, Format::Table) {
        // A table has them among its notes. The results matter more than a note that cannot be written.
        sweep.reductions.iter().for_each(|note| drop(writeln!(io::stderr(), "{note}")));
    }
    let (mut rows, mut progress) = (Vec::new(), Progress::start());
    sweep.run(cores(), &mut |share, row| {
        progress.show_share(share);
        rows.extend(row);
    })?;
    sweep.sort(&mut rows);
    Ok(arguments
        .format
        .write(&rows, &sweep.notes(&rows), || ratio_chart(&sweep, &rows, Scale::Log)))
}

fn of_pages(arguments: &Arguments, draft: &SweepDraft, path: &Path) -> Result<String> {
    let (sweep, mut rows, requests) = arguments.reading.sweep_pages(path, draft)?;
    sweep.sort(&mut rows);
    let notes = [sweep.notes(&rows), anomaly_notes(&rows, &sweep.algorithms)].concat();
    let (x, y) = (None, None);
    let charts = TraceCharts { rows: &rows, algorithms: &sweep.algorithms, requests, x, y };
    Ok(arguments.format.write(&rows, &notes, || charts.ratios()))
}
