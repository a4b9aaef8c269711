//! Signs that the words of a text are names, which no list may cut or leave out.

use std::collections::BTreeMap;

use crate::text::lexer::{Span, is_separator, span_of};
use crate::text::shape::{has_letter, is_punctuated, is_term};

/// Whether the words are all one but for their digits, as in `user:1 user:2` or `页1 页2`.
pub fn has_one_prefix(text: &str) -> bool {
    let mut words = text.split(is_separator).filter(|word| !word.is_empty()).peekable();
    let stem = |word: &str| word.replace(char::is_numeric, "");
    let first = words.next().map(stem).filter(|it| !it.is_empty() && words.peek().is_some());
    first.is_some_and(|first| words.all(|word| stem(word) == first))
}

/// The words that come again in a text of one word to a line or between commas, from `body` on.
pub fn repeated_names(text: &str, body: usize) -> Vec<Span> {
    let cells = || text[body..].split([',', ';', '\n']).map(str::trim);
    if is_punctuated(&text[body..]) || cells().any(|cell| cell.contains(char::is_whitespace)) {
        return Vec::new();
    }
    let mut places: BTreeMap<&str, Vec<Span>> = BTreeMap::new();
    for name in cells().filter(|cell| has_letter(cell) && !is_term(cell)) {
        places.entry(name).or_default().push(span_of(name, text));
    }
    places.into_values().filter(|all| all.len() > 1).flatten().collect()
}
