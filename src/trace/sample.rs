//! The first distinct lines of a text, from which its format is decided.

use super::grid::{Cell, Grid};
use super::head::Head;
use super::line::{Line, MAX_TITLE_LINES, has_word, is_blank_row, skip_reason, text_from, trimmed};
use super::settings::Settings;
use crate::text::lexer::{Lexer, Token};
use crate::text::rule::find;
use crate::text::shape::{has_letter, is_number, is_term, leading};
use crate::text::style::{Kind, Style};

/// So many words show what a line or a file holds.
pub const MAX_WORDS: usize = 800;
/// So much of a text shows whether it is a question.
const QUESTION_BYTES: usize = 2_000;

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

    /// Whether the rule finds a list among words that is no row of the `grid`: one that goes on from
    /// a label on the first line, or has more requests on a line than a row has cells.
    pub fn has_list_outside(&self, grid: &Grid) -> bool {
        let (number, first) = (self.lines[0].0, trimmed(self.lines[0].1));
        if !has_letter(first) {
            return false;
        }
        let text = start_of(text_from(self.text, first), QUESTION_BYTES);
        let parts = find(text, Style::of(Kind::Pages)).readings.swap_remove(0).parts;
        let Some(part) = parts.first().filter(|part| part.start > 0) else { return false };
        let label = text[..part.start].trim_end_matches(' ');
        let requests = words(&[(0, leading(&text[part.clone()], |c| c != '\n'))]);
        let has_colon = label.ends_with([':', '=']) && requests.iter().all(|word| is_term(word));
        let is_short = |word: &&str| is_number(word) || word.chars().count() == 1;
        let follows_label = part.start < first.len()
            && match grid.width {
                1 => has_colon || requests.iter().all(is_short),
                _ => has_colon && grid.header.is_none(),
            };
        let line = number + label.matches('\n').count();
        let is_row = grid.width > 1 && grid.regular_rows().any(|row| row.number == line);
        follows_label || (requests.len() > grid.cell_count.max(2) && !is_row)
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
