//! Telling a text about a list from more of its names.

use std::collections::BTreeSet;

use super::english;
use super::lexer::{is_separator, span_of};
use super::lists::List;
use super::shape::{has_letter, is_digits, is_punctuated, leading, words};
use super::style::{Kind, Style};
use super::unicode::is_caseless;

/// The most words that a question has around its list.
const MAX_WORDS: usize = 400;
const COMMAS: [char; 6] = [',', ';', '→', '，', '、', '；'];
const ENCLOSING: [char; 8] = ['$', '<', '`', '*', '«', '„', '“', '「'];

/// Where a label on the first line ends, such as `Reference string:` or `σ =`.
pub fn label_end(text: &str, style: Style) -> usize {
    let line = leading(text.trim_start_matches(is_separator), |c| c != '\n');
    if !line.starts_with(char::is_alphabetic) || style.knows(leading(line, |c| c != ' ')) {
        return 0;
    }
    let is_colon = |c: char| matches!(c, ':' | '=') || (c == '：' && style.interprets());
    let wording = leading(line, |c| c.is_alphanumeric() || " _-.()'’".contains(c) || is_colon(c));
    // `a:1 b:2` and `a=1` are names.
    let is_only = text.matches(is_colon).nth(1).is_none()
        && (line.contains([',', ' ']) || !line.contains('='));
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
    let wording = Vec::from_iter(words(before).chain(words(after)).take(MAX_WORDS + 1));
    // A question is short, and its words seldom come again.
    if wording.len() > MAX_WORDS.min(3 * BTreeSet::from_iter(&wording).len()) {
        return false;
    }
    let inner = parts.windows(2).map(|pair| &text[pair[0].end..pair[1].start]);
    let around = || [before, after].into_iter().chain(inner.clone());
    let is_blank = |c: char| is_separator(c) || ".)".contains(c);
    let is_labelled =
        body > 0 && is_digits(before.trim_matches(is_blank)) && after.chars().all(is_blank);
    let has_stop = (around().any(is_punctuated) && around().any(has_letter))
        || (has_phrase(after) && after.ends_with(['.', '?']));
    let is_enclosed = before.trim_end().ends_with(ENCLOSING) && !after.is_empty();
    let changes_script = before.chars().rev().take(2).filter(|&c| is_caseless(c)).count() == 2
        || after.starts_with(is_caseless);
    let has_commas = inside.contains(COMMAS)
        && !parts.iter().any(|part| cells(&text[part.clone()]).any(has_space));
    let lacks_commas = has_commas && has_phrase(&text[body..]);
    // A title stands above the whole list. A sentence starts with a capital, and goes on without.
    let is_heading = |cell: &str| cell.trim().is_empty() || words(cell).any(|word| word.len() > 1);
    let is_title = !around().skip(1).any(has_letter) && cells(before).all(is_heading);
    let rest = after.trim_start_matches([',', ' ']);
    let goes_on = has_letter(leading(rest, |c| !c.is_uppercase()))
        && (has_phrase(rest) || rest.ends_with('.'));
    let opening = leading(text.trim_start(), |c| c.is_alphabetic());
    let is_sentence = (opening.len() > 1 && !opening.starts_with(char::is_lowercase))
        && wording.iter().filter(|&&word| word == opening).count() == 1
        && (list.length > 3 && (is_title || goes_on));
    let is_titled = style.has_titles && is_title && before.ends_with('\n');
    (is_labelled || has_stop || is_enclosed || changes_script)
        || ((lacks_commas || is_sentence || is_titled) && !list.is_of_words)
        || reads_like_prose(text[body..].trim())
        || around().flat_map(words).any(english::is_label)
}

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
    cells(text)
        .any(|cell| has_space(cell) && (cell.contains('=') || words(cell).any(|it| it.len() > 1)))
}

fn has_space(cell: &str) -> bool {
    cell.trim().contains(' ')
}
