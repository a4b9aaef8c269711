//! Spelling out the words of a list: each is one request, several or none.

use std::borrow::Cow;
use std::ops::Range;

use super::notes::{Change, Notes};
use super::runs::{self, has_arrow, is_dash, is_joint, links, opens_chain};
use super::series::{OwnRange, REMEDY, Series, own_range};
use super::style::{Kind, Style};
use super::unicode::{composed, narrowed};
use super::words::{ellipsis, is_among, is_conjunction, is_number, is_simple, is_term, is_wordy};
use crate::error::{Error, Result, counted, grouped, quoted};

/// Where a list goes: a `Sequence`, or a trace that is read a line at a time.
pub trait Items<'a> {
    /// A number for each item so far.
    fn order(&mut self) -> &mut Vec<u32>;

    fn add(&mut self, text: Cow<'a, str>, span: Range<usize>) -> Result<()>;

    fn clear(&mut self);
}

type Span = Range<usize>;

#[derive(Clone)]
pub struct Speller<'k> {
    pub style: Style<'k>,
    pub notes: Notes,
    limit: usize,
    /// The latest names since a bracket, the last last. Empty ones are none.
    recent: [String; 3],
    /// How many names there have been, repeats aside.
    names: usize,
    /// What `names` was when a series last ended.
    series_end: Option<usize>,
    /// The bytes of an ellipsis that awaits its last term.
    ellipsis: Option<Span>,
    /// The bytes of the first name, if it was not quoted.
    first: Option<(String, Span)>,
    /// Whether the list began with joints between its requests.
    is_chain: bool,
    /// The first name that is a word, and how many are.
    wordy: (String, usize),
}

impl<'k> Speller<'k> {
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

