//! Translating a choice that is written in English. The nearest word would be a trap:
//! “least recently used” is `most recency`.

use super::tokens::Tokens;
use crate::error::Error;

/// Words that give a meaning away, what they mean, and how a rule says it.
const PHRASES: [(&[&str], &str, &str); 8] = [
    (&["least recent ", "least recently", " lru "], "LRU", "“evict most recency”"),
    (&["most recent ", "most recently", " mru "], "MRU", "“evict least recency”"),
    (&["oldest", "earliest", "first in", " fifo "], "the page loaded first", "“evict most age”"),
    (&["newest", "youngest", "last in", " lifo "], "the page loaded last", "“evict least age”"),
    (
        &["least frequent", "least often", "least used", "least count", "fewest", " lfu "],
        "LFU",
        "“on request: uses = uses + 1”, and under it “evict least uses”",
    ),
    (&["cheapest", "lightest"], "the lightest page", "“evict least weight”"),
    (&["nearest", "closest"], "the nearest server", "“move least distance”"),
    (&["randomly", "at random", "a random"], "a coin", "“evict random” or “move random”"),
];

/// `error`, or a better one if it lies in a line of plain words that has a translation.
pub fn explain(text: &str, error: Error) -> Error {
    let Some(span) = error.span() else { return error };
    let start = text[..span.start].rfind(['\n', '\r', ';']).map_or(0, |end| end + 1);
    let line = text[start..].split(['\n', '\r', ';', '#']).next().unwrap_or_default();
    let words = line.split([' ', '-', '.']).filter(|word| !word.is_empty());
    let words = format!(" {} ", words.collect::<Vec<_>>().join(" ").to_ascii_lowercase());
    let is_plain = words.bytes().all(|byte| byte == b' ' || byte.is_ascii_lowercase());
    let is_meant = |cues: &[&str]| is_plain && cues.iter().any(|cue| words.contains(cue));
    let remedy = match PHRASES.iter().find(|(cues, ..)| is_meant(cues)) {
        Some((_, meaning, rule)) => format!("For {meaning}, write {rule}"),
        None if is_meant(&[" the ", " that ", " which "]) => {
            "Write as in “evict most recency”, or start from an example".to_owned()
        }
        None => return error,
    };
    let cause = "this is English, and a choice takes only least, most, random and values";
    Tokens::new(text).placed(Error::new(cause, remedy), span)
}
