//! A text as pieces, which end at signs and where the script changes, and the gaps between them.

use unicode_normalization::char::is_combining_mark;

use crate::text::joints::links;
use crate::text::lexer::{Span, Token, span_of};
use crate::text::shape::{Shape, ellipsis, has_letter, is_dash, is_term, leading, without_mark};
use crate::text::style::{Kind, Style};
use crate::text::tokens::{Tokens, is_range_word};
use crate::text::unicode::is_caseless;

#[derive(Clone)]
pub struct Piece<'a> {
    pub name: &'a str,
    /// With the brackets of the groups that it opens or closes, and their repeats.
    pub span: Span,
    /// A quoted or known name, and an ellipsis, have the shape of the item before them.
    pub shape: Shape,
    /// Whether it stands for more than one request, as a range or a repeat does.
    pub is_several: bool,
}

impl Piece<'_> {
    /// `10.0.0.1` and `A-1` are none.
    pub fn is_word(&self) -> bool {
        self.shape == Shape::Word
            || (self.shape == Shape::Other
                && has_letter(self.name)
                && !links(self.name).into_iter().all(is_term))
    }
}

#[derive(Clone)]
pub struct Pieces<'a> {
    pub text: &'a str,
    pub all: Vec<Piece<'a>>,
}

impl<'a> Pieces<'a> {
    pub fn of(text: &'a str, style: Style) -> Self {
        let (mut pieces, mut groups) = (Self { text, all: Vec::new() }, Vec::new());
        let mut tokens = Tokens::new(text, 0..text.len(), style);
        (tokens.lexer.has_comments, tokens.lexer.is_wide) = (false, true);
        // A quotation mark that is never closed is an error only inside the list.
        for (token, span, repeat) in tokens.flatten() {
            match token {
                Token::Open => groups.push((pieces.all.len(), span.start)),
                Token::Close => {
                    groups.pop().into_iter().for_each(|it| pieces.group(it, span.end, repeat))
                }
                Token::Bare(word) if !style.has_name(word) => pieces.cut(word, style),
                // It is a key in JSON.
                _ if text[span.end..].starts_with(':') => {
                    pieces.push(&text[span.clone()], Shape::Word)
                }
                _ => pieces.push(&text[span.clone()], pieces.shape_of_name(&text[span.clone()])),
            }
            let is_inside = groups.last().is_none_or(|&(first, _)| first < pieces.all.len());
            if let Some(last) = pieces.all.last_mut().filter(|_| is_inside && !repeat.is_empty()) {
                (last.span.end, last.is_several) = (span.end + repeat.len(), true);
            }
        }
        // A long file closes its bracket later.
        let end = pieces.all.last().map_or(0, |last| last.span.end);
        groups.into_iter().rev().for_each(|group| pieces.group(group, end, ""));
        pieces
    }

