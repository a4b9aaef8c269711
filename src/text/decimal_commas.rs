//! Coordinates such as `0,5 1,5`, which could be two numbers or four.

use super::lexer::{Span, located, span_of};
use super::shape::leading;
use crate::error::{Error, Result};
use crate::wording::quoted;

/// Refuses the bytes `span` of a text if a comma in them may be part of a number.
pub fn check(text: &str, span: Span) -> Result<()> {
    // The rule may have cut a number at its comma.
    let is_in_number = |c: char| c.is_ascii_digit() || c == ',';
    let start = text[..span.start].trim_end_matches(is_in_number).len();
    let list = &text[start..span.end + leading(&text[span.end..], is_in_number).len()];
    let is_gap = |c: char| c.is_whitespace() || ";[]\"".contains(c);
    let chunks = || {
        list.split(is_gap).map(|chunk| chunk.trim_matches(',')).filter(|chunk| !chunk.is_empty())
    };
    let is_list = chunks().nth(1).is_none() || chunks().any(|chunk| chunk.matches(',').count() > 1);
    let is_decimal = |chunk: &&str| {
        chunk.split_once(',').is_some_and(|(whole, part)| {
            whole.parse::<i64>().is_ok() && part.parse::<u64>().is_ok()
        })
    };
    let is_grouped = |chunk: &&str| chunk.rfind(',').is_some_and(|at| at + 4 == chunk.len());
    // Beside a decimal point or a group, only thousands separators leave a doubt, and beside a full
    // stop it takes two.
    let is_doubtful =
        |chunk: &&str| is_decimal(chunk) && (is_grouped(chunk) || !list.contains(['.', '(']));
    if text.contains(['.', '(']) && chunks().filter(is_doubtful).count() < 2 {
        return Ok(());
    }
    let Some(chunk) = chunks().find(is_decimal).filter(|_| !is_list) else { return Ok(()) };
    let (sign, one) =
        if is_grouped(&chunk) { ("a thousands separator or ", "") } else { ("", ".") };
    let error = Error::new(
        format!("{} could be one number with {sign}a decimal comma, or two numbers", quoted(chunk)),
        format!(
            "Write {} for one, or {} for two",
            chunk.replace(',', one),
            chunk.replace(',', ", ")
        ),
    );
    Err(located(error, text, span_of(chunk, text)))
}
