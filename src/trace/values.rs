//! Deciding whether a trace's values are names or addresses, and in which base.
//!
//! Only distinct values count, and the decision waits for the last of them, or for so many that
//! holding them as written would be slow.

use super::address::{self, Addressing, DEFAULT_PAGE_SIZE, has_prefix};
use super::line::{ENOUGH_TO_GENERALISE, is_numeric, most};
use super::log::{Choice, ReadLog};
use super::pages::PageTable;
use super::settings::{Setting, Settings};
use crate::error::{Error, Result};
use crate::space::Page;
use crate::text::shape::{is_digits, is_hex_digits};
use crate::wording::{grouped, quoted};

/// How many of the first values are examined for their width and order.
const EXAMINED: usize = 1_000;
/// The decision is made after this many distinct values, if some hold hex letters.
const ENOUGH_HEX: usize = 1 << 16;
/// The same, if all are digits.
const ENOUGH_DIGITS: usize = 1 << 20;

/// What their heading or their lines suggest that the values are.
#[derive(Clone, Copy, PartialEq)]
pub enum Hint {
    None,
    /// They stand under a heading such as "key".
    Ids,
    /// They stand under a heading such as "address".
    Addresses,
    /// They stand in lines of a memory trace.
    Accesses,
}

/// Counts of the distinct values that are not plain numbers.
#[derive(Default)]
struct Evidence {
    prefixed: usize,
    /// Hex with a letter or a prefix.
    lettered: usize,
    /// Neither numbers nor hex ids.
    words: usize,
    /// Such as `a` and `cafe`, which may be either.
    hex_words: usize,
    /// The first word, with its line.
    word: Option<(usize, String)>,
    /// For each of `BASES`, the first value that is no address in it, with its line.
    unfit: [Option<(usize, String)>; 3],
}

const BASES: [u32; 3] = [2, 10, 16];

pub struct ValueDetector {
    hint: Hint,
    format: &'static str,
    page_size: Option<u64>,
    /// Whether the user's settings rule out asking about an odd value.
    accepts_odd_values: bool,
    evidence: Evidence,
    next_review: usize,
}

impl ValueDetector {
    pub fn new(hint: Hint, format: &'static str, settings: &Settings) -> Self {
        Self {
            hint,
            format,
            page_size: settings.page_size,
            accepts_odd_values: settings.is_format_chosen
                || settings.is_literal
                || settings.header == Some(false),
            evidence: Evidence::default(),
            next_review: ENOUGH_HEX,
        }
    }

    pub fn expects_addresses(&self) -> bool {
        self.page_size.is_some() || self.hint == Hint::Accesses
    }

    /// Takes in a new value that is not a plain number.
    pub fn observe(&mut self, value: &str, line: usize) {
        let evidence = &mut self.evidence;
        let is_address = address::parse(value, 16).is_some();
        let is_prefixed = is_address && has_prefix(value);
        evidence.prefixed += usize::from(is_prefixed);
        evidence.lettered += usize::from(is_address && !is_digits(value));
        for (unfit, base) in evidence.unfit.iter_mut().zip(BASES) {
            if unfit.is_none()
                && !(base == 16 && is_address)
                && address::parse(value, base).is_none()
            {
                *unfit = Some((line, value.to_owned()));
            }
        }
        if value.len() < 6 && is_hex_digits(value) && !value.contains(|c: char| c.is_ascii_digit())
        {
            evidence.hex_words += 1;
        } else if !(is_prefixed || is_numeric(value) || is_hex_digits(value)) {
            evidence.words += 1;
            evidence.word.get_or_insert_with(|| (line, value.to_owned()));
        }
    }

    /// Takes in a plain number, which is too long for a hex address if it has over 16 digits.
    #[inline(always)]
    pub fn observe_number(&mut self, value: &str, line: usize) {
        if value.len() > 16 {
            self.evidence.unfit[2].get_or_insert_with(|| (line, value.to_owned()));
        }
    }

