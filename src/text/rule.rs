//! The rule for reading what people paste, in any language.
//!
//! A list is a run of like items with one kind of separator. If the text around the longest one is
//! set off from it, that list is read. Otherwise every word is a name. Whatever else could be meant
//! is offered as another reading.

use std::collections::BTreeSet;

use super::lexer::is_separator;
use super::lists::lists;
use super::pieces::Pieces;
use super::prose::{is_set_off, label_end, reads_like_prose};
use super::reading::Reading;
use super::style::Style;
use super::tidy::tidy;
use super::unicode::value;
use super::unlike;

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
    let only = |reading| Found { readings: vec![reading], ..Found::default() };
    let is_bare = || text.bytes().all(|byte| matches!(byte, b'0'..=b'9' | b' ' | b',' | b'\n'));
    if style.is_literal
        || (text.len() > LONG && is_bare() && text.trim().contains([' ', ',', '\n']))
    {
        return only(Reading::of(text, Some(0..text.len())));
    }
    let tidy = &tidy(text, style);
    let body = label_end(tidy, style)..tidy.len();
    let every_word = Reading::of_every_word(text, tidy, std::slice::from_ref(&body), style)
        .unpacked(text, style);
    if !style.interprets() {
        return only(every_word);
    }
    let pieces = Pieces::of(tidy, style);
    let lists = if has_one_prefix(tidy) { Vec::new() } else { lists(text, &pieces, style) };
    let clear = lists.first().filter(|list| is_set_off(list, tidy, body.start, style));

    let first = clear.map_or(&every_word, |list| &list.reading);
    let mut readings = vec![first.called("As it is read now")];
    readings.extend(unlike::other_readings(first, text, style));
    if let Some((list, others)) =
        lists.split_first().filter(|_| clear.is_some() || lists.len() <= MAX_LISTS)
    {
        readings.push(list.reading.called("Only the list"));
        readings
            .extend(others.iter().take(MAX_LISTS - 1).map(|it| it.reading.called("Another list")));
        readings.extend(list.others.iter().cloned());
        let mut parts = Vec::from_iter(lists.iter().flat_map(|list| list.reading.parts.clone()));
        parts.sort_by_key(|part| part.start);
        parts.dedup_by(|part, before| part.start < before.end);
        readings.push(Reading { parts, ..Reading::default() }.called("All the lists, in order"));
    }
    let extent = first.extent();
    let outside =
        pieces.all.iter().filter(|it| it.span.end <= extent.start || it.span.start >= extent.end);
    let numbers = Vec::from_iter(outside.filter_map(|it| value(it.name)));
    let is_toss_up = clear.is_some_and(|list| {
        lists.get(1).is_some_and(|other| other.length * 2 > list.length)
            || numbers.len() > list.length.max(8)
    });
    readings.extend(is_toss_up.then(|| every_word.called("Every word")));
    let is_prose = clear.is_none() && reads_like_prose(tidy[body].trim());
    let sizes = numbers.into_iter().filter_map(|number| number.try_into().ok());
    Found {
        sizes: sizes.filter(|k| (2..=MAX_K).contains(k)).collect(),
        readings,
        is_toss_up,
        is_prose,
    }
}

/// Whether the words are all one but for their digits, as in `user:1 user:2` or `页1 页2`.
fn has_one_prefix(text: &str) -> bool {
    let mut words = text.split(is_separator).filter(|word| !word.is_empty()).peekable();
    let stem = |word: &str| word.replace(char::is_numeric, "");
    let first = words.next().map(stem).filter(|it| !it.is_empty() && words.peek().is_some());
    first.is_some_and(|first| words.all(|word| stem(word) == first))
}
