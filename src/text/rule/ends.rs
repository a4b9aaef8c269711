//! Weighing whether an item at an end of a run belongs to the list, or to the sentence around it.

use std::ops::Range;

use super::pieces::Pieces;
use super::runs::{Run, is_bare};
use crate::text::english;
use crate::text::shape::{LABEL_ENDS, Shape, commonest, has_letter, is_punctuated, words};
use crate::text::tidy::JOINER;
use crate::text::unicode::is_caseless;

/// With so many points against it, an item is asked about.
const DOUBTFUL: Range<usize> = 3..6;
/// With so many, it is left out of the reading that runs.
const OUT: usize = 4;

/// The run as it is read, and the others that it could be. A word or two may join it to the `next`.
pub fn settle(items: &Pieces, run: &Run, next: Option<&Run>) -> (Run, Vec<Run>) {
    let (mut start, first_other) = settle_start(items, run);
    let mut other_start = None;
    // The number of a title may come first, and then that of a part.
    if start > run.start {
        (start, other_start) = settle_start(items, &(start..run.end));
    }
    let (mut end, other_end) = settle_end(items, &(start..run.end));
    let mut further = None;
    if let Some(next) = next.filter(|_| end == run.end && run.len() > 1)
        && items.are_like(end - 1, end)
        && (is_narrow(items.gap(end)) || (next.len() > 1 && is_one_clause(items.gap(end))))
    {
        let points = (next.len() == 1).then(|| points_against(items, end, &(start..next.end)));
        (end, further) = choose(points.unwrap_or(OUT), next.end, end);
    }
    let starts = other_start.into_iter().chain(first_other).map(|start| start..end);
    let others = other_end.into_iter().chain(further).map(|end| start..end).chain(starts);
    (start..end, others.filter(|other| !other.is_empty()).collect())
}

fn settle_start(items: &Pieces, run: &Run) -> (usize, Option<usize>) {
    // A program's input may give k and the length first, on a line each.
    let is_alone = |at| kind(items.gap(at + 1)) == '\n' && separator(items, run) != '\n';
    let second = (run.start + 1..run.end - 1).take(2).find(|&at| !is_alone(at));
    choose(points_against(items, run.start, run), run.start, second.unwrap_or(run.start + 1))
}

fn settle_end(items: &Pieces, run: &Run) -> (usize, Option<usize>) {
    // A command may give k among its flags, as in `7,0,1 -C 3`.
    let usual = [separator(items, run), '\n', JOINER];
    let is_inner = |at| items.closes(at) || usual.contains(&kind(items.gap(at)));
    let end = (run.start + 3..run.end).rev().take(3).find(|end| is_inner(end - 1));
    let end = end.filter(|&end| items.all[end].shape != Shape::Number).unwrap_or(run.end - 1);
    choose(points_against(items, run.end - 1, run), run.end, end)
}

/// The bound that is read, and the other if it is to be asked about.
fn choose(points: usize, with: usize, without: usize) -> (usize, Option<usize>) {
    let (chosen, other) = if points < OUT { (with, without) } else { (without, with) };
    (chosen, DOUBTFUL.contains(&points).then_some(other))
}

