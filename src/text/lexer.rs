//! Splitting typed text into words and brackets.

use std::borrow::Cow;
use std::ops::Range;

use crate::error::{Error, Result};

/// Some bytes of a text.
pub type Span = Range<usize>;

const QUOTES: [(char, char); 4] = [('"', '"'), ('\'', '\''), ('“', '”'), ('‘', '’')];

#[derive(Clone, Debug, PartialEq)]
pub enum Token<'a> {
    Bare(&'a str),
    /// Taken as it stands: never a range, a count or a run of letters.
    Quoted(Cow<'a, str>),
    Open,
    Close,
}

/// Skips separators and `#` comments, and yields each token with its bytes.
pub struct Lexer<'a> {
    text: &'a str,
    at: usize,
    end: usize,
    /// Whether `:` and `=` separate too, as in `a:3`.
    in_pairs: bool,
    /// Whether full-width brackets and semicolons count. In Chinese or Japanese names they do not.
    pub is_wide: bool,
    pub has_comments: bool,
    /// After a quotation mark that is never closed, the others are only signs.
    has_quotes: bool,
    /// The latest comment that was skipped.
    pub comment: Option<&'a str>,
}

pub fn is_blank(c: char) -> bool {
    c.is_whitespace() || matches!(c, '\u{feff}' | '\u{200b}')
}

pub fn is_separator(c: char) -> bool {
    is_blank(c) || matches!(c, ',' | ';' | '→' | '，' | '、')
}

pub fn is_bracket(c: char) -> bool {
    matches!(c, '(' | ')' | '[' | ']' | '{' | '}' | '⟨' | '⟩')
}

/// The bytes of `text` that `part`, a slice of it, takes up.
pub fn span_of(part: &str, text: &str) -> Span {
    let start = part.as_ptr() as usize - text.as_ptr() as usize;
    start..start + part.len()
}

/// The bytes of a quoted token without its quotation marks.
pub fn inside_quotes(text: &str, token: &Span) -> Span {
    let quote = text[token.start..].chars().next().map_or(0, char::len_utf8);
    token.start + quote..token.end - quote
}

/// An error at some bytes of `text`, placed by line and character.
pub fn located(error: Error, text: &str, span: Span) -> Error {
    let before = &text[..span.start];
    let column = before.rsplit('\n').next().map_or(0, |line| line.chars().count()) + 1;
    let error = error.at(format!("character {column}")).spanning(span);
    match text.trim_end().contains('\n') {
        true => error.at(format!("line {}", before.matches('\n').count() + 1)),
        false => error,
    }
}

/// `name` as it must be typed to be read back as one word.
pub fn spelled(name: &str) -> Cow<'_, str> {
    let is_special =
        |c: char| is_separator(c) || is_bracket(c) || matches!(c, ':' | '=' | '"' | '^');
    let needs_quotes = name.contains(is_special)
        || name.starts_with(|c| c == '#' || QUOTES.iter().any(|&(open, _)| open == c))
        || name.contains("..")
        || name.ends_with('.')
        || matches!(name, "" | "->" | "…");
    match needs_quotes {
        true => in_quotes(name).into(),
        false => name.into(),
    }
}

pub fn in_quotes(name: &str) -> String {
    format!("\"{}\"", name.replace('"', "\"\""))
}

impl<'a> Lexer<'a> {
    /// Reads the bytes of `text` from `start` on.
    pub fn list(text: &'a str, start: usize) -> Self {
        Self::part(text, start..text.len())
    }

    pub fn part(text: &'a str, Range { start: at, end }: Span) -> Self {
        Self {
            text,
            at,
            end,
            in_pairs: false,
            is_wide: false,
            has_comments: true,
            has_quotes: true,
            comment: None,
        }
    }

    pub fn pairs(text: &'a str) -> Self {
        Self { in_pairs: true, ..Self::list(text, 0) }
    }

    pub fn rest(&self) -> &'a str {
        &self.text[self.at..self.end]
    }

    pub fn jump_to(&mut self, byte: usize) {
        self.at = byte;
    }

    fn separates(&self, c: char) -> bool {
        is_separator(c) || (self.in_pairs && matches!(c, ':' | '=')) || (self.is_wide && c == '；')
    }

    fn brackets(&self, c: char) -> bool {
        is_bracket(c)
            || (self.is_wide && matches!(c, '（' | '）' | '［' | '］' | '｛' | '｝' | '【' | '】'))
    }

    /// A shortcut for the usual token: ASCII letters and digits between spaces and commas.
    #[inline]
    fn plain_word(&mut self) -> Option<Span> {
        let (rest, is_gap) =
            (self.rest().as_bytes(), |byte: &u8| matches!(byte, b' ' | b',' | b'\n'));
        let start = rest.iter().position(|byte| !is_gap(byte))?;
        let end =
            start + rest[start..].iter().take_while(|byte| byte.is_ascii_alphanumeric()).count();
        rest.get(end).is_none_or(is_gap).then(|| {
            self.at += end;
            self.at - (end - start)..self.at
        })
    }

    fn skip_gaps(&mut self) {
        loop {
            let rest = self.rest().trim_start_matches(|c| self.separates(c));
            self.at = self.end - rest.len();
            if !self.has_comments || !rest.starts_with('#') {
                return;
            }
            let length = rest.find(['\n', '\r']).unwrap_or(rest.len());
            self.comment = Some(&rest[..length]);
            self.at += length;
        }
    }

    /// A doubled closing quote stands for itself.
    fn quoted(&mut self, open: char, close: char) -> Result<Token<'a>> {
        let start = self.at;
        self.at += open.len_utf8();
        let mut word = Cow::Borrowed("");
        loop {
            let rest = self.rest();
            let Some(end) = rest.find([close, '\n']).filter(|&end| rest[end..].starts_with(close))
            else {
                (self.at, self.has_quotes) = (start, false);
                let error =
                    Error::new("this quotation mark is never closed", "Close it or remove it");
                return Err(located(error, self.text, start..start + open.len_utf8()));
            };
            word += &rest[..end];
            self.at += end + close.len_utf8();
            if !self.rest().starts_with(close) {
                return Ok(Token::Quoted(word));
            }
            word.to_mut().push(close);
            self.at += close.len_utf8();
        }
    }
}

impl<'a> Iterator for Lexer<'a> {
    type Item = Result<(Token<'a>, Span)>;

    fn next(&mut self) -> Option<Self::Item> {
        if let Some(word) = self.plain_word() {
            return Some(Ok((Token::Bare(&self.text[word.clone()]), word)));
        }
        self.skip_gaps();
        let (start, rest) = (self.at, self.rest());
        let first = rest.chars().next()?;
        let quote = QUOTES.iter().find(|&&(open, _)| open == first && self.has_quotes);
        let token = if let Some(&(open, close)) = quote {
            self.quoted(open, close)
        } else if self.brackets(first) {
            self.at += first.len_utf8();
            let opens = matches!(first, '(' | '[' | '{' | '⟨' | '（' | '［' | '｛' | '【');
            Ok(if opens { Token::Open } else { Token::Close })
        } else {
            let end = rest.find(|c| self.separates(c) || self.brackets(c)).unwrap_or(rest.len());
            self.at += end;
            Ok(Token::Bare(&rest[..end]))
        };
        Some(token.map(|token| (token, start..self.at)))
    }
}
