//! The words that saved links depend on. Do not add to them.
//!
//! Without a language, `pages 1 2 3 1` looks just like the five names `home 1 2 3 1`, and
//! `1, 2 and 3 frames` like `1, 2 and 3 again`. The rule offers both readings. These words keep
//! first the one that such a link has always run.

use super::shape::{is_digits, is_term, leading, words};

const JOINERS: &str = "and then finally und et";
const COUNTED: &str = "frames slots servers marks";
const LABELS: &str = "page pages reference references ref refs string sequence request requests \
    accesses trace stream queue input order frame frames slots cache servers marks lru fifo";

fn is_among(word: &str, list: &str) -> bool {
    list.split(' ').any(|entry| entry.eq_ignore_ascii_case(word))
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
pub fn counts(after: &str) -> bool {
    let noun = after.strip_prefix(' ').unwrap_or_default().trim_start_matches("page ");
    is_among(leading(noun, char::is_alphabetic), COUNTED) && !noun.contains([':', '='])
}

/// Whether the number after this text may be one, as in `Frames: 3`.
pub fn labels_size(before: &str) -> bool {
    words(before).last().is_some_and(|label| is_among(label, COUNTED) || is_among(label, "k size"))
}

/// Whether a word does what a comma does, between the texts on its line.
pub fn is_comma(before: &str, word: &str, after: &str) -> bool {
    let last = before.rsplit([' ', ',']).find(|word| !word.is_empty()).unwrap_or_default();
    let (next, rest) = after.trim_start().split_once([' ', ',']).unwrap_or((after.trim(), ""));
    let is_item = |word: &str| {
        is_term(word.trim_matches(|c: char| c.is_ascii_punctuation())) || is_among(word, JOINERS)
    };
    let is_noun_phrase = (is_among(word, "und et") && rest.starts_with(char::is_alphabetic))
        || counts(&format!(" {rest}"))
        || (after.starts_with(" a ") && rest.starts_with(char::is_lowercase) && !is_item(rest));
    match is_among(word, JOINERS) {
        true if is_item(last) && (is_item(next) || next == "page" || next.is_empty()) => {
            !is_noun_phrase
        }
        true => before.contains(',') && !next.is_empty() && rest.is_empty(),
        false => word == "to" && is_digits(last) && is_digits(next),
    }
}
