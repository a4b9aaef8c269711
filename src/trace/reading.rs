//! The account of how a file was read.

use serde::{Deserialize, Serialize};

use super::contract::Findings;
use super::formats::Format;
use crate::error::{counted, grouped, quoted};

pub const FIRST_ROWS: usize = 6;

/// How a file was read, as far as it could be, so that the user can check and correct it.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Reading {
    pub format: Option<Format>,
    /// Compression and encoding, from the outside in.
    pub wrappers: Vec<String>,
    /// A table's column names, which are empty where it has no header.
    pub columns: Vec<String>,
    pub column: Option<usize>,
    pub has_header: bool,
    /// Lines passed over as a title.
    pub title_lines: usize,
    /// Set when the values are addresses.
    pub page_size: Option<u64>,
    pub first_rows: Vec<FirstRow>,
    pub requests: usize,
    pub pages: usize,
}

/// A line or record, and the pages that it asked for.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct FirstRow {
    pub number: usize,
    pub text: String,
    pub pages: String,
}

impl Reading {
    pub(super) fn note(&mut self, findings: Findings) {
        Findings {
            columns: self.columns,
            column: self.column,
            has_header: self.has_header,
            title_lines: self.title_lines,
            page_size: self.page_size,
        } = findings;
    }

    /// The format and all that was decided about it.
    pub fn layout(&self) -> String {
        let mut parts: Vec<String> =
            self.format.iter().map(|format| format.name().into()).collect();
        parts.extend(self.wrappers.iter().cloned());
        if self.title_lines > 0 {
            parts.push(format!("{} skipped", counted(self.title_lines, "title line")));
        }
        parts.extend(self.column.map(|column| match self.columns[column].as_str() {
            "" => format!("column {}", column + 1),
            name => format!("column {}", quoted(name)),
        }));
        parts.extend(self.page_size.map(|size| format!("{}-byte pages", grouped(size))));
        parts.extend(self.format.and_then(Format::caveat).map(str::to_owned));
        parts.join(", ")
    }
}
