//! Says what to write where a rule asks in English for something that the language spells
//! otherwise, or cannot do.

use super::program::Kind;
use super::tokens::{Tokens, assigned_names};
use crate::error::Error;
use crate::wording::quoted;

/// Words that give a meaning away, what they mean, and how a rule says it.
type Phrase = (&'static [&'static str], &'static str, &'static str);

const RANDOM: &[&str] = &["randomly", "at random", "a random"];
const FOR_CACHES: [Phrase; 7] = [
    (&["least recent ", "least recently", " lru "], "LRU", "evict least recent"),
    (&["most recent ", "most recently", " mru "], "MRU", "evict most recent"),
    (&["oldest", "earliest", "first in", " fifo "], "the page loaded first", "evict oldest"),
    (&["newest", "youngest", "last in", " lifo "], "the page loaded last", "evict newest"),
    (
        &["least frequent", "least often", "least used", "fewest", " lfu "],
        "LFU",
        "on request: uses = uses + 1\nevict least uses",
    ),
    (&["cheapest", "lightest"], "the lightest page", "evict least weight"),
    (RANDOM, "a random page", "evict random"),
];
const FOR_SERVERS: [Phrase; 3] = [
    (&["nearest", "closest", " greedy "], "the nearest server", "move least distance"),
    (&["furthest", "farthest"], "the furthest server", "move most distance"),
    (RANDOM, "a random server", "move random"),
];

/// Names that people expect to be counted for them, and the event that counts each.
const COUNTS: [(&[&str], &str); 2] = [
    (&["hits", "hit_count"], "hit"),
    (&["uses", "count", "frequency", "freq", "requests", "references", "accesses"], "request"),
];

/// An error in a rule's text.
#[derive(Clone)]
pub struct Mistake {
    pub error: Error,
    /// The whole text as the remedy would have it, if that is plain.
    pub mended: Option<String>,
}

/// `error`, or a better one if the text shows what was meant.
pub fn explain(text: &str, kind: Kind, error: Error) -> Mistake {
    missing_count(text, kind, &error)
        .or_else(|| translation(text, kind, &error))
        .unwrap_or(Mistake { error, mended: None })
}

fn missing_count(text: &str, kind: Kind, error: &Error) -> Option<Mistake> {
    let span = error.span().filter(|_| kind == Kind::Cache)?;
    let (name, before) = (&text[span.clone()], &text[..span.start]);
    let (_, event) = COUNTS.iter().find(|(names, _)| names.contains(&name))?;
    // A slip of the pen for a variable that the rule has is better told as one.
    let is_slip = assigned_names(text).iter().any(|own| strsim::osa_distance(own, name) <= 1);
    let is_read = before.trim_end().ends_with(|c: char| "+-*/(,<>=".contains(c))
        || matches!(before.split_whitespace().last(), Some("least" | "most" | "by"));
    if is_slip || !is_read {
        return None;
    }
    let line = format!("on {event}: {name} = {name} + 1");
    let error = Error::new(
        format!("nothing counts {} yet", quoted(name)),
        format!("Add the line “{line}”"),
    );
    Some(Mistake {
        error: Tokens::new(text).placed(error, span),
        mended: Some(format!("{line}\n{text}")),
    })
}

/// For an error that lies in a line of plain words.
fn translation(text: &str, kind: Kind, error: &Error) -> Option<Mistake> {
    let span = error.span()?;
    let start = text[..span.start].rfind(['\n', '\r', ';']).map_or(0, |end| end + 1);
    let line = text[start..].split(['\n', '\r', ';', '#']).next().unwrap_or_default();
    let words = line.split([' ', '-', '.']).filter(|word| !word.is_empty());
    let words = format!(" {} ", words.collect::<Vec<_>>().join(" ").to_ascii_lowercase());
    let is_plain = words.bytes().all(|byte| byte == b' ' || byte.is_ascii_lowercase());
    let is_meant = |cues: &[&str]| is_plain && cues.iter().any(|cue| words.contains(cue));
    let (phrases, beyond, limit): (&[Phrase], &[&str], _) = match kind {
        Kind::Cache => (
            &FOR_CACHES,
            &[" hand ", " clock ", " sieve "],
            "a rule has no hand, as Clock and SIEVE do",
        ),
        Kind::Servers => (
            &FOR_SERVERS,
            &[" both ", " two ", " dc ", "double cover"],
            "a rule moves one server, and never two as DC does",
        ),
    };
    // The rule's own variables are not English.
    if assigned_names(text).iter().any(|own| words.contains(&format!(" {own} "))) {
        return None;
    }
    let english = "this is English, and a choice takes only the language’s own words";
    let (error, mended) = match phrases.iter().find(|(cues, ..)| is_meant(cues)) {
        _ if is_meant(beyond) => {
            (Error::new(limit, "Write such an algorithm with the Rust library"), None)
        }
        Some((_, meaning, rule)) => {
            let lines = rule.replace('\n', "”, and under it “");
            let mended = [&text[..start], rule, &text[start + line.trim_end().len()..]].concat();
            (Error::new(english, format!("For {meaning}, write “{lines}”")), Some(mended))
        }
        None if is_meant(&[" the ", " that ", " which "]) => {
            let remedy = format!("Write as in “{}”, or start from an example", kind.example());
            (Error::new(english, remedy), None)
        }
        None => return None,
    };
    Some(Mistake { error: Tokens::new(text).placed(error, span), mended })
}
