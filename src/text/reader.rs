//! Expanding the lab's notation into requests: names, brackets, repeats, ranges and series.
//!
//! It takes a text a part at a time, so that a typed text and a streamed file read alike.

use std::borrow::Cow;

use super::lexer::{Span, Token, located};
use super::notes::{Change, Notes};
use super::series::{OwnRange, REMEDY, Series, open_ended, own_range};
use super::shape::{ellipsis, is_dash, is_digits, is_number, is_term};
use super::style::{Kind, Style};
use super::tokens::{Tokens, is_range_word, times};
use super::unicode::{composed, is_superscript, narrowed};
use crate::error::{Error, Result};
use crate::wording::{counted, grouped, quoted};

const MAX_DEPTH: usize = 1_000;

/// Where a list goes: a `Sequence`, or a trace that is read a line at a time.
pub trait Requests<'a> {
    /// A number for each item so far.
    fn order(&mut self) -> &mut Vec<u32>;

    fn add(&mut self, text: Cow<'a, str>, span: Span) -> Result<()>;
}

pub struct Reader<'k> {
    pub notes: Notes,
    style: Style<'k>,
    limit: usize,
    /// The index of the first item inside each open bracket, and the bracket's bytes.
    groups: Vec<(usize, Span)>,
    /// The last three names since a bracket, oldest first. Unused places are empty.
    recent: [String; 3],
    /// How many names have come since a range or series last ended.
    since_series: usize,
    /// The bytes of an ellipsis that awaits its last term.
    ellipsis: Option<Span>,
}

impl<'k> Reader<'k> {
    /// No more than `limit` items are ever made.
    pub fn new(style: Style<'k>, limit: usize) -> Self {
        let (notes, groups, recent, ellipsis) = Default::default();
        let since_series = usize::MAX;
        Self { notes, style, limit, groups, recent, since_series, ellipsis }
    }

