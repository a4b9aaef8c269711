//! The few words that saved links depend on.
//!
//! The rule that finds a list knows no language. Where it sees two readings it offers both, and
//! these words only say which runs first, so that a link gives the numbers that it always gave.
//! Do not add to them.

use super::lexer::Span;
use super::shape::words;

pub const JOINERS: &str = "and then finally und et";
/// A number before one of these is a size.
pub const COUNTED: &str = "frame frames page slots servers marks";
/// So is one after a label that ends in one of these.
pub const SIZES: &str = "frames k size slots servers";
/// Beside one of these, a run of items is not part of a longer list of names.
pub const LABELS: &str = "page pages reference references ref refs string sequence request \
    requests accesses trace input order frame frames slots cache servers marks lru fifo";

pub fn is_among(word: &str, list: &str) -> bool {
    list.split(' ').any(|entry| entry.eq_ignore_ascii_case(word))
}

/// The last word of a label such as `The reference string is` that starts `line`.
pub fn end_of_label(line: &str) -> Option<&str> {
    let is_label = |word: &&str| is_among(word, LABELS) || is_among(word, "the is are");
    let label = line.split(' ').take_while(is_label).skip(1);
    label.filter(|word| is_among(word, "is are string sequence")).last()
}

pub fn starts_with_counted(text: &str) -> bool {
    text.starts_with(' ') && words(text).next().is_some_and(|word| is_among(word, COUNTED))
}

/// Whether these bytes are the `to` of `1 to 5`, which is notation for `1..5`.
pub fn is_range_word(text: &str, word: &Span) -> bool {
    let (mut before, mut after) = (text[..word.start].rsplit(' '), text[word.end..].split(' '));
    let is_digit = |c: char| c.is_ascii_digit();
    matches!(&text[word.clone()], "to" | "through")
        && before.nth(1).is_some_and(|from| from.ends_with(is_digit))
        && after.nth(1).is_some_and(|to| to.trim_start_matches('-').starts_with(is_digit))
        // `1 to 3 to 2` is three requests.
        && ![before.next(), after.next()].contains(&Some("to"))
}
