//! The rule for reading what people paste, in any language.
//!
//! A list is a run of like items with one kind of separator. If the text around the longest one is
//! set off from it, that list is read. Otherwise every word is a name. Whatever else could be meant
//! is offered as another reading.

mod ends;
mod lists;
mod names;
mod pieces;
mod prose;
mod runs;
mod squeezed;
mod unlike;

use std::collections::BTreeSet;

use self::lists::{List, lists};
use self::names::{has_one_prefix, repeated_names};
use self::pieces::{Piece, Pieces};
use self::prose::{is_set_off, label_end, reads_like_prose};
use self::squeezed::Squeezed;
use crate::text::lexer::span_of;
use crate::text::reading::Reading;
use crate::text::shape::{bytes_in, unit};
use crate::text::style::Style;
use crate::text::tidy::tidy;
use crate::text::unicode::value;

/// More runs than this among other names are only chance.
const MAX_LISTS: usize = 4;
/// A larger number in a question is a size in bytes, a year or the like.
const MAX_K: u32 = 64;
/// A text of so many bytes, all digits and separators, is read without a closer look.
const LONG: usize = 4_000;

#[derive(Default)]
pub struct Found {
    /// The one that runs, and then any others that could be meant.
    pub readings: Vec<Reading>,
    /// Whether another reading is about as likely as the first.
    pub is_toss_up: bool,
    /// Whether every word was taken as a name, although they read like sentences.
    pub is_prose: bool,
    /// The numbers outside the list that could be k.
    pub sizes: BTreeSet<u32>,
}

pub fn find(text: &str, style: Style) -> Found {
    if style.is_literal || (text.len() > LONG && is_bare(text.trim())) {
        return only(Reading::of(text, Some(0..text.len())));
    }
    let squeezed = Squeezed::of(text);
    let mut found = find_squeezed(&squeezed.text, style);
    for part in found.readings.iter_mut().flat_map(|reading| &mut reading.parts) {
        *part = squeezed.original(part);
    }
    found
}

fn only(reading: Reading) -> Found {
    Found { readings: vec![reading], ..Found::default() }
}

fn find_squeezed(text: &str, style: Style) -> Found {
    let tidy = &tidy(text, style);
    let body = label_end(tidy, style);
    let every_word = Reading::of_every_word(text, tidy, Some(body..tidy.len()), style);
    let every_word = every_word.unpacked(text, style);
    if !style.interprets() {
        return only(every_word);
    }
    let pieces = Pieces::of(tidy, style);
    let mut lists = if has_one_prefix(tidy) { Vec::new() } else { lists(text, &pieces, style) };
    let names = repeated_names(tidy, body);
    lists.retain(|list| names.iter().all(|name| list.reading.holds(name)));
    let clear = lists.first().filter(|list| is_set_off(list, tidy, body, style));
    let first = clear.map_or(&every_word, |list| &list.reading);

    let extent = first.extent();
    let outside =
        pieces.all.iter().filter(|piece| !extent.contains(&span_of(piece.name, tidy).start));
    let is_count = |piece: &Piece| bytes_in(unit(&tidy[piece.span.end..])) <= 1;
    let numbers = Vec::from_iter(outside.filter_map(|it| value(it.name).filter(|_| is_count(it))));
    let sizes = (2..=MAX_K).filter(|&k| numbers.contains(&k.into())).collect();
    let rival = lists.get(1).map_or(0, |other| other.length);
    let is_toss_up =
        clear.is_some_and(|it| rival * 2 > it.length || numbers.len() > it.length.max(8));

    let mut readings = vec![first.called("As it is read now")];
    readings.extend(unlike::other_readings(first, text, style));
    // A group of digits at an end may have been left out.
    let others = clear.iter().flat_map(|list| &list.others).map(Reading::extent);
    let widest = others.fold(extent, |all, it| all.start.min(it.start)..all.end.max(it.end));
    readings.extend(unlike::with_groups_joined(text, widest));
    if clear.is_some() || lists.len() <= MAX_LISTS {
        readings.extend(readings_of(&lists));
    }
    readings.extend(is_toss_up.then(|| every_word.called("Every word")));
    let is_prose = clear.is_none() && reads_like_prose(tidy[body..].trim());
    Found { readings, is_toss_up, is_prose, sizes }
}

/// Whether a text is only digits and separators, and its first line is like the rest.
fn is_bare(text: &str) -> bool {
    let (first, rest) = text.split_once('\n').unwrap_or((text, " "));
    (first.contains([' ', ',']) || !rest.contains([' ', ',']))
        && text.bytes().all(|byte| matches!(byte, b'0'..=b'9' | b' ' | b',' | b'\n'))
}

/// The longest lists alone, the longest with other ends, and all of them together.
fn readings_of(lists: &[List]) -> Vec<Reading> {
    let Some((longest, others)) = lists.split_first() else { return Vec::new() };
    let mut parts = Vec::from_iter(lists.iter().flat_map(|list| list.reading.parts.clone()));
    parts.sort_by_key(|part| part.start);
    parts.dedup_by(|part, before| part.start < before.end);
    let others = others.iter().take(MAX_LISTS - 1).map(|list| list.reading.called("Another list"));
    let all = Reading { parts, ..Reading::default() }.called("All the lists, in order");
    let only = longest.reading.called("Only the list");
    [vec![only], others.collect(), longest.others.clone(), vec![all]].concat()
}
