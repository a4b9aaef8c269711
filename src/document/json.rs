//! Reading JSON so that every mistake is named where it stands.

use std::borrow::Cow;
use std::fmt;

use rustc_hash::FxHashSet;
use serde::de::{self, Deserialize, Deserializer, MapAccess, SeqAccess, Visitor};
use serde_json::{Map, Value};

use crate::error::{Error, Result};
use crate::space::{Length, number};
use crate::wording::quoted;

/// Above this, neighbouring whole numbers share one `f64`.
const LARGEST_EXACT_FLOAT: f64 = (1_u64 << 53) as f64;

/// UTF-8, or the UTF-16 that PowerShell writes. JSON starts in ASCII, so a zero byte gives it away.
pub fn decode(bytes: Vec<u8>) -> Result<String> {
    let utf16 = |unit: fn([u8; 2]) -> u16| {
        let (pairs, rest) = bytes.as_chunks();
        let units: Vec<u16> = pairs.iter().copied().map(unit).collect();
        String::from_utf16(&units).ok().filter(|_| rest.is_empty())
    };
    let text = match bytes[..] {
        [0xFF, 0xFE, ..] | [_, 0, ..] => utf16(u16::from_le_bytes),
        [0xFE, 0xFF, ..] | [0, _, ..] => utf16(u16::from_be_bytes),
        _ => String::from_utf8(bytes).ok(),
    };
    text.ok_or_else(|| {
        Error::new("it is not text in UTF-8 or UTF-16", "Save the scenario as UTF-8")
    })
}

pub fn parse(text: &str) -> Result<Value> {
    let text = text.trim_start_matches('\u{feff}');
    let checked = serde_json::from_str::<DistinctKeys>(text);
    checked.and_then(|_| serde_json::from_str(text)).map_err(|error| {
        let message = error.to_string();
        let cause = message.rsplit_once(" at line ").map_or(&*message, |(cause, _)| cause);
        let remedy = r#"Mend the JSON there; a scenario looks like {"version": 1, "space": {"kind": "paging"}, "k": 2, "requests": [1, 2, 3]}"#;
        Error::new(cause, remedy).at(format!("line {}, column {}", error.line(), error.column()))
    })
}

pub fn mismatch(value: &Value, wanted: &str) -> Error {
    Error::new(format!("{} is not {wanted}", quoted(&value.to_string())), format!("Write {wanted}"))
}

pub fn object(value: &Value) -> Result<&Map<String, Value>> {
    value.as_object().ok_or_else(|| mismatch(value, "an object in { }"))
}

/// Reads each item of a list.
pub fn list<'a, T>(value: &'a Value, read: impl Fn(&'a Value) -> Result<T>) -> Result<Vec<T>> {
    let items = value.as_array().ok_or_else(|| mismatch(value, "a list in [ ]"))?;
    let read = |(index, item)| read(item).map_err(|error| error.at(format!("item {}", index + 1)));
    items.iter().enumerate().map(read).collect()
}

/// Reads each value of an object whose keys are names.
pub fn by_name<T>(value: &Value, read: impl Fn(&Value) -> Result<T>) -> Result<Vec<(String, T)>> {
    let read = |(name, item): (&String, &Value)| {
        let item = check_name(name).and_then(|()| read(item));
        Ok((name.clone(), item.map_err(|error| error.at(quoted(name)))?))
    };
    object(value)?.iter().map(read).collect()
}

fn check_name(name: &str) -> Result<()> {
    if name.is_empty() || name.contains(char::is_control) {
        return Err(Error::new("this name is empty or holds a control character", "Rename it"));
    }
    Ok(())
}

/// A name or a coordinate, which may be a string or a number.
pub fn word(value: &Value) -> Result<Cow<'_, str>> {
    match (value, value.as_f64()) {
        (Value::String(name), _) => check_name(name).map(|()| name.into()),
        (Value::Number(whole), _) if !whole.is_f64() => Ok(whole.to_string().into()),
        (_, Some(float)) if float.abs() < LARGEST_EXACT_FLOAT => Ok(float.to_string().into()),
        (_, Some(_)) => {
            Err(Error::new("this number is too large to read exactly", "Put it in quotes"))
        }
        _ => Err(mismatch(value, "a name or a number")),
    }
}

pub fn whole(value: &Value) -> Result<u64> {
    let whole = word(value).ok().and_then(|word| word.parse().ok());
    whole.ok_or_else(|| mismatch(value, "a whole number that is not negative"))
}

pub fn boolean(value: &Value) -> Result<bool> {
    value.as_bool().ok_or_else(|| mismatch(value, "true or false"))
}

pub fn length(value: &Value) -> Result<Length> {
    number::parse(&word(value)?)
}

pub fn positive(value: &Value) -> Result<Length> {
    number::parse_positive(&word(value)?)
}

/// The JSON of a number, or of a string where it has more digits than an `f64` is sure to keep.
pub fn write_length(value: Length) -> String {
    let text = number::exact(value);
    let digits = text.bytes().filter(u8::is_ascii_digit).count();
    if digits <= f64::DIGITS as usize { text } else { format!("\"{text}\"") }
}

pub fn from_length(value: Length) -> Value {
    serde_json::from_str(&write_length(value)).unwrap_or_default()
}

/// An object with a fixed set of fields.
pub struct Fields<'a>(&'a Map<String, Value>);

impl<'a> Fields<'a> {
    pub fn of(value: &'a Value) -> Result<Self> {
        object(value).map(Self)
    }

    pub fn allow_only(&self, known: &[&str]) -> Result<()> {
        let stranger = self.0.keys().find(|key| !known.contains(&key.as_str()));
        stranger.map_or(Ok(()), |key| Err(Error::unknown("field", key, known)))
    }

    pub fn optional<T>(
        &self,
        key: &str,
        read: impl FnOnce(&'a Value) -> Result<T>,
    ) -> Result<Option<T>> {
        let value = self.0.get(key).filter(|value| !value.is_null());
        value.map(read).transpose().map_err(|error| error.at(key))
    }

    pub fn required<T>(&self, key: &str, read: impl FnOnce(&'a Value) -> Result<T>) -> Result<T> {
        self.optional(key, read)?
            .ok_or_else(|| Error::new("this field is missing", "Add it").at(key))
    }
}

/// Fails on a repeated key, of which `Value` would silently keep the last.
struct DistinctKeys;

impl<'de> Deserialize<'de> for DistinctKeys {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(Self)
    }
}

macro_rules! accept {
    ($($method:ident($($kind:ty)?)),*) => {
        $(fn $method<E>(self $(, _: $kind)?) -> Result<Self, E> {
            Ok(self)
        })*
    };
}

impl<'de> Visitor<'de> for DistinctKeys {
    type Value = Self;

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("JSON")
    }

    accept!(
        visit_unit(),
        visit_bool(bool),
        visit_i64(i64),
        visit_u64(u64),
        visit_f64(f64),
        visit_str(&str)
    );

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<Self, A::Error> {
        while items.next_element::<Self>()?.is_some() {}
        Ok(self)
    }

    fn visit_map<A: MapAccess<'de>>(self, mut entries: A) -> Result<Self, A::Error> {
        let mut seen = FxHashSet::default();
        while let Some((key, _)) = entries.next_entry::<String, Self>()? {
            if let Some(key) = seen.replace(key) {
                return Err(de::Error::custom(format!("{} is given twice", quoted(&key))));
            }
        }
        Ok(self)
    }
}
