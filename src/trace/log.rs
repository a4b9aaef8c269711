//! What is noted while a file is read: what was decided, what was skipped, and what is in doubt.

use super::settings::Setting;
use crate::error::Error;
use crate::wording::listed;

/// One of the readings between which the user is asked to choose.
#[derive(Clone, Debug)]
pub struct Choice {
    pub label: String,
    pub setting: Setting,
    pub value: String,
}

impl Choice {
    pub fn new(label: &str, setting: Setting, value: &str) -> Self {
        Self { label: label.to_owned(), setting, value: value.to_owned() }
    }

    pub fn format(label: &str, id: &str) -> Self {
        Self::new(label, Setting::Format, id)
    }
}

/// Lines or records that are no requests, for one reason.
pub struct Skip {
    /// A noun whose plural adds an s.
    pub what: &'static str,
    pub count: usize,
    pub first: usize,
}

/// Fields with the same names as in `Reading` are explained there.
#[derive(Default)]
pub struct ReadLog {
    /// The number of the line or record being read.
    pub line: usize,
    pub columns: Vec<String>,
    pub column: Option<usize>,
    pub has_header: bool,
    pub page_size: Option<u64>,
    pub base: Option<u32>,
    /// A few words for each further decision.
    pub details: Vec<String>,
    pub notes: Vec<String>,
    pub is_interpreted: bool,
    pub skips: Vec<Skip>,
    /// The answers to the question that stopped the reading.
    pub choices: Vec<Choice>,
    /// Other likely readings, which are offered beside the result.
    pub alternatives: Vec<Choice>,
    /// The line that an error is about, if not the one being read.
    pub error_line: Option<usize>,
}

impl ReadLog {
    /// Counts the current line as skipped.
    pub fn skip(&mut self, what: &'static str) {
        match self.skips.iter_mut().find(|skip| skip.what == what) {
            Some(skip) => skip.count += 1,
            None => self.skips.push(Skip { what, count: 1, first: self.line }),
        }
    }

    /// Each sentence is said once.
    pub fn note(&mut self, sentence: &str) {
        if !self.notes.iter().any(|note| note == sentence) {
            self.notes.push(sentence.to_owned());
        }
    }

    /// The refusal of a file that has several likely readings.
    pub fn ask(&mut self, cause: impl Into<String>, choices: Vec<Choice>) -> Error {
        let labels: Vec<_> = choices.iter().map(|choice| format!("“{}”", choice.label)).collect();
        self.choices = choices;
        match &labels[..] {
            [only] => Error::new(cause, format!("Correct or remove it, or choose {only}")),
            _ => Error::new(cause, format!("Choose between {}", listed(&labels))),
        }
    }

    /// Makes `error` point at an earlier line.
    pub fn place_at(&mut self, line: usize, error: Error) -> Error {
        self.error_line = Some(line);
        error
    }
}
