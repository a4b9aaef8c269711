//! The runs of like items with one kind of separator.

use std::collections::BTreeSet;
use std::ops::Range;

use super::pieces::Pieces;
use crate::text::joints::run_together;
use crate::text::lexer::{Span, is_separator};
use crate::text::shape::{Shape, has_letter, is_digits, is_letters, is_punctuated, words};
use crate::text::tidy::NEW_PART;

/// The indices of some pieces in a row.
pub type Run = Range<usize>;

/// Whether a gap has no word, and ends no sentence, label or remark.
pub fn is_bare(gap: &str) -> bool {
    let ends_run = |c| {
        matches!(c, ':' | '=' | '(' | ')' | NEW_PART) || (c > '~' && !is_separator(c) && c != '；')
    };
    matches!(gap, " " | "," | ", " | "\n")
        || !(has_letter(gap) || is_punctuated(gap) || gap.contains(ends_run))
}

/// How many requests a word such as `70120` or `ABCABD` holds, unless it is a word of a language.
/// Pages are named by letters that follow one another, and they come again.
pub fn packed(word: &str) -> Option<usize> {
    let length = Some(word).filter(|word| word.len() > 4).and_then(run_together)?.len();
    let letters = BTreeSet::from_iter(word.bytes());
    let (first, last) = (*letters.first()?, *letters.last()?);
    let are_close = usize::from(last - first) < letters.len() + usize::from(first < b'a');
    (!is_letters(word) || (first <= b'a' && are_close && letters.len() < length)).then_some(length)
}

impl Pieces<'_> {
    /// Those that could be requests, with the words left in their gaps.
    pub fn items(&self) -> Self {
        let mut items = self.clone();
        items.all.retain(|piece| !piece.is_word() || packed(piece.name).is_some());
        let mut are_words =
            Vec::from_iter((0..items.all.len()).map(|at| items.joins(at))).into_iter();
        items.all.retain(|_| are_words.next() == Some(false));
        items
    }

    /// Whether a small letter is a word before the last item, as in `4, 1 y 2`.
    fn joins(&self, at: usize) -> bool {
        let Some([before, letter, last]) = self.all.get(at.wrapping_sub(1)..at + 2) else {
            return false;
        };
        let lacks_commas = || {
            at > 1
                && self.are_like(at - 2, at)
                && self.gap(at - 1).trim() == ","
                && self.gap(at) == " "
        };
        let is_next =
            self.gap(at + 1) == " " || (self.precedes_word(at) && before.shape != Shape::Letter);
        (letter.shape == Shape::Letter && is_next && is_bare(self.gap(at)))
            && (last.shape == before.shape && (last.shape != Shape::Letter || lacks_commas()))
            && (at + 2 == self.all.len() || !is_bare(self.gap(at + 2)))
    }

    /// Any separator will do if it comes again, as in `page 7, page 0`. So will the list's label.
    pub fn runs_of_items(&self) -> Vec<Run> {
        self.runs(|Run { start, end }, gap| {
            let is_repeated = || self.is_repeated(end) && words(gap).nth(2).is_none();
            let is_label = || gap.starts_with('\n') && self.gap(start).ends_with(&gap[1..]);
            let is_like = self.are_like(end - 1, end);
            is_bare(gap) || (is_like && !gap.contains(NEW_PART) && (is_repeated() || is_label()))
        })
    }

    /// Unlike the words of a sentence, requests have commas between them, and they come again.
    pub fn runs_of_words(&self) -> impl Iterator<Item = Run> {
        let runs = self.runs(|_, gap| is_bare(gap) && (gap.is_empty() || !gap.trim().is_empty()));
        runs.into_iter().filter(|run| {
            let all = &self.all[run.clone()];
            all.iter().filter(|piece| piece.is_word()).count() * 3 > 2 * run.len()
                && BTreeSet::from_iter(all.iter().map(|piece| piece.name)).len() < run.len()
        })
    }

    /// Items that each have a word, but not the same one, as in `read 1, write 2`.
    pub fn runs_with_words(&self) -> impl Iterator<Item = Run> {
        let has_one_word =
            |gap: &str| words(gap).count() == 1 && is_bare(&gap.replace(char::is_alphabetic, ""));
        let runs = self.runs(|run, gap| has_one_word(gap) && self.are_like(run.start, run.end));
        runs.into_iter()
            .filter(|run| run.len() > 3 && !(run.start + 1..run.end).all(|at| self.is_repeated(at)))
    }

    /// The only long word of a short run, and how many requests it holds. A few digits before a
    /// word are more likely a size.
    pub fn packed_in(&self, run: &Run) -> Option<(usize, usize)> {
        let long = Vec::from_iter(run.clone().filter(|&at| self.all[at].name.len() > 2));
        let (&[at], name) = (&long[..], self.all[*long.first()?].name) else { return None };
        let is_size = is_digits(name) && name.len() < 8 && self.precedes_word(at);
        Some((at, packed(name).filter(|_| !is_size)?))
    }

    /// `goes_on` is given a run so far, and the gap after it.
    fn runs(&self, goes_on: impl Fn(Run, &str) -> bool) -> Vec<Run> {
        let mut runs: Vec<Run> = Vec::new();
        for at in 0..self.all.len() {
            match runs.last_mut() {
                Some(run) if goes_on(run.clone(), self.gap(at)) => run.end += 1,
                _ => runs.push(at..at + 1),
            }
        }
        runs
    }

    /// Whether the gap before a piece is the same as one beside it, but for the numbers of its words.
    pub fn is_repeated(&self, at: usize) -> bool {
        let signs = |at| {
            self.gap(at)
                .split_whitespace()
                .map(|it| it.trim_end_matches(|c: char| c.is_ascii_digit()))
        };
        signs(at).eq(signs(at - 1)) || signs(at).eq(signs(at + 1))
    }

    pub fn are_like(&self, one: usize, other: usize) -> bool {
        self.all[one].shape == self.all[other].shape
    }

    pub fn extent(&self, run: &Run) -> Span {
        self.all[run.start].span.start..self.all[run.end - 1].span.end
    }

    pub fn precedes_word(&self, at: usize) -> bool {
        self.gap(at + 1).trim_start_matches(' ').starts_with(char::is_alphabetic)
    }
}
