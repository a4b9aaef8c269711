//! Results as tables, CSV, LaTeX, Markdown and JSON.

pub mod frames;
#[cfg(feature = "web")]
pub mod gif;
mod latex;
pub mod run;
pub mod sweep;
pub mod table;
