//! What a format is told of the user's wishes.

pub const DEFAULT_PAGE_SIZE: u64 = 4096;

/// The options of the same names.
#[derive(Clone, Copy)]
pub struct Settings<'a> {
    /// Whether the user named the format, which then takes the file at its word.
    pub is_chosen: bool,
    pub column: Option<&'a str>,
    pub header: Option<bool>,
    pub page_size: Option<u64>,
    pub coordinates: bool,
}

/// A setting that only some formats can obey.
#[derive(Clone, Copy, PartialEq)]
pub enum Setting {
    Column,
    Header,
    PageSize,
}
