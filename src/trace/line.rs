//! What a line or a cell is, whatever the format.

/// Without blanks of any kind, byte-order marks or DOS's end-of-file mark.
#[inline]
pub fn trimmed(text: &str) -> &str {
    match text.as_bytes() {
        [b'!'..=b'~', .., b'!'..=b'~'] | [b'!'..=b'~'] => text,
        _ => text.trim_matches(|c: char| {
            c.is_whitespace() || matches!(c, '\u{feff}' | '\u{200b}' | '\u{1a}')
        }),
    }
}

/// It looks like a comment, but stands where a request should.
fn is_spreadsheet_error(line: &str) -> bool {
    ["#N/A", "#DIV/0!", "#REF!", "#VALUE!", "#NAME?", "#NUM!"]
        .iter()
        .any(|error| trimmed(line).starts_with(error))
}

/// A blank line, a comment, a code fence, a checkpoint of the LIRS traces, or valgrind's `==12==`.
pub fn is_aside(line: &str) -> bool {
    match trimmed(line).as_bytes() {
        [b'#', ..] => !is_spreadsheet_error(line),
        [] | [b'*'] | [b'`', b'`', b'`', ..] => true,
        [mark @ (b'=' | b'-'), again, rest @ ..] if mark == again => {
            let digits = rest.iter().take_while(|byte| byte.is_ascii_digit()).count();
            digits > 0 && rest[digits..].starts_with(&[*mark; 2])
        }
        _ => false,
    }
}

/// Whether a line has a real word, as a title does.
pub fn is_wordy(line: &str) -> bool {
    let is_word = |word: &str| {
        word.len() > 2
            && word.chars().all(char::is_alphabetic)
            && !word.bytes().all(|byte| byte.is_ascii_hexdigit())
    };
    line.split(|c: char| !c.is_alphanumeric()).take(200).any(is_word)
}

pub fn is_digits(word: &str) -> bool {
    word.bytes().all(|byte| byte.is_ascii_digit())
}

pub fn is_blank_row(line: &str) -> bool {
    line.chars().all(|c| c.is_whitespace() || c == ',' || c == ';')
}
