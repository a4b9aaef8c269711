//! Writing JSON as text, so that fields keep their order and numbers keep every digit.

use super::json::write_length;
use crate::space::Length;

pub fn string(text: &str) -> String {
    serde_json::to_string(text).unwrap_or_default()
}

pub fn list(items: impl IntoIterator<Item = String>) -> String {
    format!("[{}]", Vec::from_iter(items).join(","))
}

pub fn field(key: &str, value: String) -> String {
    format!("{}: {value}", string(key))
}

pub fn object(fields: Vec<String>) -> String {
    format!("{{{}}}", fields.join(", "))
}

pub fn lengths(lengths: &[Length]) -> String {
    list(lengths.iter().copied().map(write_length))
}
