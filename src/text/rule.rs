//! The rule for reading what people paste, in any language.
//!
//! A list is a run of like items with one kind of separator. If the text around the longest one is
//! set off from it, that list is read. Otherwise every word is a name. Whatever else could be meant
//! is offered as another reading.

use std::collections::BTreeSet;

use super::english::{self, JOINERS, LABELS, is_among};
use super::items::Items;
use super::lexer::{Span, is_separator, span_of};
use super::lists::{List, lists};
use super::reading::{Reading, Treatment};
use super::runs::is_tie;
use super::shape::{has_word, is_punctuated, leading, words};
use super::style::Style;
use super::tidy::tidy;
use super::unicode::{digit, is_caseless};
use super::unlike;

const MAX_OTHER_LISTS: usize = 3;
/// The most words that a question has around its list.
const MAX_WORDS: usize = 400;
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
    let is_bare = || text.bytes().all(|byte| matches!(byte, b'0'..=b'9' | b' ' | b',' | b'\n'));
    if style.is_literal
        || (text.len() > LONG && is_bare() && text.trim().contains([' ', ',', '\n']))
    {
        let all = Reading::of(text, Some(0..text.len()), Treatment::Keep);
        return Found { readings: vec![all], ..Found::default() };
    }
    let tidy = &tidy(text, style);
    let body = label_end(tidy, style);
    let every_word = Reading::of_every_word(text, tidy, body, style).unpacked(text, style);
    if !style.interprets() {
        return Found { readings: vec![every_word], ..Found::default() };
    }
    let mut items = Items::of(tidy, 0..tidy.len(), style, false);
    let has_words = |items: &Items| (0..=items.items.len()).any(|at| has_word(items.gap(at)));
    let is_all_items = !has_words(&items);
    items.drop_words();
    let mut lists = if has_one_prefix(tidy) { Vec::new() } else { lists(text, &items) };
    lists.sort_by_key(|list| std::cmp::Reverse(list.length));
    let clear = lists.first().filter(|list| stands_out(list, tidy, body, style));

    let first = clear.map_or(&every_word, |list| &list.reading);
    let as_read = Reading { label: "As it is read now".to_owned(), ..first.clone() };
    let mut readings = [vec![as_read], unlike::other_readings(first, text, style)].concat();
    let mut offer = |label: &str, reading: &Reading| {
        readings.push(Reading { label: label.to_owned(), ..reading.clone() })
    };
    // Many runs among other names are only chance.
    let is_few = clear.is_some() || lists.len() <= 1 + MAX_OTHER_LISTS;
    if let Some((list, others)) = lists.split_first().filter(|_| is_few) {
        offer("Only the list", &list.reading);
        others.iter().take(MAX_OTHER_LISTS).for_each(|other| offer("Another list", &other.reading));
        list.others.iter().for_each(|other| offer(&other.label, other));
        if !others.is_empty() {
            let mut parts =
                Vec::from_iter(lists.iter().flat_map(|list| list.reading.parts.clone()));
            parts.sort_by_key(|part| part.start);
            parts.dedup_by(|part, before| part.start < before.end);
            offer("All the lists, in order", &Reading { parts, ..Reading::default() });
        }
    }
    let numbers = numbers_outside(&items, &first.extent());
    let is_toss_up = clear.is_some_and(|list| {
        lists.get(1).is_some_and(|other| other.length * 2 > list.length)
            || numbers.len() > list.length.max(8)
    });
    // The `y` of `4, 1 y 2` could be a page.
    if is_toss_up || (is_all_items && has_words(&items)) {
        offer("Every word", &every_word);
    }
    let is_prose = clear.is_none() && reads_like_prose(tidy[body..].trim());
    let sizes = numbers.into_iter().filter(|size| (2..=MAX_K).contains(size)).collect();
    Found { sizes, readings, is_toss_up, is_prose }
}

/// Where a label on the first line ends, such as `Reference string:` or `σ =`.
fn label_end(text: &str, style: Style) -> usize {
    let line = text
        .trim_start_matches(|c| is_separator(c) || c == '.')
        .lines()
        .next()
        .unwrap_or(&text[..0]);
    let is_colon = |c: char| matches!(c, ':' | '=') || (c == '：' && style.interprets());
    let wording = leading(line, |c| c.is_alphanumeric() || " _-.()'’".contains(c) || is_colon(c));
    let ends_label = |&(at, sign): &(usize, &str)| {
        let rest = &line[at + sign.len()..];
        // `a:1 b:2` and `a=1` are names.
        let is_only =
            || text.matches(is_colon).count() == 1 && (sign != "=" || rest.contains([',', ' ']));
        (rest.chars().next().is_none_or(char::is_whitespace) || is_only())
            && line[..at].matches('(').count() == line[..at].matches(')').count()
    };
    // Some papers end a label with `:-`.
    let with_dash = |(at, sign): (usize, &str)| {
        &line[at..at + sign.len() + usize::from(line[at..].starts_with(":-") && !style.knows("-1"))]
    };
    let colon = wording.match_indices(is_colon).take(4).filter(ends_label).last().map(with_dash);
    let end = colon
        .or(english::end_of_label(line).filter(|_| style.interprets()))
        .map_or(0, |end| span_of(end, text).end);
    let is_label = line.starts_with(char::is_alphabetic)
        && !line.split(' ').take(1).any(|first| style.knows(first));
    if is_label && (colon.is_some() || !text[end..].trim().is_empty()) { end } else { 0 }
}

