//! What a line or a word is, whatever the format.

use crate::text::lexer::is_blank;
use crate::text::shape::{is_digits, is_hex_digits};

/// A line's number and text.
pub type Line<'a> = (usize, &'a str);

pub const MAX_TITLE_LINES: usize = 8;
/// Once this many values are alike, one that differs is suspect.
pub const ENOUGH_TO_GENERALISE: usize = 20;

/// Without blanks of any kind, byte-order marks or DOS's end-of-file mark.
#[inline]
pub fn trimmed(text: &str) -> &str {
    match text.as_bytes() {
        [b'!'..=b'~', .., b'!'..=b'~'] | [b'!'..=b'~'] => text,
        _ => text.trim_matches(|c| is_blank(c) || c == '\u{1a}'),
    }
}

/// The rest of `text` from the start of `part`, which is a slice of it.
pub fn text_from<'a>(text: &'a str, part: &str) -> &'a str {
    &text[part.as_ptr() as usize - text.as_ptr() as usize..]
}

/// Such a cell starts with `#` like a comment, but stands for a lost request.
pub fn is_spreadsheet_error(line: &str) -> bool {
    let line = trimmed(line);
    line.starts_with('#')
        && ["#N/A", "#DIV/0!", "#REF!", "#VALUE!", "#NAME?", "#NUM!"]
            .iter()
            .any(|error| line.starts_with(error))
}

/// Why a line is skipped in every format, if it is.
pub fn skip_reason(line: &str) -> Option<&'static str> {
    match trimmed(line).as_bytes() {
        [] => Some("blank line"),
        [b'#', ..] if !is_spreadsheet_error(line) => Some("comment"),
        // As the LIRS traces have.
        [b'*'] => Some("checkpoint"),
        [b'`', b'`', b'`', ..] => Some("code fence"),
        // `==12==`, or with a time stamp `==00:00:00:00.031 12==`.
        [mark @ (b'=' | b'-' | b'*'), again, rest @ ..] if mark == again => {
            let stamp = rest.iter().take_while(|byte| b"0123456789:. ".contains(byte)).count();
            let is_message = rest.first().is_some_and(u8::is_ascii_digit)
                && rest[stamp..].starts_with(&[*mark; 2]);
            is_message.then_some("valgrind message")
        }
        _ => None,
    }
}

/// Whether a line that starts with `#` could be a row whose key does.
pub fn is_hash_key(line: &str) -> bool {
    trimmed(line).strip_prefix('#').is_some_and(|rest| rest.starts_with(char::is_alphanumeric))
}

/// Whether a line has a real word, as a title does.
pub fn has_word(line: &str) -> bool {
    let is_word = |word: &str| {
        word.len() > 2 && word.chars().all(char::is_alphabetic) && !is_hex_digits(word)
    };
    line.split(|c: char| !c.is_alphanumeric()).take(200).any(is_word)
}

/// Whether a person would take it for a number, however it is punctuated.
pub fn is_numeric(word: &str) -> bool {
    let digits = word.trim_start_matches(['-', '−', '+', '.']);
    digits.starts_with(|c: char| c.is_ascii_digit())
        && digits.chars().all(|c| c.is_ascii_digit() || c.is_whitespace() || ".,'eE+-".contains(c))
}

/// Whether a word may be digits run together, or with hyphens between them.
pub fn is_run(word: &str) -> bool {
    word.len() >= 5 && word.split('-').all(is_digits)
}

pub fn is_blank_row(line: &str) -> bool {
    line.chars().all(|c| c.is_whitespace() || c == ',' || c == ';')
}

/// The latest of the commonest items.
pub fn most_common<T: Copy + PartialEq>(items: &[T]) -> Option<T> {
    items.iter().copied().max_by_key(|item| items.iter().filter(|&other| other == item).count())
}

/// Whether over half of `items` pass.
pub fn most<T>(items: &[T], test: impl Fn(&T) -> bool) -> bool {
    items.iter().filter(|item| test(item)).count() * 2 > items.len()
}
