//! The one error type: where the input is wrong, why, and what to do about it.

use std::fmt;
use std::ops::Range;

use serde::{Deserialize, Serialize};

use crate::wording::{counted, quoted};

pub(crate) type Result<T, E = Error> = std::result::Result<T, E>;

/// Bad input. It displays as its place, its cause and a remedy.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Error {
    /// From the outside in: the field, then the item or line.
    place: Vec<String>,
    cause: String,
    remedy: String,
    /// The offending bytes of a typed text.
    span: Option<Range<usize>>,
    /// The largest value for the offending field that would run.
    offer: Option<Box<str>>,
    suggestion: Option<Box<Suggestion>>,
}

/// A change to another setting that would mend an error. A page shows it as a button.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Suggestion {
    pub label: String,
    pub key: String,
    pub value: String,
}

impl Error {
    /// Both parts are written without a full stop.
    pub(crate) fn new(cause: impl Into<String>, remedy: impl Into<String>) -> Self {
        Self {
            place: Vec::new(),
            cause: cause.into(),
            remedy: remedy.into(),
            span: None,
            offer: None,
            suggestion: None,
        }
    }

    /// Adds a place that encloses those named so far.
    pub(crate) fn at(mut self, place: impl Into<String>) -> Self {
        self.place.insert(0, place.into());
        self
    }

    /// Adds the size of the run that met it, as the innermost place.
    pub(crate) fn with_k(mut self, k: usize) -> Self {
        self.place.push(format!("k = {k}"));
        self
    }

    pub(crate) fn spanning(mut self, span: Range<usize>) -> Self {
        self.span = Some(span);
        self
    }

    /// Blames `field`, which would run with `value`.
    pub(crate) fn offering(mut self, field: &str, value: String) -> Self {
        self.remedy += &format!(". With the rest as it is, the most that would run is {value}");
        (self.place, self.offer) = (vec![field.to_owned()], Some(value.into()));
        self
    }

    /// Adds that a sequence would run if it were cut to `count` requests.
    pub(crate) fn allowing_first(mut self, count: usize) -> Self {
        self.remedy += &format!(". The first {} would run", counted(count, "request"));
        self
    }

    /// Adds a remedy that only the caller knows to be at hand, such as a control of its page. An
    /// error that points into a text is mended there, and stays as it is.
    pub(crate) fn or_try(mut self, alternative: &str) -> Self {
        if self.span.is_none() {
            self.remedy += &format!(", or {alternative}");
        }
        self
    }

    pub(crate) fn suggesting(mut self, label: &str, key: &str, value: &str) -> Self {
        let [label, key, value] = [label, key, value].map(str::to_owned);
        self.suggestion = Some(Box::new(Suggestion { label, key, value }));
        self
    }

    pub(crate) fn suggestion(&self) -> Option<&Suggestion> {
        self.suggestion.as_deref()
    }

    pub(crate) fn offer(&self) -> Option<&str> {
        self.offer.as_deref()
    }

    /// A word that is none of `known`, with the nearest as the remedy.
    pub(crate) fn unknown(what: &str, word: &str, known: &[&str]) -> Self {
        const LISTED: usize = 20;
        let typed: String = word.to_ascii_lowercase().chars().take(64).collect();
        let distance = |name: &str| strsim::osa_distance(&typed, &name.to_ascii_lowercase());
        let mut choices = known[..known.len().min(LISTED)].join(", ");
        if known.len() > LISTED {
            choices.push_str(", …");
        }
        let remedy = match known.iter().min_by_key(|name| distance(name)) {
            Some(name) if distance(name) * 2 <= typed.len().max(name.len()) => {
                format!("Did you mean {}? The choices are {choices}", quoted(name))
            }
            Some(_) => format!("Use one of {choices}"),
            None => "Remove it".to_owned(),
        };
        Self::new(format!("there is no {what} {}", quoted(word)), remedy)
    }

    /// For where the offending field is plain to see.
    pub(crate) fn without_field(mut self) -> Self {
        self.place.drain(..self.place.len().min(1));
        self
    }

    /// The outermost place, which names the offending field.
    pub(crate) fn field(&self) -> &str {
        self.place.first().map_or("", String::as_str)
    }

    pub(crate) fn span(&self) -> Option<Range<usize>> {
        self.span.clone()
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if !self.place.is_empty() {
            write!(f, "{}: ", self.place.join(", "))?;
        }
        write!(f, "{}. {}.", self.cause, self.remedy)
    }
}

impl std::error::Error for Error {}
