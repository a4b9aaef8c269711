//! Expanding the words of a list into requests: names, ranges and series.

use std::borrow::Cow;
use std::ops::Range;

use super::notes::{Change, Notes};
use super::series::{OwnRange, REMEDY, Series, own_range};
use super::style::Style;
use super::unicode::composed;
use super::words::{ellipsis, is_simple, is_term, is_wordy};
use crate::error::{Error, Result};
use crate::wording::{counted, grouped, quoted};

/// Where a list goes: a `Sequence`, or a trace that is read a line at a time.
pub trait Items<'a> {
    /// A number for each item so far.
    fn order(&mut self) -> &mut Vec<u32>;

    fn add(&mut self, text: Cow<'a, str>, span: Range<usize>) -> Result<()>;

    fn clear(&mut self);
}

pub type Span = Range<usize>;

#[derive(Clone)]
pub struct Expander<'k> {
    pub style: Style<'k>,
    pub notes: Notes,
    limit: usize,
    /// The last three names since a bracket, oldest first. Unused places are empty.
    pub recent: [String; 3],
    /// How many names there have been, repeats aside.
    pub names: usize,
    /// What `names` was when a series last ended.
    series_end: Option<usize>,
    /// The bytes of an ellipsis that awaits its last term.
    pub ellipsis: Option<Span>,
    /// The bytes of the first name, if it was not quoted.
    pub first: Option<(String, Span)>,
    /// Whether the list began with joints between its requests.
    pub is_chain: bool,
    /// The first name that is a word, and how many are.
    pub wordy: (String, usize),
}

impl<'k> Expander<'k> {
    pub fn new(style: Style<'k>, limit: usize) -> Self {
        let (notes, recent, wordy) = Default::default();
        let (series_end, ellipsis, first) = (None, None, None);
        let (names, is_chain) = (0, false);
        Self { style, notes, limit, recent, names, series_end, ellipsis, first, is_chain, wordy }
    }

    pub fn has_begun(&self) -> bool {
        self.names > 0
    }

    pub fn is_simple_so_far(&self) -> bool {
        self.recent.iter().all(|name| name.is_empty() || is_simple(name))
    }

    pub fn is_at_rest(&self) -> bool {
        self.ellipsis.is_none() && self.names > 1
    }

    pub fn passed(&mut self, lines: &str, count: usize) {
        let latest: Vec<&str> = lines.lines().rev().take(3).collect();
        self.names += count.saturating_sub(latest.len());
        latest.iter().rev().for_each(|name| self.remember(name));
    }

    pub fn bracket(&mut self) -> Result<()> {
        self.recent.iter_mut().for_each(String::clear);
        self.ellipsis.take().map_or(Ok(()), |_| Err(open_ended()))
    }

    pub fn reserve(&self, more: u64, what: &str, list: &mut dyn Items) -> Result<()> {
        if more <= self.limit.saturating_sub(list.order().len()) as u64 {
            return Ok(());
        }
        let (what, limit) = (quoted(what), grouped(self.limit));
        let cause = format!("{what} takes the list past the limit of {limit} items");
        Err(Error::new(cause, "Use a smaller count or a shorter list"))
    }

    /// A name, a range, or an ellipsis with any terms that touch it.
    pub fn term<'a>(
        &mut self,
        word: Cow<'a, str>,
        span: &Span,
        list: &mut dyn Items<'a>,
    ) -> Result<()> {
        if let Some(range) = own_range(&word) {
            return self.range(range, &word, span, list);
        }
        let is_name = !(word.contains("..") || is_term(&word) && self.style.interprets());
        let Some(dots) = ellipsis(&word).filter(|_| !is_name) else {
            return self.one(word, span, list);
        };
        if !is_term(&word) {
            return Err(Error::new(format!("{} is not a range", quoted(&word)), REMEDY));
        }
        if dots.start > 0 {
            self.name(word[..dots.start].to_owned().into(), span, list)?;
        }
        self.ellipsis = Some(span.clone());
        match &word[dots.end..] {
            "" => Ok(()),
            last => self.name(last.to_owned().into(), span, list),
        }
    }

    pub fn range(
        &mut self,
        range: OwnRange,
        word: &str,
        span: &Span,
        list: &mut dyn Items,
    ) -> Result<()> {
        let OwnRange { from, to, is_letters } = range;
        self.reserve(from.abs_diff(to).saturating_add(1), word, list)?;
        for offset in 0..=(to - from).abs() {
            let value = from + offset * (to - from).signum();
            let name = if is_letters { char::from(value as u8).into() } else { value.to_string() };
            self.name(name.into(), span, list)?;
        }
        self.series_end = Some(self.names);
        Ok(())
    }

    /// An unquoted word that is one name, unless it proves to be the only one.
    pub fn one<'a>(
        &mut self,
        word: Cow<'a, str>,
        span: &Span,
        list: &mut dyn Items<'a>,
    ) -> Result<()> {
        if self.names == 0 && !self.style.is_literal && !self.style.knows(&word) {
            self.first = Some((word.to_string(), span.clone()));
        }
        if self.style.interprets() && is_wordy(&word) && !self.style.knows(&word) {
            if self.wordy.1 == 0 {
                self.wordy.0 = word.to_string();
            }
            self.wordy.1 += 1;
        }
        self.name(word, span, list)
    }

    /// One name, after all that an ellipsis before it stands for.
    pub fn name<'a>(
        &mut self,
        mut name: Cow<'a, str>,
        span: &Span,
        list: &mut dyn Items<'a>,
    ) -> Result<()> {
        if self.ellipsis.take().is_some() {
            return self.series(&name, span, list);
        }
        if name.is_empty() || name.contains(char::is_control) {
            let cause = "this name is empty or holds a control character";
            return Err(Error::new(cause, "Retype it or remove it"));
        }
        if !name.is_ascii() && self.style.interprets() && !self.style.knows(&name) {
            let usual = composed(&name);
            let usual = self.style.spelling_of(&usual).unwrap_or(&usual).to_owned();
            if usual != name {
                let clause = || format!("took all Unicode forms of {} as one", quoted(&usual));
                self.notes.add(Change::Form, &clause);
                name = usual.into();
            }
        }
        self.reserve(1, &name, list)?;
        self.remember(&name);
        list.add(name, span.clone())
    }

    fn remember(&mut self, name: &str) {
        self.names += 1;
        self.recent.swap(0, 1);
        self.recent.swap(1, 2);
        name.clone_into(&mut self.recent[2]);
    }

    fn series(&mut self, last: &str, span: &Span, list: &mut dyn Items) -> Result<()> {
        let before = self.recent.clone();
        let after_series = self.series_end.is_some_and(|end| end + 1 == self.names);
        let series = Series::between([&before[0], &before[1], &before[2]], last, after_series)?;
        let what = format!("{} … {last}", before[2]);
        self.reserve(series.count, &what, list)?;
        self.notes.add(Change::Series, &|| {
            let (all, second) = (counted(series.count as usize + 1, "request"), series.term(1));
            format!("expanded {} to {all} ({}, {second}, …)", quoted(&what), before[2])
        });
        for number in 1..=series.count {
            self.name(series.term(number).into(), span, list)?;
        }
        self.series_end = Some(self.names);
        Ok(())
    }
}

pub fn open_ended() -> Error {
    Error::new("“…” is not a range, as nothing ends it", REMEDY)
}
