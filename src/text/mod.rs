//! What people type: lists, matrices, rows of hits and formulas.

pub mod field;
#[cfg(feature = "web")]
pub mod formula;
#[cfg(feature = "web")]
pub mod hit_row;
pub mod lexer;
pub mod matrix;
pub mod sequence;
pub mod space;
