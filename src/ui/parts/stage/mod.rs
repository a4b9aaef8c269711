//! Drawings of caches and spaces. They are SVG in pixel units, so that they export as they look.

mod beat;
mod cache_lane;
mod labels;
mod layout;
mod map;
mod queue_lane;
pub mod scenery;
mod slide;
mod space_lane;
mod space_time;
pub mod svg;
pub mod tree_layout;

pub use beat::Beat;
pub use cache_lane::CacheLane;
pub use labels::shortened;
pub use layout::{Size, SlotLayout, rem, space_lane_size};
pub use map::{Map, Point, gap};
pub use queue_lane::QueueLane;
pub use slide::{hold_slides, use_slide};
pub use space_lane::{Gesture, SpaceLane, fleet, pointer_in};
pub use space_time::space_time;
