//! Online algorithms for paging and the k-server problem, beside the offline optimum.
//!
//! ```
//! let scenario = kserver_lab::Scenario::from_json(
//!     r#"{"version": 1, "space": {"kind": "paging"}, "k": 2,
//!         "requests": [1, 2, 3, 1, 2, 3], "algorithms": ["lru", "opt"]}"#,
//! )?;
//! let report = kserver_lab::run(&scenario);
//! assert_eq!(report.cost("lru"), Some(4.0));
//! assert_eq!(report.ratio("lru"), Some(2.0));
//! println!("{}", report.to_json());
//! # Ok::<(), kserver_lab::Error>(())
//! ```
//!
//! To bring an algorithm of your own, implement [`CachePolicy`] or [`ServerStrategy`] and make an
//! [`Algorithm`] of it. Then [`run`] it, [`sweep`](Trace::sweep) it over a trace, or [`solve`] it.

#![deny(missing_docs)]
// Each front end uses its own part of the core. The build with both still finds dead code.
#![cfg_attr(not(all(feature = "cli", feature = "web")), allow(unused))]

mod error;
mod random;
mod wording;

mod adversary;
mod algorithm;
mod analysis;
mod best;
mod document;
#[cfg(feature = "web")]
mod lesson;
mod library;
mod offline;
mod plot;
mod report;
mod rule;
mod simulation;
mod space;
mod sweep;
mod text;
mod trace;

#[cfg(feature = "web")]
mod task;

#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod cli;

#[cfg(feature = "web")]
#[doc(hidden)]
pub mod ui;

#[cfg(test)]
mod testing;

pub use algorithm::Algorithm;
pub use error::Error;
pub use library::{
    CachePolicy, Measurement, Page, Request, ServerStrategy, Setup, Solution, Space, Trace, solve,
};
pub use report::run::{Report, run};
pub use simulation::Scenario;
