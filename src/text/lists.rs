//! The parts of a text that could be its list.

use std::cmp::Reverse;
use std::collections::BTreeSet;

use super::ends::settle;
use super::lexer::is_separator;
use super::pieces::Pieces;
use super::reading::{Reading, Treatment};
use super::runs::{Run, is_bare, packed};
use super::shape::is_digits;
use super::style::Style;
use crate::wording::quoted;

/// So many requests in a row are a list, and not numbers in a sentence.
const SHORTEST: usize = 3;
/// Only so many of the longest runs are looked at.
const MAX_RUNS: usize = 20;

pub struct List {
    pub reading: Reading,
    /// About how many requests it has.
    pub length: usize,
    pub is_of_words: bool,
    /// The same list with more or less at its ends.
    pub others: Vec<Reading>,
}

/// The longest first. `pieces` are those of the tidy form of `text`.
pub fn lists(text: &str, pieces: &Pieces, style: Style) -> Vec<List> {
    let (items, mut lists) = (&pieces.items(), Vec::new());
    let mut add = |pieces: &Pieces, run: Run, length, others| {
        let is_of_words = run.len() > 1 && pieces.all[run.start.midpoint(run.end)].is_word();
        if length >= SHORTEST {
            lists.push(List {
                reading: read(text, pieces, &run, style),
                length,
                is_of_words,
                others,
            });
        }
    };
    let runs = items.runs_of_items();
    let mut longest = Vec::from_iter(0..runs.len());
    longest.sort_by_key(|&at| {
        Reverse(items.all[runs[at].end - 1].span.end - items.all[runs[at].start].span.start)
    });
    for &at in longest.iter().take(MAX_RUNS) {
        let (run, others) = settle(items, &runs[at], runs.get(at + 1));
        let other = |other: &Run| {
            let differs = |at: &usize| run.contains(at) != other.contains(at);
            let changed = (run.start.min(other.start)..run.end.max(other.end)).filter(differs);
            let names = quoted(&Vec::from_iter(changed.map(|at| items.all[at].name)).join(" "));
            let change = if other.len() < run.len() { "Without" } else { "With" };
            read(text, items, other, style).called(&format!("{change} {names}"))
        };
        let length =
            run.len() + 2 * items.all[run.clone()].iter().filter(|it| it.is_several).count();
        let long_names = Vec::from_iter(run.clone().filter(|&at| items.all[at].name.len() > 2));
        if let (..SHORTEST, &[at]) = (length, &long_names[..]) {
            // A few digits before a word are more likely a size.
            let name = items.all[at].name;
            let is_size = is_digits(name) && name.len() < 8 && items.precedes_word(at);
            add(items, at..at + 1, packed(name).filter(|_| !is_size).unwrap_or(1), Vec::new());
        }
        add(items, run.clone(), length, others.iter().map(other).collect());
    }
    pieces
        .runs_of_words()
        .take(MAX_RUNS)
        .for_each(|run| add(pieces, run.clone(), run.len(), Vec::new()));
    lists.sort_by_key(|list| (Reverse(list.length), list.reading.extent().start));
    lists
}

/// A run without what parts its items.
fn read(text: &str, pieces: &Pieces, run: &Run, style: Style) -> Reading {
    let (mut start, mut stretches, mut fillers) =
        (pieces.all[run.start].span.start, vec![], BTreeSet::new());
    // A sign that does not come again is part of a name.
    let is_filler = |&at: &usize| {
        let gap = pieces.gap(at);
        !gap.chars().all(is_separator) && (!is_bare(gap) || pieces.is_repeated(at))
    };
    for at in (run.start + 1..run.end).filter(is_filler) {
        fillers.extend(pieces.gap(at).split(is_separator).map(str::to_owned));
        stretches.push(start..pieces.all[at - 1].span.end);
        start = pieces.all[at].span.start;
    }
    stretches.push(start..pieces.all[run.end - 1].span.end);
    let treatment = if fillers.is_empty() { Treatment::Keep } else { Treatment::Skip(fillers) };
    Reading { treatment, ..Reading::of_every_word(text, pieces.text, &stretches, style) }
        .unpacked(text, style)
}
