//! What a list is of, which decides how freely it is read.

use super::unicode::composed;
use crate::space::{Names, number};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    Pages,
    /// Coordinates, which have signs and are never runs of digits.
    Numbers,
    /// Every word is a name. Only a label with a colon is skipped, and a lone run of letters split.
    Names,
}

#[derive(Clone, Copy)]
pub struct Style<'k> {
    pub kind: Kind,
    /// Only separators, quotes, brackets, repeats and `1..5` have a meaning.
    pub is_literal: bool,
    /// Names that the scenario gives elsewhere, which are never split or skipped.
    pub known: Option<&'k Names>,
}

impl<'k> Style<'k> {
    pub fn of(kind: Kind) -> Self {
        Self { kind, is_literal: false, known: None }
    }

    pub(super) fn interprets(&self) -> bool {
        !self.is_literal && matches!(self.kind, Kind::Pages | Kind::Numbers)
    }

    pub(super) fn knows(&self, word: &str) -> bool {
        self.known.is_some_and(|names| names.find(word).is_some())
            || (self.kind == Kind::Numbers && number::parse(word).is_ok())
    }

    /// The known name that has this composed form.
    pub(super) fn spelling_of(&self, name: &str) -> Option<&'k str> {
        self.known?.iter().take(1_000).find(|known| composed(known) == name)
    }
}
