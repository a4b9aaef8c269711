//! The other readings of a list whose words may not be one request each.

use rustc_hash::FxHashSet;

use super::lexer::Token;
use super::reading::{Reading, Treatment};
use super::shape::{Shape, commonest, ellipsis, is_dash, is_letters, is_term, without_mark};
use super::style::{Kind, Style};
use super::unicode::is_superscript;
use crate::wording::quoted;

/// More unlike names than this are no slips.
const MAX_SLIPS: usize = 8;

pub fn other_readings(reading: &Reading, text: &str, style: Style) -> Vec<Reading> {
    let tokens = reading
        .tokens(text, style)
        .filter(|(token, ..)| !matches!(token, Token::Open | Token::Close));
    let is_free = |word: &str| {
        !word.is_empty()
            && !style.knows(word)
            && ellipsis(word).is_none()
            && !matches!(word, "to" | "through")
    };
    let (mut count, mut words) = (0, Vec::new());
    for (token, span, _) in tokens {
        count += 1;
        if matches!(token, Token::Bare(word) if is_free(word)) {
            words.push((count, &text[span.clone()], &text[span.end..]));
        }
    }
    let shape = |word: &str| Shape::of(without_mark(word).unwrap_or(word));
    let usual =
        commonest(words.iter().map(|(_, word, _)| shape(word))).filter(|&(usual, times)| {
            times * 3 >= words.len() * 2 && !matches!(usual, Shape::Other | Shape::OddNumber)
        });
    let mark = |word: &str| without_mark(word).map(|name| word.replacen(name, "", 1));
    let is_chain = |word: &str| {
        word.trim_matches(is_dash).contains(is_dash)
            && word.split(is_dash).all(|it| it.len() <= 3 && is_term(it))
    };
    let is_raised =
        |after: &str| after.trim_start_matches(')').starts_with(|c| c == '^' || is_superscript(c));

    let mut others = Vec::new();
    let mut offer = |label: String, treatment| {
        others.push(Reading { label, ..reading.treated(text, style, treatment) })
    };
    if usual.is_some() && words.iter().any(|(_, word, _)| mark(word) != mark(words[0].1)) {
        offer(
            "Without the read and write marks (the lab does not model dirty pages)".to_owned(),
            Treatment::Unmark,
        );
    }
    if let Some((_, word, _)) = words.iter().find(|(_, word, _)| is_chain(word)) {
        offer(format!("With {} split at its dashes", quoted(word)), Treatment::Items);
    }
    if let Some((_, word, _)) =
        words.iter().find(|(_, word, after)| is_letters(word) && is_raised(after))
    {
        offer(format!("With {} split into letters", quoted(word)), Treatment::Characters);
    }
    let mut odd =
        words.iter().filter(|(_, word, _)| usual.is_some_and(|(usual, _)| shape(word) != usual));
    let names = FxHashSet::from_iter(odd.clone().map(|(_, word, _)| (*word).to_owned()));
    if let Some((place, word, _)) =
        odd.next().filter(|_| style.kind == Kind::Pages && names.len() <= MAX_SLIPS)
    {
        let them = if odd.next().is_none() { "it" } else { "all such" };
        let label =
            format!("Request {place}, {}, is unlike the rest: without {them}", quoted(word));
        offer(label, Treatment::Skip(names));
    }
    others
}
