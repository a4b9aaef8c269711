//! The cache sizes at which a trace is measured, and how many workers share them.

use crate::simulation::limits::MAX_SLOTS;
use crate::trace::PageTable;

/// More points than this would take too long to draw, and no screen could tell them apart.
pub const MAX_SIZES: usize = 1_024;

/// Every small size, then sizes in even ratios up to the one that holds every page.
pub fn automatic_sizes(requests: usize, pages: usize) -> Vec<usize> {
    const SPREAD: u32 = 32;
    let dense = pages.min(if requests <= 1_000_000 { 256 } else { 16 });
    let last = pages.min(MAX_SLOTS);
    let spread = (1..=SPREAD).map(|step| {
        let growth = libm::pow(last as f64 / dense as f64, f64::from(step) / f64::from(SPREAD));
        libm::round(dense as f64 * growth) as usize
    });
    let mut sizes: Vec<usize> = (1..=dense).chain(spread).collect();
    sizes.dedup();
    sizes
}

/// Workers share no memory, so each reads the file for itself. That must fit beside the tab's own
/// memory, and take less time than the share of `seconds` that the worker saves.
pub fn most_workers(requests: usize, pages: &PageTable, seconds: f64) -> usize {
    const MEMORY: usize = 180_000_000;
    const IDLE_WORKER_BYTES: usize = 20_000_000;
    // The requests and their next uses; the pages, their index, and a pass's table of them.
    let bytes = IDLE_WORKER_BYTES + requests * 8 + pages.len() * 32 + pages.name_bytes() * 2;
    let start_seconds = 0.15 + requests as f64 * 1e-7;
    (MEMORY / bytes).min((seconds / start_seconds) as usize).max(1)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn automatic_sizes_rise_from_one_slot_to_every_page() {
        for (requests, pages) in [(1, 1), (99, 5), (9_999, 257), (20_000_000, 900_000)] {
            let sizes = automatic_sizes(requests, pages);
            assert_eq!((sizes[0], sizes[sizes.len() - 1]), (1, pages));
            assert!(sizes.is_sorted_by(|a, b| a < b) && sizes.len() <= MAX_SIZES);
        }
    }
}
