//! OPT at every size in one pass, by its priority stack (Mattson, Gecsei, Slutz and Traiger, 1970).
//!
//! The top k entries are the cache of size k. A request takes time in proportion to its depth.

use std::mem;

use super::{CHUNK, OnProgress};
use crate::offline::{FaultCounter, NEVER};

/// At one size, which is quicker where that is large.
pub fn faults(next_uses: &[u32], k: usize) -> u32 {
    let mut counter = FaultCounter::new(next_uses.len(), k);
    next_uses.chunks(CHUNK).for_each(|chunk| counter.serve(chunk));
    counter.faults
}

/// How many requests found their page under each number of others, up to `depth`.
pub fn hits_by_depth(next_uses: &[u32], depth: usize, on_progress: OnProgress) -> Vec<u32> {
    let mut hits = vec![0; depth];
    // A page is known by the time of its next request. An empty slot is never needed.
    let mut stack = vec![NEVER; depth];
    let Some((top, below)) = stack.split_first_mut() else { return hits };
    for (index, chunk) in next_uses.chunks(CHUNK).enumerate() {
        on_progress((index * CHUNK) as f64 / next_uses.len() as f64);
        serve(top, below, &mut hits, (index * CHUNK) as u32, chunk);
    }
    hits
}

#[inline(never)]
fn serve(top: &mut u32, below: &mut [u32], hits: &mut [u32], mut now: u32, next_uses: &[u32]) {
    for &next in next_uses {
        let found = match mem::replace(top, next) {
            due if due == now => 0,
            displaced => 1 + sink(below, displaced, now),
        };
        if let Some(count) = hits.get_mut(found) {
            *count += 1;
        }
        now += 1;
    }
}

/// Each level keeps the page needed sooner and passes the other down, as far as the place that the
/// requested page left. Returns that place, or the length if it was not there.
#[inline(always)]
fn sink(levels: &mut [u32], mut displaced: u32, now: u32) -> usize {
    let mut level = 0;
    while let Some(kept) = levels.get_mut(level) {
        let due = *kept;
        if due == now {
            *kept = displaced;
            break;
        }
        *kept = if due < displaced { due } else { displaced };
        displaced = if due < displaced { displaced } else { due };
        level += 1;
    }
    level
}