    /// What stands before a piece, or after the last.
    pub fn gap(&self, at: usize) -> &'a str {
        let start = self.all.get(at.wrapping_sub(1)).map_or(0, |before| before.span.end);
        &self.text[start..self.all.get(at).map_or(self.text.len(), |piece| piece.span.start)]
    }

    /// Whether a piece opens a bracket.
    pub fn opens(&self, at: usize) -> bool {
        self.all[at].span.start < span_of(self.all[at].name, self.text).start
    }

    pub fn closes(&self, at: usize) -> bool {
        self.all[at].span.end > span_of(self.all[at].name, self.text).end
    }

    /// Gives brackets to the pieces from `first` on, if they make a group of requests.
    fn group(&mut self, (first, start): (usize, usize), end: usize, repeat: &str) {
        let (inside, after) = (&mut self.all[first..], self.text[end..].trim_start_matches(' '));
        // As in `(1) Find…` and `(a) 5`.
        let is_numbering = matches!(inside, [only] if leading(after, char::is_alphabetic).len() > 1
            || (only.shape == Shape::Letter && after.starts_with(char::is_numeric)));
        // As in `(3 frames)` and `lru(…)`.
        let is_remark = inside.iter().take(20).any(Piece::is_word)
            || self.text[..start].ends_with(char::is_lowercase);
        if repeat.is_empty() && is_numbering && inside[0].name.len() < 5 {
            self.all.pop();
        } else if !inside.is_empty() && (!is_remark || !repeat.is_empty()) {
            (inside[0].span.start, inside[inside.len() - 1].span.end) = (start, end);
        }
    }

    fn push(&mut self, name: &'a str, shape: Shape) {
        let span = span_of(name, self.text);
        let is_several = ellipsis(name).is_some() || is_range_word(self.text, &span);
        let shape = self.last_item().filter(|_| is_several && !shape.is_term()).unwrap_or(shape);
        self.all.push(Piece { name, span, shape, is_several });
    }

    fn shape_of_name(&self, name: &str) -> Shape {
        let own = Some(Shape::of(name)).filter(|shape| shape.is_term());
        self.last_item().or(own).unwrap_or(Shape::Number)
    }

    fn last_item(&self) -> Option<Shape> {
        self.all.last().map(|last| last.shape).filter(|shape| shape.is_term())
    }

    fn cut(&mut self, word: &'a str, style: Style) {
        let mut rest = word;
        while let Some(first) = rest.chars().next() {
            let may_be_minus = rest.len() == word.len() || style.kind == Kind::Numbers;
            let name = first_piece(rest, style).filter(|_| may_be_minus || !is_dash(first));
            let Some(name) = name else {
                // Only the last of some signs can be a minus.
                let signs = leading(&rest[first.len_utf8()..], |c| !c.is_alphanumeric());
                let last = signs.char_indices().last().map_or(0, |(at, _)| at);
                rest = &rest[first.len_utf8() + last..];
                continue;
            };
            rest = &rest[name.len()..];
            let term = ellipsis(name).map_or(name, |dots| &name[..dots.start]);
            let after = &self.text[span_of(name, self.text).end..];
            let shape = match Shape::of(without_mark(term).unwrap_or(term)) {
                _ if style.has_name(name) => self.shape_of_name(name),
                // It is a variable, as in `k = 3`.
                _ if after.trim_start().starts_with('=') && has_letter(term) => Shape::Word,
                _ if term == "k" && after.starts_with(':') => Shape::Word,
                Shape::OddNumber => Shape::Number,
                _ if style.is_number(term) => Shape::Number,
                shape => shape,
            };
            self.push(name, shape);
        }
    }
}

/// The longest start of `text` that is an item, or else its first word. None if a sign starts it.
fn first_piece<'a>(text: &'a str, style: Style) -> Option<&'a str> {
    if text.starts_with(is_caseless) {
        return Some(leading(text, |c| is_caseless(c) || is_combining_mark(c)));
    }
    let is_cased = |c: char| {
        (c.is_alphanumeric() && !is_caseless(c) && !matches!(c, '①'..='⑳')) || is_combining_mark(c)
    };
    let whole = leading(text, |c| is_cased(c) || is_dash(c) || "_'’′*(){}/\\ .·…⋯‥".contains(c));
    let unstopped = whole.strip_suffix('.').filter(|it| !it.ends_with(['.', ' '])).unwrap_or(whole);
    let stem = whole.trim_end_matches(|c| !is_cased(c));
    // A word may hang on a number, as in `3-frame` or `4.Find`.
    let digits = leading(whole, char::is_numeric);
    let number = if whole[digits.len()..].contains(char::is_numeric) { stem } else { digits };
    let is_item = |it: &&str| {
        let is_marked = || it.starts_with(is_cased) && without_mark(it).is_some();
        is_term(it) || style.knows(it) || style.is_number(it) || is_marked()
    };
    let word = Some(stem).filter(|it| it.starts_with(|c| is_cased(c) || is_dash(c) || c == '/'));
    [unstopped, stem, number].into_iter().find(is_item).or(word)
}
