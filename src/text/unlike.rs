//! The other readings of a list whose words may not be one request each.

use std::collections::BTreeSet;

use super::joints::links;
use super::lexer::Token;
use super::reading::{Reading, Treatment};
use super::shape::{Shape, commonest, ellipsis, is_dash, is_letters, is_term, without_mark};
use super::style::{Kind, Style};
use super::tokens::is_range_word;
use super::unicode::is_superscript;
use crate::wording::quoted;

/// More unlike names than this are no slips.
const MAX_SLIPS: usize = 8;

pub fn other_readings(reading: &Reading, text: &str, style: Style) -> Vec<Reading> {
    let tokens =
        reading.tokens(text, style).filter(|it| !matches!(it.0, Token::Open | Token::Close));
    let unsettled = tokens.zip(1..).filter_map(|((token, span, _), place)| match token {
        Token::Bare(word)
            if !(word.is_empty()
                || style.knows(word)
                || ellipsis(word).is_some()
                || is_range_word(text, &span)) =>
        {
            Some((word, Shape::of(without_mark(word).unwrap_or(word)), place, &text[span.end..]))
        }
        _ => None,
    });
    let words = Vec::from_iter(unsettled);
    let usual = commonest(words.iter().map(|it| it.1)).filter(|&(usual, times)| {
        times * 3 >= words.len() * 2 && !matches!(usual, Shape::Other | Shape::OddNumber)
    });
    let offer = |label: &str, treatment| reading.treated(text, style, treatment).called(label);
    let mut others = Vec::new();

    let mark = |word: &str| without_mark(word).map(|name| word.replacen(name, "", 1));
    if usual.is_some() && words.windows(2).any(|pair| mark(pair[0].0) != mark(pair[1].0)) {
        let label = "Without the read and write marks (the lab does not model dirty pages)";
        others.push(offer(label, Treatment::Unmark));
    }
    let holds_several = |&&(word, _, _, after): &&(&str, _, _, &str)| match is_letters(word) {
        true => after.trim_start_matches(')').starts_with(|c| c == '^' || is_superscript(c)),
        false => {
            word.trim_matches(is_dash).contains(is_dash)
                && links(word).iter().all(|it| it.len() <= 3 && is_term(it))
        }
    };
    if let Some((word, ..)) = words.iter().find(holds_several) {
        others.push(offer(&format!("With {} split", quoted(word)), Treatment::Split));
    }
    let odd =
        Vec::from_iter(words.iter().filter(|it| usual.is_some_and(|(usual, _)| it.1 != usual)));
    let names = BTreeSet::from_iter(odd.iter().map(|it| it.0.to_owned()));
    if let Some((word, _, place, _)) =
        odd.first().filter(|_| style.kind == Kind::Pages && names.len() <= MAX_SLIPS)
    {
        let them = if odd.len() == 1 { "it" } else { "all such" };
        let label =
            format!("Request {place}, {}, is unlike the rest: without {them}", quoted(word));
        others.push(offer(&label, Treatment::Skip(names)));
    }
    others
}
