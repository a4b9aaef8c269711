//! One field of a form, a link or the command line.

use crate::error::{Error, Result};
use crate::wording::quoted;

/// Places an error in a field.
pub fn within(field: &'static str) -> impl Fn(Error) -> Error {
    move |error| error.at(field)
}

pub fn whole_number(text: &str) -> Result<u64> {
    text.trim().parse().map_err(|_| {
        let cause = format!("{} is not a whole number of a usable size", quoted(text));
        Error::new(cause, "Write one such as 3")
    })
}

/// Reads a field unless it is blank.
pub fn optional<T>(
    text: &str,
    field: &'static str,
    read: fn(&str) -> Result<T>,
) -> Result<Option<T>> {
    let text = Some(text.trim()).filter(|text| !text.is_empty());
    text.map(read).transpose().map_err(within(field))
}

pub fn flag(text: &str) -> Result<bool> {
    match text {
        "1" | "true" => Ok(true),
        "0" | "false" => Ok(false),
        _ => Err(Error::unknown("setting", text, &["1", "0"])),
    }
}
