//! Reading a trace in one pass over its bytes, which may be compressed.
//!
//! Each file in `formats` implements the `contract`, and uses only the first two groups of modules.

// Bytes to lines, and values to requests.
pub mod address;
mod builder;
mod decode;
pub mod limits;
mod line;
mod log;
mod pages;
mod settings;
mod unpack;
mod values;

// What formats have in common.
mod cells;
mod column_choice;
mod columns;
mod contract;
mod grid;
mod head;
mod headings;
mod list_doubts;
mod list_plan;
mod rows;
mod sample;
mod unused_columns;
mod volumes;

mod formats;

// Choosing a format, and running it.
mod options;
mod progress;
mod read;
mod read_lines;
mod read_records;
mod reading;

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;

pub use self::builder::Trace;
pub use self::formats::Format;
pub use self::options::Options;
pub use self::pages::PageTable;
pub use self::read::{read, read_pausing};
pub use self::reading::{Answer, FirstRow, Reading};
pub use self::settings::Setting;
