//! The other readings of a list whose words may not be one request each.

use std::collections::BTreeSet;

use crate::text::joints::links;
use crate::text::lexer::{Span, Token, is_separator, span_of};
use crate::text::reading::{Reading, Treatment};
use crate::text::shape::{
    Shape, commonest, ellipsis, is_dash, is_hex_digits, is_letters, is_term, without_mark,
};
use crate::text::style::{Kind, Style};
use crate::text::tokens::is_range_word;
use crate::text::unicode::{is_superscript, value};
use crate::wording::quoted;

/// A read, a write, one more, and none.
const MAX_MARKS: usize = 4;
/// More unlike names than this are no slips.
const MAX_SLIPS: usize = 8;
/// A table with more rows than this is a trace, whose columns can be chosen.
const MAX_STEPS: usize = 200;

struct Word<'a> {
    name: &'a str,
    shape: Shape,
    /// Counted from 1.
    place: usize,
}

pub fn other_readings(reading: &Reading, text: &str, style: Style) -> Vec<Reading> {
    let words = words(reading, text, style);
    let usual = commonest(words.iter().map(|word| word.shape)).and_then(|(usual, times)| {
        // Two letters may mark each request, as in `R 1 W 2 R 3`.
        let rest =
            BTreeSet::from_iter(words.iter().filter(|it| it.shape != usual).map(|it| it.name));
        let are_marks =
            rest.len() == 2 && times > 2 && rest.iter().all(|it| it.chars().count() == 1);
        let is_clear = times * 3 >= words.len() * 2 || (are_marks && times * 2 == words.len());
        (is_clear && !matches!(usual, Shape::Word | Shape::OddNumber)).then_some(usual)
    });
    let offer = |label: &str, treatment| reading.treated(text, style, treatment).called(label);
    let mut others = Vec::new();

    let mark = |word: &Word| without_mark(word.name).map(|name| word.name.replacen(name, "", 1));
    let marks = BTreeSet::from_iter(words.iter().map(mark));
    // The F of `4F` is a digit, unless it stands beside such as `4L`.
    let is_marked = |word: &Word| {
        usual == Some(word.shape) && mark(word).is_some() && Shape::of(word.name) != Shape::Number
    };
    if (2..=MAX_MARKS).contains(&marks.len()) && words.iter().any(is_marked) {
        let label = "Without the read and write marks (the lab does not model dirty pages)";
        others.push(offer(label, Treatment::Unmark));
    }
    if let Some((name, split)) = words.iter().find_map(|it| Some((it.name, split(it.name, text)?)))
    {
        others.push(offer(&format!("With {} split", quoted(name)), split));
    }
    others.extend(without_steps(&words, text));
    let odd = Vec::from_iter(words.iter().filter(|word| usual.is_some_and(|it| word.shape != it)));
    let names = BTreeSet::from_iter(odd.iter().map(|word| word.name.to_owned()));
    if (1..=MAX_SLIPS).contains(&names.len()) && style.kind == Kind::Pages {
        let (place, name) = (odd[0].place, quoted(odd[0].name));
        let them = if odd.len() == 1 { "it" } else { "all such" };
        let label = format!("Request {place}, {name}, is unlike the rest: without {them}");
        others.push(offer(&label, Treatment::Skip(names)));
    }
    others
}

/// Those that are not quoted, known or notation.
fn words<'a>(reading: &'a Reading, text: &'a str, style: Style<'a>) -> Vec<Word<'a>> {
    let tokens = reading.tokens(text, style).map(|(token, ..)| token);
    let names = tokens.filter(|token| !matches!(token, Token::Open | Token::Close));
    let word = |(token, place)| {
        let Token::Bare(name) = token else { return None };
        let is_notation = ellipsis(name).is_some() || is_range_word(text, &span_of(name, text));
        let is_hex = style.has_hex && is_hex_digits(name);
        let shape =
            if is_hex { Shape::Number } else { Shape::of(without_mark(name).unwrap_or(name)) };
        (!name.is_empty() && !is_notation && !style.knows(name)).then_some(Word {
            name,
            shape,
            place,
        })
    };
    names.zip(1..).filter_map(word).collect()
}

/// The numbers in some bytes of a text, if their digits are in groups, as in `3,085; 42,095`.
pub fn with_groups_joined(text: &str, span: Span) -> Option<Reading> {
    let is_number = |cell: &str| {
        let groups = Vec::from_iter(cell.trim_start_matches("0x").split(is_separator));
        let fit = |size| groups[0].len() <= size && groups[1..].iter().all(|it| it.len() == size);
        (groups.len() == 1 || fit(3) || fit(4))
            && groups.iter().all(|it| is_hex_digits(it))
            && !cell.contains('\n')
    };
    let list = &text[span];
    let separator = [";", ", ", "，", "、"].into_iter().find(|it| list.contains(it))?;
    let cells = Vec::from_iter(list.split(separator).map(str::trim));
    let parts = cells.iter().map(|cell| span_of(cell, text)).collect();
    let label = "With the groups of digits joined".to_owned();
    (cells.iter().all(|cell| is_number(cell))
        && cells.iter().any(|cell| cell.contains(is_separator)))
    .then_some(Reading { label, parts, treatment: Treatment::Join })
}

/// The second column of a small table whose first column counts its rows.
fn without_steps(words: &[Word], text: &str) -> Option<Reading> {
    let step = |word: &Word| value(word.name.trim_end_matches(':'));
    let cells = &words[words.iter().position(|word| step(word).is_some())?..];
    let steps = cells.iter().step_by(2).map(step).collect::<Option<Vec<u64>>>()?;
    let is_table = (3..MAX_STEPS.min(text.lines().count() + 1)).contains(&steps.len())
        && steps.len() * 2 == cells.len()
        && steps.is_sorted_by(|step, next| next.wrapping_sub(*step) == 1);
    let pages = cells.iter().skip(1).step_by(2).map(|word| span_of(word.name, text));
    is_table.then(|| Reading::of(text, pages).called("Without the step numbers"))
}

/// How to split a word that may be several, as `1-2` may, or the `ab` of `(ab)^6`.
fn split(word: &str, text: &str) -> Option<Treatment> {
    let after = text[span_of(word, text).end..].trim_start_matches(')');
    if is_letters(word) && after.starts_with(|c| c == '^' || is_superscript(c)) {
        return Some(Treatment::Split);
    }
    let is_short_term = |link: &&str| link.len() <= 3 && is_term(link);
    (word.trim_matches(is_dash).contains(is_dash) && links(word).iter().all(is_short_term))
        .then_some(Treatment::Unlink)
}
