//! The loop over the lines of a text.

use super::builder::Builder;
use super::contract::{Findings, LineReader, Opened};
use super::decode::Text;
use super::formats::Format;
use super::limits::{self, MAX_LINE_BYTES};
use super::line::{is_aside, trimmed};
use super::options::Options;
use super::reading::{FIRST_ROWS, FirstRow, Reading};
use super::sample::Sample;
use super::unpack::Stream;
use crate::error::{Error, Result, quoted};

pub async fn read_lines(
    stream: Stream<'_>,
    options: &Options,
    builder: &mut Builder,
    reading: &mut Reading,
    pause: &mut impl AsyncFnMut(),
) -> Result<()> {
    let mut text = Text::new(stream)?;
    let mut progress = Progress { builder, reading, reader: None, done: 0, first_request: 0 };
    let result = progress.read_all(&mut text, options, pause).await;
    reading.wrappers.extend(text.encoding().map(str::to_owned));
    result
}

struct Progress<'a> {
    builder: &'a mut Builder,
    reading: &'a mut Reading,
    reader: Option<Box<dyn LineReader>>,
    /// How many lines have been read.
    done: usize,
    /// The number of the first line below any title and header.
    first_request: usize,
}

impl Progress<'_> {
    async fn read_all(
        &mut self,
        text: &mut Text<'_>,
        options: &Options,
        pause: &mut impl AsyncFnMut(),
    ) -> Result<()> {
        let mut idle_bytes = 0;
        loop {
            pause().await;
            let block =
                text.next_block().map_err(|error| error.at(format!("line {}", self.done + 1)))?;
            if block.is_empty() {
                break;
            }
            if self.reader.is_none() && !block.lines().all(is_aside) {
                self.open(&block, options).inspect_err(|_| self.show_unread(&block))?;
            }
            let before = self.builder.requests.len();
            self.read_block(&block)?;
            idle_bytes =
                if self.builder.requests.len() > before { 0 } else { idle_bytes + block.len() };
            if idle_bytes > MAX_LINE_BYTES {
                return Err(limits::exceeded_bytes(MAX_LINE_BYTES, "without a request"));
            }
        }
        self.reader.as_ref().map_or(Ok(()), |reader| reader.finish(self.builder))
    }

    /// Decides the format from the first block that holds more than comments.
    fn open(&mut self, block: &str, options: &Options) -> Result<()> {
        let sample = Sample::new(block, self.done, options.settings());
        let (format, lines) = Format::of_text(&sample, options.format);
        self.reading.format = Some(format);
        options.check_fits(format)?;
        let mut findings = Findings::default();
        let opened = (lines.open)(&sample, self.builder, &mut findings);
        self.reading.note(findings);
        let Opened { reader, first_line } = opened?;
        (self.reader, self.first_request) = (Some(reader), first_line);
        Ok(())
    }

    fn read_block(&mut self, mut rest: &str) -> Result<()> {
        while !rest.is_empty() {
            if self.reading.first_rows.len() == FIRST_ROWS
                && self.done >= self.first_request
                && let Some(reader) = &mut self.reader
            {
                let (lines, bytes) = reader.plain_lines(rest, self.builder);
                (self.done, rest) = (self.done + lines, &rest[bytes..]);
                if rest.is_empty() {
                    break;
                }
            }
            let end = rest.bytes().position(|byte| byte == b'\n');
            let (line, after) = end.map_or((rest, ""), |end| (&rest[..end], &rest[end + 1..]));
            (self.done, rest) = (self.done + 1, after);
            self.read_line(line).map_err(|error| error.at(format!("line {}", self.done)))?;
        }
        Ok(())
    }

    fn read_line(&mut self, line: &str) -> Result<()> {
        let before = self.builder.requests.len();
        let Some(reader) = &mut self.reader else { return Ok(()) };
        let result = match reader.is_inside_row() {
            true => reader.line(line, self.done, self.builder),
            _ if is_aside(line) => return Ok(()),
            _ if self.done < self.first_request => Ok(()),
            _ if line.starts_with('#') => Err(Error::new(
                format!("{} is a spreadsheet’s error", quoted(line)),
                "Correct or remove it",
            )),
            _ => reader.line(line, self.done, self.builder),
        };
        if self.reading.first_rows.len() < FIRST_ROWS {
            self.show(self.done, line, before);
        }
        result
    }

    /// Notes a line, with the requests from index `first` on.
    fn show(&mut self, number: usize, line: &str, first: usize) {
        let Builder { requests, pages, .. } = &*self.builder;
        let names: Vec<_> =
            requests.iter().skip(first).take(40).map(|&page| pages.name(page)).collect();
        let row =
            FirstRow { number, text: shortened(trimmed(line)), pages: shortened(&names.join(" ")) };
        self.reading.first_rows.push(row);
    }

    fn show_unread(&mut self, block: &str) {
        let lines = (self.done + 1..).zip(block.lines()).filter(|(_, line)| !is_aside(line));
        lines.take(FIRST_ROWS).for_each(|(number, line)| self.show(number, line, 0));
    }
}

fn shortened(text: &str) -> String {
    match text.char_indices().nth(60) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.to_owned(),
    }
}
