//! Telling a list from lines that only could be flattened into one: prose, logs and long names.

use super::line::{ENOUGH_TO_GENERALISE, Line, has_word, is_digits, is_numeric, most, trimmed};
use super::log::{Choice, ReadLog};
use super::sample::words;
use crate::error::{Error, Result};
use crate::wording::quoted;

const PROSE: &str = "reads like prose, not like requests";
/// No list of pages has two of these.
const GLUE: &str = "the of and is to in that with this for was are it not be has have we you from";

/// The kinds of unquoted item on one line.
pub struct ItemCounts<'a> {
    line: &'a str,
    /// Where the latest item starts. Those of a range share a start, and count as one.
    latest: Option<usize>,
    items: usize,
    numbers: usize,
    words: usize,
    /// A bit for each word of `GLUE`.
    glue: u32,
    punctuated: usize,
}

impl<'a> ItemCounts<'a> {
    pub fn of(line: &'a str) -> Self {
        Self { line, latest: None, items: 0, numbers: 0, words: 0, glue: 0, punctuated: 0 }
    }

    pub fn add(&mut self, item: &str, start: usize) {
        if self.latest.replace(start) == Some(start) {
            return;
        }
        self.items += 1;
        if is_digits(item) || is_numeric(item) {
            self.numbers += 1;
        } else if !self
            .line
            .get(start..)
            .is_some_and(|rest| rest.starts_with(['"', '\'', '“', '‘']))
        {
            let word = item.trim_end_matches(['.', '!', '?', '。']);
            if !word.chars().all(|c| c.is_alphanumeric() || "_-'’".contains(c)) {
                self.punctuated += 1;
            } else if !word.contains(|c: char| c.is_ascii_digit()) {
                self.words += usize::from(has_word(word));
                let glue = GLUE.split(' ').position(|glue| glue.eq_ignore_ascii_case(word));
                self.glue |= glue.map_or(0, |index| 1 << index);
            }
        }
    }

    fn is_prose(&self) -> bool {
        let line = trimmed(self.line);
        let has_few_commas = line.matches([',', ';']).count() * 2 < self.items;
        let has_stop = line.ends_with(['.', '!', '?']) || line.contains(". ");
        let is_sentence = has_stop && line.contains(char::is_uppercase) && self.words >= 3;
        (self.words >= 2 && has_few_commas && (self.glue.count_ones() >= 2 || is_sentence))
            || (self.words > 0 && line.contains('。') && line.len() > 18 * self.items)
    }

    fn has_fields(&self) -> bool {
        let has_pairs =
            self.line.contains("\":") || (self.words >= 2 && self.line.contains(['=', ':']));
        (self.punctuated > 0 && (has_pairs || self.line.contains("</")))
            || (self.items > 2 && self.numbers > 0 && (self.punctuated > 0 || self.words >= 2))
    }
}

/// What the lines so far have been.
#[derive(Default)]
pub struct Doubts {
    has_several_on_a_line: bool,
    has_lone_word: bool,
    /// The first line of words with only spaces between them.
    phrase: Option<(usize, String)>,
}

impl Doubts {
    /// Takes in lines of one item each.
    pub fn pass(&mut self, lines: &str) {
        self.has_lone_word = self.has_lone_word || has_word(lines);
    }

    /// Asks about a line that may be no part of a list. `pages` were requested before it.
    pub fn check(
        &mut self,
        counts: &ItemCounts,
        pages: usize,
        is_in_brackets: bool,
        log: &mut ReadLog,
    ) -> Result<()> {
        let line = trimmed(counts.line);
        let is_open = is_in_brackets || line.starts_with(['[', '(']) || line.ends_with([',', ';']);
        let is_first_of_several = counts.items > 1 && !self.has_several_on_a_line && !is_open;
        self.has_several_on_a_line |= counts.items > 1;
        self.has_lone_word |= counts.items == 1 && counts.words == 1 && !is_open;
        if counts.items > 1 && counts.words > 0 && !is_open && !line.contains([',', ';', ':']) {
            self.phrase.get_or_insert_with(|| (log.line, line.to_owned()));
        }
        let doubt = match &self.phrase {
            _ if counts.is_prose() => PROSE,
            _ if counts.has_fields() => "has fields of several kinds, in no layout known here",
            _ if is_first_of_several && pages > 1 && groups(line).is_some() => {
                return Err(ask_thousands(line, log));
            }
            _ if is_first_of_several && pages >= ENOUGH_TO_GENERALISE => {
                "holds several values, unlike the lines before it"
            }
            Some((number, phrase)) if self.has_lone_word => {
                let error = ask(phrase, "could be one name or several", log);
                return Err(log.place_at(*number, error));
            }
            _ => return Ok(()),
        };
        Err(ask(line, doubt, log))
    }
}

fn ask(line: &str, doubt: &str, log: &mut ReadLog) -> Error {
    let choices = vec![
        Choice::format("Each line is a page", "lines"),
        Choice::format("Each word is a page", "list"),
    ];
    log.ask(format!("{} {doubt}", quoted(line)), choices)
}

/// Asks about lines of words that hardly ever come again, which is how any language's prose looks.
pub fn check_vocabulary(lines: &[Line], log: &mut ReadLog) -> Result<()> {
    let words = words(lines);
    let distinct = (0..words.len()).filter(|&at| !words[..at].contains(&words[at])).count();
    let is_phrase =
        |(_, line): &&Line| line.split_whitespace().count() > 2 && !line.contains([',', ';', ':']);
    let is_prose = words.len() >= if lines.len() > 1 { 6 } else { 8 }
        && distinct * 5 >= words.len() * 4
        && most(&words, |word| has_word(word) && word.chars().all(char::is_alphabetic));
    match lines.iter().find(is_phrase).filter(|_| is_prose) {
        Some(&(number, line)) => {
            let error = ask(trimmed(line), PROSE, log);
            Err(log.place_at(number, error))
        }
        None => Ok(()),
    }
}

/// How many groups of digits a line has, if it could be one number with thousands separators.
fn groups(line: &str) -> Option<usize> {
    let mut groups = trimmed(line).split([',', ' ', '\u{a0}', '\u{202f}']).enumerate();
    groups.try_fold(0, |_, (index, group)| {
        let sizes = if index == 0 { 1..=3 } else { 3..=3 };
        (is_digits(group) && sizes.contains(&group.len())).then_some(index + 1)
    })
}

fn ask_thousands(line: &str, log: &mut ReadLog) -> Error {
    ask(trimmed(line), "could be one number with a thousands separator, or several", log)
}

/// Asks about lines that are all single numbers if `1,234` is one, since as a list it would be two.
pub fn check_thousands(lines: &[Line], log: &mut ReadLog) -> Result<()> {
    let Some(counts) = lines.iter().map(|(_, line)| groups(line)).collect::<Option<Vec<_>>>()
    else {
        return Ok(());
    };
    match counts.iter().position(|&count| count > 1) {
        Some(index) if counts.contains(&1) && counts.len() > 2 => {
            let error = ask_thousands(lines[index].1, log);
            Err(log.place_at(lines[index].0, error))
        }
        _ => Ok(()),
    }
}
