//! What a word looks like, whatever its language.

use unicode_normalization::char::is_combining_mark;

use super::lexer::Span;
use super::unicode::{is_caseless, narrowed};

pub const LABEL_ENDS: [char; 3] = [':', '：', '='];

/// Two words are alike if they have the same shape.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Shape {
    /// `7`, `0x1F`, `1A2FH`.
    Number,
    /// `-1`, `2.3`, `04`: among page numbers, more likely a slip.
    OddNumber,
    Capital,
    Letter,
    /// `p12`.
    Numbered,
    /// `cat`, `東京`.
    Word,
    /// `/a/b`, `user:1`, `10.0.0.1`.
    Other,
}

impl Shape {
    pub fn of(word: &str) -> Self {
        if is_digits(word) && !word.starts_with('0') {
            return Self::Number;
        }
        let word = narrowed(word);
        let word = word.trim_end_matches(['\'', '′', '}']);
        let stem = word.trim_end_matches(char::is_numeric);
        let is_letter = |c: char| (c.is_alphabetic() && !is_caseless(c)) || matches!(c, '_' | '{');
        match stem.chars().next() {
            None if word.is_empty() => Self::Other,
            None if word.len() == 2 && word.starts_with('0') => Self::OddNumber,
            None => Self::Number,
            _ if is_hex(word) => Self::Number,
            _ if is_number(word) => Self::OddNumber,
            _ if word.chars().all(is_caseless) => Self::Word,
            Some(first) if first == '_' || !stem.chars().all(is_letter) => Self::Other,
            _ if stem.len() < word.len() => Self::Numbered,
            Some(only) if only.len_utf8() < word.len() => Self::Word,
            Some(only) if only.is_uppercase() => Self::Capital,
            _ => Self::Letter,
        }
    }

    pub fn is_term(self) -> bool {
        !matches!(self, Self::Word | Self::Other)
    }
}

/// `4` for `4R`, `4(w)`, `4*`, `4读` or `w:4`. A mark is one letter or sign beside a name.
pub fn without_mark(word: &str) -> Option<&str> {
    let fits = |name: &str, mark: &str| {
        let sign = mark.trim_matches(['(', ')', '/', ':']);
        let is_letter = sign.chars().count() == 1 && has_letter(sign);
        let is_apart = matches!(sign, "*" | "+") || (is_letter && sign != mark);
        (is_apart && is_term(name))
            || (is_letter && is_digits(name))
            || (is_letter && is_hex(name) && !is_hex(word))
    };
    // `p4` is a name as it stands.
    if Shape::of(word) == Shape::Numbered && !word.starts_with(['R', 'W', 'r', 'w']) {
        return None;
    }
    let cuts = word.char_indices().map(|(at, _)| word.split_at(at));
    let after = cuts.clone().rev().take(3).filter(|(name, mark)| fits(name, mark)).last();
    let before = || cuts.take(3).find(|(mark, name)| fits(name, mark)).map(|(_, name)| name);
    after.map(|(name, _)| name).or_else(before)
}

pub fn is_letters(word: &str) -> bool {
    word.len() > 1 && word.bytes().all(|byte| byte.is_ascii_alphabetic())
}

/// The runs of letters in a text, in any script.
pub fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| !c.is_alphabetic() && !is_combining_mark(c))
        .filter(|word| !word.is_empty())
}

pub fn has_letter(text: &str) -> bool {
    text.contains(char::is_alphabetic)
}

/// Whether a sentence or a label ends in `text`. The signs inside `10.0.0.1` and `a:1` end none.
pub fn is_punctuated(text: &str) -> bool {
    let ends_in_sign = |word: &str| {
        word.ends_with(char::is_whitespace) && word.trim_end().ends_with(['.', '?', '!', ':', '='])
    };
    text.contains(['。', '．', '？', '！', '：', '＝', '।', '؟'])
        || text.split_inclusive(char::is_whitespace).any(ends_in_sign)
}

/// The longest start of `text` whose characters pass a test.
pub fn leading(text: &str, test: impl Fn(char) -> bool) -> &str {
    &text[..text.len() - text.trim_start_matches(test).len()]
}

/// The most frequent of `values`, and how often it comes. Among equals, the least.
pub fn commonest<T: Copy + Ord>(values: impl Iterator<Item = T>) -> Option<(T, usize)> {
    let mut counts = std::collections::BTreeMap::new();
    values.for_each(|value| *counts.entry(value).or_insert(0) += 1);
    counts.into_iter().rev().max_by_key(|&(_, count)| count)
}

/// Hex digits that are no word and no name such as `A1`.
fn is_hex(word: &str) -> bool {
    let unmarked = word.strip_prefix("0x").or(word.strip_prefix("0X"));
    let unmarked = unmarked.or(word.strip_suffix(['H', 'h']));
    let digits = unmarked.unwrap_or(word);
    let has_digit = word.starts_with(|c: char| c.is_ascii_digit())
        || (digits.len() >= 4 && digits.contains(|c: char| c.is_ascii_digit()));
    digits.bytes().all(|byte| byte.is_ascii_hexdigit())
        && (has_digit || (digits.len() >= 4 && unmarked.is_some() && !word.ends_with('h')))
}

pub fn is_digits(word: &str) -> bool {
    !word.is_empty() && word.bytes().all(|byte| byte.is_ascii_digit())
}

pub fn is_hex_digits(word: &str) -> bool {
    !word.is_empty() && word.bytes().all(|byte| byte.is_ascii_hexdigit())
}

pub fn is_number(word: &str) -> bool {
    let digits = word.strip_prefix(|c| c == '+' || is_dash(c)).unwrap_or(word);
    digits.splitn(2, '.').all(is_digits)
}

/// The bytes in a unit such as `KB`, or 0 if it is none.
pub fn bytes_in(unit: &str) -> u64 {
    match &*unit.to_lowercase() {
        "" | "b" | "byte" | "bytes" => 1,
        "k" | "kb" | "kib" | "ko" | "кб" => 1 << 10,
        "m" | "mb" | "mib" | "mo" | "мб" => 1 << 20,
        "g" | "gb" | "gib" => 1 << 30,
        _ => 0,
    }
}

/// The word that follows a number, as in `4 KB` or `256-byte`.
pub fn unit(after: &str) -> &str {
    leading(after.trim_start_matches([' ', '-']), |c| c.is_alphabetic() && !is_caseless(c))
}

pub fn is_dash(c: char) -> bool {
    matches!(c, '-' | '‐'..='―' | '−')
}

/// Where `word` has two dots or more, or a sign for them.
pub fn ellipsis(word: &str) -> Option<Span> {
    if matches!(word, "\\dots" | "\\ldots" | "\\cdots")
        || (word.starts_with('.') && word.contains(char::is_whitespace))
    {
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

/// A name such as courses use (`7`, `A`, `p12`), or part of a series of them.
pub fn is_term(word: &str) -> bool {
    let is_end = |end: &str| end.is_empty() || Shape::of(end).is_term();
    match ellipsis(word) {
        Some(dots) => is_end(&word[..dots.start]) && is_end(&word[dots.end..]),
        None => !word.is_empty() && is_end(word),
    }
}
