//! What a trace format is: it says how well it fits the start of a file, and it reads.

use super::builder::Builder;
use super::sample::Sample;
use super::settings::Setting;
use crate::error::Result;

pub struct Definition {
    /// For `--trace-format` and links.
    pub id: &'static str,
    pub name: &'static str,
    /// Any other setting is refused, so that none is ignored.
    pub takes: &'static [Setting],
    /// What the format holds that the lab leaves out.
    pub caveat: Option<&'static str>,
    /// What is lost if one column of it is read as a plain table.
    pub lost_in_one_column: Option<&'static str>,
    pub layout: Layout,
}

/// The best fit is read, and the first in the registry among equals.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Fit {
    No,
    /// Read only if chosen, and then with a warning.
    Doubtful,
    /// Never read unasked, but offered if the user must be asked anyway.
    Offered,
    /// Only if nothing else fits.
    LastResort,
    Possible,
    Likely,
    /// The file has a header row.
    HasHeader,
    /// It has this format's own shape.
    Exact,
    /// The user's settings need it.
    Required,
    /// Its syntax leaves no doubt.
    Certain,
}

impl Fit {
    pub fn when(self, holds: bool) -> Self {
        if holds { self } else { Self::No }
    }
}

pub enum Layout {
    Lines(Lines),
    Records(Records),
}

/// A format of text.
pub struct Lines {
    pub fit: fn(&Sample) -> Fit,
    /// Also called where nothing fits, if the user chose the format.
    pub open: fn(&Sample, &mut Builder) -> Result<Opened>,
}

pub struct Opened {
    pub reader: Box<dyn LineReader>,
    /// The lines before this one are a title.
    pub first_line: usize,
}

impl Opened {
    pub fn at(first_line: usize, reader: impl LineReader + 'static) -> Result<Self> {
        Ok(Self { reader: Box::new(reader), first_line })
    }
}

pub trait LineReader {
    /// Adds the requests of a line, or counts it as skipped. The caller places any error.
    fn line(&mut self, line: &str, builder: &mut Builder) -> Result<()>;

    /// A shortcut: takes leading lines of `text` just as `line` would, counts them in the log,
    /// stops before any that it is unsure of, and returns their bytes.
    fn plain_lines(&mut self, _text: &str, _builder: &mut Builder) -> usize {
        0
    }

    /// Whether it wants a line that would be passed over as blank or a comment.
    fn claims(&mut self, _line: &str) -> bool {
        false
    }

    fn finish(&mut self, _builder: &mut Builder) -> Result<()> {
        Ok(())
    }
}

/// A binary format, of records of one length.
pub struct Records {
    pub bytes: usize,
    /// From the first block, which may end inside a record. What does not fit at all is refused
    /// even if the user chose the format.
    pub fit: fn(&[u8]) -> Fit,
    /// Adds the requests of some whole records, and counts them in the log.
    pub read: fn(&[u8], &mut Builder) -> Result<()>,
    /// One record's fields in words.
    pub describe: fn(&[u8]) -> String,
}
