//! The public API. It is a thin shell, so that what is under it can change.

mod cache_policy;
mod cores;
mod own;
mod rule;
mod scenario;
mod server_strategy;
mod solve;
mod trace;

pub use cache_policy::{CachePolicy, Page};
pub use cores::cores;
pub use own::Setup;
pub use server_strategy::{Request, ServerStrategy};
pub use solve::{Solution, Space, solve};
pub use trace::{Measurement, Trace};
