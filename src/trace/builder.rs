//! Turning the values that a format finds into requests.

use std::borrow::Cow;
use std::ops::RangeInclusive;

use super::address::{self, Addressing, DEFAULT_PAGE_SIZE};
use super::limits::{self, MAX_REQUESTS};
use super::line::is_numeric;
use super::log::ReadLog;
use super::pages::{Keys, PageTable};
use super::settings::Settings;
use super::values::{Hint, ValueDetector};
use crate::error::{Error, Result};
use crate::space::{Page, number};
use crate::text::unicode::composed;
use crate::wording::quoted;

#[derive(Debug)]
pub struct Trace {
    /// Never empty.
    pub requests: Vec<Page>,
    pub pages: PageTable,
}

/// What the words of a list or the cells of a column are.
enum Values {
    Names,
    Coordinates,
    Addresses(Addressing),
    /// Kept as they are written, so that any later one can still change what they all are.
    Undecided(ValueDetector),
}

pub struct Builder {
    pub requests: Vec<Page>,
    pub pages: PageTable,
    pub log: ReadLog,
    values: Values,
    /// How many requests the user wants, if not all.
    wanted: Option<usize>,
    most: usize,
    is_literal: bool,
}

impl Builder {
    pub fn new(settings: &Settings, wanted: Option<usize>) -> Self {
        Self {
            requests: Vec::new(),
            pages: PageTable::new(),
            log: ReadLog::default(),
            values: if settings.coordinates { Values::Coordinates } else { Values::Names },
            wanted,
            most: wanted.unwrap_or(MAX_REQUESTS),
            is_literal: settings.is_literal,
        }
    }

    /// Whether it has all the requests that the user wants. Anything later is ignored, even an error.
    pub fn has_enough(&self) -> bool {
        self.wanted.is_some_and(|wanted| self.requests.len() >= wanted)
    }

    pub fn expect_addresses(&mut self, base: u32, page_size: u64) {
        self.values = Values::Addresses(Addressing { base, page_size });
        self.pages.kind = if base == 10 { Keys::Decimal } else { Keys::Hex };
        (self.log.base, self.log.page_size) = (Some(base), Some(page_size));
    }

    /// Leaves it to the values to show whether they are addresses, unless the settings say.
    /// `format` is the id of the format that reads them.
    pub fn expect(&mut self, hint: Hint, format: &'static str, settings: &Settings) {
        match settings.base {
            _ if settings.coordinates => {}
            Some(base) => {
                self.expect_addresses(base, settings.page_size.unwrap_or(DEFAULT_PAGE_SIZE));
            }
            None => self.values = Values::Undecided(ValueDetector::new(hint, format, settings)),
        }
    }

    /// For the addresses of a memory trace, whose first lines may have shown that they are hex.
    pub fn expect_accesses(&mut self, is_hex: bool, format: &'static str, settings: &Settings) {
        match settings.base.or((is_hex || settings.coordinates).then_some(16)) {
            Some(base) => {
                self.expect_addresses(base, settings.page_size.unwrap_or(DEFAULT_PAGE_SIZE))
            }
            None => self.expect(Hint::Accesses, format, settings),
        }
    }

    pub fn is_hex(&self) -> bool {
        matches!(self.values, Values::Addresses(Addressing { base: 16, .. }))
    }

    /// Whether the values may yet be names, which can be split or skipped as typed ones are.
    pub fn may_hold_names(&self) -> bool {
        match &self.values {
            Values::Undecided(detector) => !detector.expects_addresses(),
            values => matches!(values, Values::Names),
        }
    }

    #[inline(always)]
    pub fn number(&mut self, key: u64) -> Result<()> {
        self.check_room()?;
        let page = self.pages.number(key)?;
        self.push(page);
        Ok(())
    }

    pub fn numbers(&mut self, keys: RangeInclusive<u64>) -> Result<()> {
        self.check_room_for(keys.end() - keys.start())?;
        keys.into_iter().try_for_each(|key| self.number(key))
    }

    /// Makes the requests from index `first` on come `times` in all.
    pub fn repeat(&mut self, first: usize, times: u64) -> Result<()> {
        let more = times.saturating_sub(1).saturating_mul((self.requests.len() - first) as u64);
        self.check_room_for(more)?;
        for (at, _) in (first..).zip(0..more) {
            self.check_room()?;
            self.push(self.requests[at]);
        }
        Ok(())
    }

    #[inline(always)]
    pub fn address(&mut self, address: u64) -> Result<()> {
        match self.values {
            Values::Addresses(addressing) => self.number(addressing.page_of(address)),
            _ => self.number(address),
        }
    }

