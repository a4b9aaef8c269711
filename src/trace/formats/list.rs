//! Lists, a line at a time, by the same rules as the Requests field.

use std::borrow::Cow;
use std::ops::Range;

use crate::error::{Error, Result, quoted};
use crate::text::reader::{Items, Kind, Reader, Style};
use crate::text::sequence;
use crate::trace::builder::{Builder, Values, is_numeric};
use crate::trace::contract::{Definition, Findings, Fit, Layout, LineReader, Lines, Opened};
use crate::trace::limits::MAX_REQUESTS;
use crate::trace::line::{is_digits, trimmed};
use crate::trace::sample::{Line, Sample, implied_page_size, words};
use crate::trace::settings::Setting;

pub const FORMAT: Definition = Definition {
    id: "list",
    name: "List",
    takes: &[Setting::PageSize],
    caveat: None,
    layout: Layout::Lines(Lines { fit: |_| Fit::LastResort, open }),
};

fn open(sample: &Sample, builder: &mut Builder, findings: &mut Findings) -> Result<Opened> {
    // Only above numbers can a title be told from the names of pages.
    let is_labelled_list = |line: &str| {
        sample.has_label(line)
            && line.split_once([':', '=']).is_some_and(|(_, list)| {
                is_of_numbers(&[(0, list)]) && !list.trim().contains([':', '-', '/'])
            })
    };
    let below = sample.below_title(&is_labelled_list);
    let outweighs_title = words(below).len() > 2 * (sample.lines.len() - below.len());
    let has_title = !sample.settings.is_chosen
        && outweighs_title
        && (is_labelled_list(below[0].1) || is_of_numbers(below));
    let body = if has_title { below } else { &sample.lines };
    findings.title_lines = sample.lines.len() - body.len();
    if sample.settings.coordinates {
        sequence::check_decimal_commas(sample.block)?;
    } else if !sample.settings.is_chosen {
        check_thousands(body)?;
    }
    let values = words(body);
    findings.page_size =
        sample.expect(builder, &values, values.len() == body.len(), implied_page_size(&values));
    let head = sample.block_from(body[0].1);
    let kind = if sample.settings.coordinates { Kind::Numbers } else { Kind::Pages };
    let (reader, start) = Reader::open(head, Style::of(kind), MAX_REQUESTS);
    let list = List { reader, opened_on: 0 };
    Ok(Opened {
        reader: Box::new(list),
        first_line: body[0].0 + head[..start].matches('\n').count(),
    })
}

fn is_of_numbers(lines: &[Line]) -> bool {
    let words = words(lines);
    words.iter().filter(|word| is_numeric(word)).count() * 10 > words.len() * 9
}

/// Refuses lines that are all single numbers if `1,234` is one, since as a list it would be two.
fn check_thousands(lines: &[Line]) -> Result<()> {
    let groups = |line: &str| {
        let mut groups = trimmed(line).split([',', ' ', '\u{a0}', '\u{202f}']).enumerate();
        groups.try_fold(0, |_, (index, group)| {
            let sizes = if index == 0 { 1..=3 } else { 3..=3 };
            (is_digits(group) && sizes.contains(&group.len())).then_some(index + 1)
        })
    };
    let Some(counts) = lines.iter().map(|(_, line)| groups(line)).collect::<Option<Vec<_>>>()
    else {
        return Ok(());
    };
    match counts.iter().position(|&count| count > 1) {
        Some(index) if counts.iter().filter(|&&count| count == 1).count() > 1 => Err(Error::new(
            format!(
                "{} could be one number with a thousands separator, or several",
                quoted(trimmed(lines[index].1))
            ),
            "Remove the separator for one, or choose the format “list” for several",
        )
        .at(format!("line {}", lines[index].0))),
        _ => Ok(()),
    }
}

struct List {
    reader: Reader<'static>,
    /// The line of the outermost open bracket.
    opened_on: usize,
}

impl Items<'_> for Builder {
    fn order(&mut self) -> &mut Vec<u32> {
        &mut self.requests
    }

    fn add(&mut self, text: Cow<str>, _: Range<usize>) -> Result<()> {
        self.word(&text)
    }

    fn clear(&mut self) {
        *self = Self::new(self.values == Values::Coordinates);
    }
}

impl LineReader for List {
    /// Lines that are one word of letters and digits each.
    fn plain_lines(&mut self, text: &str, builder: &mut Builder) -> (usize, usize) {
        let (mut lines, mut start) = (0, 0);
        if !self.reader.is_at_rest() || !matches!(builder.values, Values::Names | Values::Numbers) {
            return (0, 0);
        }
        let words_allowed = builder.values == Values::Names;
        for (at, byte) in text.bytes().enumerate() {
            if byte.is_ascii_digit() || (words_allowed && byte.is_ascii_alphabetic()) {
                continue;
            }
            if byte != b'\n' || at == start || builder.word(&text[start..at]).is_err() {
                break;
            }
            (lines, start) = (lines + 1, at + 1);
        }
        self.reader.passed(&text[..start], lines);
        (lines, start)
    }

    fn line(&mut self, line: &str, number: usize, builder: &mut Builder) -> Result<()> {
        // Among lines of one number each, `1,5` is more likely one number than two.
        if builder.values == Values::Coordinates && (1..number).contains(&builder.requests.len()) {
            sequence::check_decimal_commas(&format!("{line} 0"))?;
        }
        if self.reader.open_bracket().is_none() {
            self.opened_on = number;
        }
        self.reader.read(line, 0, builder)
    }

    fn finish(&self, builder: &mut Builder) -> Result<()> {
        let on_line = |error: Error| error.at(format!("line {}", self.opened_on));
        self.reader.clone().finish(builder).map(drop).map_err(on_line)
    }
}
