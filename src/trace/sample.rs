//! The first distinct lines of a text, from which its format is decided.

use super::grid::{Cell, Grid};
use super::head::Head;
use super::line::{
    Line, MAX_TITLE_LINES, has_word, is_blank_row, is_numeric, skip_reason, text_from, trimmed,
};
use super::settings::Settings;
use crate::text::lexer::{Lexer, Token};
use crate::text::prose::list_start;
use crate::text::reader::{Kind, Style};

const MAX_WORDS: usize = 800;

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

    pub fn has_label(&self, line: &str) -> bool {
        let start = list_start(text_from(self.text, line), &Style::of(Kind::Pages));
        line.get(..start).is_some_and(|label| label.trim_end().ends_with([':', '=']))
    }

    /// Whether the first line goes on past a label with a number or a letter, and so is no header.
    pub fn has_request_after_label(&self) -> bool {
        let (_, first) = self.lines[0];
        let start = list_start(text_from(self.text, first), &Style::of(Kind::Pages));
        let rest = first.get(start..).map_or("", trimmed);
        let is_short = |word: &&str| is_numeric(word) || word.chars().count() == 1;
        start > 0
            && words(&[(0, rest)]).last().is_some_and(is_short)
            && !rest.contains(['-', '/', ':'])
    }

    pub fn is_marked_as_list(&self) -> bool {
        let (_, first) = self.lines[0];
        let ends_in_numbers =
            || words(&self.lines[..1]).iter().skip(1).rev().take(2).all(|word| is_numeric(word));
        trimmed(first).starts_with(['[', '(', '{']) || (self.has_label(first) && ends_in_numbers())
    }

    /// The lines below any title, where `is_content` tells the first of them.
    pub fn below_title(&self, is_content: &dyn Fn(&str) -> bool) -> &[Line<'a>] {
        let is_title =
            |(_, line): &&Line| (has_word(line) || is_blank_row(line)) && !is_content(line);
        let most = MAX_TITLE_LINES.min(self.lines.len() - 1);
        &self.lines[self.lines.iter().take(most).take_while(is_title).count()..]
    }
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
