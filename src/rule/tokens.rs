//! A rule's text as words, numbers and signs, with a cursor over them.

use std::ops::Range;

use super::program::position;
use crate::error::Error;
use crate::wording::quoted;

/// Signs of more than one character, and what phones and typeset notes put for the plain ones.
const SIGNS: [(&str, &str); 14] = [
    ("<=", "<="),
    (">=", ">="),
    ("==", "=="),
    ("!=", "!="),
    ("\r\n", "\n"),
    ("\r", "\n"),
    ("−", "-"),
    ("–", "-"),
    ("×", "*"),
    ("·", "*"),
    ("÷", "/"),
    ("≤", "<="),
    ("≥", ">="),
    ("≠", "!="),
];

#[derive(Clone)]
pub struct Tokens<'a> {
    text: &'a str,
    /// The token under the cursor: `"\n"` at the end of a line, and empty at the end of the text.
    pub next: &'a str,
    pub span: Range<usize>,
    /// Where the token before it ended.
    pub taken: usize,
}

pub fn is_name(token: &str) -> bool {
    token.starts_with(|c: char| c.is_alphabetic() || c == '_')
}

pub fn is_number(token: &str) -> bool {
    token.strip_prefix('.').unwrap_or(token).starts_with(|c: char| c.is_ascii_digit())
}

impl<'a> Tokens<'a> {
    pub fn new(text: &'a str) -> Self {
        let mut tokens = Self { text, next: "", span: 0..0, taken: 0 };
        tokens.take();
        tokens
    }

    /// Moves on, and returns the token that was under the cursor.
    pub fn take(&mut self) -> &'a str {
        let is_break = |c| c == '\n' || c == '\r';
        let is_blank = |c: char| !is_break(c) && (c.is_whitespace() || c == '\u{feff}');
        let mut rest = self.text[self.span.end..].trim_start_matches(is_blank);
        if rest.starts_with('#') {
            rest = rest.trim_start_matches(|c| !is_break(c));
        }
        let (written, token) = match SIGNS.iter().find(|(written, _)| rest.starts_with(written)) {
            Some(&sign) => sign,
            None => (first_token(rest), first_token(rest)),
        };
        let start = self.text.len() - rest.len();
        (self.taken, self.span) = (self.span.end, start..start + written.len());
        std::mem::replace(&mut self.next, token)
    }

    /// Moves on if `token` is next.
    pub fn accept(&mut self, token: &str) -> bool {
        let is_next = self.next == token;
        if is_next {
            self.take();
        }
        is_next
    }

    pub fn is_at_line_end(&self) -> bool {
        matches!(self.next, "" | "\n")
    }

    /// Places `error` at these bytes.
    pub fn placed(&self, error: Error, span: Range<usize>) -> Error {
        let (line, column) = position(self.text, span.start);
        error.at(format!("line {line}, column {column}")).spanning(span)
    }

    pub fn refuse(&self, cause: &str, remedy: &str) -> Error {
        self.placed(Error::new(cause, remedy), self.span.clone())
    }

    /// The next token is not `wanted`.
    pub fn expected(&self, wanted: &str, remedy: &str) -> Error {
        if self.is_at_line_end() {
            let error = Error::new(format!("the line ends where {wanted} should be"), remedy);
            return self.placed(error, self.taken..self.taken);
        }
        self.refuse(&format!("{} stands where {wanted} should be", quoted(self.next)), remedy)
    }

    /// Takes one of `words`, and returns its index. `what` says what they are.
    pub fn one_of(&mut self, what: &str, words: &[&str]) -> Result<usize, Error> {
        match words.iter().position(|word| word.eq_ignore_ascii_case(self.next)) {
            Some(index) => {
                self.take();
                Ok(index)
            }
            None if is_name(self.next) => {
                Err(self.placed(Error::unknown(what, self.next, words), self.span.clone()))
            }
            None => {
                let remedy = format!("Write {}", words.join(" or "));
                Err(self.expected(&format!("the {what}"), &remedy))
            }
        }
    }
}

fn first_token(text: &str) -> &str {
    let (is_number, is_name) = (is_number(text), is_name(text));
    let mut previous = ' ';
    let ends = |(index, c): &(usize, char)| {
        let after_exponent = matches!(std::mem::replace(&mut previous, *c), 'e' | 'E');
        let is_in_word = c.is_alphanumeric() || *c == '_';
        let is_in_number = is_in_word || *c == '.' || (after_exponent && matches!(c, '+' | '-'));
        *index > 0 && !(is_name && is_in_word || is_number && is_in_number)
    };
    &text[..text.char_indices().find(ends).map_or(text.len(), |(index, _)| index)]
}

/// The name before each `=`, even in a text that is half typed.
fn assignments(text: &str) -> impl Iterator<Item = &str> {
    let mut tokens = Tokens::new(text);
    let pairs =
        std::iter::from_fn(move || (!tokens.next.is_empty()).then(|| (tokens.take(), tokens.next)));
    pairs.filter(|&(name, sign)| is_name(name) && sign == "=").map(|(name, _)| name)
}

pub fn is_assigned(text: &str, name: &str) -> bool {
    assignments(text).any(|assigned| assigned == name)
}

/// The first few variables of a text; or x, to start with.
pub fn assigned_names(text: &str) -> Vec<String> {
    const MOST: usize = 8;
    let mut names = Vec::new();
    for name in assignments(text).map(str::to_owned) {
        if names.len() < MOST && !names.contains(&name) {
            names.push(name);
        }
    }
    if names.is_empty() { vec!["x".to_owned()] } else { names }
}
