//! Reading a list a line at a time, so that a typed text and a streamed file read alike.

use std::borrow::Cow;
use std::ops::Range;

use super::expander::Expander;
pub use super::expander::Items;
use super::lexer::{Lexer, Token, located};
use super::line_shape::Shape;
use super::notes::{Change, Notes};
use super::prose::{after_numbering, first_token, lines, list_start};
pub use super::style::{Kind, Style};
use super::unicode::{is_east_asian, narrowed};
use crate::error::{Error, Result};
use crate::wording::quoted;

const MAX_DEPTH: usize = 1_000;

pub fn unclosed_bracket() -> Error {
    Error::new("this bracket is never closed", "Close it, as in (1 2 3)x10")
}

#[derive(Clone)]
pub struct Reader<'k> {
    expander: Expander<'k>,
    /// The bytes of the first line that are inside any label and quotes, until it is read.
    first_line: Option<Range<usize>>,
    label: String,
    /// Whether prose has followed the list, so that later words are prose too.
    is_past_list: bool,
    /// The index of the first item inside each open bracket, and the bracket's bytes.
    groups: Vec<(usize, Range<usize>)>,
}

impl<'k> Reader<'k> {
    /// Looks at the `head` of a text for a title or label. Also returns where the first line to
    /// `read` starts. No more than `limit` items are ever made.
    pub fn open(head: &str, style: Style<'k>, limit: usize) -> (Self, usize) {
        let mut expander = Expander::new(style, limit);
        let notes = &mut expander.notes;
        let start = list_start(head, &style);
        let inside = inside_quotes(head, start, &style).filter(|_| !style.is_literal);
        let at = inside.as_ref().map_or(start, |inside| inside.start);
        let line = head[..at].rfind('\n').map_or(0, |end| end + 1);
        notes.skipped_lines = head[..line].lines().filter(|line| !line.trim().is_empty()).count();
        if start > 0 {
            let skipped = head[first_token(head).min(start)..start].split_whitespace();
            let skipped = skipped.collect::<Vec<_>>().join(" ");
            notes.add(Change::Label, &|| format!("skipped {}", quoted(&skipped)));
        }
        if inside.is_some() {
            notes.add(Change::Run, &|| "split the enclosed list".to_owned());
        }
        let label = head[line..start.max(line)].trim().to_owned();
        let first_line = Some(at - line..inside.map_or(usize::MAX, |inside| inside.end - line));
        (Self { expander, first_line, label, is_past_list: false, groups: Vec::new() }, line)
    }

