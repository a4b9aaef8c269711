//! Turning the values that a format finds into requests.

use super::address;
use super::limits::{self, MAX_REQUESTS};
use super::pages::{Keys, PageTable};
use crate::error::{Error, Result, quoted};
use crate::space::{Page, number};

#[derive(Debug)]
pub struct Trace {
    /// Never empty.
    pub requests: Vec<Page>,
    pub pages: PageTable,
}

/// What the words of a list or the cells of a column are.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Values {
    Names,
    /// Names that have been numbers so far, so that a word among them is a bad line.
    Numbers,
    Coordinates,
    /// Decimal, unless `hex` or written with `0x`.
    Addresses {
        hex: bool,
    },
}

pub struct Builder {
    pub requests: Vec<Page>,
    pub pages: PageTable,
    pub values: Values,
    page_size: u64,
}

impl Builder {
    pub fn new(coordinates: bool) -> Self {
        let values = if coordinates { Values::Coordinates } else { Values::Names };
        Self { requests: Vec::new(), pages: PageTable::new(), values, page_size: 1 }
    }

    pub fn expect_addresses(&mut self, hex: bool, page_size: u64) {
        (self.values, self.page_size) = (Values::Addresses { hex }, page_size);
        self.pages.kind = if hex { Keys::Hex } else { Keys::Decimal };
    }

    #[inline(always)]
    pub fn number(&mut self, key: u64) -> Result<()> {
        let page = self.pages.number(key)?;
        self.push(page)
    }

    #[inline(always)]
    pub fn address(&mut self, address: u64) -> Result<()> {
        self.number(match self.page_size {
            size if size & (size - 1) == 0 => address >> size.trailing_zeros(),
            size => address / size,
        })
    }

    #[inline]
    pub fn word(&mut self, word: &str) -> Result<()> {
        match (self.values, plain_number(word)) {
            (Values::Names | Values::Numbers, Some(number)) => self.number(number),
            (Values::Addresses { hex: false }, Some(address)) => self.address(address),
            (Values::Addresses { hex }, _) => self.address(address::parse_value(word, hex)?),
            _ => self.name(word),
        }
    }

    fn name(&mut self, name: &str) -> Result<()> {
        let known = self.pages.len();
        let page = self.pages.named(name)?;
        if page as usize == known {
            self.check_name(name)?;
        }
        self.push(page)
    }

    fn check_name(&self, name: &str) -> Result<()> {
        let refuse = |cause: &str, remedy: &str| {
            Err(Error::new(format!("{} {cause}", quoted(name)), remedy))
        };
        match self.values {
            _ if name.contains(char::is_control) => {
                refuse("holds a control character", "Remove it")
            }
            Values::Coordinates if name.contains(',') && is_numeric(name) => refuse(
                "has a decimal comma or a thousands separator",
                "Write numbers with a decimal point and no commas, as in 1234.5",
            ),
            Values::Coordinates => number::parse(name).map(drop),
            _ if lacks_digits(name) => refuse(
                "was rounded by a spreadsheet, so different pages now look alike",
                "Export the column again as text",
            ),
            Values::Numbers if !is_numeric(name) => refuse(
                "is not a number, unlike the other requests",
                "Remove it, or choose the format yourself to take it as a page's name",
            ),
            _ => Ok(()),
        }
    }

    #[inline(always)]
    fn push(&mut self, page: Page) -> Result<()> {
        if self.requests.len() == MAX_REQUESTS {
            return Err(limits::exceeded(MAX_REQUESTS, "requests"));
        }
        limits::reserve_when_large(&mut self.requests, MAX_REQUESTS / 4);
        self.requests.push(page);
        Ok(())
    }

    pub fn finish(mut self) -> Trace {
        self.pages.close();
        self.requests.shrink_to_fit();
        Trace { requests: self.requests, pages: self.pages }
    }
}

/// Digits that are written just as their value would be, so that `007` stays a name of its own.
#[inline(always)]
fn plain_number(word: &str) -> Option<u64> {
    if !matches!(word.as_bytes(), [b'0'] | [b'1'..=b'9', ..]) || word.len() > 18 {
        return None;
    }
    let mut value = 0;
    for byte in word.bytes() {
        if !byte.is_ascii_digit() {
            return None;
        }
        value = value * 10 + u64::from(byte - b'0');
    }
    Some(value)
}

/// As `1.23457E+11` does.
fn lacks_digits(name: &str) -> bool {
    name.split_once("E+").is_some_and(|(mantissa, exponent)| {
        let decimals = mantissa.len().saturating_sub(2);
        decimals > 0
            && is_numeric(mantissa)
            && exponent.parse().is_ok_and(|exponent: usize| exponent > decimals)
    })
}

/// Whether a person would take it for a number, however it is punctuated.
pub fn is_numeric(word: &str) -> bool {
    let digits = word.trim_start_matches(['-', '−', '+', '.']);
    digits.starts_with(|c: char| c.is_ascii_digit())
        && digits.chars().all(|c| c.is_ascii_digit() || c.is_whitespace() || ".,'eE+-".contains(c))
}
