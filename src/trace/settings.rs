//! The user's settings, as a format sees them.

pub const SECTOR_BYTES: u64 = 512;

/// The fields are explained in `Options`.
#[derive(Clone, Copy, Default)]
pub struct Settings<'a> {
    /// Whether the user named the format, which then asks no question about the layout.
    pub is_format_chosen: bool,
    pub column: Option<&'a str>,
    pub length_column: Option<&'a str>,
    pub count_column: Option<&'a str>,
    pub volume_column: Option<&'a str>,
    pub start_unit: Option<u64>,
    pub length_unit: Option<u64>,
    pub header: Option<bool>,
    pub page_size: Option<u64>,
    pub base: Option<u32>,
    pub reading: Option<usize>,
    pub is_literal: bool,
    pub coordinates: bool,
}

impl Settings<'_> {
    pub fn columns(&self) -> impl Iterator<Item = &str> {
        [self.column, self.length_column, self.count_column, self.volume_column]
            .into_iter()
            .flatten()
    }
}

macro_rules! settings {
    ($($setting:ident = $key:literal,)*) => {
        #[derive(Clone, Copy, Debug, PartialEq)]
        pub enum Setting {
            $($setting,)*
        }

        impl Setting {
            pub const ALL: [Self; [$($key,)*].len()] = [$(Self::$setting,)*];

            /// Its name in a link.
            pub fn key(self) -> &'static str {
                [$($key,)*][self as usize]
            }
        }
    };
}

settings! {
    Format = "format",
    Column = "column",
    LengthColumn = "length-column",
    CountColumn = "count-column",
    VolumeColumn = "volume-column",
    StartUnit = "start-unit",
    LengthUnit = "length-unit",
    Header = "header",
    PageSize = "page-size",
    Base = "base",
    Reading = "reading",
    Literal = "literal",
    Requests = "requests",
}

impl Setting {
    /// Its name in a message.
    pub fn name(self) -> String {
        match self {
            Self::Format => "trace format".to_owned(),
            _ => self.key().replace('-', " "),
        }
    }
}