    #[inline(always)]
    pub fn word(&mut self, word: &str) -> Result<()> {
        match (&mut self.values, plain_number(word)) {
            (Values::Names, Some(number)) => self.number(number),
            (Values::Undecided(detector), Some(number)) => {
                detector.observe_number(word, self.log.line);
                self.number(number)
            }
            (Values::Addresses(Addressing { base: 10, .. }), Some(at)) => self.address(at),
            (&mut Values::Addresses(Addressing { base, .. }), _) => {
                self.address(parse_address(word, base)?)
            }
            _ => self.name(word),
        }
    }

    fn name(&mut self, name: &str) -> Result<()> {
        self.check_room()?;
        let usual = if name.is_ascii() || self.is_literal { name.into() } else { composed(name) };
        if matches!(usual, Cow::Owned(_)) {
            self.log.note("Names that differ only in their Unicode form are one page.");
        }
        let (name, known) = (&*usual, self.pages.len());
        let page = self.pages.named(name)?;
        if page as usize == known {
            self.check_name(name)?;
            if let Values::Undecided(detector) = &mut self.values {
                detector.observe(name, self.log.line);
            }
        }
        self.push(page);
        Ok(())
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
            _ if is_rounded(name) => refuse(
                "was rounded by a spreadsheet, so different pages now look alike",
                "Export the column again as text",
            ),
            _ => Ok(()),
        }
    }

    #[inline(always)]
    fn check_room(&self) -> Result<()> {
        if self.requests.len() < self.most { Ok(()) } else { Err(too_many_requests()) }
    }

    /// Refuses at once what could only end at the limit.
    fn check_room_for(&self, more: u64) -> Result<()> {
        let fits = self.wanted.is_some() || more <= (self.most - self.requests.len()) as u64;
        if fits { Ok(()) } else { Err(too_many_requests()) }
    }

    #[inline(always)]
    fn push(&mut self, page: Page) {
        limits::reserve_when_large(&mut self.requests, MAX_REQUESTS / 4);
        self.requests.push(page);
    }

    /// Turns undecided values into pages of addresses, if that is what they have shown themselves
    /// to be. `is_last` if no more will come.
    pub fn review(&mut self, is_last: bool) -> Result<()> {
        let Values::Undecided(detector) = &mut self.values else { return Ok(()) };
        let Some(addressing) = detector.decide(&self.pages, is_last, &mut self.log)? else {
            return Ok(());
        };
        // Nothing changes until every value has its page, so an error leaves a sound trace.
        let mut table = PageTable::new();
        table.kind = Keys::Decimal;
        let page = |value: Page| {
            let address = parse_address(&self.pages.name(value), addressing.base)?;
            table.number(addressing.page_of(address))
        };
        let pages = (0..self.pages.len() as Page).map(page).collect::<Result<Vec<_>>>()?;
        self.pages = table;
        self.expect_addresses(addressing.base, addressing.page_size);
        self.requests.iter_mut().for_each(|value| *value = pages[*value as usize]);
        Ok(())
    }

    pub fn finish(mut self) -> (Trace, ReadLog) {
        // A list's repeats can run past what is wanted, and can drop pages.
        self.requests.truncate(self.most);
        let pages = match self.wanted {
            Some(_) => self.requests.iter().max().map_or(0, |&last| last as usize + 1),
            None => self.pages.len(),
        };
        self.pages.close(pages);
        self.requests.shrink_to_fit();
        (Trace { requests: self.requests, pages: self.pages }, self.log)
    }
}

#[cold]
fn too_many_requests() -> Error {
    limits::exceeded(MAX_REQUESTS, "requests")
}

#[inline]
fn parse_address(word: &str, base: u32) -> Result<u64> {
    address::parse(word, base)
        .ok_or_else(|| address::refusal(word, base, "Correct it, or choose another base"))
}

/// The value of digits with no leading zero. `007` has none, so it stays a different page from `7`.
#[inline(always)]
pub fn plain_number(word: &str) -> Option<u64> {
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

/// Whether a spreadsheet has rounded it, as in `1.23457E+11`.
fn is_rounded(name: &str) -> bool {
    name.split_once("E+").is_some_and(|(mantissa, exponent)| {
        let decimals = mantissa.len().saturating_sub(2);
        decimals > 0
            && is_numeric(mantissa)
            && exponent.parse().is_ok_and(|exponent: usize| exponent > decimals)
    })
}
