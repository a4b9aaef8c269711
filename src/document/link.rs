//! The part of an address after the `#`: a page and its parameters.
//!
//! A long value is written as `key.z=`, followed by its zlib stream in URL-safe Base64.

use std::fmt;
use std::io::{Read, Write};
use std::rc::Rc;

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use flate2::Compression;
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};

use crate::error::{Error, Result};
use crate::wording::quoted;

const PACKED_SUFFIX: &str = ".z";
const PACKED_FROM_BYTES: usize = 400;
const MAX_UNPACKED_BYTES: u64 = 8_000_000;
const ESCAPED: &AsciiSet = &NON_ALPHANUMERIC
    .remove(b' ')
    .remove(b',')
    .remove(b'.')
    .remove(b'-')
    .remove(b'_')
    .remove(b':')
    .remove(b';');

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Link {
    pub page: String,
    parameters: Vec<Parameter>,
}

#[derive(Clone, Debug)]
struct Parameter {
    key: String,
    value: Rc<str>,
    /// The text in the address. It is kept so that each step need not compress the sequence again,
    /// and so that a damaged value survives until it is edited.
    written: Rc<str>,
    damage: Option<Error>,
}

impl PartialEq for Parameter {
    fn eq(&self, other: &Self) -> bool {
        (&self.key, &self.value, &self.damage) == (&other.key, &other.value, &other.damage)
    }
}

impl Link {
    pub fn to(page: &str) -> Self {
        Self { page: page.to_owned(), parameters: Vec::new() }
    }

    /// Never fails: `check` reports any damaged parameter.
    pub fn parse(fragment: &str) -> Self {
        let fragment = fragment.strip_prefix('#').unwrap_or(fragment);
        let (page, query) = fragment.split_once('?').unwrap_or((fragment, ""));
        let parameters = query.split('&').filter(|pair| !pair.is_empty()).map(Parameter::parse);
        Self { page: page.trim_matches('/').to_owned(), parameters: parameters.collect() }
    }

    /// Refuses a damaged value, a repeated key, and a key that is none of `known`.
    pub fn check(&self, known: &[&str]) -> Result<()> {
        for (index, Parameter { key, damage, .. }) in self.parameters.iter().enumerate() {
            let error = if !known.contains(&key.as_str()) {
                Error::unknown("parameter", key, known)
            } else if self.parameters[..index].iter().any(|earlier| earlier.key == *key) {
                Error::new(format!("{} is given twice", quoted(key)), "Remove one of them")
            } else if let Some(damage) = damage {
                damage.clone().at(format!("parameter {}", quoted(key)))
            } else {
                continue;
            };
            return Err(error.at("link"));
        }
        Ok(())
    }

    /// A link that passes `check`: unknown and repeated keys are dropped, and a damaged value
    /// keeps what could be read of it.
    pub fn repaired(&self, known: &[&str]) -> Self {
        let keys = known.iter().filter(|key| !self.get(key).is_empty());
        keys.fold(Self::to(&self.page), |link, key| link.with(key, self.get(key)))
    }

    /// The value of `key`, which is empty if there is none.
    pub fn get(&self, key: &str) -> &str {
        self.parameters
            .iter()
            .find(|parameter| parameter.key == key)
            .map_or("", |found| &found.value)
    }

    /// An empty value removes the key.
    pub fn set(&mut self, key: &str, value: &str) {
        if self.get(key) == value {
            return;
        }
        match self.parameters.iter().position(|parameter| parameter.key == key) {
            _ if value.is_empty() => self.parameters.retain(|parameter| parameter.key != key),
            Some(index) => self.parameters[index] = Parameter::new(key, value),
            None => self.parameters.push(Parameter::new(key, value)),
        }
    }

    pub fn with(mut self, key: &str, value: impl AsRef<str>) -> Self {
        self.set(key, value.as_ref());
        self
    }

    /// With `other`'s value for `key`, which is not compressed again.
    pub fn with_value_from(self, other: &Self, key: &str) -> Self {
        let mut link = self.with(key, "");
        link.parameters
            .extend(other.parameters.iter().find(|parameter| parameter.key == key).cloned());
        link
    }

    pub fn keys(&self) -> impl Iterator<Item = &str> {
        self.parameters.iter().map(|parameter| parameter.key.as_str())
    }
}

