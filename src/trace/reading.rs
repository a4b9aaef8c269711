//! The report of how a file was read.

use serde::{Deserialize, Serialize};

use super::formats::Format;
use crate::wording::{counted, grouped};

/// How a file was read, as far as it could be, so that the user can check and correct it.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Reading {
    pub format: Option<Format>,
    pub(super) layout: String,
    /// A table's column names, which are empty where it has no header.
    pub columns: Vec<String>,
    pub column: Option<usize>,
    pub has_header: bool,
    /// Both are set when the values are addresses.
    pub page_size: Option<u64>,
    pub base: Option<u32>,
    pub first_rows: Vec<FirstRow>,
    /// Whether it is made of records, which then count as its lines.
    pub is_binary: bool,
    /// Each of these was either read or skipped.
    pub lines: usize,
    pub skipped: Vec<Skipped>,
    /// Sentences on whatever else the user should know.
    pub notes: Vec<String>,
    /// Whether taking the text literally would give other requests.
    pub is_interpreted: bool,
    /// Settings that would let a refused file be read, or that give another likely reading.
    pub answers: Vec<Answer>,
    /// Both are 0 if it was refused.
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

/// The lines or records that were skipped for one reason.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Skipped {
    pub count: usize,
    /// Such as "2 comments".
    pub what: String,
    pub first: usize,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Answer {
    pub label: String,
    /// The setting's key, as a link writes it.
    pub setting: String,
    pub value: String,
    pub first_requests: String,
}

impl Reading {
    /// The format and all that was decided about it.
    pub fn layout(&self) -> &str {
        &self.layout
    }

    /// Such as "12 requests to 5 pages", where `noun` is "page".
    pub fn counts(&self, noun: &str) -> String {
        format!("{} to {}", counted(self.requests, "request"), counted(self.pages, noun))
    }

    /// What was skipped and why, and then the notes.
    pub fn remarks(&self) -> Vec<String> {
        let unit = if self.is_binary { "record" } else { "line" };
        let (mut count, mut reasons) = (0, String::new());
        for skipped in &self.skipped {
            let (comma, first) = (if count > 0 { ", " } else { "" }, grouped(skipped.first));
            let from = if skipped.count > 1 { "from " } else { "" };
            reasons += &format!("{comma}{} ({from}{unit} {first})", skipped.what);
            count += skipped.count;
        }
        let mut remarks = self.notes.clone();
        if count > 0 {
            let of = counted(self.lines, unit);
            remarks.insert(0, format!("Skipped {} of {of}: {reasons}.", grouped(count)));
        }
        remarks
    }

    /// The counts and the layout on one line, and each remark on another.
    pub fn summary(&self, is_of_points: bool) -> String {
        let counts = self.counts(if is_of_points { "point" } else { "page" });
        [vec![format!("{counts} ({})", self.layout())], self.remarks()].concat().join("\n")
    }
}
