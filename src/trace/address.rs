//! Addresses as they are written, and the pages that they fall in.

use std::ops::RangeInclusive;

use super::line::most;
use crate::error::{Error, Result};
use crate::text::shape::{bytes_in, is_digits, leading};
use crate::wording::{grouped, quoted};

pub const DEFAULT_PAGE_SIZE: u64 = 4096;
/// Each base as a setting, and its label.
pub const BASE_CHOICES: [(&str, &str); 3] = [("10", "Decimal"), ("16", "Hex"), ("2", "Binary")];

#[derive(Clone, Copy)]
pub struct Addressing {
    pub base: u32,
    pub page_size: u64,
}

impl Addressing {
    #[inline(always)]
    pub fn page_of(self, address: u64) -> u64 {
        match self.page_size {
            size if size & (size - 1) == 0 => address >> size.trailing_zeros(),
            size => address / size,
        }
    }
}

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

/// A whole word in base 2, 10 or 16. With `0x` or a closing `H` it is hex, whatever the base.
pub fn parse(word: &str, base: u32) -> Option<u64> {
    if base == 16 || is_marked_hex(word) {
        let (value, rest) = hex(word.as_bytes())?;
        return matches!(rest, [] | [b'h' | b'H']).then_some(value);
    }
    let digits = word.strip_prefix("0b").filter(|_| base == 2).unwrap_or(word);
    u64::from_str_radix(digits, base).ok()
}

/// Bytes, as in `4096`, `4,096`, `0x1000`, `4K` or `2 MiB`. `what` they are is for the message.
pub fn parse_bytes(text: &str, what: &str) -> Result<u64> {
    let lower = text.trim().to_lowercase();
    let count = leading(&lower, |c| c.is_ascii_digit() || c == ',');
    let bytes = bytes_in(lower[count.len()..].trim());
    let number = count
        .replace(',', "")
        .parse()
        .ok()
        .filter(|&it| !count.contains(',') || grouped(it) == count);
    let size = if has_prefix(&lower) {
        parse(&lower, 16)
    } else {
        number.and_then(|it: u64| it.checked_mul(bytes))
    };
    size.filter(|&size| size > 0).ok_or_else(|| {
        let cause = format!("{} is not a {what}", quoted(text));
        Error::new(cause, "Write a number of bytes from 1, such as 4096 or 4K")
    })
}

pub fn parse_base(text: &str) -> Result<u32> {
    match text {
        "2" | "binary" => Ok(2),
        "10" | "decimal" => Ok(10),
        "16" | "hex" => Ok(16),
        _ => Err(Error::unknown("base", text, &["2", "10", "16"])),
    }
}

pub fn base_name(base: u32) -> &'static str {
    match base {
        2 => "binary",
        16 => "hex",
        _ => "decimal",
    }
}

pub fn has_prefix(word: &str) -> bool {
    matches!(word.as_bytes(), [b'0', b'x' | b'X', ..])
}

fn is_marked_hex(word: &str) -> bool {
    has_prefix(word) || word.ends_with(['h', 'H'])
}

/// Why `parse` refuses a word.
pub fn refusal(word: &str, base: u32, remedy: &str) -> Error {
    let digits = if has_prefix(word) { &word[2..] } else { word };
    let radix = if has_prefix(word) { 16 } else { base };
    let why = match digits.len() > 16 && digits.chars().all(|c| c.is_digit(radix)) {
        true => "is too long for an address, which has at most 64 bits".to_owned(),
        false => format!("is not a {} address", base_name(radix)),
    };
    Error::new(format!("{} {why}", quoted(word)), remedy)
}

/// Whether a word of 0s and 1s is too long, or has too many 1s, to be in another base.
pub fn is_clearly_binary(word: &str) -> bool {
    word.starts_with("0b")
        || word.len() > 20
        || (word.len() >= 12 && word.matches('1').count() >= 4)
}

/// The base that these addresses are most likely written in.
pub fn likely_base(words: &[impl AsRef<str>]) -> u32 {
    let words = || words.iter().map(AsRef::as_ref);
    let is_bits = |word: &str| !is_marked_hex(word) && parse(word, 2).is_some();
    if words().all(is_bits) && words().any(|word| word.len() >= 8 || is_clearly_binary(word)) {
        2
    } else if words().any(|word| !is_digits(word) && parse(word, 16).is_some()) {
        16
    } else {
        10
    }
}

/// A page size to offer, if these distinct words look like addresses.
///
/// Addresses are long numbers that lie far apart. So are ids, so any that are more or longer
/// than an exercise's must also be aligned, padded with zeros or marked as hex.
pub fn likely_page_size(distinct: &[impl AsRef<str>]) -> Option<u64> {
    const IN_AN_EXERCISE: RangeInclusive<usize> = 4..=60;
    let (words, base) = (Vec::from_iter(distinct.iter().map(AsRef::as_ref)), likely_base(distinct));
    let values = words.iter().map(|word| parse(word, base)).collect::<Option<Vec<u64>>>()?;
    let is_long = |word: &&str| {
        word.len() >= if word.starts_with(char::is_numeric) { 3 } else { 4 }
            && word.contains(|c: char| c.is_ascii_digit())
    };
    let (least, largest) = (*values.iter().min()?, *values.iter().max()?);
    let are_sparse = (largest - least) / 10 >= values.len() as u64 && most(&words, is_long);
    let are_unlike_ids = (IN_AN_EXERCISE.contains(&values.len()) && largest >> 32 == 0)
        || most(&words, |word| word.starts_with('0') || is_marked_hex(word))
        || (largest >= 1_000_000 && values.iter().all(|value| value % 4 == 0));
    let sizes = if base == 10 { [4096, 1024, 100, 10] } else { [4096, 1024, 256, 16] };
    let fitting = sizes.into_iter().find(|size| largest / size > least / size + 1);
    (are_sparse && are_unlike_ids).then_some(fitting.unwrap_or(DEFAULT_PAGE_SIZE))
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
