//! The adaptive adversary who always asks for what the algorithm does not cover.

use crate::algorithm::Event;
use crate::simulation::{Cache, Fleet};
use crate::space::{Metric, Page, Place};

/// Makes `length` requests to `cache`, which starts empty, each to the lowest-numbered page that
/// it lacks. There must be more pages than slots.
pub fn cruel_pages(cache: &mut Cache, length: usize) -> Vec<Page> {
    let mut page = 0;
    let serve = |_| {
        let requested = page;
        page = match cache.serve(requested).event {
            Event::Evict(evicted) => evicted,
            Event::Flush => Page::from(requested == 0),
            _ => (requested..).find(|&other| cache.slot_of(other).is_none()).unwrap_or(0),
        };
        requested
    };
    (0..length).map(serve).collect()
}

/// Makes `length` requests to `fleet`, each to the first of `points` without a server, and returns
/// their indices. There must be more points than servers.
pub fn cruel_points(
    fleet: &mut Fleet,
    metric: &Metric,
    points: &[Place],
    length: usize,
) -> Vec<u32> {
    let serve = |_| {
        let uncovered =
            points.iter().position(|point| !fleet.servers().contains(point)).unwrap_or(0);
        fleet.serve(metric, points[uncovered]);
        uncovered as u32
    };
    (0..length).map(serve).collect()
}
