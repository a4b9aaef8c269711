//! What people type: lists, matrices, rows of hits and formulas.

mod ends;
mod english;
pub mod field;
pub mod formula;
pub mod hit_row;
mod joints;
pub mod lexer;
mod lists;
pub mod matrix;
pub mod notes;
mod pieces;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod property_tests;
mod prose;
pub mod reader;
pub mod reading;
pub mod rule;
mod runs;
pub mod sequence;
mod series;
mod shape;
pub mod space;
pub mod style;
#[cfg(test)]
mod tests;
mod tidy;
mod tokens;
pub mod unicode;
mod unlike;