    /// Reads one or more whole lines: those of `text` from `start` on.
    pub fn read<'a>(
        &mut self,
        text: &'a str,
        start: usize,
        list: &mut dyn Items<'a>,
    ) -> Result<()> {
        for mut line in lines(text, start) {
            let inside = self.first_line.take();
            if let Some(inside) = &inside {
                let part = inside.start.min(line.len())..inside.end.min(line.len());
                if text[line.clone()].get(part.clone()).is_some() {
                    line = line.start + part.start..line.start + part.end;
                }
            }
            let kept = self.without_prose(text, line, inside.is_some())?;
            self.tokens(text, kept, list)?;
        }
        Ok(())
    }

    /// Whether a line of one ASCII word of letters and digits would be just that request.
    pub fn is_at_rest(&self) -> bool {
        self.first_line.is_none() && !self.is_past_list && self.expander.is_at_rest()
    }

    /// The caller has itself added the `count` such `lines`.
    pub fn passed(&mut self, lines: &str, count: usize) {
        self.expander.passed(lines, count);
    }

    /// The bytes of the innermost bracket that is still open.
    pub fn open_bracket(&self) -> Option<Range<usize>> {
        self.groups.last().map(|(_, span)| span.clone())
    }

    pub fn finish(self, list: &mut dyn Items) -> Result<Notes> {
        if !self.groups.is_empty() {
            return Err(unclosed_bracket());
        }
        self.expander.finish(list)
    }

    /// The part of a line that holds requests.
    fn without_prose(
        &mut self,
        text: &str,
        mut line: Range<usize>,
        is_first: bool,
    ) -> Result<Range<usize>> {
        let style = self.expander.style;
        if !style.interprets() {
            return Ok(line);
        }
        if self.groups.is_empty() {
            let start = after_numbering(text, line.clone(), &style);
            self.skip(Change::Label, &text[line.start..start]);
            line.start = start;
        }
        let label = &self.label;
        let unlabelled = text[line.clone()].trim_start().strip_prefix(label);
        if let Some(rest) = unlabelled.filter(|_| !is_first && label.ends_with([':', '='])) {
            self.skip(Change::Label, &text[line.start..line.end - rest.len()]);
            line.start = line.end - rest.len();
        }
        if !self.expander.is_simple_so_far() || !text[line.clone()].contains(char::is_alphabetic) {
            return Ok(line);
        }
        let shape = Shape::of(text, line.clone(), &style);
        let is_labelled = shape.lists.iter().any(|list| list.follows_colon);
        let is_setting = shape.has_colon && shape.items == 1 && text[line.clone()].contains(' ');
        let is_prose = (shape.has_cue && shape.words > 1)
            || (self.is_past_list && shape.words > 0)
            || (is_setting && (shape.has_cue || text[line.clone()].contains('=')))
            || is_labelled;
        let has_begun = self.expander.has_begun();
        let opens_list =
            shape.lists.first().is_some_and(|list| shape.opening == Some(list.span.end));
        if !is_prose || !(has_begun || opens_list) {
            return Ok(line);
        }
        let mut end = shape.opening.filter(|_| !is_setting).unwrap_or(line.start);
        if let Some(list) = shape.lists.iter().find(|list| list.span.start >= end) {
            if text[line.start..list.span.start].trim() == self.label {
                self.skip(Change::Label, &text[line.start..list.span.start]);
                return Ok(list.span.clone());
            }
            let cause = format!("{} looks like a second list", quoted(&text[list.span.clone()]));
            let remedy = "Keep only the requests, or take the text literally";
            return Err(located(Error::new(cause, remedy), text, list.span.clone()));
        }
        if self.is_past_list && !opens_list {
            end = line.start;
        }
        self.is_past_list = true;
        self.expander.notes.skipped_lines += usize::from(end == line.start);
        self.skip(Change::Prose, &text[end..line.end]);
        Ok(line.start..end)
    }

    fn skip(&mut self, change: Change, text: &str) {
        if !text.trim().is_empty() {
            self.expander.notes.add(change, &|| format!("skipped {}", quoted(text.trim())));
        }
    }

    fn tokens<'a>(
        &mut self,
        text: &'a str,
        line: Range<usize>,
        list: &mut dyn Items<'a>,
    ) -> Result<()> {
        let style = self.expander.style;
        let mut lexer = Lexer::part(text, line.clone());
        let words = &text[line.clone()];
        lexer.is_wide = !words.is_ascii()
            && style.interprets()
            && style.known.is_none_or(|names| names.iter().all(str::is_ascii))
            && !words.contains(is_east_asian);
        lexer.has_comments = !style.is_literal;
        let mut is_empty = true;
        while let Some(token) = lexer.next() {
            let (token, mut span) = token?;
            is_empty = false;
            let done = match token {
                Token::Quoted(word) => self.expander.name(word, &span, list),
                Token::Bare(word) => {
                    let before = &text[line.start..span.start];
                    self.expander.bare(Cow::Borrowed(word), &span, [before, lexer.rest()], list)
                }
                Token::Open if self.groups.len() == MAX_DEPTH => {
                    Err(Error::new("1,000 brackets are already open", "Close some"))
                }
                Token::Open => {
                    self.groups.push((list.order().len(), span.clone()));
                    self.expander.bracket()
                }
                Token::Close => match self.groups.pop() {
                    Some((first, _)) => {
                        let suffix = repeat_suffix(lexer.rest());
                        lexer.advance(suffix.len());
                        if !suffix.is_empty() {
                            span = span.end..span.end + suffix.len();
                        }
                        self.expander.bracket().and_then(|()| self.repeat(first, suffix, list))
                    }
                    None => Err(Error::new("this bracket was never opened", "Remove it")),
                },
            };
            done.map_err(|error| located(error, text, span))?;
        }
        if let Some(comment) = lexer.comment {
            self.expander.notes.skipped_lines += usize::from(is_empty);
            self.skip(Change::Comment, comment);
        }
        Ok(())
    }

    /// Repeats the items from `first` on, as the `suffix` such as `x10` says.
    fn repeat(&mut self, first: usize, suffix: &str, list: &mut dyn Items) -> Result<()> {
        if suffix.is_empty() {
            return Ok(());
        }
        let digits = narrowed(suffix.trim_start_matches(|c| c == ' ' || is_times(c)));
        if !super::words::is_digits(&digits) {
            let remedy = "Write a whole number of times, as in (1 2 3)x10";
            return Err(Error::new("this repeat has no count", remedy));
        }
        let group = first..list.order().len();
        match digits.parse::<u64>().unwrap_or(u64::MAX) {
            0 => list.order().truncate(first),
            _ if group.is_empty() => {}
            times => {
                let more = (times - 1).saturating_mul(group.len() as u64);
                self.expander.reserve(more, suffix.trim(), list)?;
                (1..times).for_each(|_| list.order().extend_from_within(group.clone()));
            }
        }
        Ok(())
    }
}

fn is_times(c: char) -> bool {
    matches!(c, 'x' | 'X' | '×' | '*' | '^' | 'ｘ' | '＊')
}

/// The `x10` or ` × 10` at the start of what follows a closing bracket, or nothing.
fn repeat_suffix(rest: &str) -> &str {
    let Some(after_sign) = rest.trim_start_matches(' ').strip_prefix(is_times) else { return "" };
    let count = after_sign.trim_start_matches(' ');
    // After a space, `x` with no number is just a page.
    if rest.starts_with(' ') && !count.starts_with(|c: char| c.is_ascii_digit()) {
        return "";
    }
    let beyond = count.trim_start_matches(|c: char| c.is_alphanumeric() || matches!(c, '.' | '-'));
    let suffix = &rest[..rest.len() - beyond.len()];
    suffix.strip_suffix('.').filter(|_| beyond.trim().is_empty()).unwrap_or(suffix)
}

/// The bytes inside quotes, angle brackets or the like that hold the whole list.
fn inside_quotes(text: &str, start: usize, style: &Style) -> Option<Range<usize>> {
    let rest = text[start..].trim_start();
    for (open, close) in [("<", ">"), ("$", "$"), ("`", "`"), ("«", "»")] {
        let inside = rest.strip_prefix(open).and_then(|rest| rest.split_once(close));
        let is_all = |(list, after): &(&str, &str)| {
            list.contains([',', ' ']) && !list.contains('\n') && matches!(after.trim(), "" | ".")
        };
        if let Some((list, _)) = inside.filter(|inside| style.interprets() && is_all(inside)) {
            let start = text.len() - rest.len() + open.len();
            return Some(start..start + list.len());
        }
    }
    let mut tokens = Lexer::list(text, start);
    let (Token::Quoted(list), span) = tokens.next()?.ok()? else { return None };
    let quote = text[span.start..].chars().next()?.len_utf8();
    let is_alone = tokens.all(|token| matches!(token, Ok((Token::Bare("."), _))));
    (is_alone && list.contains([',', ' ', ';'])).then(|| span.start + quote..span.end - quote)
}
