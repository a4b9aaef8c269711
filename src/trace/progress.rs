//! A reading under way, and its report once it ends.

use std::ops::Range;

use super::address::base_name;
use super::builder::{Builder, Trace};
use super::formats::Format;
use super::line::trimmed;
use super::log::Skip;
use super::options::Options;
use super::reading::{FirstRow, Reading, Skipped};
use crate::error::Result;
use crate::space::Page;
use crate::wording::{counted, grouped};

pub const FIRST_ROWS: usize = 6;
const SHOWN_CHARACTERS: usize = 60;

pub struct Progress<'a> {
    pub options: &'a Options,
    pub builder: Builder,
    pub format: Option<Format>,
    /// Formats to add to any question about what the file is.
    pub offered: Vec<Format>,
    /// Compression and encoding, from the outside in.
    pub wrappers: Vec<String>,
    /// The first block, unpacked, on which each answer to a question is tried.
    pub head: Vec<u8>,
    /// The first rows: each one's number, text and requests. Names come last, as they may change.
    pub rows: Vec<(usize, String, Range<usize>)>,
}

impl<'a> Progress<'a> {
    pub fn new(options: &'a Options) -> Self {
        let (offered, wrappers, head, rows) = Default::default();
        let builder = Builder::new(&options.settings(), options.requests);
        Self { options, builder, format: None, offered, wrappers, head, rows }
    }

    pub fn choose(&mut self, format: Format) -> Result<()> {
        self.format = Some(format);
        self.options.check_fits(format)
    }

    /// Keeps a row if it is among the first, with the requests from index `first` on.
    #[inline]
    pub fn show(&mut self, number: usize, text: &str, first: usize) {
        if self.rows.len() < FIRST_ROWS {
            self.rows.push((number, shortened(trimmed(text)), first..self.builder.requests.len()));
        }
    }

    pub fn finish(mut self) -> (Reading, Trace) {
        let (Trace { requests, pages }, log) = self.builder.finish();
        // A lone word is split only at the end.
        if self.rows.len() < FIRST_ROWS
            && let Some((.., last)) = self.rows.iter_mut().rfind(|(.., it)| !it.is_empty())
        {
            last.end = requests.len();
        }
        let row = |(number, text, range): (usize, String, Range<usize>)| {
            let names = |page: &Page| pages.name(*page);
            let names: Vec<_> =
                requests.iter().take(range.end).skip(range.start).take(40).map(names).collect();
            FirstRow { number, text, pages: shortened(&names.join(" ")) }
        };
        let mut layout: Vec<String> = self.format.iter().map(|it| it.name().into()).collect();
        layout.extend(self.wrappers.into_iter().chain(log.details));
        let base = log.base.filter(|&base| base != 10 || self.options.base.is_some());
        layout.extend(base.map(|base| base_name(base).to_owned()));
        layout.extend(log.page_size.map(|size| format!("{}-byte pages", grouped(size))));
        if pages.volumes.len() > 1 {
            layout.push(counted(pages.volumes.len(), "volume"));
        }
        layout.extend(self.format.and_then(|it| it.definition().caveat).map(str::to_owned));
        let mut notes = log.notes;
        notes.extend(self.options.requests.map(|wanted| match requests.len() < wanted {
            true => format!("It has fewer than the {} asked for.", counted(wanted, "request")),
            false => format!("Reading stopped after the first {}.", counted(wanted, "request")),
        }));
        let skipped = |skip: &Skip| Skipped {
            count: skip.count,
            what: counted(skip.count, skip.what),
            first: skip.first,
        };
        let reading = Reading {
            format: self.format,
            layout: layout.join(", "),
            columns: log.columns,
            column: log.column,
            has_header: log.has_header,
            page_size: log.page_size,
            base: log.base,
            first_rows: self.rows.into_iter().map(row).collect(),
            is_binary: self.format.is_some_and(Format::is_binary),
            lines: log.line,
            skipped: log.skips.iter().map(skipped).collect(),
            notes,
            is_interpreted: log.is_interpreted,
            ..Reading::default()
        };
        (reading, Trace { requests, pages })
    }
}

pub fn shortened(text: &str) -> String {
    match text.char_indices().nth(SHOWN_CHARACTERS) {
        // A number that is cut short would look like another.
        Some((end, _)) => match text[..end].rfind(' ').filter(|&gap| gap * 2 > end) {
            Some(gap) => format!("{} …", &text[..gap]),
            None => format!("{}…", &text[..end]),
        },
        None => text.to_owned(),
    }
}
