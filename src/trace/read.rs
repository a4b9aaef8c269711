//! From bytes to a trace: unpack them, and read them as records or as lines.

use std::io::Read;
use std::pin::pin;
use std::task::{Context, Poll, Waker};

use super::builder::{Builder, Trace};
use super::contract::Layout;
use super::formats::Format;
use super::options::Options;
use super::read_lines::read_lines;
use super::read_records::read_records;
use super::reading::Reading;
use super::{limits, unpack};
use crate::error::{Error, Result};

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
    match options.format.or_else(|| Format::of_bytes(stream.head())).map(|it| (it, it.layout())) {
        Some((format, Layout::Records(records))) => {
            reading.format = Some(format);
            options.check_fits(format)?;
            read_records(records, &mut stream, &mut builder, reading, pause).await?;
        }
        _ => read_lines(stream, options, &mut builder, reading, pause).await?,
    }
    match builder.finish() {
        trace if trace.requests.is_empty() => Err(Error::new(
            "there are no requests in it",
            "Give a list of pages, a table, an address trace or an oracleGeneral file",
        )),
        trace => Ok(trace),
    }
}
