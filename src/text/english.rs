//! The words that saved links depend on. Do not add to them.
//!
//! Without a language, `pages 1 2 3 1` looks just like the five names `home 1 2 3 1`, and
//! `1, 2 and 3 frames` like `1, 2 and 3 again`. The rule would ask. These words settle such cases
//! as links have always run them.

use super::lexer::is_separator;
use super::shape::{is_term, leading, words};

const JOINERS: &str = "and then finally und et";
const COUNTED: &str = "frames slots servers marks";
const SIZES: &str = "k size capacity";
const LABELS: &str = "page pages reference references ref refs string sequence request requests \
    accesses trace stream queue input order frame frames slots cache servers marks lru fifo";

fn is_among(word: &str, list: &str) -> bool {
    list.split_ascii_whitespace().any(|entry| entry.eq_ignore_ascii_case(word))
}

pub fn is_label(word: &str) -> bool {
    is_among(word, LABELS)
}

/// The words such as `The reference string is` that start a line, as a label's colon would end them.
pub fn label(line: &str) -> Option<&str> {
    let label = line.split(' ').take_while(|word| is_label(word) || is_among(word, "the is are"));
    let last = label.skip(1).filter(|word| is_among(word, "is are string sequence")).last();
    last.filter(|last| !line.trim_end().ends_with(last))
}

/// Whether the number before this text is a size, as in `3 page frames`.
fn counts(after: &str) -> bool {
    let noun = after.strip_prefix(' ').unwrap_or_default().trim_start_matches("page ");
    let is_label =
        || noun.trim_start_matches(char::is_alphabetic).trim_start().starts_with([':', '=']);
    is_among(leading(noun, char::is_alphabetic), COUNTED) && !is_label()
}

/// Whether a text ends as `k=` does.
pub fn sets_size(text: &str) -> bool {
    let name =
        text.strip_suffix([':', '=']).and_then(|text| text.rsplit([' ', '\n', ',', '(']).next());
    name.is_some_and(|name| is_among(name, SIZES))
}

/// What the words beside a number say of it: `Frames: 3` is a size, and `Refs: 3` a request.
pub fn is_request(before: &str, after: &str) -> Option<bool> {
    let label = words(before).last().unwrap_or_default();
    // In `3 frames: 7`, the word has its number already.
    let is_taken = before.strip_prefix(' ').is_some_and(|rest| rest.starts_with(label));
    let is_size =
        counts(after) || (is_among(label, COUNTED) && !is_taken) || is_among(label, SIZES);
    (is_size || is_label(label) || label == "is").then_some(!is_size)
}

/// Whether a word does what a comma does, between the texts on its line.
pub fn is_comma(before: &str, word: &str, after: &str) -> bool {
    if word != "to" && !is_among(word, JOINERS) {
        return false;
    }
    let last = before.rsplit(is_separator).find(|word| !word.is_empty()).unwrap_or_default();
    let (next, rest) = after.trim_start().split_once(is_separator).unwrap_or((after.trim(), ""));
    let is_item = |word: &str| {
        is_term(word.trim_matches(['(', ')', '[', ']', '}', '.', '?', '"', '>']))
            || is_among(word, JOINERS)
    };
    // As in `and 3 frames`, `and a cache` or `und 3 Rahmen`.
    let noun = leading(rest, char::is_alphabetic).len() > 1
        && after[..after.len() - rest.len()].ends_with(' ');
    let starts_phrase = noun
        && (next == "a"
            || is_among(word, "und et")
            || counts(&after[after.len() - rest.len() - 1..]));
    match is_item(last) && (is_item(next) || matches!(next, "page" | "")) {
        true => !starts_phrase,
        false => word != "to" && !next.is_empty() && rest.is_empty() && before.contains(','),
    }
}
