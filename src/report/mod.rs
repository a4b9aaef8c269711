//! Results as tables, CSV, LaTeX, Markdown and JSON.

pub mod frames;
pub mod run;
pub mod sweep;
pub mod table;
