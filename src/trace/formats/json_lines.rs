//! JSON Lines: one object a line, whose fields serve as a table's columns. An array is several requests.

use std::borrow::Cow;
use std::fmt;

use serde::Deserialize;
use serde::de::{Deserializer, IgnoredAny, MapAccess, Visitor};
use serde_json::value::RawValue;
use serde_json::{Map, Value};

use crate::error::{Error, Result};
use crate::trace::builder::Builder;
use crate::trace::column_choice::choose;
use crate::trace::columns::RowReader;
use crate::trace::contract::{Definition, Fit, Layout, LineReader, Lines, Opened};
use crate::trace::grid::Grid;
use crate::trace::line::{text_from, trimmed};
use crate::trace::sample::Sample;
use crate::trace::settings::Setting;
use crate::wording::quoted;

pub const FORMAT: Definition = Definition {
    id: "jsonl",
    name: "JSON Lines",
    takes: &[
        Setting::Column,
        Setting::LengthColumn,
        Setting::CountColumn,
        Setting::VolumeColumn,
        Setting::StartUnit,
        Setting::LengthUnit,
        Setting::PageSize,
        Setting::Base,
    ],
    caveat: None,
    lost_in_one_column: None,
    layout: Layout::Lines(Lines { fit, open }),
};

/// An object whose keys are data could otherwise bring millions of fields.
const MAX_FIELDS: usize = 1_000;

/// The keys that lead to a field, from the outermost object in.
type Path = Vec<String>;

/// It opens with an object's first key. JSON that is laid out otherwise fits too, to be told so.
fn fit(sample: &Sample) -> Fit {
    let start = trimmed(text_from(sample.text, sample.lines[0].1));
    let object = start.strip_prefix('[').unwrap_or(start).trim_start().strip_prefix('{');
    let key = object.and_then(|object| object.trim_start().strip_prefix('"')?.split_once('"'));
    let is_json = key.is_some_and(|(_, rest)| rest.trim_start().starts_with(':'));
    Fit::Certain.when(is_json && !sample.settings.is_literal)
}

fn open(sample: &Sample, builder: &mut Builder) -> Result<Opened> {
    let (mut paths, mut rows) = (Vec::new(), Vec::new());
    for &(number, line) in &sample.lines {
        match serde_json::from_str(trimmed(line)) {
            Ok(object) => {
                let mut cells = Vec::new();
                flatten(&object, &[], &mut paths, &mut cells);
                rows.push((number, cells));
            }
            Err(error) if rows.is_empty() => {
                return Err(builder.log.place_at(number, no_object(&error)));
            }
            // It is reported when the reading gets there.
            Err(_) => {}
        }
    }
    if paths.is_empty() {
        return Err(Error::new("its first objects have no fields", "Choose another file"));
    }
    let grid = Grid::of_records(paths.iter().map(|path| path.join(".")).collect(), rows);
    builder.log.columns.clone_from(&grid.headings);
    let columns = choose(&grid, FORMAT.id, &sample.settings, builder)?;
    let rows = RowReader::new(columns, &grid, &sample.settings, builder);
    Opened::at(0, Records { paths, rows })
}

/// Puts each field's text in its column, and adds the fields that are new to `paths`.
fn flatten(
    object: &Map<String, Value>,
    outer: &[String],
    paths: &mut Vec<Path>,
    cells: &mut Vec<String>,
) {
    for (key, value) in object.iter().take(MAX_FIELDS) {
        let path = [outer, std::slice::from_ref(key)].concat();
        if let Value::Object(inner) = value {
            flatten(inner, &path, paths, cells);
            continue;
        }
        let column = paths.iter().position(|known| *known == path).unwrap_or(paths.len());
        if column == MAX_FIELDS {
            return;
        }
        if column == paths.len() {
            paths.push(path);
        }
        cells.resize(paths.len(), String::new());
        let value = value.get(0).unwrap_or(value);
        cells[column] = value.as_str().map_or_else(|| value.to_string(), str::to_owned);
    }
}

struct Records {
    paths: Vec<Path>,
    rows: RowReader,
}

impl LineReader for Records {
    fn line(&mut self, line: &str, builder: &mut Builder) -> Result<()> {
        let field = |column: usize| field(trimmed(line), &self.paths[column]);
        let cell = |column| {
            let text = field(column).ok().flatten().and_then(|json| text_of(json).ok());
            text.unwrap_or_default()
        };
        let keys = match field(self.rows.columns.page).map_err(|error| no_object(&error))? {
            None | Some("null" | "\"\"") => {
                builder.log.skip("missing value");
                return Ok(());
            }
            Some(json) if !json.starts_with('[') => {
                return self.rows.read(&[text_of(json)?], cell, builder);
            }
            Some(array) => serde_json::from_str::<Vec<&RawValue>>(array),
        };
        let keys = keys.map_err(|error| no_object(&error))?;
        let keys = keys.iter().map(|key| text_of(key.get())).collect::<Result<Vec<_>>>()?;
        if keys.is_empty() {
            builder.log.skip("empty array");
            return Ok(());
        }
        self.rows.read(&keys, cell, builder)
    }

    fn finish(&mut self, builder: &mut Builder) -> Result<()> {
        self.rows.finish(builder);
        Ok(())
    }
}

/// The JSON of a field, if the object has it. All of the object is checked.
fn field<'a>(object: &'a str, path: &[String]) -> serde_json::Result<Option<&'a str>> {
    let mut parser = serde_json::Deserializer::from_str(object);
    let value = parser.deserialize_map(FieldOf(&path[0]))?.map(RawValue::get);
    parser.end()?;
    match value {
        _ if path.len() == 1 => Ok(value),
        Some(inner) if inner.starts_with('{') => field(inner, &path[1..]),
        _ => Ok(None),
    }
}

/// Picks one key's value out of an object, and builds nothing for the others.
struct FieldOf<'a>(&'a str);

/// Borrowed unless it has escapes.
#[derive(Deserialize)]
struct Text<'a>(#[serde(borrow)] Cow<'a, str>);

impl<'de> Visitor<'de> for FieldOf<'_> {
    type Value = Option<&'de RawValue>;

    fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str("an object")
    }

    fn visit_map<M: MapAccess<'de>>(self, mut object: M) -> Result<Self::Value, M::Error> {
        let mut found = None;
        while let Some(Text(key)) = object.next_key()? {
            if key == self.0 {
                found = Some(object.next_value()?);
            } else {
                object.next_value::<IgnoredAny>()?;
            }
        }
        Ok(found)
    }
}

/// A string's content, or a number as it is written, so that a long id keeps every digit.
fn text_of(json: &str) -> Result<Cow<'_, str>> {
    let text = match json.as_bytes() {
        [b'"', ..] => serde_json::from_str(json).ok().map(|Text(text)| text),
        [b'[' | b'{' | b'n', ..] => None,
        _ => Some(json.into()),
    };
    text.filter(|text| !text.is_empty()).ok_or_else(|| {
        let cause = format!("{} is not a page’s name or number", quoted(json));
        Error::new(cause, "Correct or remove it, or choose another field")
    })
}

fn no_object(error: &serde_json::Error) -> Error {
    let cause = match error.classify() {
        serde_json::error::Category::Syntax => {
            format!("this line is not one JSON object, from about character {}", error.column())
        }
        _ => "this line is not one whole JSON object".to_owned(),
    };
    Error::new(cause, "Correct it, or give each object a line of its own, as jq -c '.[]' does")
}