fn reads_like_prose(text: &str) -> bool {
    let has_phrase =
        |length| text.split([',', '\n']).any(|cell| cell.split_whitespace().count() >= length);
    let is_sentence =
        (text.starts_with(char::is_uppercase) && text.ends_with(['.', '?', '!']) && has_phrase(2))
            || (text.contains(',')
                && text.split(',').any(|cell| words(cell).filter(|it| it.len() > 1).count() > 3));
    (is_sentence || is_punctuated(text)) && words(text).filter(|word| word.len() > 1).count() > 2
}

/// Whether the words are all one but for their digits, as in `user:1 user:2` or `页1 页2`.
fn has_one_prefix(text: &str) -> bool {
    let mut stems = text
        .split(is_separator)
        .filter(|word| !word.is_empty())
        .map(|word| word.replace(char::is_numeric, ""));
    let Some(first) = stems.next().filter(|first| has_word(first)) else { return false };
    stems.next().is_some_and(|second| second == first) && stems.all(|stem| stem == first)
}

/// Whether what stands around a list is a text about it, and not more names as in `cat dog 1 2 3`.
fn stands_out(list: &List, text: &str, body: usize, style: Style) -> bool {
    let (extent, parts) = (list.reading.extent(), &list.reading.parts);
    let Some(before) = text.get(body..extent.start) else { return true };
    let (after, inner) =
        (&text[extent.end..], parts.windows(2).map(|pair| &text[pair[0].end..pair[1].start]));
    let around = || [before, after].into_iter().chain(inner.clone());
    if !around().any(has_word) {
        // Signs are part of the names, unless they enclose the list as in `$7, 0, 1$`, or part it.
        let is_enclosed = ["$$", "<>", "``", "**", "\"\"", "||"]
            .iter()
            .any(|pair| before.contains(&pair[..1]) && after.contains(&pair[1..]));
        let is_foreign = |side: &str| side.contains(|c: char| !c.is_ascii() && !is_separator(c));
        return match around().any(|side| side.contains(char::is_numeric)) {
            true => body > 0,
            false if list.reading.treatment == Treatment::Items => true,
            false => {
                !list.is_of_words
                    && (is_enclosed
                        || (around().any(is_foreign)
                            && BTreeSet::from_iter(inner.clone().map(str::trim)).len() < 2))
            }
        };
    }
    // A question is short, and unless it is very short its words stand side by side.
    let has_phrases = around()
        .flat_map(str::lines)
        .any(|line| line.trim().replace(", ", ",").contains(|c| c == ' ' || is_caseless(c)));
    if words(before).chain(words(after)).count() > if has_phrases { MAX_WORDS } else { 8 } {
        return false;
    }
    let has_punctuation = [before.trim_start_matches('.'), after.trim_end()]
        .into_iter()
        .chain(inner.clone())
        .any(is_punctuated)
        || (after.trim_end().ends_with('?') && has_word(after));
    let has_known_word = around().flat_map(words).any(|word| is_among(word, LABELS))
        || inner.clone().flat_map(words).any(|word| is_among(word, JOINERS) || word == "to");
    let changes_script = before.chars().rev().take(2).filter(|&c| is_caseless(c)).count() == 2
        || after.starts_with(is_caseless);
    let is_phrase = |cell: &str| has_word(cell) && cell.trim().contains(' ');
    let lacks_commas =
        list.has_commas && text[body..].split([',', ';', '\n', '，', '、']).any(is_phrase);
    let mut titles = before.lines().filter(|line| !line.trim().is_empty());
    let is_heading = titles.all(|line| words(line).any(|word| word.len() > 1));
    // A sentence starts with a capital, and goes on in small letters.
    let opening =
        text.split_whitespace().next().filter(|word| words(word).eq([*word]) && word.len() > 1);
    let is_sentence = opening.is_some_and(|word| {
        !word.starts_with(char::is_lowercase) && words(text).filter(|&it| it == word).count() == 1
    }) && list.length > 3
        && before.ends_with(is_separator)
        && match after.trim_start_matches(',').strip_prefix(' ') {
            _ if !has_word(after) => is_heading && (body == 0 || words(before).count() > 2),
            rest => {
                !list.has_commas
                    && rest.is_some_and(|rest| {
                        rest.trim().contains(' ') && !rest.starts_with(char::is_uppercase)
                    })
            }
        };
    let is_titled = style.has_titles
        && before.ends_with('\n')
        && is_heading
        && !has_word(&text[extent.start..]);
    has_punctuation
        || has_known_word
        || (!list.is_of_words && (changes_script || lacks_commas || is_sentence || is_titled))
}

/// The whole numbers outside the `list`, apart from those in dates and the like.
fn numbers_outside(items: &Items, list: &Span) -> Vec<u32> {
    let is_free = |&at: &usize| {
        !list.contains(&span_of(items.items[at].name, items.text).start)
            && !(at.max(1)..items.items.len().min(at + 2)).any(|at| is_tie(items.gap(at)))
    };
    let value = |name: &str| {
        name.chars()
            .try_fold(0_u32, |sum, c| Some(sum.saturating_mul(10).saturating_add(digit(c)?)))
    };
    (0..items.items.len()).filter(is_free).filter_map(|at| value(items.items[at].name)).collect()
}
