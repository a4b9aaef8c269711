//! Addresses as they are written.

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

/// The hex number that starts `text`, and what follows it.
#[inline(always)]
pub fn hex(text: &[u8]) -> Option<(u64, &[u8])> {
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
