//! Lines of a memory trace: `I  0023c792,5`, `0041f7a0 R` and `l 0x1fffff58 1`.

use crate::error::{Error, Result, quoted};

const NOT_HEX: u8 = 16;
const HEX_DIGITS: [u8; 256] = {
    let mut digits = [NOT_HEX; 256];
    let mut byte = 0;
    while byte < digits.len() {
        if let Some(digit) = (byte as u8 as char).to_digit(16) {
            digits[byte] = digit as u8;
        }
        byte += 1;
    }
    digits
};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Access {
    pub address: u64,
    pub shape: Shape,
    /// The characters of the address, with any `0x`.
    pub width: usize,
}

/// What stands around the address. A line that lacks what the others have was cut short.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Shape {
    Alone,
    OperationAfter,
    OperationBefore,
    OperationAndSize,
}

/// Reads one access from the start of `text`, and returns what follows it.
#[inline(always)]
pub fn parse(text: &[u8]) -> Option<(Access, &[u8])> {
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
pub fn parse_line(line: &str) -> Option<Access> {
    parse(line.as_bytes())
        .filter(|(_, rest)| matches!(rest, [] | [b'#', ..]))
        .map(|(access, _)| access)
}

pub fn bad_line(line: &str, shape: Shape) -> Error {
    let examples = ["0041f7a0", "0041f7a0 R", "R 0041f7a0", "L 0041f7a0,8"];
    Error::new(
        format!("{} is not a memory access such as “{}”", quoted(line), examples[shape as usize]),
        "Correct or remove the line, or choose another format",
    )
}

/// An address that stands alone, in a list or a cell.
pub fn parse_value(word: &str, is_hex: bool) -> Result<u64> {
    let value = match is_hex || has_prefix(word) {
        true => hex(word.as_bytes()).filter(|(_, rest)| rest.is_empty()).map(|(value, _)| value),
        false => word.parse().ok(),
    };
    value.ok_or_else(|| {
        let cause =
            format!("{} is not a {} address", quoted(word), if is_hex { "hex" } else { "decimal" });
        Error::new(cause, "Correct it, or leave out the page size to take each value as a page")
    })
}

pub fn has_prefix(word: &str) -> bool {
    matches!(word.as_bytes(), [b'0', b'x' | b'X', ..])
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

#[inline(always)]
fn hex(text: &[u8]) -> Option<(u64, &[u8])> {
    let digits = if let [b'0', b'x' | b'X', rest @ ..] = text { rest } else { text };
    let (mut value, mut rest) = (0_u64, digits);
    while let [byte, after @ ..] = rest {
        let digit = HEX_DIGITS[usize::from(*byte)];
        if digit == NOT_HEX {
            break;
        }
        (value, rest) = (value << 4 | u64::from(digit), after);
    }
    (1..=16).contains(&(digits.len() - rest.len())).then_some((value, rest))
}
