//! The registry of trace formats.

mod addresses;
mod arc;
mod cachelib;
mod dinero;
mod ids;
mod json_lines;
mod list;
mod msr;
mod names;
mod oracle;
mod pinatrace;
mod spc;
mod table;
mod twitter;
mod web_log;
mod webcachesim;
mod wikimedia;

use serde::{Deserialize, Serialize};

use super::contract::{Definition, Fit, Layout};
use super::sample::Sample;
use super::settings::Setting;
use crate::error::{Error, Result};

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
    };
}

registry! {
    List => list::FORMAT,
    Table => table::FORMAT,
    JsonLines => json_lines::FORMAT,
    Addresses => addresses::FORMAT,
    Oracle => oracle::FORMAT,
    Names => names::FORMAT,
    Arc => arc::FORMAT,
    Msr => msr::FORMAT,
    Spc => spc::FORMAT,
    CacheLib => cachelib::FORMAT,
    Twitter => twitter::FORMAT,
    Wikimedia => wikimedia::FORMAT,
    Webcachesim => webcachesim::FORMAT,
    WebLog => web_log::FORMAT,
    Dinero => dinero::FORMAT,
    Pinatrace => pinatrace::FORMAT,
    U32Be => ids::U32_BE,
    U32Le => ids::U32_LE,
    U64Be => ids::U64_BE,
    U64Le => ids::U64_LE,
}

impl Format {
    pub fn id(self) -> &'static str {
        self.definition().id
    }

    pub fn name(self) -> &'static str {
        self.definition().name
    }

    pub fn find(id: &str) -> Result<Self> {
        let found = Self::ALL.into_iter().find(|format| format.id().eq_ignore_ascii_case(id));
        found.ok_or_else(|| Error::unknown("trace format", id, &Self::ALL.map(Self::id)))
    }

    pub fn takes(self, setting: Setting) -> bool {
        matches!(setting, Setting::Format | Setting::Literal | Setting::Requests)
            || self.definition().takes.contains(&setting)
    }

    pub(super) fn is_binary(self) -> bool {
        matches!(self.definition().layout, Layout::Records(_))
    }

    pub(super) fn definition(self) -> &'static Definition {
        &DEFINITIONS[self as usize]
    }

    /// How well each binary format fits a file that starts with `head`.
    pub(super) fn fits_of_bytes(head: &[u8]) -> Fits {
        Fits::of(|format| match &format.definition().layout {
            Layout::Records(records) => (records.fit)(head),
            Layout::Lines(_) => Fit::No,
        })
    }

    pub(super) fn fits_of_text(sample: &Sample) -> Fits {
        Fits::of(|format| match &format.definition().layout {
            // Only these hold points.
            _ if sample.settings.coordinates
                && !matches!(format, Self::List | Self::Table | Self::JsonLines) =>
            {
                Fit::No
            }
            Layout::Lines(lines) => (lines.fit)(sample),
            Layout::Records(_) => Fit::No,
        })
    }
}

/// The formats that fit at all, with the best first.
pub(super) struct Fits(Vec<(Format, Fit)>);

impl Fits {
    fn of(fit: impl Fn(Format) -> Fit) -> Self {
        let mut fits = Format::ALL.map(|format| (format, fit(format))).to_vec();
        fits.retain(|&(_, fit)| fit > Fit::No);
        fits.sort_by_key(|&(_, fit)| std::cmp::Reverse(fit));
        Self(fits)
    }

    pub fn best(&self) -> Option<Format> {
        self.0.first().filter(|&&(_, fit)| fit > Fit::Offered).map(|&(format, _)| format)
    }

    pub fn at(&self, wanted: Fit) -> impl Iterator<Item = Format> {
        self.0.iter().filter(move |&&(_, fit)| fit == wanted).map(|&(format, _)| format)
    }
}