    /// An unquoted word, with what is `around` it on its line.
    pub fn bare<'a>(
        &mut self,
        mut word: Cow<'a, str>,
        span: &Span,
        around: [&str; 2],
        list: &mut dyn Items<'a>,
    ) -> Result<()> {
        let is_plain = word.bytes().all(|byte| byte.is_ascii_digit());
        if is_plain || self.style.knows(&word) {
            return self.one(word, span, list);
        }
        if self.style.is_literal {
            return match own_range(&word) {
                Some(range) => self.range(range, &word, span, list),
                None => self.name(word, span, list),
            };
        }
        if let Some(narrow) = self.narrow(&word) {
            self.notes
                .add(Change::Form, &|| format!("read {} as {}", quoted(&word), quoted(&narrow)));
            word = narrow.into();
        }
        let [before, after] = around.map(str::trim);
        if word == "." && (self.ellipsis.is_some() || after.starts_with('.')) {
            return self.term("…".into(), span, list);
        }
        // A list copied from a sentence may end with its full stop.
        let stem = word.strip_suffix(['.', '。']).filter(|stem| !stem.ends_with('.'));
        let ends_line = after.is_empty() || after.starts_with('#');
        let is_stop = |stem: &&str| match *stem {
            "" => ends_line && !before.is_empty(),
            stem => ends_line || (is_number(stem) && self.style.guesses()),
        };
        if let Some(stem) = stem.filter(is_stop) {
            self.notes.add(Change::FullStop, &|| "skipped a full stop".to_owned());
            if stem.is_empty() {
                return Ok(());
            }
            word = stem.to_owned().into();
        }
        if !self.style.guesses() || self.style.knows(&word) {
            return if word == "->" { Ok(()) } else { self.term(word, span, list) };
        }
        if self.is_filler(&word, before, after) {
            self.notes.add(Change::Filler, &|| format!("skipped {}", quoted(&word)));
            return Ok(());
        }
        if word.bytes().all(|byte| byte.is_ascii_alphanumeric()) {
            return self.one(word, span, list);
        }
        self.joined(word, span, list)
    }

    /// `word` without full-width forms, or with a true minus for a dash, if that changes it.
    fn narrow(&self, word: &str) -> Option<String> {
        let narrow = match word.strip_prefix(is_dash) {
            Some(size) if self.style.kind == Kind::Numbers && is_number(size) => {
                format!("-{size}").into()
            }
            _ => narrowed(word),
        };
        (self.style.guesses() && narrow != word).then(|| narrow.into_owned())
    }

    /// Whether `word` only stands between requests.
    fn is_filler(&mut self, word: &str, before: &str, after: &str) -> bool {
        let last = &self.recent[2];
        let follows_simple = last.is_empty() || is_simple(last);
        if is_joint(word) {
            let is_sign = self.style.kind == Kind::Numbers
                && word.chars().all(is_dash)
                && (before.is_empty() || before.ends_with([',', ';', '(', '[']));
            let is_alone = before.is_empty() && after.is_empty() && !has_arrow(word);
            self.is_chain |= self.names <= 1 && !is_sign && !is_alone;
            return !is_sign && (self.is_chain || has_arrow(word) || (follows_simple && !is_alone));
        }
        if word.len() > 7 || (before.is_empty() && after.is_empty()) {
            return false;
        }
        let next = after.split([' ', ',']).next().unwrap_or_default().trim_end_matches('.');
        if is_among(word, "page") {
            return follows_simple && is_number(next);
        }
        let precedes_simple = after.is_empty()
            || after.starts_with(['(', '['])
            || is_term(&narrowed(next))
            || is_conjunction(next)
            || is_among(next, "page");
        let precedes_last =
            || !next.is_empty() && !after.contains([' ', ',']) && before.contains(',');
        is_conjunction(word)
            && self.names > 0
            && ((follows_simple && precedes_simple) || precedes_last())
    }

    /// A word that may have hyphens or arrows between requests.
    fn joined<'a>(
        &mut self,
        word: Cow<'a, str>,
        span: &Span,
        list: &mut dyn Items<'a>,
    ) -> Result<()> {
        let has_signs = self.style.kind == Kind::Numbers || !(self.is_chain || word.contains("--"));
        let parts = links(&word, has_signs);
        if parts == [&*word] || is_joint(&word) {
            return self.term(word, span, list);
        }
        let is_of_terms = parts.iter().all(|part| is_term(part)) && !word.contains('=');
        self.is_chain |= is_of_terms && self.names == 0 && opens_chain(&word, &parts);
        if !has_arrow(&word) && !(is_of_terms && self.is_chain) {
            let is_short = parts.len() > 1 && parts.iter().all(|part| part.len() <= 3);
            if is_of_terms && is_short && !word.starts_with('/') {
                let advice = "as one request (for several, put spaces between them, or write 1..5)";
                self.notes.add(Change::Doubt, &|| format!("kept {} {advice}", quoted(&word)));
            }
            return self.term(word, span, list);
        }
        self.notes.add(Change::Joint, &|| format!("split {}", quoted(&word)));
        parts.iter().try_for_each(|&part| self.term(part.to_owned().into(), span, list))
    }

    /// A name, a range, or an ellipsis with any terms that touch it.
    fn term<'a>(
        &mut self,
        word: Cow<'a, str>,
        span: &Span,
        list: &mut dyn Items<'a>,
    ) -> Result<()> {
        if let Some(range) = own_range(&word) {
            return self.range(range, &word, span, list);
        }
        let is_name = !word.contains("..") && !(is_term(&word) && self.style.guesses());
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

    fn range(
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
    fn one<'a>(&mut self, word: Cow<'a, str>, span: &Span, list: &mut dyn Items<'a>) -> Result<()> {
        if self.names == 0 && !self.style.is_literal && !self.style.knows(&word) {
            self.first = Some((word.to_string(), span.clone()));
        }
        if self.style.guesses() && is_wordy(&word) && !self.style.knows(&word) {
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
        if !name.is_ascii() && self.style.guesses() && !self.style.knows(&name) {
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

    pub fn finish(mut self, list: &mut dyn Items) -> Result<Notes> {
        if let Some(span) = self.ellipsis {
            return Err(open_ended().spanning(span));
        }
        if let Some((word, span)) = self.first.take().filter(|_| self.names == 1) {
            return self.split_lone_word(&word, &span, list).map_err(|error| error.spanning(span));
        }
        let (word, count) = &self.wordy;
        if *count > 0
            && count * 4 <= self.names
            && self.style.kind == Kind::Pages
            && self.style.known.is_none()
        {
            self.notes
                .add(Change::Doubt, &|| format!("kept the word {} as a request", quoted(word)));
        }
        Ok(self.notes)
    }

    fn split_lone_word(mut self, word: &str, span: &Span, list: &mut dyn Items) -> Result<Notes> {
        let is_number = self.style.kind == Kind::Numbers;
        let parts = match runs::is_run_of_letters(word) {
            true => Some(runs::characters(word)).filter(|_| !is_number),
            false => runs::of_lone_word(word, is_number).filter(|_| self.style.guesses()),
        };
        // A coordinate that is too large is no run of digits.
        let Some(parts) = parts.filter(|parts| !is_number || parts.len() < word.len()) else {
            return Ok(self.notes);
        };
        let times = list.order().len();
        list.clear();
        self.reserve(parts.len() as u64 * times.max(1) as u64, word, list)?;
        self.notes.forget(Change::Doubt);
        let clause = || format!("split {} into {}", quoted(word), counted(parts.len(), "request"));
        self.notes.add(Change::Run, &clause);
        for &part in &parts {
            self.name(part.to_owned().into(), span, list)?;
        }
        *list.order() = list.order().repeat(times);
        Ok(self.notes)
    }
}

fn open_ended() -> Error {
    Error::new("“…” is not a range, as nothing ends it", REMEDY)
}