impl fmt::Display for Link {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "#/{}", self.page)?;
        for (index, parameter) in self.parameters.iter().enumerate() {
            write!(f, "{}{}", if index == 0 { '?' } else { '&' }, parameter.written)?;
        }
        Ok(())
    }
}

impl Parameter {
    fn new(key: &str, value: &str) -> Self {
        let written = match pack(value) {
            Some(packed) => format!("{key}{PACKED_SUFFIX}={packed}"),
            None => format!("{key}={}", utf8_percent_encode(value, ESCAPED)).replace(' ', "+"),
        };
        Self { key: key.to_owned(), value: value.into(), written: written.into(), damage: None }
    }

    fn parse(written: &str) -> Self {
        let (key, value) = written.split_once('=').unwrap_or((written, ""));
        let (key, (value, damage)) = match key.strip_suffix(PACKED_SUFFIX) {
            Some(key) => (key, unpack(value)),
            None => (key, unescape(value)),
        };
        Self { key: key.to_owned(), value: value.into(), written: written.into(), damage }
    }
}

fn damaged(cause: &str) -> Error {
    Error::new(cause, "Copy the whole link again, or ask its sender for the scenario as a file")
}

fn unescape(written: &str) -> (String, Option<Error>) {
    let spaced = written.replace('+', " ");
    let decoded = percent_decode_str(&spaced);
    let is_escape = |after: &str| after.bytes().take(2).filter(u8::is_ascii_hexdigit).count() == 2;
    let is_whole =
        written.split('%').skip(1).all(is_escape) && decoded.clone().decode_utf8().is_ok();
    let damage = (!is_whole).then(|| damaged("a % escape is cut short or stands for no text"));
    (decoded.decode_utf8_lossy().into_owned(), damage)
}

fn pack(value: &str) -> Option<String> {
    if value.len() < PACKED_FROM_BYTES {
        return None;
    }
    // Higher levels take several times as long on a large sequence, and this runs on each edit.
    let level = if value.len() > 50_000 { 2 } else { 6 };
    let mut encoder = flate2::write::ZlibEncoder::new(Vec::new(), Compression::new(level));
    encoder.write_all(value.as_bytes()).ok()?;
    Some(URL_SAFE_NO_PAD.encode(encoder.finish().ok()?))
}

fn unpack(written: &str) -> (String, Option<Error>) {
    let mut value = String::new();
    let bytes = URL_SAFE_NO_PAD.decode(written).unwrap_or_default();
    let read = flate2::bufread::ZlibDecoder::new(&bytes[..])
        .take(MAX_UNPACKED_BYTES)
        .read_to_string(&mut value);
    // The decoder takes a stream that is cut short for one that has ended, so compare checksums.
    let checksum = adler2::adler32_slice(value.as_bytes()).to_be_bytes();
    match read {
        Ok(_) if bytes.ends_with(&checksum) => (value, None),
        _ => {
            (String::new(), Some(damaged("the compressed text is cut short, altered or over 8 MB")))
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn values_survive_the_address_bar() {
        let long = "1 2 3 ü ".repeat(500);
        let link = Link::to("paging").with("requests", "<b>=1+1&_% a\n#b").with("start", &long);
        let written = link.to_string();
        assert!(written.len() < 200 && written.contains("&start.z="), "{written}");
        assert_eq!(Link::parse(&written), link);
    }

    #[test]
    fn a_compressed_link_from_the_first_release_still_opens() {
        assert_eq!(Link::parse("#/paging?requests.z=eJwzVzBQMAQAApkA2Q").get("requests"), "7 0 1");
    }

    #[test]
    fn damage_is_named_and_the_address_is_kept() {
        let whole = Link::to("paging").with("requests", "1 2 3 4 5 ".repeat(99)).to_string();
        let start = whole.find('=').unwrap() + 1;
        let cut = (start..whole.len()).map(|end| &whole[..end]);
        for written in cut.chain(["#/paging?requests=1,%E0%A4%A", "#/paging?requests=%FF"]) {
            let link = Link::parse(written);
            let message = link.check(&["requests"]).unwrap_err().to_string();
            assert!(message.starts_with("link, parameter “requests”"), "{message}");
            assert_eq!(link.to_string(), written);
        }
        let misspelt = Link::parse("#/paging?requsts=1").check(&["k", "requests"]);
        assert!(misspelt.unwrap_err().to_string().contains("Did you mean “requests”?"));
    }
}
