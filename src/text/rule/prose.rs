//! Telling a text about a list from more of its names.

use std::collections::BTreeSet;

use super::lists::List;
use super::runs::packed;
use crate::text::english;
use crate::text::lexer::{is_bracket, is_separator, span_of};
use crate::text::shape::{has_letter, is_digits, is_punctuated, is_term, leading, words};
use crate::text::style::{Kind, Style};
use crate::text::unicode::is_caseless;

/// The most words that a question has around its list.
const MAX_WORDS: usize = 400;
const COMMAS: [char; 6] = [',', ';', '→', '，', '、', '；'];
const OPENING: [char; 7] = ['$', '<', '`', '*', '«', '„', '「'];
const CLOSING: [char; 7] = ['$', '>', '`', '*', '»', '“', '」'];

/// Where a label on the first line ends, such as `Reference string:` or `σ =`.
pub fn label_end(text: &str, style: Style) -> usize {
    let line = leading(text.trim_start_matches(is_separator), |c| c != '\n');
    if !line.starts_with(char::is_alphabetic) || style.knows(leading(line, |c| c != ' ')) {
        return 0;
    }
    let is_colon = |c: char| matches!(c, ':' | '=') || (c == '：' && style.interprets());
    let wording = leading(line, |c| c.is_alphanumeric() || " _-.()'’".contains(c) || is_colon(c));
    // `a:1 b:2` and `a=1` are names.
    let is_list = |rest: &str| {
        let mut first = rest.split(is_separator).flat_map(|it| it.split(['^', '.']).next()).take(4);
        rest.starts_with(['[', '(', '{', '"'])
            || packed(rest.trim_end()).is_some()
            || (rest.contains(is_separator) && first.all(|it| it.is_empty() || is_term(it)))
    };
    let is_only = text.matches(is_colon).nth(1).is_none()
        && line.split_once('=').is_none_or(|(_, rest)| is_list(rest));
    let mut colons = wording.matches(is_colon).map(|colon| span_of(colon, text).end);
    match colons.find(|&end| is_only || text[end..].starts_with(char::is_whitespace)) {
        // Some papers end a label with `:-`.
        Some(end) => end + usize::from(text[end..].starts_with('-') && style.kind != Kind::Numbers),
        None => english::label(line)
            .filter(|_| style.interprets())
            .map_or(0, |it| span_of(it, text).end),
    }
}

/// Whether what stands around a list is a text about it, and not more names as in `cat dog 1 2 3`.
/// Any label ends at `body`.
pub fn is_set_off(list: &List, text: &str, body: usize, style: Style) -> bool {
    let (extent, parts) = (list.reading.extent(), &list.reading.parts);
    let Some(before) = text.get(body..extent.start) else { return true };
    let (inside, after) = (&text[extent.clone()], text[extent.end..].trim_end());
    let inner = parts.windows(2).map(|pair| &text[pair[0].end..pair[1].start]);
    let around = || [before, after].into_iter().chain(inner.clone());
    // A question is short, and its words seldom come again.
    let wording = Vec::from_iter(words(before).chain(words(after)).take(MAX_WORDS + 1));
    if wording.len() > MAX_WORDS.min(3 * BTreeSet::from_iter(&wording).len()) {
        return false;
    }
    let is_sign = |c: char| is_separator(c) || ".)?。".contains(c);
    let ends_word = |c| is_separator(c) || is_bracket(c);
    let is_worded = |side: &str| words(side).any(|word| word.len() > 1) || side.contains(" = ");
    let by_signs = [
        // A label has a number of its own, as `Frames: 3` has.
        body > 0 && is_digits(before.trim_matches(is_sign)) && after.chars().all(is_sign),
        around().any(is_punctuated) && around().any(is_worded),
        has_phrase(after) && after.ends_with(['.', '?']),
        before.trim_end().ends_with(OPENING)
            && after.trim_start().starts_with(CLOSING)
            && !inside.contains(OPENING),
        around()
            .chain([&text[..body]])
            .flat_map(|side| side.split_inclusive([':', '=']))
            .any(english::sets_size),
        reads_like_prose(text[body..].trim()),
        around().flat_map(|side| side.split(ends_word)).any(english::is_cue),
    ];
    let is_spaced = parts.iter().any(|part| cells(&text[part.clone()]).any(has_space));
    let is_heading = |cell: &str| cell.trim().is_empty() || words(cell).any(|word| word.len() > 1);
    let has_title = cells(before).all(is_heading) && !around().skip(1).any(has_letter);
    let opening = leading(text[body..].trim_start(), char::is_alphabetic);
    let has_capital = (opening.len() > 1 && !opening.starts_with(char::is_lowercase))
        && wording.iter().filter(|&&word| word == opening).count() == 1;
    let rest = after.trim_start_matches([',', ' ']);
    let goes_on = !rest.starts_with(char::is_uppercase) && has_letter(rest);
    let by_layout = [
        // The script changes. One such letter may be a prefix, as in `页1`.
        before.chars().rev().take_while(|&c| is_caseless(c)).count() > 1,
        after.starts_with(is_caseless) && !after.rsplit(is_separator).take(1).any(is_term),
        // The list has commas, and the words have none.
        inside.contains(COMMAS) && !is_spaced && has_phrase(&text[body..]),
        // A title or a sentence starts with a capital, and a sentence goes on without one.
        has_capital && list.length > 3 && has_title,
        has_capital && list.length > 3 && goes_on && (has_phrase(rest) || rest.ends_with('.')),
        // Any word will do for the title of a file of numbers.
        style.has_titles
            && has_title
            && before.len() > 3
            && before.ends_with('\n')
            && !has_letter(inside),
    ];
    by_signs.contains(&true) || (by_layout.contains(&true) && !list.has_words)
}

/// Whether a text has sentences, or phrases between its commas.
pub fn reads_like_prose(text: &str) -> bool {
    let is_word = |word: &&str| words(word).any(|letters| letters.len() > 1);
    let count = |text: &str| text.split(is_separator).filter(is_word).take(4).count();
    let has_words = |length| cells(text).any(|cell| count(cell) >= length);
    let is_sentence = text.starts_with(char::is_uppercase) && text.ends_with(['.', '?', '!']);
    ((is_sentence && has_words(2)) || (text.contains(',') && has_words(4)) || is_punctuated(text))
        && count(text) > 2
}

fn cells(text: &str) -> impl Iterator<Item = &str> {
    text.lines().flat_map(|line| line.split(COMMAS))
}

/// Whether only a space parts a word from what is beside it.
fn has_phrase(text: &str) -> bool {
    cells(text).any(|cell| has_space(cell) && words(cell).any(|word| word.len() > 1))
}

fn has_space(cell: &str) -> bool {
    cell.trim().contains(' ')
}
