//! The registry of trace formats.

mod addresses;
mod list;
mod oracle;
mod table;

use serde::{Deserialize, Serialize};

use super::contract::{Definition, Fit, Layout, Lines};
use super::sample::Sample;
use super::settings::Setting;
#[cfg(feature = "front-end")]
use crate::error::{Error, Result};

/// The words are copied out of the definitions, so that a page which only lists the formats does
/// not link their readers.
macro_rules! registry {
    ($($format:ident => $definition:path,)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
        pub enum Format {
            $($format,)*
        }

        impl Format {
            pub const ALL: [Self; DEFINITIONS.len()] = [$(Self::$format,)*];
        }

        const DEFINITIONS: &[Definition] = &[$($definition,)*];
        const IDS: &[&str] = &[$($definition.id,)*];
        const NAMES: &[&str] = &[$($definition.name,)*];
        const CAVEATS: &[Option<&str>] = &[$($definition.caveat,)*];
        const SETTINGS: &[&[Setting]] = &[$($definition.takes,)*];
    };
}

registry! {
    List => list::FORMAT,
    Table => table::FORMAT,
    Addresses => addresses::FORMAT,
    Oracle => oracle::FORMAT,
}

impl Format {
    pub fn id(self) -> &'static str {
        IDS[self as usize]
    }

    pub fn name(self) -> &'static str {
        NAMES[self as usize]
    }

    #[cfg(feature = "front-end")]
    pub fn find(id: &str) -> Result<Self> {
        let found = Self::ALL.into_iter().find(|format| format.id().eq_ignore_ascii_case(id));
        found.ok_or_else(|| Error::unknown("trace format", id, IDS))
    }

    pub(super) fn caveat(self) -> Option<&'static str> {
        CAVEATS[self as usize]
    }

    pub(super) fn takes(self, setting: Setting) -> bool {
        SETTINGS[self as usize].contains(&setting)
    }

    pub(super) fn layout(self) -> &'static Layout {
        &DEFINITIONS[self as usize].layout
    }

    /// The binary format of a file that starts with `head`, if it has one.
    pub(super) fn of_bytes(head: &[u8]) -> Option<Self> {
        best(|format| match format.layout() {
            Layout::Records(records) => (records.fit)(head),
            Layout::Lines(_) => Fit::No,
        })
    }

    /// The format of a text: the `chosen` one, or else the one that fits best.
    pub(super) fn of_text(sample: &Sample, chosen: Option<Self>) -> (Self, &'static Lines) {
        let lines = |format: Self| match format.layout() {
            Layout::Lines(lines) => Some(lines),
            Layout::Records(_) => None,
        };
        chosen
            .or_else(|| best(|format| lines(format).map_or(Fit::No, |lines| (lines.fit)(sample))))
            .and_then(|format| Some((format, lines(format)?)))
            .expect("any text may be a list")
    }
}

fn best(fit: impl Fn(Format) -> Fit) -> Option<Format> {
    let fits = Format::ALL.into_iter().rev().map(|format| (fit(format), format));
    fits.filter(|&(fit, _)| fit > Fit::No).max_by_key(|&(fit, _)| fit).map(|(_, format)| format)
}
