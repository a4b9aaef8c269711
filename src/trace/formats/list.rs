//! Lists, a line at a time, by the same rules as the Requests field.

use std::borrow::Cow;
use std::ops::Range;

use crate::error::Result;
use crate::text::prose::list_start;
use crate::text::reader::{Items, Kind, Reader, Style};
use crate::text::sequence;
use crate::trace::builder::Builder;
use crate::trace::contract::{Definition, Fit, Layout, LineReader, Lines, Opened};
use crate::trace::limits::MAX_REQUESTS;
use crate::trace::line::{Line, has_word, is_numeric, is_run, text_from, trimmed};
use crate::trace::list_doubts::{Doubts, ItemCounts, check_thousands, check_vocabulary};
use crate::trace::sample::{Sample, words};
use crate::trace::settings::Setting;
use crate::trace::values::Hint;

pub const FORMAT: Definition = Definition {
    id: "list",
    name: "List",
    takes: &[Setting::PageSize, Setting::Base, Setting::Reading],
    caveat: None,
    lost_in_one_column: None,
    layout: Layout::Lines(Lines { fit: |_| Fit::LastResort, open }),
};

fn open(sample: &Sample, builder: &mut Builder) -> Result<Opened> {
    let settings = &sample.settings;
    builder.expect(Hint::None, FORMAT.id, settings);
    let kind = if builder.may_hold_names() { Kind::Pages } else { Kind::Numbers };
    let style = Style { is_literal: settings.is_literal, ..Style::of(kind) };
    let is_detected = !settings.is_format_chosen && !settings.is_literal;
    let has_label = list_start(text_from(sample.text, sample.lines[0].1), &style) > 0;
    let body = if is_detected && !has_label { below_title(sample) } else { &sample.lines };
    builder.log.is_interpreted = body.len() < sample.lines.len();
    if settings.coordinates {
        sequence::check_decimal_commas(sample.text)?;
    } else if is_detected {
        check_thousands(body, &mut builder.log)?;
        if !has_label {
            check_vocabulary(body, &mut builder.log)?;
        }
    }
    let head = text_from(sample.text, body[0].1);
    let (reader, start) = Reader::open(head, style, MAX_REQUESTS);
    let first_line = body[0].0 + head[..start].matches('\n').count();
    let list = List {
        reader,
        style,
        doubts: is_detected.then(Doubts::default),
        lone_line: (body.len() == 1).then(|| trimmed(body[0].1).chars().take(1_000).collect()),
        coordinates: settings.coordinates,
        opened_on: 0,
    };
    Opened::at(if settings.is_literal { 0 } else { first_line }, list)
}

/// Only above numbers can a title be told from the names of pages.
fn below_title<'a>(sample: &'a Sample) -> &'a [Line<'a>] {
    let is_labelled_list = |line: &str| {
        sample.has_label(line)
            && line.split_once([':', '=']).is_some_and(|(_, list)| {
                is_of_numbers(&[(0, list)]) && !list.trim().contains([':', '-', '/'])
            })
    };
    let below = sample.below_title(&is_labelled_list);
    let title = &sample.lines[..sample.lines.len() - below.len()];
    let outweighs_title = words(below).len() > 2 * title.len() || is_run(trimmed(below[0].1));
    // A title may hold a number or two, but more are requests.
    let holds_requests =
        |line: &Line| words(&[*line]).iter().filter(|word| is_numeric(word)).count() > 2;
    let has_title = outweighs_title
        && (is_labelled_list(below[0].1) || is_of_numbers(below))
        && !title.iter().any(holds_requests);
    if has_title { below } else { &sample.lines }
}

fn is_of_numbers(lines: &[Line]) -> bool {
    let words = words(lines);
    words.iter().filter(|word| is_numeric(word)).count() * 10 > words.len() * 9
}

