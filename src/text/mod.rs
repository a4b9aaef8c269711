//! What people type: lists, matrices, rows of hits and formulas.

mod bare_words;
mod expander;
pub mod field;
pub mod formula;
pub mod hit_row;
pub mod lexer;
mod line_shape;
pub mod matrix;
pub mod notes;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod property_tests;
pub mod prose;
pub mod reader;
mod runs;
pub mod second_look;
pub mod sequence;
mod series;
pub mod space;
mod style;
#[cfg(test)]
mod tests;
pub mod unicode;
mod words;
