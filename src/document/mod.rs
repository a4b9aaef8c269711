//! What people keep and share: scenario files, links, and the drafts that links carry.

pub mod addresses;
pub mod arena_draft;
mod coordinate_rows;
pub mod draft;
pub mod edits;
pub mod json;
mod json_text;
pub mod link;
pub mod lists;
pub mod metrics;
pub mod options;
pub mod predictions;
pub mod rules;
pub mod scenario_file;
mod scenario_writer;
pub mod settings;
pub mod sweep_draft;
pub mod unchecked;
