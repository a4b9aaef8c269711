//! The pages. None imports another.

pub mod adversary;
pub mod lab;
pub mod lessons;
pub mod ratio;
pub mod traces;
