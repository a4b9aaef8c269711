//! The first distinct lines of a text, from which its format is decided.

use super::grid::{Cell, Grid};
use super::head::Head;
use super::line::{
    Line, MAX_TITLE_LINES, has_word, is_blank_row, is_numeric, skip_reason, text_from, trimmed,
};
use super::settings::Settings;
use crate::text::lexer::{Lexer, Token};
use crate::text::rule::find;
use crate::text::style::{Kind, Style};

/// So many words show what a line or a file holds.
pub const MAX_WORDS: usize = 800;
/// So much of a text shows whether its first line has a label.
const LABEL_BYTES: usize = 2_000;

pub struct Sample<'a> {
    pub text: &'a str,
    /// Without blank lines, comments and repeats, and never empty.
    pub lines: Vec<Line<'a>>,
    /// The same lines as a table.
    pub grid: Option<Grid>,
    pub settings: Settings<'a>,
}

impl<'a> Sample<'a> {
    pub fn new(head: &'a Head, settings: Settings<'a>) -> Self {
        let mut lines = head.lines();
        let grid = Grid::of(&head.text, &lines, &settings);
        lines.retain(|(_, line)| skip_reason(line).is_none());
        Self { text: &head.text, lines, grid, settings }
    }

    /// The table, if its rows start with cells that pass these tests and have at most `widest`.
    pub fn shaped(&self, shape: &[Cell], widest: usize) -> Option<&Grid> {
        self.grid.as_ref().filter(|grid| grid.width <= widest && grid.has_shape(shape))
    }

    /// The first line, cut where a list starts in it after a label.
    fn labelled_line(&self) -> Option<(&str, &str)> {
        let first = Some(self.lines[0].1).filter(|line| line.contains(char::is_alphabetic))?;
        let text = start_of(text_from(self.text, first), LABEL_BYTES);
        let start = find(text, Style::of(Kind::Pages)).readings[0].extent().start;
        first.split_at_checked(start).filter(|(label, _)| label.contains(char::is_alphabetic))
    }

    /// Whether the first line goes on past a label with a number or a letter, and so is no header.
    pub fn has_request_after_label(&self) -> bool {
        let is_short = |word: &&str| is_numeric(word) || word.chars().count() == 1;
        self.labelled_line().is_some_and(|(_, rest)| {
            words(&[(0, rest)]).last().is_some_and(is_short) && !rest.contains(['-', '/', ':'])
        })
    }

    pub fn is_marked_as_list(&self) -> bool {
        let ends_in_numbers =
            || words(&self.lines[..1]).iter().skip(1).rev().take(2).all(|word| is_numeric(word));
        let has_label =
            || self.labelled_line().is_some_and(|(it, _)| it.trim_end().ends_with([':', '=']));
        trimmed(self.lines[0].1).starts_with(['[', '(', '{']) || (has_label() && ends_in_numbers())
    }

    /// The lines below any title, where `is_content` tells the first of them.
    pub fn below_title(&self, is_content: &dyn Fn(&str) -> bool) -> &[Line<'a>] {
        let is_title =
            |(_, line): &&Line| (has_word(line) || is_blank_row(line)) && !is_content(line);
        let most = MAX_TITLE_LINES.min(self.lines.len() - 1);
        &self.lines[self.lines.iter().take(most).take_while(is_title).count()..]
    }
}

/// At least so many `bytes` of a text, up to the end of a word.
pub fn start_of(text: &str, bytes: usize) -> &str {
    let word_end = text.bytes().skip(bytes).position(|byte| b" ,\n".contains(&byte));
    word_end.map_or(text, |end| &text[..bytes + end])
}

/// The first words of some lines of a list.
pub fn words<'a>(lines: &[Line<'a>]) -> Vec<&'a str> {
    let of_line = |&(_, line): &Line<'a>| {
        Lexer::list(line, 0).flatten().filter_map(move |(token, span)| match token {
            Token::Bare(word) => Some(word),
            Token::Quoted(_) => Some(line[span].trim_matches(['"', '\''])),
            _ => None,
        })
    };
    lines.iter().flat_map(of_line).take(MAX_WORDS).collect()
}
