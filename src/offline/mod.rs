//! The optimum of a given sequence.

mod belady;
mod configurations;
mod flow;
mod frontier;
mod history;
mod layers;
mod one_hole;
mod prices;
#[cfg(test)]
mod tests;
mod work_function;
mod work_table;

pub use belady::{Belady, FaultCounter, NEVER, next_uses};
pub use configurations::Configurations;
pub use flow::{Optimum, steps_per_node};
pub use layers::Layers;
pub use one_hole::optimum_on_one_extra_point;
pub use prices::Prices;
pub use work_function::WorkFunction;
pub use work_table::WorkTable;