    pub fn read<'a>(
        &mut self,
        text: &'a str,
        part: Span,
        list: &mut dyn Requests<'a>,
    ) -> Result<()> {
        for token in Tokens::new(text, part, self.style) {
            let (token, span, repeat) = token?;
            let mut first = list.order().len();
            let done = match token {
                Token::Quoted(name) => self.name(name, &span, list),
                // A power may stand apart from its name.
                Token::Bare("") => {
                    first = first.saturating_sub(1);
                    Ok(())
                }
                Token::Bare(word) => self.word(word, text, &span, list),
                Token::Open if self.groups.len() == MAX_DEPTH => {
                    Err(Error::new("1,000 brackets are already open", "Close some"))
                }
                Token::Open => {
                    self.groups.push((first, span.clone()));
                    self.bracket()
                }
                Token::Close => match self.groups.pop() {
                    Some((start, _)) => self.bracket().map(|()| first = start),
                    None => Err(Error::new("this bracket was never opened", "Remove it")),
                },
            };
            done.map_err(|error| located(error, text, span.clone()))?;
            if !repeat.is_empty() {
                let span = span.end..span.end + repeat.len();
                self.repeat(first, repeat, list).map_err(|error| located(error, text, span))?;
            }
        }
        Ok(())
    }

    /// Whether the next name would be just that request.
    pub fn is_at_rest(&self) -> bool {
        self.ellipsis.is_none()
    }

    pub fn is_in_brackets(&self) -> bool {
        !self.groups.is_empty()
    }

    /// The caller has itself added these `lines` of one name each.
    pub fn passed(&mut self, lines: &str) {
        let latest: Vec<&str> = lines.lines().rev().take(3).collect();
        latest.iter().rev().for_each(|name| self.remember(name));
    }

    /// Refuses a bracket or an ellipsis that is still open.
    pub fn finish(&self) -> Result<()> {
        if let Some((_, span)) = self.groups.last() {
            let error = Error::new("this bracket is never closed", "Close it, as in (1 2 3)x10");
            return Err(error.spanning(span.clone()));
        }
        self.ellipsis.clone().map_or(Ok(()), |span| Err(open_ended().spanning(span)))
    }

    fn bracket(&mut self) -> Result<()> {
        self.recent.iter_mut().for_each(String::clear);
        self.ellipsis.take().map_or(Ok(()), |_| Err(open_ended()))
    }

    fn reserve(&self, more: u64, what: &str, list: &mut dyn Requests) -> Result<()> {
        if more <= self.limit.saturating_sub(list.order().len()) as u64 {
            return Ok(());
        }
        let (what, limit) = (quoted(what), grouped(self.limit));
        let cause = format!("{what} takes the list past the limit of {limit} items");
        Err(Error::new(cause, "Use a smaller count or a shorter list"))
    }

    /// Repeats the items from `first` on, as a `repeat` such as `x10` says.
    fn repeat(&mut self, first: usize, repeat: &str, list: &mut dyn Requests) -> Result<()> {
        let group = first..list.order().len();
        match times(repeat)? {
            0 => list.order().truncate(first),
            _ if group.is_empty() => {}
            times => {
                self.reserve((times - 1).saturating_mul(group.len() as u64), repeat.trim(), list)?;
                (1..times).for_each(|_| list.order().extend_from_within(group.clone()));
                // On a line, `10^3` could be meant as 1000, and `x²` could be a name.
                let name = &self.recent[2];
                if is_number(name) || (!name.is_empty() && repeat.starts_with(is_superscript)) {
                    let power = quoted(&format!("{name}{repeat}"));
                    let clause =
                        || format!("read {power} as {}", counted(times as usize, "request"));
                    self.notes.add(Change::Power, &clause);
                }
            }
        }
        Ok(())
    }

    /// An unquoted word: a name, a range, or an ellipsis with any terms that touch it.
    fn word<'a>(
        &mut self,
        word: &'a str,
        text: &str,
        span: &Span,
        list: &mut dyn Requests<'a>,
    ) -> Result<()> {
        if is_digits(word) || self.style.knows(word) {
            return self.name(word.into(), span, list);
        }
        let word = if self.style.interprets() { self.narrow(word) } else { word.into() };
        if let Some(range) = own_range(&word) {
            return self.range(range, &word, span, list);
        }
        let dots = match self.style.interprets() {
            true if is_range_word(text, span) => {
                // Its step is 1, whatever came before.
                self.recent[1].clear();
                Some(0..word.len())
            }
            true => ellipsis(&word).filter(|_| word.contains("..") || is_term(&word)),
            false => ellipsis(&word).filter(|_| word.contains("..") && !self.style.is_literal),
        };
        let Some(dots) = dots else { return self.name(word, span, list) };
        if dots.len() < word.len() && !is_term(&word) {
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

    /// `word` without full-width forms or a subscript's braces, or with a true minus for a dash.
    fn narrow<'a>(&mut self, word: &'a str) -> Cow<'a, str> {
        let narrow = match word.strip_prefix(is_dash) {
            Some(size) if self.style.kind == Kind::Numbers && is_number(size) => {
                format!("-{size}").into()
            }
            _ if word.ends_with('}') => word.replace(['{', '}'], "").into(),
            _ => narrowed(word),
        };
        if narrow != word {
            self.notes
                .add(Change::Form, &|| format!("read {} as {}", quoted(word), quoted(&narrow)));
        }
        narrow
    }

    fn range(
        &mut self,
        range: OwnRange,
        word: &str,
        span: &Span,
        list: &mut dyn Requests,
    ) -> Result<()> {
        let OwnRange { from, to, is_letters } = range;
        self.reserve(from.abs_diff(to).saturating_add(1), word, list)?;
        for offset in 0..=(to - from).abs() {
            let value = from + offset * (to - from).signum();
            let name = if is_letters { char::from(value as u8).into() } else { value.to_string() };
            self.name(name.into(), span, list)?;
        }
        self.since_series = 0;
        Ok(())
    }

    /// One name, after all that an ellipsis before it stands for.
    pub(super) fn name<'a>(
        &mut self,
        mut name: Cow<'a, str>,
        span: &Span,
        list: &mut dyn Requests<'a>,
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
        self.since_series = self.since_series.saturating_add(1);
        self.recent.swap(0, 1);
        self.recent.swap(1, 2);
        name.clone_into(&mut self.recent[2]);
    }

    fn series(&mut self, last: &str, span: &Span, list: &mut dyn Requests) -> Result<()> {
        let [earlier, previous, first] = &self.recent.clone();
        let series = Series::between([earlier, previous, first], last, self.since_series == 1)?;
        let what = format!("{first} … {last}");
        self.reserve(series.count, &what, list)?;
        self.notes.add(Change::Series, &|| {
            let (all, second) = (counted(series.count as usize + 1, "request"), series.term(1));
            format!("expanded {} to {all} ({first}, {second}, …)", quoted(&what))
        });
        for number in 1..=series.count {
            self.name(series.term(number).into(), span, list)?;
        }
        self.since_series = 0;
        Ok(())
    }
}
