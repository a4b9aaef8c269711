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
#[cfg(feature = "front-end")]
mod theory;
mod threads;
mod work;

pub use curves::Curves;
#[cfg(feature = "web")]
pub use curves::anomalies;
#[cfg(feature = "front-end")]
pub use curves::anomaly_notes;
#[cfg(feature = "web")]
pub use curves::{Looseness, PhaseCount};
pub use fit::Dial;
#[cfg(feature = "web")]
pub use pieces::{Ledger, Outcome, Piece};
pub use plan::{Against, Source, Sweep};
#[cfg(feature = "front-end")]
pub use row::Level;
pub use row::Row;
#[cfg(feature = "web")]
pub use theory::Reference;
