//! What people keep and share: scenario files, links, and the drafts that links carry.

pub mod advice;
pub mod arena_draft;
#[cfg(feature = "web")]
pub mod draft;
#[cfg(feature = "web")]
pub mod edits;
pub mod json;
#[cfg(feature = "web")]
pub mod link;
#[cfg(feature = "web")]
pub mod lists;
pub mod rules;
pub mod scenario_file;
mod scenario_writer;
#[cfg(feature = "web")]
pub mod settings;
mod settings_macro;
pub mod sweep_draft;
pub mod unchecked;
