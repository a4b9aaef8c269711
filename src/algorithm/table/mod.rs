//! A randomised algorithm for one small space, written out as a table.

mod data;
mod distribution;
mod player;

pub use data::{Position, Step, Table};
pub use distribution::TableDistribution;
pub use player::TablePlayer;
