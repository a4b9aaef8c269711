//! Reading a trace as a stream of bytes, packed or not, which is read once and never held as text.
//!
//! Each file in `formats` keeps the `contract`, and uses only what stands below it.

// From the bottom: bytes to lines, and values to requests.
mod address;
mod builder;
mod decode;
pub mod limits;
mod line;
mod pages;
mod unpack;

// What formats have in common.
mod cells;
mod contract;
mod grid;
mod sample;
mod settings;

mod formats;

// Choosing a format, and running it.
mod options;
mod read;
mod read_lines;
mod read_records;
mod reading;

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;

pub use self::builder::Trace;
#[cfg(feature = "web")]
pub use self::formats::Format;
pub use self::options::Options;
pub use self::pages::PageTable;
pub use self::read::read;
#[cfg(feature = "web")]
pub use self::read::read_pausing;
#[cfg(feature = "web")]
pub use self::reading::FirstRow;
pub use self::reading::Reading;
