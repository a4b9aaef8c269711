//! The parts of a text that could be its list.

use std::cmp::Reverse;
use std::collections::BTreeSet;

use super::ends::settle;
use super::pieces::Pieces;
use super::runs::{Run, is_bare};
use crate::text::lexer::is_separator;
use crate::text::reading::{Reading, Treatment};
use crate::text::style::Style;
use crate::wording::quoted;

/// So many requests in a row are a list, and not numbers in a sentence.
const SHORTEST: usize = 3;
/// Only so many of the longest runs are looked at.
const MAX_RUNS: usize = 20;

pub struct List {
    pub reading: Reading,
    /// About how many requests it has.
    pub length: usize,
    /// Whether words are among or between its items, so that its layout could be that of any names.
    pub has_words: bool,
    /// The same list with more or less at its ends.
    pub others: Vec<Reading>,
}

/// The longest first. `pieces` are those of the tidy form of `text`.
pub fn lists(text: &str, pieces: &Pieces, style: Style) -> Vec<List> {
    let list = |pieces: &Pieces, run: &Run, length| List {
        reading: read(text, pieces, run, style),
        length,
        has_words: false,
        others: vec![],
    };
    let (items, mut lists) = (&pieces.items(), Vec::new());
    let runs = items.runs_of_items();
    let mut longest = Vec::from_iter(0..runs.len());
    longest.sort_by_key(|&at| Reverse(items.extent(&runs[at]).len()));
    for &at in longest.iter().take(MAX_RUNS) {
        let (run, others) = settle(items, &runs[at], runs.get(at + 1));
        let other = |other| read(text, items, other, style).called(&change(items, &run, other));
        let several = items.all[run.clone()].iter().filter(|item| item.is_several).count();
        let (length, others) = (run.len() + 2 * several, others.iter().map(other).collect());
        lists.extend(match length >= SHORTEST {
            true => Some(List { others, ..list(items, &run, length) }),
            false => items.packed_in(&run).map(|(at, length)| list(items, &(at..at + 1), length)),
        });
    }
    let of_words = pieces.runs_of_words().filter(|run| run.len() >= SHORTEST);
    let of_words =
        of_words.map(|run| (pieces, run)).chain(items.runs_with_words().map(|run| (items, run)));
    lists.extend(
        of_words
            .take(MAX_RUNS)
            .map(|(of, run)| List { has_words: true, ..list(of, &run, run.len()) }),
    );
    lists.sort_by_key(|list| (Reverse(list.length), list.reading.extent().start));
    lists
}

/// Such as: Without “3”.
fn change(items: &Pieces, run: &Run, other: &Run) -> String {
    let differs = |at: &usize| run.contains(at) != other.contains(at);
    let changed = (run.start.min(other.start)..run.end.max(other.end)).filter(differs);
    let names = quoted(&Vec::from_iter(changed.map(|at| items.all[at].name)).join(" "));
    format!("{} {names}", if other.len() < run.len() { "Without" } else { "With" })
}

/// A run without what parts its items. A sign that does not come again is part of a name.
fn read(text: &str, pieces: &Pieces, run: &Run, style: Style) -> Reading {
    let (mut first, mut stretches, mut fillers) = (run.start, Vec::new(), BTreeSet::new());
    for (at, gap) in (run.start + 1..run.end).map(|at| (at, pieces.gap(at))) {
        if !gap.chars().all(is_separator) && (!is_bare(gap) || pieces.is_repeated(at)) {
            fillers.extend(gap.split(is_separator).map(str::to_owned));
            stretches.push(pieces.extent(&(std::mem::replace(&mut first, at)..at)));
        }
    }
    stretches.push(pieces.extent(&(first..run.end)));
    let treatment = if fillers.is_empty() { Treatment::Keep } else { Treatment::Skip(fillers) };
    let reading = Reading::of_every_word(text, pieces.text, stretches, style);
    Reading { treatment, ..reading }.unpacked(text, style)
}
