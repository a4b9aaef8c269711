//! Lines of a memory trace: lackey's `I  0023c792,5`, `0041f7a0 R` and `l 0x1fffff58 1`.

use crate::error::{Error, Result};
use crate::text::shape::{is_digits, is_hex_digits};
use crate::trace::address::{has_prefix, hex};
use crate::trace::builder::Builder;
use crate::trace::contract::{Definition, Fit, Layout, LineReader, Lines, Opened};
use crate::trace::line::{Line, most_common, trimmed};
use crate::trace::sample::Sample;
use crate::trace::settings::Setting;
use crate::wording::quoted;

pub const FORMAT: Definition = Definition {
    id: "addresses",
    name: "Address trace",
    takes: &[Setting::PageSize, Setting::Base],
    caveat: None,
    lost_in_one_column: None,
    layout: Layout::Lines(Lines { fit, open }),
};

/// What stands around the address. A line that lacks what the others have was cut short.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Shape {
    Alone,
    OperationAfter,
    OperationBefore,
    OperationAndSize,
}

/// The lines below any title, but for lackey's superblocks.
fn body<'a>(sample: &Sample<'a>) -> Vec<Line<'a>> {
    let lines = sample.below_title(&|line| parse_line(line).is_some());
    lines.iter().copied().filter(|(_, line)| !is_superblock(line)).collect()
}

fn is_superblock(line: &str) -> bool {
    trimmed(line).strip_prefix("SB ").is_some_and(is_hex_digits)
}

/// Its addresses are hex, however short they are.
fn is_lackey(line: &str) -> bool {
    let access =
        trimmed(line).strip_prefix(['I', 'L', 'S', 'M']).filter(|rest| rest.starts_with(' '));
    let parts = access.and_then(|access| access.trim_start().split_once(','));
    parts.is_some_and(|(address, size)| is_hex_digits(address) && is_digits(size))
}

fn fit(sample: &Sample) -> Fit {
    let body = body(sample);
    let half = |test: &dyn Fn(&str) -> bool| {
        body.iter().filter(|(_, line)| test(line)).count() * 2 >= body.len()
    };
    let has_access = |test: &dyn Fn(&str) -> bool| {
        half(&|line| parse_line(line).is_some_and(|(at, shape)| shape != Shape::Alone && test(at)))
    };
    let is_prefixed =
        |line: &Line| parse_line(line.1).is_some_and(|(address, _)| has_prefix(address));
    match () {
        _ if half(&is_lackey) => Fit::Exact,
        _ if !has_access(&|_| true) => Fit::No,
        _ if sample.settings.page_size.is_some() => Fit::Likely,
        _ if body.iter().any(is_prefixed) || has_access(&|at| at.len() >= 6) => Fit::Likely,
        _ => Fit::Offered,
    }
}

fn open(sample: &Sample, builder: &mut Builder) -> Result<Opened> {
    let (body, settings) = (body(sample), &sample.settings);
    let shapes = body.iter().rev().filter_map(|(_, line)| Some(parse_line(line)?.1));
    let shape = most_common(&shapes.collect::<Vec<_>>()).unwrap_or(Shape::OperationAfter);
    let has_letters = |line| parse_line(line).is_some_and(|(address, _)| !is_digits(address));
    let is_hex = body.iter().any(|(_, line)| is_lackey(line) || has_letters(line));
    builder.expect_accesses(is_hex, FORMAT.id, settings);
    Opened::at(sample.below_title(&|line| parse_line(line).is_some())[0].0, shape)
}

impl LineReader for Shape {
    fn line(&mut self, line: &str, builder: &mut Builder) -> Result<()> {
        match parse_line(line) {
            Some((address, shape)) if shape == *self => {
                builder.word(address)?;
                builder.review(false)
            }
            _ if is_superblock(line) => {
                builder.log.skip("superblock line");
                Ok(())
            }
            _ => {
                let example =
                    ["0041f7a0", "0041f7a0 R", "R 0041f7a0", "L 0041f7a0,8"][*self as usize];
                Err(Error::new(
                    format!("{} is not a memory access such as “{example}”", quoted(trimmed(line))),
                    "Correct or remove the line, or choose another format",
                ))
            }
        }
    }

    fn plain_lines(&mut self, text: &str, builder: &mut Builder) -> usize {
        if !builder.is_hex() {
            return 0;
        }
        let (expected, mut lines, mut rest) = (*self, 0, text.as_bytes());
        while let Some((address, shape, [b'\n', after @ ..])) = parse(rest, hex) {
            if shape != expected || builder.address(address).is_err() {
                break;
            }
            (lines, rest) = (lines + 1, after);
        }
        builder.log.line += lines;
        text.len() - rest.len()
    }
}

/// Reads one access from the start of `text`, and returns what follows it.
#[inline(always)]
fn parse<'a, T>(
    text: &'a [u8],
    address: impl Fn(&'a [u8]) -> Option<(T, &'a [u8])>,
) -> Option<(T, Shape, &'a [u8])> {
    let text = after_gap(text);
    let before = after_operation(text);
    let (address, end) = address(before.map_or(text, after_gap))?;
    let mut rest = after_gap(end);
    let shape = match (before, after_operation(rest), rest) {
        (None, Some(after), _) => {
            rest = after_gap(after);
            Shape::OperationAfter
        }
        (None, ..) => Shape::Alone,
        (Some(_), _, [digit, ..]) if digit.is_ascii_hexdigit() => {
            while let [b'0'..=b'9' | b'a'..=b'f' | b' ' | b'\t', after @ ..] = rest {
                rest = after;
            }
            Shape::OperationAndSize
        }
        _ => Shape::OperationBefore,
    };
    Some((address, shape, rest))
}

/// The address as it is written, in a whole line, which may end in a comment.
fn parse_line(line: &str) -> Option<(&str, Shape)> {
    fn written(text: &[u8]) -> Option<(&str, &[u8])> {
        let digits = text.iter().take_while(|byte| byte.is_ascii_digit()).count();
        let length = hex(text).map_or(digits, |(_, rest)| text.len() - rest.len());
        Some((str::from_utf8(&text[..length]).ok().filter(|_| length > 0)?, &text[length..]))
    }
    let (address, shape, rest) = parse(trimmed(line).as_bytes(), written)?;
    matches!(rest, [] | [b'#', ..]).then_some((address, shape))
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
