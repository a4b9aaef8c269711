//! `kserver-lab sweep --trace`.

use std::io::{self, Read, Write};
use std::path::Path;
use std::rc::Rc;

use super::input;
use super::progress::Progress;
use crate::document::sweep_draft::{SweepDraft, largest_k};
use crate::document::unchecked;
use crate::error::{Error, Result, counted};
use crate::simulation::{Scenario, limits};
use crate::space::SpaceKind;
use crate::sweep::{Curves, Row, Sweep};
use crate::trace::{self, Options, Trace};

#[derive(clap::Args)]
#[command(next_help_heading = "Reading a trace (what is not given is detected)")]
#[group(id = "reading", multiple = true, conflicts_with_all = ["workload", "scenario"])]
pub struct Arguments {
    /// Take the values as addresses in pages of this size, such as 4096 or 4K [default for address traces: 4096]
    #[arg(long, value_name = "BYTES")]
    page_size: Option<String>,
    /// A table's column, by name or by number from 1
    #[arg(long, value_name = "NAME")]
    column: Option<String>,
    /// Whether a table has a header
    #[arg(long, value_name = "yes|no")]
    header: Option<String>,
    /// list, table (CSV or TSV), addresses or oracle (libCacheSim's oracleGeneral)
    #[arg(long, value_name = "ID")]
    trace_format: Option<String>,
}

impl Arguments {
    fn options(&self) -> Result<Options> {
        let text = |option: &'_ Option<String>| option.clone().unwrap_or_default();
        Options::parse(
            &text(&self.trace_format),
            &text(&self.column),
            &text(&self.header),
            &text(&self.page_size),
        )
    }

    /// The sweep that `draft` asks for, its rows, and the number of requests.
    pub fn sweep_pages(&self, path: &Path, draft: &SweepDraft) -> Result<(Sweep, Vec<Row>, usize)> {
        let sweep = draft.to_trace_sweep()?;
        let Trace { requests, pages } = read(path, &self.options()?)?;
        let (requests, mut rows, mut progress) = (Rc::new(requests), Vec::new(), Progress::start());
        Curves::new(&requests, pages.len(), &sweep).run(&mut |share, more| {
            progress.show_share(share);
            rows.extend(more);
        })?;
        Ok((sweep, rows, requests.len()))
    }

    /// The file's numbers as requests on a line, with the servers where a scenario starts them.
    pub fn on_a_line(&self, path: &Path, draft: &SweepDraft) -> Result<Scenario> {
        if draft.kind()? != SpaceKind::Line {
            let remedy = "Use paging or line, or describe the space in a file for --scenario";
            return Err(Error::new("a trace holds only pages or numbers", remedy).at("space"));
        }
        if self.page_size.is_some() {
            return Err(
                Error::new("points on a line have no pages", "Leave it out").at("page size")
            );
        }
        let Trace { requests, pages } =
            read(path, &Options { coordinates: true, ..self.options()? })?;
        let k = largest_k(&draft.k).min(limits::MAX_SERVERS as u64);
        if requests.len() > limits::MAX_FLOW_REQUESTS {
            return Err(limits::too_many_requests(limits::MAX_FLOW_REQUESTS).at(input::place(path)));
        }
        unchecked::on_a_line(&requests, &pages, k)
    }
}

/// Says on standard error how the file was read, so that a wrong guess does not go unseen.
fn read(path: &Path, options: &Options) -> Result<Trace> {
    let size = path.metadata().ok().map(|metadata| metadata.len());
    let mut source = Watched { source: input::open(path)?, bytes: 0, progress: Progress::start() };
    let (reading, trace) = trace::read(&mut source, size, options);
    drop(source);
    let hint = |error: Error| {
        if error.to_string().contains("format") || error.field() == "column" {
            note("The options are --column, --header, --trace-format and --page-size.");
        }
        error.at(input::place(path))
    };
    let trace = trace.map_err(hint)?;
    note(&format!(
        "{}: {} to {} ({})",
        input::place(path),
        counted(reading.requests, "request"),
        counted(reading.pages, if options.coordinates { "point" } else { "page" }),
        reading.layout(),
    ));
    Ok(trace)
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
