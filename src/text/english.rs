//! The words that saved links depend on. Do not add to them.
//!
//! Without a language, `pages 1 2 3 1` looks just like the five names `home 1 2 3 1`, and
//! `1, 2 and 3 frames` like `1, 2 and 3 again`. The rule would ask. These words settle such cases
//! as links have always run them.

use super::lexer::{is_bracket, is_separator, span_of};
use super::shape::{LABEL_ENDS, is_dash, is_digits, is_term, leading, words};

const JOINERS: &str = "and then finally und et";
const GLUE: &str = "the this of is are was be as follows for";
const COUNTED: &str = "frames slots servers marks";
const ADJECTIVES: &str = "page empty free physical";
const SIZES: &str = "k h frame size capacity";
const LABELS: &str = "page pages reference references ref refs string sequence request requests \
    accesses trace stream queue input order frame frames slots cache servers marks lru fifo";
const CUES: &str = "referenced strings requested access accessed size capacity memory fault faults \
    replacement algorithm optimal consider following given assume using find calculate homework \
    exercise question problem example referenzfolge referenzstring seitenfolge cadena referencias \
    références sequenza";
/// So many words and blanks are looked through, as in `1, and then, 2`.
const NEAR: usize = 16;

fn is_among(word: &str, list: &str) -> bool {
    list.split_ascii_whitespace().any(|entry| entry.eq_ignore_ascii_case(word))
}

/// Whether a word shows that its text is about a list.
pub fn is_cue(word: &str) -> bool {
    let word = word.trim_end_matches(|c: char| c.is_ascii_punctuation() || c == '：');
    is_among(word, LABELS) || is_among(word, CUES)
}

/// The words such as `The reference string is` that start a line, as a label's colon would end them.
pub fn label(line: &str) -> Option<&str> {
    let label = line.split(' ').take_while(|word| is_cue(word) || is_among(word, GLUE));
    let last = label.skip(1).filter(|word| is_among(word, "is are follows string sequence")).last();
    last.filter(|last| !line.trim_end().ends_with(last) && words(line).any(is_cue))
}

/// Whether the number before this text is a size, as in `3 page frames`.
fn counts(after: &str) -> bool {
    let noun = after.strip_prefix(' ').unwrap_or_default();
    let adjective = noun.split_once(' ').filter(|(word, _)| is_among(word, ADJECTIVES));
    let noun = adjective.map_or(noun, |(_, noun)| noun);
    let is_label =
        || noun.trim_start_matches(char::is_alphabetic).trim_start().starts_with([':', '=']);
    is_among(leading(noun, char::is_alphabetic), COUNTED) && !is_label()
}

/// Whether a text ends as `k=` does.
pub fn sets_size(text: &str) -> bool {
    let label = text.strip_suffix([':', '=']).unwrap_or_default().trim_end_matches(' ');
    let name = label.rsplit([' ', '\n', ',', '(']).next().unwrap_or_default();
    is_among(name, SIZES) || is_among(name, COUNTED)
}

/// What the words beside a number say of it: `Frames: 3` is a size, and `Refs: 3` a request.
pub fn is_request(before: &str, after: &str) -> Option<bool> {
    let label = words(before).last().unwrap_or_default();
    // In `3 frames: 7`, the word has its number already.
    let is_taken = before.strip_prefix(' ').is_some_and(|rest| rest.starts_with(label));
    let is_size =
        counts(after) || (is_among(label, COUNTED) && !is_taken) || is_among(label, SIZES);
    // `Trace 2` may be a title.
    let is_label =
        is_among(label, LABELS) && (before.contains(LABEL_ENDS) || !after.starts_with('\n'));
    (is_size || is_label || is_among(label, "is are")).then_some(!is_size)
}

/// Whether a word does what a comma does, between the texts on its line.
pub fn joins(before: &str, word: &str, after: &str) -> bool {
    if (word != "to" && !is_among(word, JOINERS)) || after.starts_with([',', ';']) {
        return false;
    }
    let is_other = |word: &&str| !word.is_empty() && !is_among(word, JOINERS);
    let last = before.rsplit(|c| is_separator(c) || is_dash(c)).take(NEAR).find(is_other);
    let next = after.split(is_separator).take(NEAR).find(is_other);
    let (last, next) = (last.unwrap_or_default(), next.unwrap_or(&after[after.len()..]));
    let rest = &after[span_of(next, after).end..];
    let is_item =
        |word: &str| is_term(word.trim_matches(|c| is_bracket(c) || ".?\">$`".contains(c)));
    // As in `and 3 frames`, `and a cache` or `und 3 Rahmen`.
    let noun = leading(rest.strip_prefix(' ').unwrap_or_default(), char::is_alphabetic);
    let starts_phrase = (noun.len() > 1 && noun != word && is_other(&noun))
        && (next == "a" || (is_among(word, "und et") && is_digits(next)) || counts(rest));
    match is_item(last) && (is_item(next) || next == "page" || (next.is_empty() && word != "to")) {
        true => !starts_phrase,
        false => word != "to" && !next.is_empty() && rest.trim().is_empty() && before.contains(','),
    }
}
