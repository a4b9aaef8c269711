//! Telling a list from lines that only could be flattened into one: prose, logs and long names.

use super::line::{ENOUGH_TO_GENERALISE, Line, has_word, is_numeric, most, trimmed};
use super::list_plan::Plan;
use super::log::{Choice, ReadLog};
use super::sample::{MAX_WORDS, words};
use crate::error::{Error, Result};
use crate::text::lexer::{Lexer, Span, Token};
use crate::text::shape::{has_letter, is_digits};
use crate::wording::quoted;

const THOUSANDS: &str = "could be one number with a thousands separator, or several";

/// Asks about words that hardly ever come again, which is how any language's prose looks, and
/// about lines that are all single numbers if `1,234` is one.
pub fn check_first_lines(lines: &[Line], plan: &Plan, log: &mut ReadLog) -> Result<()> {
    let words = words(&[(0, &plan.text[plan.reading.extent()])]);
    let distinct = (0..words.len()).filter(|&at| !words[..at].contains(&words[at])).count();
    let is_varied = words.len() >= if lines.len() > 1 { 6 } else { 8 }
        && distinct * 5 >= words.len() * 4
        && most(&words, |word| has_word(word) && word.chars().all(char::is_alphabetic));
    let is_phrase =
        |line: &&Line| line.1.split_whitespace().count() > 2 && !line.1.contains([',', ';', ':']);
    let phrase = lines
        .iter()
        .find(is_phrase)
        .filter(|_| is_varied && !plan.text[..plan.reading.extent().start].contains([':', '=']));
    let counts =
        lines.iter().map(|line| groups(line.1)).collect::<Option<Vec<_>>>().unwrap_or_default();
    let grouped = counts
        .iter()
        .position(|&count| count > 1)
        .filter(|_| counts.contains(&1) && counts.len() > 2);
    match (phrase.or(lines.first().filter(|_| plan.is_prose)), grouped) {
        (Some(&line), _) => Err(ask(line, "reads like prose, not like requests", log)),
        (_, Some(index)) => Err(ask(lines[index], THOUSANDS, log)),
        _ => Ok(()),
    }
}

/// What the lines so far have been.
#[derive(Default)]
pub struct Doubts {
    /// One line has no columns, so it may mix names and numbers.
    is_one_line: bool,
    has_several_on_a_line: bool,
    has_lone_word: bool,
    /// The first line of words with only spaces between them.
    phrase: Option<(usize, String)>,
}

impl Doubts {
    pub fn new(is_one_line: bool) -> Self {
        Self { is_one_line, ..Self::default() }
    }

    /// Takes in lines of one item each.
    pub fn pass(&mut self, lines: &str) {
        let is_word = |line: &str| line.chars().all(char::is_alphabetic) && has_word(line);
        self.has_lone_word = self.has_lone_word || lines.lines().take(MAX_WORDS).any(is_word);
    }

    /// Asks about a line whose `parts` may be no part of a list. `pages` were requested before it.
    pub fn check(
        &mut self,
        line: &str,
        parts: &[Span],
        pages: usize,
        is_in_brackets: bool,
        log: &mut ReadLog,
    ) -> Result<()> {
        if self.has_several_on_a_line
            && line.bytes().all(|byte| byte.is_ascii_digit() || b" ,;\t->".contains(&byte))
        {
            return Ok(());
        }
        let (mut items, mut numbers, mut words, mut punctuated) = (0, 0, 0, 0);
        for (token, _) in parts.iter().flat_map(|part| Lexer::part(line, part.clone()).flatten()) {
            items += usize::from(!matches!(token, Token::Open | Token::Close));
            let Token::Bare(word) = token else { continue };
            if is_numeric(word) || word.contains("..") || word.ends_with("dots") {
                numbers += 1;
            } else if !word.chars().all(|c| c.is_alphanumeric() || "_-'’*^".contains(c)) {
                punctuated += usize::from(has_letter(word) || word.contains([':', '+']));
            } else {
                words += usize::from(has_word(word) && !word.contains(char::is_numeric));
            }
        }
        let line = trimmed(line);
        let is_open = is_in_brackets || line.starts_with(['[', '(']) || line.ends_with([',', ';']);
        let is_first_of_several = items > 1 && !self.has_several_on_a_line && !is_open;
        self.has_several_on_a_line |= items > 1;
        self.has_lone_word |= items == 1 && words == 1 && !is_open;
        if items > 1 && words > 0 && !is_open && !line.contains([',', ';', ':']) {
            self.phrase.get_or_insert_with(|| (log.line, line.to_owned()));
        }
        let has_pairs = line.contains("\":") || (words >= 2 && line.contains(['=', ':']));
        let has_fields = (punctuated > 0 && (has_pairs || line.contains("</")))
            || (items > 2 && numbers > 0 && (punctuated > 0 || (words >= 2 && !self.is_one_line)));
        let doubt = match &self.phrase {
            _ if has_fields => "has fields of several kinds, in no layout known here",
            _ if is_first_of_several && pages > 1 && groups(line).is_some() => THOUSANDS,
            _ if is_first_of_several && pages >= ENOUGH_TO_GENERALISE => {
                "holds several values, unlike the lines before it"
            }
            Some((number, phrase)) if self.has_lone_word => {
                return Err(ask((*number, phrase), "could be one name or several", log));
            }
            _ => return Ok(()),
        };
        Err(ask((log.line, line), doubt, log))
    }
}

fn ask((number, line): Line, doubt: &str, log: &mut ReadLog) -> Error {
    let choices = vec![
        Choice::format("Each line is a page", "lines"),
        Choice::format("Each word is a page", "list"),
    ];
    let error = log.ask(format!("{} {doubt}", quoted(trimmed(line))), choices);
    log.place_at(number, error)
}

/// How many groups of digits a line has, if it could be one number with thousands separators.
fn groups(line: &str) -> Option<usize> {
    let mut groups = trimmed(line).split([',', ' ', '\u{a0}', '\u{202f}']).enumerate();
    groups.try_fold(0, |_, (index, group)| {
        let sizes = if index == 0 { 1..=3 } else { 3..=3 };
        (is_digits(group) && sizes.contains(&group.len())).then_some(index + 1)
    })
}
