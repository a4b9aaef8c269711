//! Reading a trace as a stream of bytes, packed or not, which is read once.
//!
//! Each file in `formats` keeps the `contract`, and uses only what stands below it.

// From the bottom: bytes to lines, and values to requests.
mod account;
mod address;
mod builder;
mod decode;
mod guess;
pub mod limits;
mod line;
mod pages;
mod settings;
mod unpack;

// What formats have in common.
mod cells;
mod columns;
mod contract;
mod disks;
mod grid;
mod head;
mod headings;
mod list_doubts;
mod sample;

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
pub use self::read::read;
pub use self::read::read_pausing;
pub use self::reading::Reading;
pub use self::{
    reading::{Answer, FirstRow},
    settings::Setting,
};
