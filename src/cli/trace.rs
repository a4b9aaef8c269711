//! `kserver-lab sweep --trace`.

use std::io::{self, Read, Write};
use std::path::Path;

use super::input;
use super::progress::Progress;
use crate::document::sweep_draft::{SweepDraft, largest_k};
use crate::document::unchecked;
use crate::error::{Error, Result};
use crate::library::cores;
use crate::simulation::{Scenario, limits};
use crate::space::SpaceKind;
use crate::sweep::{Curves, Row, Sweep};
use crate::trace::{self, Format, Options, Reading, Trace};

#[derive(clap::Args)]
#[command(next_help_heading = "Reading a trace (what is not given is detected)")]
#[group(id = "trace-settings", multiple = true, conflicts_with_all = ["workload", "scenario"])]
pub struct Arguments {
    /// Take the values as addresses in pages of this size, such as 4096 or 4K [default for address traces: 4096]
    #[arg(long, value_name = "BYTES")]
    page_size: Option<String>,
    /// A table's column, by name or by number from 1, or a field of JSON Lines
    #[arg(long, value_name = "NAME")]
    column: Option<String>,
    /// A column that makes each row a range: of bytes with --page-size, and otherwise of pages
    #[arg(long, value_name = "NAME")]
    length_column: Option<String>,
    /// A column that says how many times each row is requested
    #[arg(long, value_name = "NAME")]
    count_column: Option<String>,
    /// A column that names each row's volume; volumes share no pages
    #[arg(long, value_name = "NAME")]
    volume_column: Option<String>,
    /// What a start counts, such as 512 for sectors [default: 1]
    #[arg(long, value_name = "BYTES")]
    start_unit: Option<String>,
    /// What a length counts, such as 512 for sectors [default: 1]
    #[arg(long, value_name = "BYTES")]
    length_unit: Option<String>,
    /// Whether a table has a header
    #[arg(long, value_name = "yes|no")]
    header: Option<String>,
    /// Take the values as addresses written in this base
    #[arg(long, value_name = "2|10|16")]
    base: Option<String>,
    /// Which of a list's likely readings to take, as they are printed
    #[arg(long, value_name = "N")]
    reading: Option<String>,
    /// Split and skip nothing in a list, and let no quote in a table run over rows
    #[arg(long)]
    literal: bool,
    #[arg(long, value_name = "ID", help = Format::ALL.map(Format::id).join(", "))]
    trace_format: Option<String>,
}

impl Arguments {
    fn options(&self, draft: &SweepDraft) -> Result<Options> {
        let settings = [
            ("format", &self.trace_format),
            ("column", &self.column),
            ("length-column", &self.length_column),
            ("count-column", &self.count_column),
            ("volume-column", &self.volume_column),
            ("start-unit", &self.start_unit),
            ("length-unit", &self.length_unit),
            ("reading", &self.reading),
            ("header", &self.header),
            ("page-size", &self.page_size),
            ("base", &self.base),
        ];
        let mut options = Options::parse(
            &settings.map(|(key, text)| (key, text.as_deref().unwrap_or_default())),
        )?;
        options.set("requests", &draft.requests)?;
        Ok(Options { is_literal: self.literal, ..options })
    }

    /// The sweep that `draft` asks for, its rows, and the number of requests.
    pub fn sweep_pages(&self, path: &Path, draft: &SweepDraft) -> Result<(Sweep, Vec<Row>, usize)> {
        let sweep = draft.to_trace_sweep()?;
        let Trace { requests, pages } = read(path, &self.options(draft)?)?;
        let (mut rows, mut progress) = (Vec::new(), Progress::start());
        Curves::new(&requests, pages.len(), &sweep).on_threads(cores()).run(
            &mut |share, more| {
                progress.show_share(share);
                rows.extend(more);
            },
        )?;
        Ok((sweep, rows, requests.len()))
    }

