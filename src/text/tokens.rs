//! The tokens of a list, each with the repeat or power that follows it.

use super::lexer::{Lexer, Span, Token, span_of};
use super::shape::{is_term, leading};
use super::style::Style;
use super::unicode::{is_caseless, is_superscript, value};
use crate::error::{Error, Result};

pub struct Tokens<'a, 'k> {
    pub lexer: Lexer<'a>,
    text: &'a str,
    style: Style<'k>,
}

impl<'a, 'k> Tokens<'a, 'k> {
    pub fn new(text: &'a str, part: Span, style: Style<'k>) -> Self {
        let words = &text[part.clone()];
        let mut lexer = Lexer::part(text, part);
        lexer.has_comments = !style.is_literal;
        lexer.is_wide = !words.is_ascii()
            && style.interprets()
            && style.known.is_none_or(|names| names.iter().all(str::is_ascii))
            && !words.contains(is_caseless);
        Self { lexer, text, style }
    }

    /// Where the power starts in `word`, as in `a^6`, `a^{6}` or `a⁶`.
    fn power_in(&self, word: &str) -> Option<usize> {
        let at = word.find(|c| c == '^' || (self.style.has_superscripts && is_superscript(c)))?;
        let is_counted = match word[at..].strip_prefix('^') {
            Some("") => self.lexer.rest().starts_with('{'),
            // `a^k` is meant as a power too, and is refused for its count.
            Some(count) => count.starts_with(|c: char| c.is_ascii_digit()) || at + count.len() == 2,
            // In a word such as `km²` it is part of the name.
            None => {
                self.text[..span_of(word, self.text).start + at].ends_with(char::is_alphanumeric)
                    && word
                        .split(|c: char| is_superscript(c) || !c.is_alphanumeric())
                        .all(|it| it.chars().count() < 2 || is_term(it) || it.contains(is_caseless))
            }
        };
        let follows_name = word[..at].chars().next_back().is_none_or(char::is_alphanumeric);
        (is_counted && follows_name && !self.style.has_name(word)).then_some(at)
    }
}

impl<'a> Iterator for Tokens<'a, '_> {
    /// A token, its bytes, and the repeat after them, which may be empty.
    type Item = Result<(Token<'a>, Span, &'a str)>;

    fn next(&mut self) -> Option<Self::Item> {
        let (mut token, mut span) = match self.lexer.next()? {
            Ok(next) => next,
            Err(error) => return Some(Err(error)),
        };
        let mut is_repeated = token == Token::Close;
        if let (&Token::Bare(word), true) = (&token, self.style.interprets()) {
            if let Some(at) = self.power_in(word) {
                (span.end, is_repeated) = (span.start + at, true);
            } else if self
                .lexer
                .rest()
                .get(..3)
                .is_some_and(|mark| ["(r)", "(w)", "(R)", "(W)"].contains(&mark))
            {
                span.end += "(w)".len();
            } else if let Some(index) = subscript(self.lexer.rest()).filter(|_| word.ends_with('_'))
            {
                (span.end, is_repeated) = (span.end + index.len(), true);
            } else if word == "." {
                // An ellipsis may be spaced: `. . .`
                let rest = self.lexer.rest();
                span.end += leading(rest, |c| c == '.' || is_space(c)).trim_end().len();
            }
            token = Token::Bare(&self.text[span.clone()]);
            self.lexer.jump_to(span.end);
        }
        let repeat = if is_repeated { leading_repeat(self.lexer.rest()) } else { "" };
        self.lexer.jump_to(span.end + repeat.len());
        Some(Ok((token, span, repeat)))
    }
}

/// The `{10}` that starts `text`, as LaTeX writes it in `p_{10}`.
fn subscript(text: &str) -> Option<&str> {
    let index = leading(text.strip_prefix('{')?, |c| c.is_alphanumeric() || "+-".contains(c));
    text.get(..index.len() + 2).filter(|all| all.ends_with('}'))
}

fn is_space(c: char) -> bool {
    c.is_whitespace() && c != '\n'
}

fn is_times(c: char) -> bool {
    matches!(c, 'x' | 'X' | '×' | '*' | '^' | 'ｘ' | '＊')
}

/// The `x10`, ` × 10`, `^{10}` or `¹⁰` that starts `text`, or nothing.
fn leading_repeat(text: &str) -> &str {
    let before = |rest: &str| &text[..text.len() - rest.len()];
    let Some(count) = text.trim_start_matches(' ').strip_prefix(is_times) else {
        return before(text.trim_start_matches(is_superscript));
    };
    let count = count.trim_start_matches(' ');
    let is_digit = |c: char| matches!(c, '0'..='9' | '０'..='９');
    // After a space, `x` with no number is just a page.
    if text.starts_with(' ') && !count.starts_with(is_digit) {
        return "";
    }
    if let Some((_, rest)) = count.strip_prefix('{').and_then(|count| count.split_once('}')) {
        return before(rest);
    }
    let rest = count.trim_start_matches(is_digit);
    let is_decimal = rest.strip_prefix('.').is_some_and(|rest| rest.starts_with(is_digit));
    match rest.len() < count.len() && !is_decimal {
        true => before(rest),
        false => before(rest.trim_start_matches(|c: char| c.is_alphanumeric() || ".-".contains(c))),
    }
}

/// How many times a repeat asks for.
pub fn times(repeat: &str) -> Result<u64> {
    let count = repeat.trim_start_matches(|c| c == ' ' || is_times(c));
    value(count.trim_matches(['{', '}', ' '])).ok_or_else(|| {
        Error::new("this repeat has no count", "Write a whole number of times, as in (1 2 3)x10")
    })
}

/// Whether these bytes are the `to` of `1 to 5`, which is notation for `1..5`.
pub fn is_range_word(text: &str, word: &Span) -> bool {
    let mut before = text[..word.start].rsplit(is_space).filter(|word| !word.is_empty());
    let mut after = text[word.end..].split(is_space).filter(|word| !word.is_empty());
    let is_digit = |c: char| c.is_ascii_digit();
    matches!(&text[word.clone()], "to" | "through")
        && (text[..word.start].ends_with(is_space) && text[word.end..].starts_with(is_space))
        && before.next().is_some_and(|from| from.ends_with(is_digit))
        && after.next().is_some_and(|to| to.trim_start_matches('-').starts_with(is_digit))
        // `1 to 3 to 2` is three requests.
        && ![before.next(), after.next()].contains(&Some("to"))
}
