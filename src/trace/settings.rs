//! The user's settings, as a format sees them.

pub const DEFAULT_PAGE_SIZE: u64 = 4096;

/// The fields are explained in `Options`.
#[derive(Clone, Copy, Default)]
pub struct Settings<'a> {
    /// Whether the user named the format, which then asks no question about the layout.
    pub is_format_chosen: bool,
    pub column: Option<&'a str>,
    pub length_column: Option<&'a str>,
    pub count_column: Option<&'a str>,
    pub header: Option<bool>,
    pub page_size: Option<u64>,
    pub base: Option<u32>,
    pub is_literal: bool,
    pub coordinates: bool,
}

impl Settings<'_> {
    pub fn columns(&self) -> impl Iterator<Item = &str> {
        [self.column, self.length_column, self.count_column].into_iter().flatten()
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Setting {
    Format,
    Column,
    LengthColumn,
    CountColumn,
    Header,
    PageSize,
    Base,
    Literal,
    Requests,
}

impl Setting {
    pub const ALL: [Self; 9] = [
        Self::Format,
        Self::Column,
        Self::LengthColumn,
        Self::CountColumn,
        Self::Header,
        Self::PageSize,
        Self::Base,
        Self::Literal,
        Self::Requests,
    ];

    /// Its name in a link.
    pub fn key(self) -> &'static str {
        [
            "format",
            "column",
            "length-column",
            "count-column",
            "header",
            "page-size",
            "base",
            "literal",
            "requests",
        ][self as usize]
    }

    /// Its name in a message.
    pub fn name(self) -> String {
        match self {
            Self::Format => "trace format".to_owned(),
            _ => self.key().replace('-', " "),
        }
    }
}
