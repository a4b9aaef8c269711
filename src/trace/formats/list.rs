//! Lists, a line at a time, by the same rule as the Requests field.

use std::borrow::Cow;

use crate::error::Result;
use crate::text::decimal_commas;
use crate::text::lexer::Span;
use crate::text::reader::{Reader, Requests};
use crate::text::reading::Treatment;
use crate::text::style::{Kind, Style};
use crate::trace::builder::Builder;
use crate::trace::contract::{Definition, Fit, Layout, LineReader, Lines, Opened};
use crate::trace::limits::MAX_REQUESTS;
use crate::trace::line::{has_word, trimmed};
use crate::trace::list_doubts::{Doubts, check_first_lines};
use crate::trace::list_plan::{EXAMINED_BYTES, Plan};
use crate::trace::sample::Sample;
use crate::trace::settings::{Setting, Settings};
use crate::trace::values::Hint;

pub const FORMAT: Definition = Definition {
    id: "list",
    name: "List",
    takes: &[Setting::PageSize, Setting::Base, Setting::Reading],
    caveat: None,
    lost_in_one_column: None,
    layout: Layout::Lines(Lines { fit: |_| Fit::LastResort, open }),
};

/// A lookup has no branch to mispredict where digits and letters mix, as in hex.
const IS_ALPHANUMERIC: [bool; 256] = {
    let (mut table, mut byte) = ([false; 256], 0);
    while byte < table.len() {
        table[byte] = (byte as u8).is_ascii_alphanumeric();
        byte += 1;
    }
    table
};

fn open(sample: &Sample, builder: &mut Builder) -> Result<Opened> {
    let settings = &sample.settings;
    let is_detected = !settings.is_format_chosen && !settings.is_literal;
    let may_ask = is_detected && settings.reading.is_none() && !settings.coordinates;
    // Within one line, the rule itself asks about words among numbers.
    let is_one_line = sample.lines.len() == 1;
    let is_mixed =
        is_one_line && has_word(sample.lines[0].1) && sample.text.len() <= EXAMINED_BYTES;
    let is_format_chosen = settings.is_format_chosen || settings.reading.is_some() || is_mixed;
    builder.expect(Hint::None, FORMAT.id, &Settings { is_format_chosen, ..*settings });
    let kind = match builder.may_hold_names() {
        true => Kind::Pages,
        false if settings.coordinates => Kind::Numbers,
        false => Kind::Addresses,
    };
    let style =
        Style { is_literal: settings.is_literal, has_titles: is_detected, ..Style::of(kind) };
    let plan = Plan::of(sample, style, &mut builder.log)?;
    let first_line = if settings.is_literal { 0 } else { plan.first_line };
    if may_ask {
        let lines =
            Vec::from_iter(sample.lines.iter().copied().filter(|line| line.0 >= first_line));
        check_first_lines(&lines, &plan, &mut builder.log)?;
    }
    let reader = Reader::new(plan.style, MAX_REQUESTS);
    let doubts = may_ask.then(|| Doubts::new(is_one_line));
    let is_plain =
        plan.is_long && kind != Kind::Numbers && plan.reading.treatment == Treatment::Keep;
    Opened::at(first_line, List { plan, reader, doubts, is_plain, parts: Vec::new(), opened_on: 0 })
}

struct List {
    plan: Plan,
    reader: Reader<'static>,
    /// Unless the user has said that this is a list.
    doubts: Option<Doubts>,
    /// Whether a line of one word is just that request.
    is_plain: bool,
    /// Those of the latest line, kept to save an allocation for each.
    parts: Vec<Span>,
    /// The line of the outermost open bracket.
    opened_on: usize,
}

impl List {
    /// Whether the byte `at` of a line is in a letter, or is a sign between two parts of a name.
    fn goes_on_with_name(&self, line: &str, at: usize) -> bool {
        let signs = if self.plan.style.is_chained { "_:.@" } else { "_:.@/-" };
        // Full-width letters are read as ASCII's.
        let is_letter = |c: char| c.is_ascii_digit() || (c.is_alphabetic() && c < '！');
        line.get(at..).is_none_or(|rest| {
            rest.strip_prefix(|c| at > 0 && signs.contains(c))
                .unwrap_or(rest)
                .starts_with(is_letter)
        })
    }
}

impl Requests<'_> for Builder {
    fn order(&mut self) -> &mut Vec<u32> {
        &mut self.requests
    }

    fn add(&mut self, text: Cow<str>, _: Span) -> Result<()> {
        if self.has_enough() { Ok(()) } else { self.word(&text) }
    }
}

impl LineReader for List {
    /// Lines that are one word each, with no sign that could be notation.
    fn plain_lines(&mut self, text: &str, builder: &mut Builder) -> usize {
        if !self.reader.is_at_rest() || !self.is_plain {
            return 0;
        }
        let (bytes, mut start, mut at) = (text.as_bytes(), 0, 0);
        builder.log.line += 1;
        while let Some(length) =
            bytes[at..].iter().position(|&byte| !IS_ALPHANUMERIC[usize::from(byte)])
        {
            at += length + 1;
            if bytes[at - 1] == b'\n'
                && at - 1 > start
                && builder.word(&text[start..at - 1]).is_ok()
            {
                (builder.log.line, start) = (builder.log.line + 1, at);
            } else if !self.goes_on_with_name(&text[start..], at - 1 - start) {
                break;
            }
        }
        builder.log.line -= 1;
        self.reader.passed(&text[..start]);
        self.doubts.iter_mut().for_each(|doubts| doubts.pass(&text[..start]));
        start
    }

    fn line(&mut self, line: &str, builder: &mut Builder) -> Result<()> {
        let (number, before, pages) =
            (builder.log.line, builder.requests.len(), builder.pages.len());
        // Among lines of one number each, `1,5` is more likely one number than two.
        if self.plan.style.kind == Kind::Numbers && (1..number).contains(&before) {
            decimal_commas::check(&format!("{line} 0"), 0..line.len() + 2)?;
        }
        let is_in_brackets = self.reader.is_in_brackets();
        self.opened_on = if is_in_brackets { self.opened_on } else { number };
        self.plan.find_parts(number, line, &mut self.parts);
        if let Some(doubts) = &mut self.doubts {
            doubts.check(line, &self.parts, pages, is_in_brackets, &mut builder.log)?;
        }
        for part in &self.parts {
            self.plan.reading.read(&mut self.reader, line, part.clone(), builder)?;
        }
        if builder.requests.len() == before {
            builder.log.skip(if has_word(line) { "prose line" } else { "punctuation line" });
        }
        Ok(())
    }

    fn claims(&mut self, line: &str) -> bool {
        self.plan.style.is_literal && trimmed(line).starts_with('#')
    }

    fn finish(&mut self, builder: &mut Builder) -> Result<()> {
        self.reader.finish().map_err(|error| builder.log.place_at(self.opened_on, error))?;
        self.plan.reading.note(&self.plan.text, builder.requests.len(), &mut self.reader.notes);
        if let Some(sentence) = self.reader.notes.sentence() {
            builder.log.note(&sentence);
            builder.log.is_interpreted = true;
        }
        Ok(())
    }
}
