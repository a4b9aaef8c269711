//! Telling requests from the words and signs around them.

use std::ops::Range;

use super::unicode::is_east_asian;

/// Words that show a line to be about a list of requests, and not part of one.
const CUES: &str = "reference references referenced ref refs string strings sequence page pages \
    request requests requested access accesses accessed trace stream order input frame frames \
    slots cache size capacity memory fault faults replacement algorithm lru fifo optimal consider \
    following given assume using find calculate marks homework exercise question problem example \
    servers queue referenzfolge referenzstring seitenfolge cadena referencias références sequenza";
/// Words that may stand between those.
const GLUE: &str = "the this of is are was be as follows for";

/// Whether `word` is among the space-separated `list`, whatever its case and closing punctuation.
pub fn is_among(word: &str, list: &str) -> bool {
    let word = word.trim_end_matches(|c: char| c.is_ascii_punctuation() || c == '：');
    list.split(' ').any(|entry| entry.eq_ignore_ascii_case(word))
}

pub fn is_cue(word: &str) -> bool {
    is_among(word, CUES)
}

pub fn is_glue(word: &str) -> bool {
    is_among(word, GLUE)
}

/// Stands between two requests in a sentence.
pub fn is_conjunction(word: &str) -> bool {
    word == "&" || is_among(word, "and then finally und et")
}

pub fn is_digits(word: &str) -> bool {
    !word.is_empty() && word.bytes().all(|byte| byte.is_ascii_digit())
}

pub fn is_number(word: &str) -> bool {
    let digits = word.strip_prefix(['-', '−', '+']).unwrap_or(word);
    digits.splitn(2, '.').all(is_digits)
}

/// A name such as courses use: `7`, `A`, `p12`.
pub fn is_simple(word: &str) -> bool {
    let stem = word.trim_end_matches(char::is_numeric);
    let is_letter = |c: char| (c.is_alphabetic() && !is_east_asian(c)) || c == '_';
    is_number(word)
        || (word.starts_with(char::is_alphabetic)
            && stem.chars().all(is_letter)
            && (stem.len() < word.len() || stem.chars().count() == 1))
}

/// Whether it looks like a word of a language.
pub fn is_wordy(word: &str) -> bool {
    let mut letters = 0;
    let has_letters = word.chars().any(|c| {
        letters = if c.is_alphabetic() { letters + 1 } else { 0 };
        letters > 1 || is_east_asian(c)
    });
    has_letters && !is_simple(word) && !word.starts_with("0x") && !word.starts_with('\\')
}

/// Where `word` has two dots or more, or a sign for them.
pub fn ellipsis(word: &str) -> Option<Range<usize>> {
    if matches!(word, "\\dots" | "\\ldots" | "\\cdots") {
        return Some(0..word.len());
    }
    let is_dot = |c: char| matches!(c, '.' | '·' | '…' | '⋯' | '‥');
    let mut end = 0;
    loop {
        let start = end + word[end..].find(is_dot)?;
        end = word.len() - word[start..].trim_start_matches(is_dot).len();
        if !matches!(&word[start..end], "." | "·") {
            return Some(start..end);
        }
    }
}

/// A simple name, or part of a series of them.
pub fn is_term(word: &str) -> bool {
    let is_end = |end: &str| end.is_empty() || is_simple(end);
    match ellipsis(word) {
        Some(dots) => is_end(&word[..dots.start]) && is_end(&word[dots.end..]),
        None => is_simple(word),
    }
}
