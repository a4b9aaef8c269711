//! Costs over a range of k.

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

pub use curves::Curves;
pub use curves::anomalies;
pub use curves::anomaly_notes;
pub use curves::{Looseness, PhaseCount};
pub use fit::Dial;
pub use pieces::{Ledger, Outcome, Piece};
pub use plan::{Against, Source, Sweep};
pub use row::Level;
pub use row::Row;
pub use theory::Reference;
