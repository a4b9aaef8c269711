//! The parts of a text that could be its list.

use rustc_hash::FxHashSet;

use super::english::{JOINERS, is_among};
use super::items::Items;
use super::lexer::{Span, is_separator};
use super::reading::{Reading, Treatment};
use super::runs::{Run, SHORTEST, is_plain, is_tie};
use super::shape::{
    CLOSERS, OPENERS, Shape, bracket_balance, has_word, is_letters, is_punctuated, run_together,
    words,
};
use crate::wording::quoted;

/// Beside a list of so many items, words are not searched for another.
const LONG: usize = 1_000;

pub struct List {
    pub reading: Reading,
    /// About how many requests it has.
    pub length: usize,
    /// Whether more than a space parts its items.
    pub has_commas: bool,
    pub is_of_words: bool,
    /// The same list with more or less at its ends.
    pub others: Vec<Reading>,
}

/// The lists of items, the lists of words, and the lists that are written as one word.
pub fn lists(text: &str, items: &Items) -> Vec<List> {
    let is_long = |run: &Run| {
        items.length(run) >= SHORTEST
            || (run.len() == 2
                && items.items.len() == 2
                && words(items.text).count() == 1
                && has_word(items.gap(1)))
    };
    let mut lists: Vec<List> = items
        .runs()
        .into_iter()
        .filter(|(run, _)| is_long(run))
        .map(|it| list(text, items, it))
        .collect();
    if lists.iter().any(|list| list.length > LONG) {
        return lists;
    }
    let mut all = Items::of(items.text, 0..text.len(), items.style, true);
    all.items.retain(|item| !is_among(item.name, JOINERS));
    let mut start = 0;
    for end in 1..=all.items.len() {
        let gap = all.gap(end);
        let goes_on =
            !gap.trim().is_empty() && !is_punctuated(gap) && (is_plain(gap) || !gap.contains('\n'));
        if end < all.items.len() && goes_on {
            continue;
        }
        let (run, names) = (start..end, &all.items[start..end]);
        start = end;
        // Unlike the words of a sentence, requests come again.
        let comes_again = FxHashSet::from_iter(names.iter().map(|it| it.name)).len() < names.len();
        let are_words =
            names.iter().filter(|it| it.shape == Shape::Other).count() * 3 > names.len() * 2;
        if are_words
            && all.length(&run) >= SHORTEST
            && (comes_again || (run.len() == all.items.len() && has_word(all.gap(end - 1))))
        {
            lists.push(list(text, &all, (run, Vec::new())));
        }
    }
    for at in 0..all.items.len() {
        let span = all.items[at].span.clone();
        let is_listed =
            || lists.iter().take(100).any(|list| list.reading.extent().contains(&span.start));
        if let Some(length) = packed_length(&all, at).filter(|_| !is_listed()) {
            let reading = Reading::of(text, Some(span), Treatment::Keep).unpacked(text, all.style);
            lists.push(List {
                reading,
                length,
                has_commas: false,
                is_of_words: false,
                others: Vec::new(),
            });
        }
    }
    lists
}

fn list(text: &str, items: &Items, (run, others): (Run, Vec<Run>)) -> List {
    let read = |run: &Run| {
        let is_chain = items.is_chain(run);
        let mut spans: Vec<Span> =
            items.items[run.clone()].iter().map(|item| item.span.clone()).collect();
        let mut fillers = FxHashSet::default();
        for (span, gap) in spans.iter_mut().zip(run.clone().map(|at| items.gap(at))).skip(1) {
            if has_word(gap) {
                fillers.extend(gap.split(is_separator).map(str::to_owned));
            } else if !is_chain && touches_a_name(gap) {
                // The signs that touch a name are part of it.
                span.start -= gap.len();
            }
        }
        drop_unmatched_brackets(text, &mut spans);
        let treatment = match is_chain {
            true => Treatment::Items,
            false if fillers.is_empty() => Treatment::Keep,
            false => Treatment::Skip(fillers),
        };
        Reading::of(text, spans, treatment)
    };
    let other = |other: &Run| {
        let (from, to) =
            if other.start == run.start { (other.end, run.end) } else { (other.start, run.start) };
        let names: Vec<&str> =
            items.items[from.min(to)..from.max(to)].iter().take(20).map(|it| it.name).collect();
        let label = format!(
            "{} {}",
            if other.len() < run.len() { "Without" } else { "With" },
            quoted(&names.join(" "))
        );
        Reading { label, ..read(other) }
    };
    List {
        reading: read(&run),
        length: items.length(&run),
        is_of_words: items.items[run.end - 1].shape == Shape::Other,
        has_commas: items.is_chain(&run)
            || matches!(items.separator(&run), ',' | ';' | '\u{400}'..),
        others: others.iter().map(other).collect(),
    }
}

fn touches_a_name(gap: &str) -> bool {
    let mut signs = gap.split(is_separator);
    !is_punctuated(gap) && signs.next().into_iter().chain(signs.next_back()).any(is_tie)
}

/// A bracket around a list and some words is no part of the list.
fn drop_unmatched_brackets(text: &str, spans: &mut [Span]) {
    let balance: isize = spans.iter().map(|span| bracket_balance(&text[span.clone()])).sum();
    let [first, .., last] = spans else { return };
    if balance > 0 && has_word(&text[last.end..]) {
        first.start = first.end - text[first.clone()].trim_start_matches(OPENERS).len();
    } else if balance < 0 && has_word(&text[..first.start]) {
        last.end = last.start + text[last.clone()].trim_end_matches(CLOSERS).len();
    }
}

/// The requests in a word such as `70120` or `ABCABD`, if it is more likely a list than a word or a size.
fn packed_length(all: &Items, at: usize) -> Option<usize> {
    let word = Some(all.items[at].name).filter(|word| word.len() >= 5 && !all.style.knows(word))?;
    let length = run_together(word, all.style.kind)?.len();
    let ends_sentence = at + 1 == all.items.len()
        || all.gap(at + 1).contains('\n')
        || is_punctuated(all.gap(at + 1));
    let is_long_number = |at: usize| {
        all.items.get(at).is_some_and(|it| it.shape == Shape::Number && it.name.len() > 2)
    };
    // Pages are named by letters that follow one another, and they come again.
    let letters = std::collections::BTreeSet::from_iter(word.bytes());
    let spread = usize::from(letters.last()? - letters.first()?);
    let is_list = match letters.first()? {
        b'A'..=b'Z' if is_letters(word) => letters.len() < length && spread <= letters.len(),
        &first if is_letters(word) => {
            letters.len() < length && spread < letters.len() && first == b'a'
        }
        _ => {
            (ends_sentence || length >= 8)
                && !is_long_number(at + 1)
                && !is_long_number(at.wrapping_sub(1))
                && !is_tie(all.gap(at))
        }
    };
    is_list.then_some(length)
}
