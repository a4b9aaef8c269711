//! A text as items, such as numbers and single letters, and the gaps between them.

use unicode_normalization::char::is_combining_mark;

use super::english::is_range_word;
use super::lexer::{Span, Token, inside_quotes, is_separator, span_of};
use super::shape::{Shape, ellipsis, is_dash, is_number, is_term, leading, without_mark, words};
use super::style::{Kind, Style};
use super::tokens::Tokens;
use super::unicode::is_caseless;

pub struct Item<'a> {
    pub name: &'a str,
    /// With the brackets that open before it, and the brackets and repeats that follow.
    pub span: Span,
    /// An ellipsis has the shape of the item before it.
    pub shape: Shape,
}

impl Item<'_> {
    /// Whether it has no bracket or power.
    pub fn is_bare(&self) -> bool {
        self.span.len() == self.name.len()
    }
}

pub struct Items<'a> {
    pub text: &'a str,
    pub items: Vec<Item<'a>>,
    pub style: Style<'a>,
    /// Whether any word is an item.
    takes_words: bool,
    /// The brackets that have opened since the last item.
    openers: Option<Span>,
}

impl<'a> Items<'a> {
    /// Those in a `part` of a tidy text.
    pub fn of(text: &'a str, part: Span, style: Style<'a>, takes_words: bool) -> Self {
        let mut items = Self { text, items: Vec::new(), style, takes_words, openers: None };
        items.scan(part);
        items
    }

    /// What stands before an item, or after the last.
    pub fn gap(&self, at: usize) -> &'a str {
        let start = self.items.get(at.wrapping_sub(1)).map_or(0, |before| before.span.end);
        &self.text[start..self.items.get(at).map_or(self.text.len(), |item| item.span.start)]
    }

    fn scan(&mut self, part: Span) {
        let text = self.text;
        let touches = |end: usize, start: usize| text[end..start].chars().all(is_separator);
        let mut tokens = Tokens::new(text, part.clone(), self.style);
        (tokens.lexer.has_comments, tokens.lexer.is_wide) = (false, true);
        let has_one_quotation = text[part].matches(['"', '“', '”']).nth(2).is_none();
        let holds_a_list = |quoted: &str| {
            let is_in_prose = words(text).count() > words(quoted).count() + 1;
            quoted
                .split(|c| is_separator(c) || (is_dash(c) && is_in_prose))
                .filter(|it| is_term(it))
                .count()
                > 2
        };
        // A quotation mark that is never closed is an error only inside the list.
        for (token, span, repeat) in tokens.flatten() {
            match token {
                Token::Open => {
                    let earlier = self.openers.take().filter(|it| touches(it.end, span.start));
                    self.openers = Some(earlier.map_or(span.start, |it| it.start)..span.end);
                }
                Token::Close => {}
                Token::Quoted(ref list) if has_one_quotation && holds_a_list(list) => {
                    self.scan(inside_quotes(text, &span));
                }
                Token::Bare(word) if !self.style.has_name(word) => self.scan_word(word),
                _ => self.push(&text[span.clone()], Shape::of(&text[span.clone()])),
            }
            let end = if token == Token::Close { span.start } else { span.end };
            if let Some(last) = self.items.last_mut().filter(|_| token != Token::Open)
                && touches(last.span.end.min(end), end)
            {
                last.span.end = span.end + repeat.len();
            }
        }
    }

    fn push(&mut self, name: &'a str, shape: Shape) {
        let mut span = span_of(name, self.text);
        let touches = |openers: &Span| self.text[openers.end..span.start].chars().all(is_separator);
        span.start = self.openers.take().filter(touches).map_or(span.start, |it| it.start);
        self.items.push(Item { name, span, shape });
    }

    /// Items end at any sign, and where the script changes.
    fn scan_word(&mut self, word: &'a str) {
        let mut at = 0;
        while let Some(first) = word[at..].chars().next() {
            let name = self.first_name(&word[at..], word[..at].chars().next_back());
            let span = span_of(name, self.text);
            at += name.len().max(first.len_utf8());
            let is_hex = self.style.kind == Kind::Addresses
                && name.len() > 1
                && name.bytes().all(|c| matches!(c, b'0'..=b'9' | b'A'..=b'F'));
            if name.is_empty() {
                continue;
            } else if ellipsis(name) == Some(0..name.len()) || is_range_word(self.text, &span) {
                let before = self.items.last().filter(|last| {
                    !self.text[last.span.end..span.start].contains(char::is_alphabetic)
                });
                before.map(|last| last.shape).into_iter().for_each(|shape| self.push(name, shape));
            } else if is_hex || (self.style.knows(name) && !self.style.has_name(name)) {
                self.push(name, Shape::Number);
            } else {
                let shape = Shape::of(without_mark(name).unwrap_or(name));
                // What stands before `=` is a variable, as in `k = 3`.
                let is_variable = shape != Shape::Number
                    && self.text[span.end..].trim_start_matches(' ').starts_with('=');
                if !is_variable
                    && (shape != Shape::Other || self.takes_words || self.style.has_name(name))
                {
                    self.push(name, shape);
                }
            }
        }
    }

    /// The name, word or ellipsis that starts `text`. It is empty if a sign does.
    fn first_name(&self, text: &'a str, before: Option<char>) -> &'a str {
        let is_cased = |c: char| {
            (c.is_alphanumeric() && !is_caseless(c)) || is_combining_mark(c) || "_'’′".contains(c)
        };
        // In `7-0-1⏎-2` the dash is no minus.
        let is_minus = match before {
            _ if self.style.kind == Kind::Numbers => !before.is_some_and(is_cased),
            _ => {
                before.is_none()
                    && !(self.items.len() > 1
                        && self.gap(self.items.len() - 1).starts_with(is_dash))
            }
        };
        let unsigned = text.strip_prefix(is_dash).filter(|_| is_minus).unwrap_or(text);
        // A point or a fraction bar belongs to its number, and a mark to its name.
        let is_whole = unsigned.starts_with(is_cased) && !matches!(before, Some('.' | '*' | '/'));
        let is_inner = |c| is_cased(c) || (is_whole && ".*/()".contains(c));
        let whole = &text[..text.len() - unsigned.trim_start_matches(is_inner).len()];
        let whole = whole.split("..").next().unwrap_or(whole).trim_end_matches('.');
        let (word, digits) = (leading(text, is_cased), leading(text, char::is_numeric));
        let dots = leading(text, |c| ". ·…⋯‥".contains(c));
        match before {
            _ if text.starts_with(is_caseless) => {
                leading(text, |c| is_caseless(c) || is_combining_mark(c))
            }
            _ if ellipsis(dots).is_some() => dots,
            None if ellipsis(text) == Some(0..text.len())
                || (self.style.knows(text) && !text.ends_with('.')) =>
            {
                text
            }
            _ if is_number(whole) || self.style.knows(whole) || without_mark(whole).is_some() => {
                whole
            }
            _ if digits.is_empty() || is_term(word) => word,
            _ => digits,
        }
    }
}
