//! Lines of a memory trace: `I  0023c792,5`, `0041f7a0 R` and `l 0x1fffff58 1`.

use crate::error::{Error, Result, quoted};
use crate::trace::address::{has_prefix, hex};
use crate::trace::builder::Builder;
use crate::trace::contract::{Definition, Findings, Fit, Layout, LineReader, Lines, Opened};
use crate::trace::line::{is_digits, trimmed};
use crate::trace::sample::{Line, Sample, TELLING, implied_page_size, most_common, words};
use crate::trace::settings::{DEFAULT_PAGE_SIZE, Setting};

pub const FORMAT: Definition = Definition {
    id: "addresses",
    name: "Address trace",
    takes: &[Setting::PageSize],
    caveat: None,
    layout: Layout::Lines(Lines { fit, open }),
};

fn fit(sample: &Sample) -> Fit {
    if !sample.settings.coordinates && are_accesses(sample) { Fit::Likely } else { Fit::No }
}

fn accesses<'a>(sample: &'a Sample) -> (&'a [Line<'a>], Vec<Access>) {
    let body = sample.below_title(&|line| parse_line(line).is_some());
    (body, body.iter().filter_map(|(_, line)| parse_line(trimmed(line))).collect())
}

fn are_accesses(sample: &Sample) -> bool {
    let (body, accesses) = accesses(sample);
    let words = words(body);
    let is_prefixed = words.iter().any(|word| has_prefix(word));
    let share =
        |test: &dyn Fn(&Access) -> bool| accesses.iter().filter(|access| test(access)).count() * 2;
    if share(&|access| access.shape == Shape::Alone) > body.len() {
        return implied_page_size(&words) == Some(DEFAULT_PAGE_SIZE);
    }
    let is_decimal = accesses.len() >= TELLING
        && !words.iter().any(|word| word.len() > 1 && (word.starts_with('0') || !is_digits(word)));
    share(&|access| access.shape != Shape::Alone && (is_prefixed || access.width >= 6))
        >= body.len()
        && !is_decimal
}

fn open(sample: &Sample, builder: &mut Builder, findings: &mut Findings) -> Result<Opened> {
    let (body, accesses) = accesses(sample);
    let shapes: Vec<Shape> = accesses.iter().rev().map(|access| access.shape).collect();
    let page_size = sample.settings.page_size.unwrap_or(DEFAULT_PAGE_SIZE);
    builder.expect_addresses(true, page_size);
    findings.page_size = Some(page_size);
    findings.title_lines = sample.lines.len() - body.len();
    let shape = most_common(&shapes).unwrap_or(Shape::OperationAfter);
    Ok(Opened { reader: Box::new(shape), first_line: body[0].0 })
}

impl LineReader for Shape {
    fn line(&mut self, line: &str, _: usize, builder: &mut Builder) -> Result<()> {
        match parse_line(trimmed(line)) {
            Some(access) if access.shape == *self => builder.address(access.address),
            _ => Err(bad_line(trimmed(line), *self)),
        }
    }

    fn plain_lines(&mut self, text: &str, builder: &mut Builder) -> (usize, usize) {
        let (shape, mut lines, mut rest) = (*self, 0, text.as_bytes());
        while let Some((access, [b'\n', after @ ..])) = parse(rest) {
            if access.shape != shape || builder.address(access.address).is_err() {
                break;
            }
            (lines, rest) = (lines + 1, after);
        }
        (lines, text.len() - rest.len())
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
struct Access {
    address: u64,
    shape: Shape,
    /// The characters of the address, with any `0x`.
    width: usize,
}

/// What stands around the address. A line that lacks what the others have was cut short.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Shape {
    Alone,
    OperationAfter,
    OperationBefore,
    OperationAndSize,
}

/// Reads one access from the start of `text`, and returns what follows it.
#[inline(always)]
fn parse(text: &[u8]) -> Option<(Access, &[u8])> {
    let text = after_gap(text);
    let before = after_operation(text);
    let start = before.map_or(text, after_gap);
    let (address, end) = hex(start)?;
    let mut rest = after_gap(end);
    let shape = match (before, after_operation(rest), rest) {
        (None, Some(after), _) => {
            rest = after_gap(after);
            Shape::OperationAfter
        }
        (None, ..) => Shape::Alone,
        (Some(_), _, [b'0'..=b'9', ..]) => {
            while let [b'0'..=b'9' | b' ' | b'\t', after @ ..] = rest {
                rest = after;
            }
            Shape::OperationAndSize
        }
        _ => Shape::OperationBefore,
    };
    Some((Access { address, shape, width: start.len() - end.len() }, rest))
}

/// A whole line, which may end in a comment.
fn parse_line(line: &str) -> Option<Access> {
    parse(line.as_bytes())
        .filter(|(_, rest)| matches!(rest, [] | [b'#', ..]))
        .map(|(access, _)| access)
}

fn bad_line(line: &str, shape: Shape) -> Error {
    let examples = ["0041f7a0", "0041f7a0 R", "R 0041f7a0", "L 0041f7a0,8"];
    Error::new(
        format!("{} is not a memory access such as “{}”", quoted(line), examples[shape as usize]),
        "Correct or remove the line, or choose another format",
    )
}

#[inline(always)]
fn after_gap(mut text: &[u8]) -> &[u8] {
    while let [b' ' | b'\t' | b',', rest @ ..] = text {
        text = rest;
    }
    text
}

/// Instruction, load, store, modify, read or write. None of these letters is a hex digit.
#[inline(always)]
fn after_operation(text: &[u8]) -> Option<&[u8]> {
    let (letter, rest) = text.split_first()?;
    let stands_alone = matches!(rest, [] | [b' ' | b'\t' | b',' | b'\n', ..]);
    (matches!(letter | 0x20, b'i' | b'l' | b's' | b'm' | b'r' | b'w') && stands_alone)
        .then_some(rest)
}
