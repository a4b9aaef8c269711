//! What people type: lists, matrices, rows of hits and formulas.

pub mod decimal_commas;
mod english;
pub mod field;
pub mod formula;
pub mod hit_row;
mod joints;
pub mod lexer;
pub mod matrix;
pub mod notes;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod property_tests;
pub mod reader;
pub mod reading;
pub mod rule;
pub mod sequence;
mod series;
pub mod shape;
pub mod space;
pub mod style;
#[cfg(test)]
mod tests;
mod tidy;
mod tokens;
pub mod unicode;
