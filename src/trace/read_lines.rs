//! The loop over the lines of a text.

use memchr::memchr;

use super::builder::Builder;
use super::contract::{Fit, Layout, LineReader, Opened};
use super::decode::{Text, garbled};
use super::formats::Format;
use super::head::Head;
use super::limits::{self, MAX_LINE_BYTES};
use super::line::{is_blank_row, is_hash_key, is_spreadsheet_error, skip_reason, trimmed};
use super::progress::{FIRST_ROWS, Progress};
use super::sample::Sample;
use super::unpack::Stream;
use crate::error::{Error, Result};
use crate::wording::quoted;

pub async fn read_lines(
    stream: Stream<'_>,
    progress: &mut Progress<'_>,
    pause: &mut impl AsyncFnMut(),
) -> Result<()> {
    let mut text = Text::new(stream);
    let mut lines = Lines { progress, reader: None, first_line: 0, titles: Vec::new() };
    let result = lines.read_all(&mut text, pause).await;
    let Lines { progress: Progress { builder, wrappers, .. }, reader, .. } = lines;
    wrappers.extend(text.encoding().map(str::to_owned));
    if text.encoding() == Some("Windows-1252") {
        builder.log.note("It is not UTF-8, so it was read as Windows-1252. If it is in another encoding, such as Shift JIS (cp932), GBK or Windows-1251, save it again as UTF-8.");
    }
    let finish = |builder: &mut Builder| reader.map_or(Ok(()), |mut it| it.finish(builder));
    match result {
        Err(error) if !builder.has_enough() || !builder.log.choices.is_empty() => Err(error),
        _ => {
            finish(builder).or_else(|error| if builder.has_enough() { Ok(()) } else { Err(error) })
        }
    }
}

struct Lines<'a, 'b> {
    progress: &'a mut Progress<'b>,
    reader: Option<Box<dyn LineReader>>,
    first_line: usize,
    /// They come again in files that are joined together.
    titles: Vec<String>,
}

impl Lines<'_, '_> {
    async fn read_all(&mut self, text: &mut Text<'_>, pause: &mut impl AsyncFnMut()) -> Result<()> {
        let (mut head, mut idle_bytes) = (Head::default(), 0);
        while !self.progress.builder.has_enough() {
            pause().await;
            let (mut block, failure) = match text.next_block() {
                Ok(block) => (block, None),
                Err(error) => (String::new(), Some(error)),
            };
            let is_last = block.is_empty();
            if self.reader.is_none() {
                head.push(block);
                if !(head.is_empty() || head.is_enough() || is_last) {
                    continue;
                }
                if !head.is_empty() {
                    self.open(&head).map_err(|error| failure.clone().unwrap_or(error))?;
                }
                block = head.take_text();
            }
            let before = self.progress.builder.requests.len();
            self.read_block(&block)?;
            let builder = &mut self.progress.builder;
            if is_last {
                let line = builder.log.line + 1;
                return failure.map_or(Ok(()), |error| Err(builder.log.place_at(line, error)));
            }
            builder.review(false)?;
            idle_bytes = if builder.requests.len() > before { 0 } else { idle_bytes + block.len() };
            if idle_bytes > MAX_LINE_BYTES {
                return Err(limits::too_long("without a request"));
            }
        }
        Ok(())
    }

    fn open(&mut self, head: &Head) -> Result<()> {
        let (options, progress) = (self.progress.options, &mut *self.progress);
        let sample = Sample::new(head, options.settings());
        let fits = Format::fits_of_text(&sample);
        let format = options.format.or(fits.best()).unwrap_or(Format::List);
        let Layout::Lines(lines) = &format.definition().layout else {
            unreachable!("records are not read as text")
        };
        progress.offered = fits.at(Fit::Offered).collect();
        let is_bare = matches!(format, Format::List | Format::Table)
            && options.length_column.is_none()
            && options.count_column.is_none();
        if let Some(known) = fits.at(Fit::Exact).next().filter(|_| is_bare)
            && let Some(lost) = known.definition().lost_in_one_column
        {
            progress.builder.log.note(&format!(
                "This has the shape of the format “{}” ({}). As a {} it leaves out {lost}.",
                known.id(),
                known.name(),
                if format == Format::List { "list" } else { "bare column" },
            ));
        }
        let opened =
            progress.choose(format).and_then(|()| (lines.open)(&sample, &mut progress.builder));
        let Opened { reader, first_line } = opened.inspect_err(|_| {
            sample.lines.iter().for_each(|&(number, line)| progress.show(number, line, 0));
        })?;
        (self.reader, self.first_line) = (Some(reader), first_line);
        Ok(())
    }

    fn read_block(&mut self, mut rest: &str) -> Result<()> {
        loop {
            let Progress { builder, rows, .. } = &mut *self.progress;
            if rows.len() == FIRST_ROWS
                && builder.log.line >= self.first_line
                && let Some(reader) = &mut self.reader
            {
                rest = &rest[reader.plain_lines(rest, builder)..];
            }
            if rest.is_empty() || builder.has_enough() {
                return Ok(());
            }
            let (line, after) = match memchr(b'\n', rest.as_bytes()) {
                Some(end) => (&rest[..end], &rest[end + 1..]),
                None => (rest, ""),
            };
            builder.log.line += 1;
            rest = after;
            self.read_line(line).map_err(|error| {
                let log = &mut self.progress.builder.log;
                let is_here = *log.error_line.get_or_insert(log.line) == log.line;
                garbled(line).filter(|_| is_here && log.choices.is_empty()).unwrap_or(error)
            })?;
        }
    }

    fn read_line(&mut self, line: &str) -> Result<()> {
        let builder = &mut self.progress.builder;
        let (number, before) = (builder.log.line, builder.requests.len());
        let is_title = number < self.first_line;
        let reason = skip_reason(line);
        let reader = self.reader.as_mut().and_then(|reader| {
            (reason.is_none() || (!is_title && reader.claims(line))).then_some(reader)
        });
        let Some(reader) = reader else {
            builder.log.skip(reason.unwrap_or("title line"));
            builder.log.is_interpreted |=
                is_hash_key(line) && self.progress.format == Some(Format::List);
            return Ok(());
        };
        let mut result = Ok(());
        if is_title && is_blank_row(line) {
            builder.log.skip("blank line");
        } else if is_title || self.titles.iter().any(|title| title == trimmed(line)) {
            builder.log.skip("title line");
            if is_title && self.titles.len() < FIRST_ROWS {
                self.titles.push(trimmed(line).to_owned());
            }
        } else if is_spreadsheet_error(line) {
            let cause = format!("{} is a spreadsheet’s error", quoted(line));
            result = Err(Error::new(cause, "Correct or remove it"));
        } else {
            result = reader.line(line, builder);
        }
        self.progress.show(number, line, before);
        result
    }
}
