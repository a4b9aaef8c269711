//! From bytes to a trace: unpack them, read them as records or as lines, and ask if in doubt.

use std::io::Read;
use std::pin::pin;
use std::task::{Context, Poll, Waker};

use super::builder::Trace;
use super::contract::{Fit, Layout};
use super::formats::Format;
use super::log::Choice;
use super::options::Options;
use super::progress::{Progress, shortened};
use super::read_lines::read_lines;
use super::read_records::read_records;
use super::reading::{Answer, Reading};
use super::settings::Setting;
use super::{decode, limits, unpack};
use crate::error::{Error, Result};
use crate::text::lexer::spelled;
use crate::wording::counted;

/// How many requests are read to try out an answer, and how many of those are shown.
const TRIED_REQUESTS: usize = 500;
const SHOWN_REQUESTS: usize = 8;

/// Reads a whole trace. `size` is the length of `source`, where that is known in advance.
pub fn read(
    source: &mut dyn Read,
    size: Option<u64>,
    options: &Options,
) -> (Reading, Result<Trace>) {
    run_to_end(read_pausing(source, size, options, &mut no_pause))
}

async fn no_pause() {}

fn run_to_end<T>(work: impl Future<Output = T>) -> T {
    match pin!(work).poll(&mut Context::from_waker(Waker::noop())) {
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
    let mut progress = Progress::new(options);
    let result = match limits::check_bytes(size.filter(|_| options.requests.is_none()).unwrap_or(0))
    {
        Ok(()) => read_bytes(source, &mut progress, pause).await,
        refusal => refusal,
    };
    let answers = answers(result.as_ref().err(), &mut progress);
    let place = progress.builder.log.error_line.map(|line| format!("line {line}"));
    let (mut reading, trace) = progress.finish();
    reading.answers = answers;
    let trace = match result {
        Err(error) => Err(place.into_iter().fold(error, Error::at)),
        Ok(()) if trace.requests.is_empty() => Err(Error::new(
            "there are no requests in it",
            "Give a list of pages, a table or a trace in one of the known formats",
        )),
        Ok(()) => {
            (reading.requests, reading.pages) = (trace.requests.len(), trace.pages.len());
            Ok(trace)
        }
    };
    (reading, trace)
}

async fn read_bytes(
    source: &mut dyn Read,
    progress: &mut Progress<'_>,
    pause: &mut impl AsyncFnMut(),
) -> Result<()> {
    pause().await;
    let stream = unpack::open(source, &mut progress.wrappers)?;
    progress.head = stream.head().to_vec();
    let fits = Format::fits_of_bytes(stream.head());
    let format = progress.options.format.or(fits.best());
    match format.map(|format| (format, &format.definition().layout)) {
        Some((format, Layout::Records(records))) => {
            let result = read_records((format, records), stream, progress, pause).await;
            if progress.builder.has_enough() { Ok(()) } else { result }
        }
        _ if decode::is_binary(stream.head()) => {
            let choice = |format: Format| Choice::format(format.name(), format.id());
            progress.builder.log.choices = fits.at(Fit::Offered).map(choice).collect();
            Err(Error::new(
                "this is neither text nor records of a known shape",
                "Save it as UTF-8 text, or if it holds bare ids, choose the format u32be, u32le, u64be or u64le",
            ))
        }
        _ => {
            read_lines(stream, progress, pause).await?;
            progress.builder.log.error_line = None;
            progress.builder.review(true)
        }
    }
}

/// The settings that would get past a refusal or give another reading, each with its requests.
fn answers(error: Option<&Error>, progress: &mut Progress) -> Vec<Answer> {
    let mut choices = std::mem::take(&mut progress.builder.log.choices);
    if error.is_some_and(limits::is_eased_by_stopping) {
        let count = limits::part_that_fits(progress.builder.requests.len());
        let label = format!("Only the first {}", counted(count, "request"));
        choices = vec![Choice::new(&label, Setting::Requests, &count.to_string())];
    }
    let is_about_layout =
        |choice: &Choice| choice.setting == Setting::Column || choice.value == "lines";
    if choices.iter().any(is_about_layout) && progress.options.settings().columns().next().is_none()
    {
        let offered =
            progress.offered.iter().filter(|&&format| progress.options.check_fits(format).is_ok());
        let offered = offered.map(|format| Choice::format(format.name(), format.id()));
        let is_about_column = error.is_some_and(|error| error.field() == "column");
        choices.extend(offered.filter(|choice| choice.value != "lines" || is_about_column));
    }
    choices.append(&mut progress.builder.log.alternatives);
    let tries: Vec<_> = choices.iter().map(|choice| first_requests(choice, progress)).collect();
    // Readings that start alike are shown from where they first differ.
    let is_common = |&at: &usize| tries.iter().all(|names| names.get(at) == tries[0].get(at));
    let first_difference = (0..TRIED_REQUESTS).find(|at| !is_common(at)).unwrap_or(0);
    let start = if first_difference < SHOWN_REQUESTS - 2 { 0 } else { first_difference - 2 };
    let answer = |(Choice { label, setting, value }, names): (Choice, &Vec<String>)| {
        let shown = names.iter().skip(start).take(SHOWN_REQUESTS).map(String::as_str);
        let (before, after) =
            ((start > 0).then_some("…"), (names.len() > start + SHOWN_REQUESTS).then_some("…"));
        let shown: Vec<&str> = before.into_iter().chain(shown).chain(after).collect();
        Answer {
            label,
            setting: setting.key().into(),
            value,
            first_requests: shortened(&shown.join(" ")),
        }
    };
    choices.into_iter().zip(&tries).map(answer).collect()
}

fn first_requests(choice: &Choice, asked: &Progress) -> Vec<String> {
    let mut options = asked.options.clone();
    if options.set(choice.setting.key(), &choice.value).is_err() {
        return Vec::new();
    }
    options.requests = Some(TRIED_REQUESTS);
    let mut progress = Progress::new(&options);
    // The first block may end anywhere, so whatever came before an error is shown.
    let _ = run_to_end(read_bytes(&mut &asked.head[..], &mut progress, &mut no_pause));
    let (_, Trace { requests, pages }) = progress.finish();
    requests.iter().map(|&page| spelled(&pages.name(page)).into_owned()).collect()
}
