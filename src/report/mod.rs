//! Results as tables, CSV, LaTeX, Markdown and JSON.

#[cfg(feature = "web")]
pub mod frames;
#[cfg(feature = "web")]
pub mod gif;
#[cfg(feature = "web")]
mod latex;
pub mod run;
#[cfg(feature = "front-end")]
pub mod sweep;
pub mod table;
