//! What the user can say about a file, where detection is unsure or wrong.

use serde::{Deserialize, Serialize};

use super::formats::Format;
use super::settings::{Setting, Settings};
#[cfg(feature = "front-end")]
use crate::error::quoted;
use crate::error::{Error, Result};
#[cfg(feature = "front-end")]
use crate::text::field::optional;

/// Whatever is `None` is detected.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Options {
    pub format: Option<Format>,
    /// A header's name, or a number from 1.
    pub column: Option<String>,
    pub header: Option<bool>,
    /// Giving it says that the values are addresses.
    pub page_size: Option<u64>,
    /// Whether the values are points on a line or a circle, and so must be numbers.
    pub coordinates: bool,
}

impl Options {
    /// From the text of each setting, which is empty to have it detected.
    #[cfg(feature = "front-end")]
    pub fn parse(format: &str, column: &str, header: &str, page_size: &str) -> Result<Self> {
        Ok(Self {
            format: optional(format, "trace format", Format::find)?,
            column: optional(column, "column", |name| Ok(name.to_owned()))?,
            header: optional(header, "header", parse_header)?,
            page_size: optional(page_size, "page size", parse_page_size)?,
            coordinates: false,
        })
    }

    pub(super) fn settings(&self) -> Settings<'_> {
        Settings {
            is_chosen: self.format.is_some(),
            column: self.column.as_deref(),
            header: self.header,
            page_size: self.page_size,
            coordinates: self.coordinates,
        }
    }

    /// Refuses a setting that `format` would have to ignore.
    pub(super) fn check_fits(&self, format: Format) -> Result<()> {
        let given = [
            (Setting::Column, "column", self.column.is_some()),
            (Setting::Header, "header", self.header == Some(true)),
            (Setting::PageSize, "page size", self.page_size.is_some()),
        ];
        let Some((_, unused, _)) =
            given.into_iter().find(|&(setting, _, is_given)| is_given && !format.takes(setting))
        else {
            return Ok(());
        };
        let cause = format!("the format “{}” has no {unused}", format.id());
        Err(Error::new(cause, format!("Leave the {unused} out, or choose another format")))
    }
}

/// Bytes, as in `4096`, `4K` or `2 MiB`.
#[cfg(feature = "front-end")]
fn parse_page_size(text: &str) -> Result<u64> {
    let lower = text.trim().to_ascii_lowercase();
    let unit = lower.trim_start_matches(|c: char| c.is_ascii_digit());
    let bytes = match unit.trim() {
        "" | "b" => 1,
        "k" | "kb" | "kib" => 1 << 10,
        "m" | "mb" | "mib" => 1 << 20,
        "g" | "gb" | "gib" => 1 << 30,
        _ => 0,
    };
    let count = lower[..lower.len() - unit.len()].parse::<u64>().ok();
    count.and_then(|count| count.checked_mul(bytes)).filter(|&size| size > 0).ok_or_else(|| {
        let cause = format!("{} is not a page size", quoted(text));
        Error::new(cause, "Write a number of bytes from 1, such as 4096 or 4K")
    })
}

#[cfg(feature = "front-end")]
fn parse_header(text: &str) -> Result<bool> {
    match text {
        "yes" => Ok(true),
        "no" => Ok(false),
        _ => Err(Error::unknown("answer", text, &["yes", "no"])),
    }
}
