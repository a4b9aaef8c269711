//! What the pages are made of, and the contract that each of them keeps.

pub mod background;
pub mod browser;
pub mod chances;
pub mod chart;
pub mod download;
pub mod excerpt;
pub mod hooks;
pub mod kept;
pub mod measure;
pub mod page;
pub mod proof;
pub mod quiz;
pub mod routes;
pub mod rule;
pub mod settle;
pub mod stage;
pub mod widgets;
pub mod work;
pub mod worker;
