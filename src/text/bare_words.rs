//! What an unquoted word is meant as: one request, several, or none.

use std::borrow::Cow;

use super::expander::{Expander, Items, Span, open_ended};
use super::notes::{Change, Notes};
use super::runs::{self, has_arrow, is_dash, is_joint, links, opens_chain};
use super::series::own_range;
use super::style::Kind;
use super::unicode::narrowed;
use super::words::{is_among, is_conjunction, is_number, is_simple, is_term};
use crate::error::Result;
use crate::wording::{counted, quoted};

impl Expander<'_> {
    /// An unquoted word, with what is `around` it on its line.
    pub fn bare<'a>(
        &mut self,
        mut word: Cow<'a, str>,
        span: &Span,
        around: [&str; 2],
        list: &mut dyn Items<'a>,
    ) -> Result<()> {
        let is_plain = word.bytes().all(|byte| byte.is_ascii_digit());
        // `7.` is a number, but at the end of a line the dot is a full stop.
        let has_stop =
            self.style.kind == Kind::Numbers && word.ends_with('.') && around[1].trim().is_empty();
        if is_plain || (self.style.knows(&word) && !has_stop) {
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
        let asked =
            word.strip_suffix('?').filter(|stem| self.style.interprets() && is_number(stem));
        let stem = stem.or(asked);
        let ends_line = after.is_empty() || after.starts_with('#');
        let is_stop = |stem: &&str| match *stem {
            "" => ends_line && !before.is_empty(),
            stem => ends_line || (is_number(stem) && self.style.interprets()),
        };
        if let Some(stem) = stem.filter(is_stop) {
            self.notes.add(Change::FullStop, &|| "skipped closing punctuation".to_owned());
            if stem.is_empty() {
                return Ok(());
            }
            word = stem.to_owned().into();
        }
        if !self.style.interprets() || self.style.knows(&word) {
            return if word == "->" { Ok(()) } else { self.term(word, span, list) };
        }
        if is_among(&word, "to through") && is_number(&self.recent[2]) && is_span(before, after) {
            self.recent[1].clear();
            return self.term("…".into(), span, list);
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
        (self.style.interprets() && narrow != word).then(|| narrow.into_owned())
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
        let is_step =
            is_among(word, "to") && follows_simple && is_simple(next) && is_chained(before, after);
        is_step
            || is_conjunction(word)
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
        if !(has_arrow(&word) || is_of_terms && self.is_chain) {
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

    pub fn finish(mut self, list: &mut dyn Items) -> Result<Notes> {
        if let Some(span) = self.ellipsis {
            return Err(open_ended().spanning(span));
        }
        if let Some((word, span)) = self.first.take().filter(|_| self.names == 1) {
            return self.split_lone_word(&word, &span, list).map_err(|error| error.spanning(span));
        }
        let (word, count) = &self.wordy;
        if *count > 0 && count * 2 <= self.names {
            self.notes
                .add(Change::Doubt, &|| format!("kept the word {} as a request", quoted(word)));
        }
        Ok(self.notes)
    }

    fn split_lone_word(mut self, word: &str, span: &Span, list: &mut dyn Items) -> Result<Notes> {
        let is_number = self.style.kind == Kind::Numbers;
        let parts = match runs::is_run_of_letters(word) {
            true => Some(runs::characters(word)).filter(|_| !is_number),
            false => runs::of_lone_word(word, is_number).filter(|_| self.style.interprets()),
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

/// Whether a `to` is one of several, as in `1 to 3 to 2`.
fn is_chained(before: &str, after: &str) -> bool {
    [before.rsplit(' ').nth(1), after.split(' ').nth(1)].contains(&Some("to"))
}

/// Whether a `to` after a number makes a range, as in `1 to 5`.
fn is_span(before: &str, after: &str) -> bool {
    let next = after.split([' ', ',', ')']).next().unwrap_or_default();
    is_number(next.trim_end_matches('.')) && !before.ends_with(',') && !is_chained(before, after)
}
