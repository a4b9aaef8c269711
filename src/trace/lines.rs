//! The loop over the lines of a text trace.

use super::address::{self, Shape};
use super::builder::Builder;
use super::limits::{self, MAX_LINE_BYTES};
use super::list::List;
use super::table::Table;
use super::text::Text;
use super::unpack::Stream;
use super::{FirstRow, Options, Reading, detect};
use crate::error::{Error, Result, quoted};

pub const FIRST_ROWS: usize = 6;

pub enum Layout {
    List(List),
    Table(Table),
    Addresses(Shape),
}

/// Without blanks of any kind, byte-order marks or DOS's end-of-file mark.
#[inline]
pub fn trimmed(text: &str) -> &str {
    match text.as_bytes() {
        [b'!'..=b'~', .., b'!'..=b'~'] | [b'!'..=b'~'] => text,
        _ => text.trim_matches(|c: char| {
            c.is_whitespace() || matches!(c, '\u{feff}' | '\u{200b}' | '\u{1a}')
        }),
    }
}

/// It looks like a comment, but stands where a request should.
fn is_spreadsheet_error(line: &str) -> bool {
    ["#N/A", "#DIV/0!", "#REF!", "#VALUE!", "#NAME?", "#NUM!"]
        .iter()
        .any(|error| trimmed(line).starts_with(error))
}

/// A blank line, a comment, a code fence, a checkpoint of the LIRS traces, or valgrind's `==12==`.
pub fn is_aside(line: &str) -> bool {
    match trimmed(line).as_bytes() {
        [b'#', ..] => !is_spreadsheet_error(line),
        [] | [b'*'] | [b'`', b'`', b'`', ..] => true,
        [mark @ (b'=' | b'-'), again, rest @ ..] if mark == again => {
            let digits = rest.iter().take_while(|byte| byte.is_ascii_digit()).count();
            digits > 0 && rest[digits..].starts_with(&[*mark; 2])
        }
        _ => false,
    }
}

pub async fn read(
    stream: Stream<'_>,
    options: &Options,
    builder: &mut Builder,
    reading: &mut Reading,
    pause: &mut impl AsyncFnMut(),
) -> Result<()> {
    let mut text = Text::new(stream)?;
    let mut lines = Lines { builder, reading, layout: None, done: 0, first_request: 0 };
    let result = lines.read_all(&mut text, options, pause).await;
    reading.wrappers.extend(text.encoding().map(str::to_owned));
    result
}

struct Lines<'a> {
    builder: &'a mut Builder,
    reading: &'a mut Reading,
    layout: Option<Layout>,
    /// How many lines have been read.
    done: usize,
    /// The number of the first line below any title and header.
    first_request: usize,
}

impl Lines<'_> {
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
            if self.layout.is_none() && !block.lines().all(is_aside) {
                let found = detect::layout(&block, self.done, options, self.builder, self.reading);
                let (layout, first_request) = found.inspect_err(|_| self.show_unread(&block))?;
                (self.layout, self.first_request) = (Some(layout), first_request);
            }
            let before = self.builder.requests.len();
            self.read_block(&block)?;
            idle_bytes =
                if self.builder.requests.len() > before { 0 } else { idle_bytes + block.len() };
            if idle_bytes > MAX_LINE_BYTES {
                return Err(limits::exceeded_bytes(MAX_LINE_BYTES, "without a request"));
            }
        }
        match &self.layout {
            Some(Layout::List(list)) => list.finish(self.builder),
            Some(Layout::Table(table)) => table.finish(),
            _ => Ok(()),
        }
    }

    fn read_block(&mut self, mut rest: &str) -> Result<()> {
        while !rest.is_empty() {
            if self.reading.first_rows.len() == FIRST_ROWS && self.done >= self.first_request {
                let (lines, bytes) = match &mut self.layout {
                    Some(Layout::List(list)) => list.plain_lines(rest, self.builder),
                    Some(Layout::Addresses(shape)) => plain_accesses(rest, *shape, self.builder),
                    _ => (0, 0),
                };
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
        let result = match &mut self.layout {
            Some(Layout::Table(table)) if table.is_inside_quotes() => {
                table.line(line, self.done, self.builder)
            }
            _ if is_aside(line) => return Ok(()),
            None => return Ok(()),
            _ if self.done < self.first_request => Ok(()),
            _ if line.starts_with('#') => Err(Error::new(
                format!("{} is a spreadsheet’s error", quoted(line)),
                "Correct or remove it",
            )),
            Some(Layout::Table(table)) => table.line(line, self.done, self.builder),
            Some(Layout::List(list)) => list.line(line, self.done, self.builder),
            Some(Layout::Addresses(shape)) => match address::parse_line(trimmed(line)) {
                Some(access) if access.shape == *shape => self.builder.address(access.address),
                _ => Err(address::bad_line(trimmed(line), *shape)),
            },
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

/// Takes the leading lines of `text` that are faultless accesses, and returns their count and bytes.
#[inline(never)]
fn plain_accesses(text: &str, shape: Shape, builder: &mut Builder) -> (usize, usize) {
    let (mut lines, mut rest) = (0, text.as_bytes());
    while let Some((access, [b'\n', after @ ..])) = address::parse(rest) {
        if access.shape != shape || builder.address(access.address).is_err() {
            break;
        }
        (lines, rest) = (lines + 1, after);
    }
    (lines, text.len() - rest.len())
}
