//! What a list is of, which decides how freely it is read.

use super::joints::{is_chained, is_joint_sign};
use super::lexer::is_separator;
use super::shape::{Shape, has_letter};
use super::unicode::{composed, is_superscript};
use crate::space::{Names, number};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    Pages,
    /// Coordinates, which have signs and are never runs of digits.
    Numbers,
    /// Decimal or hex numbers, which are never runs of digits or letters.
    Addresses,
    /// Every word is a name. Only a label with a colon is skipped, and a lone run of letters split.
    Names,
}

#[derive(Clone, Copy)]
pub struct Style<'k> {
    pub kind: Kind,
    /// Only separators, quotes, brackets, repeats and `1..5` have a meaning.
    pub is_literal: bool,
    /// Whether any lines of words above a list of numbers are its title, as they are in a file.
    pub has_titles: bool,
    /// Whether `a⁶` is a power, and not a name.
    pub has_superscripts: bool,
    /// Whether dashes and the like part requests, as in `7-0-1-2`, and are not part of names.
    pub is_chained: bool,
    /// Whether `FF` is a number, as it is beside `1A` and `2B`.
    pub has_hex: bool,
    /// Names that the scenario gives elsewhere, which are never split or skipped.
    pub known: Option<&'k Names>,
}

impl<'k> Style<'k> {
    pub fn of(kind: Kind) -> Self {
        let (is_literal, has_titles, has_superscripts, is_chained, known) = Default::default();
        let has_hex = kind == Kind::Addresses;
        Self { kind, is_literal, has_titles, has_superscripts, is_chained, has_hex, known }
    }

    /// For this text. A single superscript, as in `x²`, is more likely part of a name.
    pub fn suiting(self, text: &str) -> Self {
        let raised = || text.split(|c| !is_superscript(c)).filter(|digits| !digits.is_empty());
        let has_superscripts =
            !text.is_ascii() && (raised().nth(1).is_some() || text.contains('^'));
        let is_chained = text.contains(is_joint_sign) && is_chained(text);
        let is_hex = |word: &str| has_letter(word) && Shape::of(word) == Shape::Number;
        let has_hex = self.has_hex || text.split(is_separator).take(1_000).any(is_hex);
        Self { has_superscripts, is_chained, has_hex, ..self }
    }

    /// Whether the list is looked for among other words, and may be written as courses write it.
    pub(super) fn interprets(&self) -> bool {
        !self.is_literal && self.kind != Kind::Names
    }

    pub(super) fn has_name(&self, word: &str) -> bool {
        self.known.is_some_and(|names| names.find(word).is_some())
    }

    /// Whether `word` is a number here, though it might not be as a page's name.
    pub(super) fn is_number(&self, word: &str) -> bool {
        let is_hex =
            || word.len() > 1 && word.bytes().all(|c| matches!(c, b'0'..=b'9' | b'A'..=b'F'));
        match self.kind {
            Kind::Numbers => number::parse(word).is_ok(),
            _ => self.has_hex && is_hex(),
        }
    }

    /// Whether `word` is a request just as it stands.
    pub(super) fn knows(&self, word: &str) -> bool {
        self.has_name(word) || (self.kind == Kind::Numbers && number::parse(word).is_ok())
    }

    /// The known name that has this composed form.
    pub(super) fn spelling_of(&self, name: &str) -> Option<&'k str> {
        self.known?.iter().take(1_000).find(|known| composed(known) == name)
    }
}