struct List {
    reader: Reader<'static>,
    style: Style<'static>,
    /// Unless the user has said that this is a list.
    doubts: Option<Doubts>,
    /// The start of the only distinct line, if the file opens with no other.
    lone_line: Option<String>,
    coordinates: bool,
    /// The line of the outermost open bracket.
    opened_on: usize,
}

/// Takes the items of one line.
struct LineItems<'a> {
    builder: &'a mut Builder,
    counts: ItemCounts<'a>,
}

impl<'a> LineItems<'a> {
    fn new(line: &'a str, builder: &'a mut Builder) -> Self {
        Self { builder, counts: ItemCounts::of(line) }
    }
}

impl Items<'_> for LineItems<'_> {
    fn order(&mut self) -> &mut Vec<u32> {
        &mut self.builder.requests
    }

    fn add(&mut self, text: Cow<str>, span: Range<usize>) -> Result<()> {
        self.counts.add(&text, span.start);
        if self.builder.has_enough() { Ok(()) } else { self.builder.word(&text) }
    }

    fn clear(&mut self) {
        self.builder.clear();
    }
}

impl LineReader for List {
    /// Lines that are one word of letters and digits each.
    fn plain_lines(&mut self, text: &str, builder: &mut Builder) -> usize {
        if !self.reader.is_at_rest() || self.coordinates {
            return 0;
        }
        let (before, mut start) = (builder.log.line, 0);
        builder.log.line += 1;
        for (at, byte) in text.bytes().enumerate() {
            if byte.is_ascii_alphanumeric() {
                continue;
            }
            if byte != b'\n' || at == start || builder.word(&text[start..at]).is_err() {
                break;
            }
            (builder.log.line, start) = (builder.log.line + 1, at + 1);
        }
        builder.log.line -= 1;
        self.reader.passed(&text[..start], builder.log.line - before);
        self.doubts.iter_mut().for_each(|doubts| doubts.pass(&text[..start]));
        start
    }

    fn line(&mut self, line: &str, builder: &mut Builder) -> Result<()> {
        let (number, before) = (builder.log.line, builder.requests.len());
        // Among lines of one number each, `1,5` is more likely one number than two.
        if self.coordinates && (1..number).contains(&before) {
            sequence::check_decimal_commas(&format!("{line} 0"))?;
        }
        let was_in_brackets = self.reader.open_bracket().is_some();
        if !was_in_brackets {
            self.opened_on = number;
        }
        let (pages, mut items) = (builder.pages.len(), LineItems::new(line, builder));
        let read = self.reader.read(line, 0, &mut items);
        let counts = items.counts;
        if let Some(doubts) = self.doubts.as_mut().filter(|_| !self.coordinates) {
            doubts.check(&counts, pages, was_in_brackets, &mut items.builder.log)?;
        }
        if read.is_ok() && builder.requests.len() == before {
            builder.log.skip(if has_word(line) { "prose line" } else { "punctuation line" });
        }
        read
    }

    fn claims(&mut self, line: &str) -> bool {
        self.style.is_literal && trimmed(line).starts_with('#')
    }

    fn finish(&mut self, builder: &mut Builder) -> Result<()> {
        let times = builder.requests.len();
        match &self.lone_line {
            // The first word is not alone, though no more is wanted.
            None if times == 1 && builder.has_enough() => return Ok(()),
            // A lone word is read alike, however often its line comes.
            Some(word)
                if self.doubts.is_some()
                    && times > 1
                    && builder.pages.len() == 1
                    && builder.pages.name(0) == *word =>
            {
                let text = format!("({word})x{times}");
                builder.clear();
                self.reader = Reader::open(&text, self.style, MAX_REQUESTS).0;
                self.reader.read(&text, 0, &mut LineItems::new(&text, builder))?;
            }
            _ => {}
        }
        let notes = self.reader.clone().finish(&mut LineItems::new("", builder));
        let notes = notes.map_err(|error| builder.log.place_at(self.opened_on, error))?;
        if let Some(sentence) = notes.sentence() {
            builder.log.note(&sentence);
            builder.log.is_interpreted = true;
        }
        Ok(())
    }
}
