//! Drawings of caches and spaces. They are SVG in pixel units, so that they export as they look.

mod beat;
mod beat_marks;
mod cache_lane;
mod geometry;
mod label_placer;
mod labels;
mod layout;
mod lines;
mod map;
mod network;
pub mod node_layout;
mod queue_lane;
pub mod scenery;
mod slide;
mod space_lane;
mod space_time;
mod stress;
pub mod svg;

pub use beat::Beat;
pub use cache_lane::CacheLane;
pub use geometry::{Point, Size, gap, mix};
pub use labels::shortened;
pub use layout::{SlotLayout, rem, space_lane_size};
pub use map::Map;
pub use queue_lane::QueueLane;
pub use slide::{hold_slides, use_slide};
pub use space_lane::{Gesture, SpaceLane, fleet, pointer_in};
pub use space_time::space_time;
