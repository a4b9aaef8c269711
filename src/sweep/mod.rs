//! Costs over a range of k.

mod best;
mod chain;
mod curves;
mod estimate;
mod fit;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod fit_tests;
mod levels;
mod measure;
mod pieces;
mod plan;
mod row;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
mod theory;
mod threads;
mod work;

pub use chain::against_chain;
pub use curves::{Curves, Looseness, PhaseCount, anomalies, anomaly_notes};
pub use fit::Parameter;
pub use pieces::{Outcome, Piece, RowCollector};
pub use plan::{Against, Source, Sweep};
pub use row::{Level, Row};
pub use theory::Reference;