    /// The file's numbers as requests on a line, with the servers where a scenario starts them.
    pub fn on_a_line(&self, path: &Path, draft: &SweepDraft) -> Result<Scenario> {
        if draft.kind()? != SpaceKind::Line {
            let remedy = "Use paging or line, or describe the space in a file for --scenario";
            return Err(Error::new("a trace holds only pages or numbers", remedy).at("space"));
        }
        let of_pages = [
            ("base", &self.base),
            ("page size", &self.page_size),
            ("volume column", &self.volume_column),
            ("start unit", &self.start_unit),
        ];
        if let Some((name, _)) = of_pages.into_iter().find(|(_, text)| text.is_some()) {
            return Err(Error::new("points on a line have no pages", "Leave it out").at(name));
        }
        let Trace { requests, pages } =
            read(path, &Options { coordinates: true, ..self.options(draft)? })?;
        let k = largest_k(&draft.k).min(limits::MAX_SERVERS as u64);
        if requests.len() > limits::MAX_FLOW_REQUESTS {
            return Err(limits::too_many_requests(limits::MAX_FLOW_REQUESTS).at(input::place(path)));
        }
        unchecked::on_a_line(&requests, &pages, k)
    }
}

/// Says on standard error how the file was read, so that a wrong reading does not go unseen.
fn read(path: &Path, options: &Options) -> Result<Trace> {
    let size = path.metadata().ok().map(|metadata| metadata.len());
    let mut source = Watched { source: input::open(path)?, bytes: 0, progress: Progress::start() };
    let (reading, trace) = trace::read(&mut source, size, options);
    drop(source);
    let trace = trace.map_err(|error| {
        advise(&reading, &error);
        error.at(input::place(path))
    })?;
    note(&format!("{}: {}", input::place(path), reading.summary(options.coordinates)));
    list_answers("It can also be read", &reading);
    if reading.is_interpreted && !options.is_literal {
        note("To take the text as it stands, add --literal.");
    }
    Ok(trace)
}

/// Says what else is known of a refused file, and which flags would get past the refusal.
fn advise(reading: &Reading, error: &Error) {
    let message = error.to_string();
    match message.contains("no requests") {
        true => reading.remarks().iter().for_each(|remark| note(remark)),
        false => reading.notes.iter().for_each(|remark| note(remark)),
    }
    list_answers("It can be read", reading);
    if reading.answers.is_empty() && message.contains("format") {
        note("The options are --column, --header, --trace-format and --page-size.");
    }
}

fn list_answers(opening: &str, reading: &Reading) {
    let flags = reading.answers.iter().map(|answer| match answer.setting.as_str() {
        "format" => format!("--trace-format {}", answer.value),
        "literal" => "--literal".to_owned(),
        setting if answer.value.contains(' ') => format!("--{setting} '{}'", answer.value),
        setting => format!("--{setting} {}", answer.value),
    });
    let flags: Vec<String> = flags.collect();
    let Some(width) = flags.iter().map(String::len).max() else { return };
    note(&format!(
        "{opening} with one of these flags, each shown with the requests that it gives:"
    ));
    for (flag, answer) in flags.iter().zip(&reading.answers) {
        note(&format!("  {flag:width$}  {}: {}", answer.label, answer.first_requests));
    }
}

fn note(text: &str) {
    // The results matter more than a note that cannot be written.
    let _ = writeln!(io::stderr(), "{text}");
}

struct Watched {
    source: Box<dyn Read>,
    bytes: u64,
    progress: Progress,
}

impl Read for Watched {
    fn read(&mut self, into: &mut [u8]) -> io::Result<usize> {
        let count = self
            .source
            .read(into)
            .map_err(|error| io::Error::new(error.kind(), input::unreadable(&error)))?;
        self.bytes += count as u64;
        self.progress.show(|| format!("{} MB read", self.bytes / 1_000_000));
        Ok(count)
    }
}
