//! What the user can say about a file, where detection is unsure or wrong.

use serde::{Deserialize, Serialize};

use super::address::{parse_base, parse_bytes};
use super::formats::Format;
use super::limits::MAX_REQUESTS;
use super::settings::{Setting, Settings};
use crate::error::{Error, Result};
use crate::text::field::whole_number;
use crate::wording::grouped;

/// Whatever is `None` is detected.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Options {
    pub format: Option<Format>,
    /// A header's name, or a number from 1.
    pub column: Option<String>,
    /// It makes each row a range: of bytes if there is a page size above 1, and otherwise of pages.
    pub length_column: Option<String>,
    /// It says how many times each row is requested.
    pub count_column: Option<String>,
    /// Rows that differ in it never share a page.
    pub volume_column: Option<String>,
    /// The bytes in one unit of a range's start, and of its length.
    pub start_unit: Option<u64>,
    pub length_unit: Option<u64>,
    pub header: Option<bool>,
    /// Giving either says that the values are addresses.
    pub page_size: Option<u64>,
    pub base: Option<u32>,
    /// Which of a list's likely readings to take, from 1.
    pub reading: Option<usize>,
    /// Whether nothing in a list is split or skipped, and no quote in a table spans rows.
    pub is_literal: bool,
    /// How many to read, if not all.
    pub requests: Option<usize>,
    /// Whether the values are points on a line or a circle, and so must be numbers.
    pub coordinates: bool,
}

impl Options {
    /// From each setting's key and text.
    pub fn parse(settings: &[(&str, &str)]) -> Result<Self> {
        let mut options = Self::default();
        settings.iter().try_for_each(|(key, text)| options.set(key, text))?;
        Ok(options)
    }

    /// A blank text changes nothing.
    pub fn set(&mut self, key: &str, text: &str) -> Result<()> {
        let setting = Setting::ALL.into_iter().find(|setting| setting.key() == key);
        let setting = setting
            .ok_or_else(|| Error::unknown("setting", key, &Setting::ALL.map(Setting::key)))?;
        match text.trim() {
            "" => Ok(()),
            text => self.read(setting, text).map_err(|error| error.at(setting.name())),
        }
    }

    fn read(&mut self, setting: Setting, text: &str) -> Result<()> {
        match setting {
            Setting::Format => self.format = Some(Format::find(text)?),
            Setting::Column => self.column = Some(text.to_owned()),
            Setting::LengthColumn => self.length_column = Some(text.to_owned()),
            Setting::CountColumn => self.count_column = Some(text.to_owned()),
            Setting::VolumeColumn => self.volume_column = Some(text.to_owned()),
            Setting::StartUnit => self.start_unit = Some(parse_bytes(text, "unit")?),
            Setting::LengthUnit => self.length_unit = Some(parse_bytes(text, "unit")?),
            Setting::Reading => self.reading = Some(parse_count(text)?),
            Setting::Header => self.header = Some(parse_answer(text)?),
            Setting::PageSize => self.page_size = Some(parse_bytes(text, "page size")?),
            Setting::Base => self.base = Some(parse_base(text)?),
            Setting::Literal => {
                self.is_literal = text == "1" || (text != "0" && parse_answer(text)?)
            }
            Setting::Requests => self.requests = Some(parse_count(text)?),
        }
        Ok(())
    }

    pub(super) fn settings(&self) -> Settings<'_> {
        Settings {
            is_format_chosen: self.format.is_some(),
            column: self.column.as_deref(),
            length_column: self.length_column.as_deref(),
            count_column: self.count_column.as_deref(),
            volume_column: self.volume_column.as_deref(),
            start_unit: self.start_unit,
            length_unit: self.length_unit,
            reading: self.reading,
            header: self.header,
            page_size: self.page_size,
            base: self.base,
            is_literal: self.is_literal,
            coordinates: self.coordinates,
        }
    }

    /// Refuses a setting that `format` would have to ignore.
    pub(super) fn check_fits(&self, format: Format) -> Result<()> {
        let given = [
            (Setting::Column, self.column.is_some()),
            (Setting::LengthColumn, self.length_column.is_some()),
            (Setting::CountColumn, self.count_column.is_some()),
            (Setting::VolumeColumn, self.volume_column.is_some()),
            (Setting::StartUnit, self.start_unit.is_some()),
            (Setting::LengthUnit, self.length_unit.is_some()),
            (Setting::Reading, self.reading.is_some()),
            (Setting::Header, self.header == Some(true)),
            (Setting::PageSize, self.page_size.is_some()),
            (Setting::Base, self.base.is_some()),
        ];
        let unused =
            given.into_iter().find(|&(setting, is_given)| is_given && !format.takes(setting));
        let Some(unused) = unused.map(|(setting, _)| setting.name()) else { return Ok(()) };
        let cause = format!("the format “{}” has no {unused}", format.id());
        Err(Error::new(cause, format!("Leave the {unused} out, or choose another format")))
    }
}

fn parse_answer(text: &str) -> Result<bool> {
    match text {
        "yes" => Ok(true),
        "no" => Ok(false),
        _ => Err(Error::unknown("answer", text, &["yes", "no"])),
    }
}

fn parse_count(text: &str) -> Result<usize> {
    match whole_number(text)? {
        count if (1..=MAX_REQUESTS as u64).contains(&count) => Ok(count as usize),
        count => Err(Error::new(
            format!("{} is out of range", grouped(count)),
            format!("Use a number from 1 to {}", grouped(MAX_REQUESTS)),
        )),
    }
}
