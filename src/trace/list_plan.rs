//! Which bytes of each line of a file are its list. The rule is applied to the start of the file,
//! and the lines of a longer file go on in the same way.

use super::line::{has_word, skip_reason, text_from};
use super::log::{Choice, ReadLog};
use super::sample::{Sample, start_of};
use super::settings::Setting;
use crate::error::{Error, Result};
use crate::text::decimal_commas;
use crate::text::lexer::{Span, span_of};
use crate::text::reading::{Reading, Treatment};
use crate::text::rule::{Found, find};
use crate::text::sequence::Sequence;
use crate::text::shape::has_letter;
use crate::text::style::{Kind, Style};
use crate::wording::counted;

/// Less than any block but the last, so a shorter sample is the whole file.
pub const EXAMINED_BYTES: usize = 1 << 14;
/// No question is asked about a start that expands to more requests.
const MAX_COMPARED: usize = 1_000_000;

pub struct Plan {
    pub style: Style<'static>,
    /// The start of the file, with its comments and the like blanked.
    pub text: String,
    pub reading: Reading,
    pub is_prose: bool,
    /// The lines before this one are a title.
    pub first_line: usize,
    /// The bytes of each line of `text`, and the number of the first.
    lines: (Vec<Span>, usize),
    /// Whether the file goes on beyond `text`.
    pub is_long: bool,
    is_of_numbers: bool,
}

impl Plan {
    pub fn of(sample: &Sample, style: Style<'static>, log: &mut ReadLog) -> Result<Self> {
        let (number, first) = sample.lines[0];
        let is_long = sample.text.len() > EXAMINED_BYTES || style.is_literal;
        // A line is read alike however often it comes.
        let (all, times) = match sample.lines.len() == 1 && !is_long {
            true => (first, sample.text.lines().filter(|line| skip_reason(line).is_none()).count()),
            false => (text_from(sample.text, first), 1),
        };
        let blanked =
            |line: &str| skip_reason(line).map_or(line.to_owned(), |_| " ".repeat(line.len()));
        let text =
            Vec::from_iter(start_of(all, EXAMINED_BYTES).split('\n').map(blanked)).join("\n");
        let style = style.suiting(&text);
        let found = find(&text, style);
        if style.kind == Kind::Numbers {
            let (start, list) = (span_of(first, sample.text).start, found.readings[0].extent());
            let end = if is_long { sample.text.len() } else { start + list.end };
            decimal_commas::check(sample.text, start + list.start..end)?;
        }
        let reading = choose(
            &text,
            &found,
            (!is_long).then_some(times),
            style,
            sample.settings.reading,
            log,
        )?;
        let lines = Vec::from_iter(text.split('\n').map(|line| span_of(line, &text)));
        let is_title = |line: &&Span| {
            let words = &text[line.start..line.end];
            line.end < reading.extent().start && (has_word(words) || words.trim().is_empty())
        };
        let first_line = number + lines.iter().take_while(is_title).count();
        let is_of_numbers = !has_letter(&text[reading.extent()]);
        let (is_prose, lines) = (found.is_prose, (lines, number));
        Ok(Self { style, text, reading, is_prose, first_line, lines, is_long, is_of_numbers })
    }

    /// Puts into `parts` the bytes to read of the line with this number.
    pub fn find_parts(&self, number: usize, line: &str, parts: &mut Vec<Span>) {
        let (lines, all) = (&self.lines.0, &self.reading.parts);
        let place = lines.get(number.wrapping_sub(self.lines.1));
        let is_plain = |byte: u8| byte.is_ascii_alphanumeric() || b" ,;\t[]\"".contains(&byte);
        let start = place.map_or(0, |place| {
            self.reading.extent().start.clamp(place.start, place.end) - place.start
        });
        parts.clear();
        if let Some(&Span { start, end }) =
            lines.first().filter(|_| line == self.text).or(place).filter(|_| !self.is_long)
        {
            let own = all[all.partition_point(|part| part.end <= start)..]
                .iter()
                .take_while(|part| part.start < end);
            parts.extend(own.map(|part| part.start.max(start) - start..part.end.min(end) - start));
        } else if self.style.is_literal {
            parts.push(0..line.len());
        } else if self.is_of_numbers && start == 0 && is_prose(line, self.style) {
            // It is counted as a skipped line.
        } else if self.reading.treatment == Treatment::Keep
            && line.bytes().skip(start).all(is_plain)
        {
            parts.push(start..line.len());
        } else {
            *parts = self.reading.continued(line, start, self.style);
        }
    }
}

/// Whether the rule would end a list of numbers before this line, and see nothing else in it.
fn is_prose(line: &str, style: Style) -> bool {
    const LIST: &str = "0 0 0 0";
    let is_only_list = |reading: &Reading| reading.extent() == (0..LIST.len());
    line.len() < EXAMINED_BYTES
        && has_letter(line)
        && find(&format!("{LIST}\n{line}"), style).readings.iter().all(is_only_list)
}

/// The `wanted` reading, or else the first with the others offered. A toss-up is refused.
/// The file is `text` so many `times` over, unless it is long.
fn choose(
    text: &str,
    found: &Found,
    times: Option<usize>,
    style: Style,
    wanted: Option<usize>,
    log: &mut ReadLog,
) -> Result<Reading> {
    let (first, is_long) = (&found.readings[0], times.is_none());
    let is_in_doubt = found.readings.iter().any(|other| other.parts != first.parts);
    let list =
        is_in_doubt.then(|| Sequence::expand(text, first, style, MAX_COMPARED).ok()).flatten();
    let others =
        list.as_ref().map_or(Vec::new(), |(list, _)| list.others(text, found, style, MAX_COMPARED));
    let mut readings = vec![(first, list.as_ref().map_or(0, |(list, _)| list.len()))];
    readings.extend(others.iter().map(|(reading, list)| (reading, list.len())));
    // In a long file the list must go on to the end.
    let goes_on =
        |reading: &Reading| !is_long || !text[reading.extent().end..].trim().contains('\n');
    readings.retain(|(it, _)| goes_on(it) && !(is_long && it.treatment == Treatment::Join));
    let choice = |(&(reading, length), number): (&(&Reading, usize), usize)| {
        let length = times
            .map_or(String::new(), |times| format!(" ({})", counted(length * times, "request")));
        Choice::new(&format!("{}{length}", reading.label), Setting::Reading, &number.to_string())
    };
    let choices = Vec::from_iter(readings.iter().zip(1..).map(choice));
    if wanted.is_none() && (found.is_toss_up || !goes_on(first)) {
        log.choices = [choices, vec![Choice::format("Each line is a page", "lines")]].concat();
        let remedy = "Choose a reading, or keep only the requests";
        return Err(Error::new("more than one part of it could be the list", remedy));
    }
    if wanted.is_none() && choices.len() > 1 {
        log.alternatives = choices;
    }
    readings.get(wanted.unwrap_or(1) - 1).map(|&(reading, _)| reading.clone()).ok_or_else(|| {
        let cause = format!("the text has {}", counted(readings.len(), "reading"));
        Error::new(cause, "Leave it out to see them").at("reading")
    })
}