fn points_against(items: &Pieces, at: usize, run: &Run) -> usize {
    let (all, before, after) = (&items.all, items.gap(at), items.gap(at + 1));
    let (is_last, label) = (at > run.start, before.trim_end_matches(' '));
    let (opens, closes) = (|at| items.opens(at), |at| items.closes(at));
    let is_beside_range = run.len() == 2 && run.clone().all(|it| all[it].is_several == (it != at));
    // The list's own bracket settles it.
    if (opens(at) != closes(at) && closes(at) == is_last) || (run.len() < 3 && !is_beside_range) {
        return 0;
    }
    let (inner, inward, has_words) = match is_last {
        true => (before, at - 1, items.precedes_word(at)),
        false => (after, at + 1, label.ends_with(char::is_alphabetic)),
    };
    let rest = if is_last { (run.start, inward) } else { (inward, run.end - 1) };

    let is_labelled = !is_last && label.ends_with(LABEL_ENDS);
    let is_joined = kind(inner) == JOINER;
    let is_apart = kind(inner) != separator(items, run) && !is_joined;
    let is_broken_off = kind(inner) == '\n' || (is_apart && kind(inner) == ';');
    // A word that joins two items is short in most languages.
    let is_short_word = words(inner).eq([inner.trim()]) && inner.trim().chars().count() < 4;

    let is_unlike = [inward, run.start.midpoint(run.end)].iter().all(|&it| !items.are_like(it, at));
    let (is_number, is_letter) = (all[at].shape == Shape::Number, all[at].shape == Shape::Letter);
    let may_be_k = is_last && has_words && is_number && !is_unlike;
    let follows_word = is_last && is_number && is_apart && has_letter(inner);
    let is_only_number = (may_be_k || follows_word) && run.len() == all.len();
    let code = |at: usize| all[at].name.chars().next().map_or(0, u32::from);
    let is_far = |other| other == at || code(other).abs_diff(code(at)) > 1;

    let evidence = [
        // It is in a phrase.
        (2, has_words || (is_labelled && is_broken_off)),
        (2, has_words && is_unlike),
        (2, has_words && is_unlike && is_letter),
        // Pages are named by letters that follow one another.
        (1, has_words && is_letter && run.clone().all(is_far)),
        // It is parted from the rest in another way.
        (2, is_apart),
        (2, is_apart && !is_bare(inner) && !is_short_word),
        (1, is_apart && is_labelled),
        (1, is_broken_off && is_number && !may_be_k),
        // It ends a title, as in `Exercise 3`, over one request a line.
        (1, is_broken_off && !is_apart && has_words && !is_last),
        // Brackets part it from the rest, as in `7, 0, 1 [10]` and `lru([7, 0, 1], 3)`.
        (3, opens(at) && !(opens(inward) && closes(inward) >= closes(at)) && !all[at].is_several),
        (3, is_number && opens(rest.0) && closes(rest.1) && !all[rest.1].is_several && !opens(at)),
        // It may number the next part of the question.
        (2, is_broken_off && after.starts_with('.') && after.lines().take(1).any(has_letter)),
        // It may be k, which a question gives somewhere, perhaps as in `7, 0, 1, 3 frames`.
        (3, is_labelled && words(before).last() == Some("k")),
        (1, is_only_number && (is_joined || words(after).count() == 1 || !after.starts_with(' '))),
    ];
    let points: usize = evidence.iter().filter(|(_, holds)| *holds).map(|(points, _)| points).sum();
    // If another number could be k, this one is more likely a request.
    let is_other_k = |other: usize| {
        (other != at && all[other].shape == Shape::Number && items.precedes_word(other))
            && (other == 0 || !is_bare(items.gap(other)))
    };
    match english::is_request(if is_last { "" } else { before }, after) {
        Some(true) => points.min(OUT - 1),
        Some(false) if is_last || points >= DOUBTFUL.start => points.max(OUT),
        _ => points - usize::from(may_be_k && (0..all.len()).any(is_other_k)),
    }
}

/// The usual kind of gap in a run. A list may be wrapped over lines.
fn separator(items: &Pieces, run: &Run) -> char {
    let kinds = (run.start + 1..run.end).map(|at| kind(items.gap(at)));
    let usual = commonest(kinds.filter(|kind| !['\n', JOINER].contains(kind)));
    usual.filter(|(_, count)| count * 3 >= run.len()).map_or('\n', |(kind, _)| kind)
}

/// A gap's first letter or sign, or else whether it is a line break or a space. A new line's label
/// counts as its break.
fn kind(gap: &str) -> char {
    let gap = if gap.starts_with('\n') && has_letter(gap) { "\n" } else { gap };
    let first =
        gap.chars().find(|&c| c.is_alphabetic() || c == JOINER).or(gap.trim_start().chars().next());
    first.map_or(if gap.contains('\n') { '\n' } else { ' ' }, |c| if c == '，' { ',' } else { c })
}

/// Whether a gap is a word or two, or a full stop that may be a mistyped comma.
fn is_narrow(gap: &str) -> bool {
    let gap = gap.trim_matches([' ', ',', '，', '、']);
    let width: usize = gap.chars().map(|c| if is_caseless(c) { 6 } else { 1 }).sum();
    gap == "." || (width < 20 && words(gap).eq(gap.splitn(2, ' ')))
}

fn is_one_clause(gap: &str) -> bool {
    !is_punctuated(gap) && !gap.contains('\n')
}