    /// How to read the values as addresses. None if they are names, or if it is too early to say.
    pub fn decide(
        &mut self,
        values: &PageTable,
        is_last: bool,
        log: &mut ReadLog,
    ) -> Result<Option<Addressing>> {
        let (count, has_letters) = (values.len(), self.evidence.lettered > 0);
        let fits_no_base = self.evidence.unfit.iter().all(Option::is_some);
        let is_due = is_last
            || (self.expects_addresses() && (has_letters || fits_no_base))
            || (count >= self.next_review && (has_letters || count >= ENOUGH_DIGITS));
        if !is_due || count == 0 {
            return Ok(None);
        }
        self.next_review = count * 2;
        let all = || (0..count as Page).map(|value| values.name(value));
        let first: Vec<String> = all().take(EXAMINED).collect();
        let is_bits = |value: String| {
            value.len() > 4 && address::parse(&value, 2).is_some() && !has_prefix(&value)
        };
        let (are_bits, page_size) =
            (all().all(is_bits), self.page_size.unwrap_or(DEFAULT_PAGE_SIZE));
        let bases = self.likely_bases(&first, are_bits);
        if self.expects_addresses() {
            // With one value, or pages of one byte, every base gives the same trace.
            return match bases.len() == 1 || count == 1 || page_size == 1 {
                true => self.addresses(bases[0], page_size, log),
                false => Err(self.ask(&first[0], bases, log)),
            };
        }
        if !are_bits && (self.evidence.prefixed * 2 > count || are_clustered(&first)) {
            // Hex values that are too small to fill a page are pages themselves.
            let fills_page = |value: String| address::parse(&value, 16) >= Some(page_size);
            let are_addresses = self.hint != Hint::Ids && all().any(fills_page);
            if !are_addresses {
                offer_page_size(&first, log);
            } else if self.evidence.prefixed * 2 <= count {
                log.note(
                    "The values are taken as addresses. If they are ids, give a page size of 1.",
                );
                log.alternatives.push(each_value());
            }
            return self.addresses(16, if are_addresses { page_size } else { 1 }, log);
        }
        let may_be_addresses = match are_bits {
            true => bases == [2] && self.hint != Hint::Ids,
            false => self.hint == Hint::Addresses && !fits_no_base && all().any(|it| it.len() > 4),
        };
        if may_be_addresses && count > 1 && !self.accepts_odd_values {
            return Err(self.ask(&first[0], bases, log));
        }
        if is_last && self.hint != Hint::Ids {
            offer_page_size(&first, log);
        }
        if is_last { self.check_words(count, log).map(|()| None) } else { Ok(None) }
    }

    /// The bases that the values could be in, if they are addresses. Programs pad hex with zeros.
    fn likely_bases(&self, values: &[String], are_bits: bool) -> &'static [u32] {
        let is_padded = values.iter().any(|value| value.len() >= 6 && value.starts_with('0'));
        match self.hint {
            _ if are_bits && values.iter().any(|value| address::is_clearly_binary(value)) => &[2],
            _ if self.evidence.lettered > 0 => &[16],
            _ if are_bits => &BASES,
            _ if values.iter().any(|value| value.len() > 16) => &[10],
            Hint::Accesses if is_padded || self.accepts_odd_values => &[16],
            Hint::Accesses => &[10, 16],
            _ if is_padded || self.page_size.is_none() => &[10, 16],
            _ => &[10],
        }
    }

    fn addresses(
        &self,
        base: u32,
        page_size: u64,
        log: &mut ReadLog,
    ) -> Result<Option<Addressing>> {
        let unfit = BASES.iter().zip(&self.evidence.unfit).find(|(own, _)| **own == base);
        let Some((_, Some((line, value)))) = unfit else {
            return Ok(Some(Addressing { base, page_size }));
        };
        let remedy = match self.page_size {
            Some(_) => "Correct it, or leave out the page size to take each value as a page",
            None => "Correct or remove it",
        };
        Err(log.place_at(*line, address::refusal(value, base, remedy)))
    }

    fn ask(&self, example: &str, bases: &[u32], log: &mut ReadLog) -> Error {
        let choice = |base: &u32| {
            let label = format!("Addresses in {}", address::base_name(*base));
            Choice::new(&label, Setting::Base, &base.to_string())
        };
        let mut choices: Vec<Choice> = bases.iter().map(choice).collect();
        if self.page_size.is_none() {
            choices.push(each_value());
        }
        log.ask(
            format!("values such as {} can be read in more than one way", quoted(example)),
            choices,
        )
    }

    /// A few words among numbers are more likely mistakes than pages.
    fn check_words(&self, count: usize, log: &mut ReadLog) -> Result<()> {
        let Evidence { words, word: Some((line, word)), .. } = &self.evidence else {
            return Ok(());
        };
        let numbers = count - words - self.evidence.hex_words;
        let is_short_name = word.chars().count() <= 2 && word.chars().all(char::is_alphanumeric);
        let is_stray = (numbers >= ENOUGH_TO_GENERALISE && words * 10 <= numbers)
            || (*words <= numbers.min(2) && !is_short_name);
        if self.accepts_odd_values || !is_stray {
            return Ok(());
        }
        let cause = format!("{} is not a number, unlike the other requests", quoted(word));
        let error = log.ask(cause, vec![Choice::format("Take it as a page’s name", self.format)]);
        Err(log.place_at(*line, error))
    }
}

fn each_value() -> Choice {
    Choice::new("Each value is a page", Setting::PageSize, "1")
}

/// Says so if values that are read as pages look like addresses.
pub fn offer_page_size(distinct: &[impl AsRef<str>], log: &mut ReadLog) {
    if let Some(size) = address::likely_page_size(distinct) {
        log.note("Each value is a page. If they are addresses, give a page size.");
        let label = format!("Addresses, in pages of {} bytes", grouped(size));
        log.alternatives.push(Choice::new(&label, Setting::PageSize, &size.to_string()));
    }
}

/// Long hex values without a prefix could be hashes, but hashes do not cluster.
fn are_clustered(values: &[String]) -> bool {
    let is_long_hex = |value: &String| (8..=16).contains(&value.len()) && is_hex_digits(value);
    let is_near = |pair: &&[String]| pair[0].get(..2) == pair[1].get(..2);
    most(values, is_long_hex)
        && values.iter().any(|value| is_long_hex(value) && !is_digits(value))
        && values.windows(2).filter(is_near).count() * 5 >= values.len()
}
