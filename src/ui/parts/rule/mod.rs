//! The editor for a rule of the user's own. The shell puts it beside any page that takes algorithms.

mod editor;
mod edits;
mod verdict;
mod words;

pub use editor::RuleEditor;
pub use edits::{Editing, OpenRule, carrying, following, joining};
