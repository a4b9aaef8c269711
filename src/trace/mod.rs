//! Reading a trace as a stream: lists, tables, address traces and oracleGeneral, packed or not.
//!
//! The format is decided from the first block. The rest is read once and never held as text.

mod address;
mod builder;
mod detect;
mod grid;
pub mod limits;
mod lines;
mod list;
mod options;
mod oracle;
mod pages;
mod table;
mod text;
mod unpack;

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;

use std::io::Read;
use std::pin::pin;
use std::task::{Context, Poll, Waker};

use serde::{Deserialize, Serialize};

use self::builder::Builder;
pub use self::options::{Format, Options};
pub use self::pages::PageTable;
use crate::error::{Error, Result, counted, grouped, quoted};
use crate::space::Page;

#[derive(Debug)]
pub struct Trace {
    /// Never empty.
    pub requests: Vec<Page>,
    pub pages: PageTable,
}

/// How a file was read, as far as it could be, so that the user can check and correct it.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Reading {
    pub format: Option<Format>,
    /// Compression and encoding, from the outside in.
    pub wrappers: Vec<String>,
    /// A table's column names, which are empty where it has no header.
    pub columns: Vec<String>,
    pub column: Option<usize>,
    pub has_header: bool,
    /// Lines passed over as a title.
    pub title_lines: usize,
    /// Set when the values are addresses.
    pub page_size: Option<u64>,
    pub first_rows: Vec<FirstRow>,
    pub requests: usize,
    pub pages: usize,
}

/// A line or record, and the pages that it asked for.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct FirstRow {
    pub number: usize,
    pub text: String,
    pub pages: String,
}

impl Reading {
    /// The format and all that was decided about it.
    pub fn layout(&self) -> String {
        let mut parts: Vec<String> =
            self.format.iter().map(|format| format.name().into()).collect();
        parts.extend(self.wrappers.iter().cloned());
        if self.title_lines > 0 {
            parts.push(format!("{} skipped", counted(self.title_lines, "title line")));
        }
        parts.extend(self.column.map(|column| match self.columns[column].as_str() {
            "" => format!("column {}", column + 1),
            name => format!("column {}", quoted(name)),
        }));
        parts.extend(self.page_size.map(|size| format!("{}-byte pages", grouped(size))));
        if self.format == Some(Format::Oracle) {
            parts.push("object sizes are ignored".to_owned());
        }
        parts.join(", ")
    }
}

/// Reads a whole trace. `size` is the length of `source`, where that is known in advance.
pub fn read(
    source: &mut dyn Read,
    size: Option<u64>,
    options: &Options,
) -> (Reading, Result<Trace>) {
    let mut never = async || {};
    let reading = pin!(read_pausing(source, size, options, &mut never));
    match reading.poll(&mut Context::from_waker(Waker::noop())) {
        Poll::Ready(outcome) => outcome,
        Poll::Pending => unreachable!("only a pause can wait"),
    }
}

/// Like `read`, but awaits `pause` before each block, so that a browser can fetch more bytes.
pub async fn read_pausing(
    source: &mut dyn Read,
    size: Option<u64>,
    options: &Options,
    pause: &mut impl AsyncFnMut(),
) -> (Reading, Result<Trace>) {
    let mut reading = Reading::default();
    let trace = read_noting(source, size, options, &mut reading, pause).await;
    if let Ok(trace) = &trace {
        (reading.requests, reading.pages) = (trace.requests.len(), trace.pages.len());
    }
    (reading, trace)
}

async fn read_noting(
    source: &mut dyn Read,
    size: Option<u64>,
    options: &Options,
    reading: &mut Reading,
    pause: &mut impl AsyncFnMut(),
) -> Result<Trace> {
    limits::check_bytes(size.unwrap_or(0))?;
    pause().await;
    let mut stream = unpack::open(source, &mut reading.wrappers)?;
    let mut builder = Builder::new(options.coordinates);
    let is_oracle = match options.format {
        Some(format) => format == Format::Oracle,
        None => oracle::recognises(stream.head()),
    };
    if is_oracle {
        reading.format = Some(Format::Oracle);
        options.check_fits(Format::Oracle)?;
        oracle::read(&mut stream, &mut builder, &mut reading.first_rows, pause).await?;
    } else {
        lines::read(stream, options, &mut builder, reading, pause).await?;
    }
    match builder.finish() {
        trace if trace.requests.is_empty() => Err(Error::new(
            "there are no requests in it",
            "Give a list of pages, a table, an address trace or an oracleGeneral file",
        )),
        trace => Ok(trace),
    }
}
