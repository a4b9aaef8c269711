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
    pub layout: Layout,
}

/// The best fit is read, and the first in the registry among equals.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Fit {
    No,
    /// Only if nothing else fits.
    LastResort,
    Possible,
    Likely,
    /// The file or the user says so.
    Certain,
}

pub enum Layout {
    Lines(Lines),
    Records(Records),
}

/// A format of text.
pub struct Lines {
    pub fit: fn(&Sample) -> Fit,
    /// Also called where nothing fits, if the user chose the format.
    pub open: fn(&Sample, &mut Builder, &mut Findings) -> Result<Opened>,
}

pub struct Opened {
    pub reader: Box<dyn LineReader>,
    /// The number of the first line below any title and header.
    pub first_line: usize,
}

/// What a format decided about a file, even if it then refused it. `Reading` explains each field.
#[derive(Default)]
pub struct Findings {
    pub columns: Vec<String>,
    pub column: Option<usize>,
    pub has_header: bool,
    pub title_lines: usize,
    pub page_size: Option<u64>,
}

pub trait LineReader {
    /// Adds the requests of a line that is no comment. The caller places any error.
    fn line(&mut self, line: &str, number: usize, builder: &mut Builder) -> Result<()>;

    /// A shortcut: takes leading lines of `text` just as `line` would, stops before any that it
    /// is unsure of, and returns their count and bytes.
    fn plain_lines(&mut self, _text: &str, _builder: &mut Builder) -> (usize, usize) {
        (0, 0)
    }

    /// Whether the next line goes on with a row, so that it is wanted even if blank or a comment.
    fn is_inside_row(&self) -> bool {
        false
    }

    fn finish(&self, _builder: &mut Builder) -> Result<()> {
        Ok(())
    }
}

/// A binary format, of records of one length.
pub struct Records {
    pub bytes: usize,
    /// From the first block, which may end inside a record.
    pub fit: fn(&[u8]) -> Fit,
    /// Adds the requests of some whole records.
    pub read: fn(&[u8], &mut Builder) -> Result<()>,
    /// One record's fields in words, and its page.
    pub describe: fn(&[u8]) -> (String, String),
}
