//! Belady's rule for paging: evict the page needed furthest ahead.

use std::rc::Rc;

use crate::space::Page;

/// The next use of a page that is not requested again.
pub const NEVER: u32 = u32::MAX;

/// Pages are handled in batches, as a table of ten million would crowd a browser tab's memory.
const PAGES_IN_PASS: usize = 1 << 22;

/// For each request, the index of the next request to the same page.
pub fn next_uses(requests: &[Page], page_count: usize) -> Vec<u32> {
    next_uses_in_passes(requests, page_count, PAGES_IN_PASS)
}

fn next_uses_in_passes(requests: &[Page], page_count: usize, pages_in_pass: usize) -> Vec<u32> {
    let mut next = vec![NEVER; requests.len()];
    for first in (0..page_count).step_by(pages_in_pass) {
        let mut upcoming = vec![NEVER; pages_in_pass.min(page_count - first)];
        for (index, (&page, next)) in requests.iter().zip(&mut next).enumerate().rev() {
            if let Some(time) = upcoming.get_mut((page as usize).wrapping_sub(first)) {
                *next = std::mem::replace(time, index as u32);
            }
        }
    }
    next
}

/// A sequence known in advance. It is shared, because replays keep many copies of a `Belady`.
struct Future {
    requests: Rc<Vec<Page>>,
    next: Vec<u32>,
}

/// Follows a known sequence and tells which slot is needed furthest ahead.
///
/// Each operation takes O(log₆₄ n) time.
#[derive(Clone)]
pub struct Belady {
    future: Rc<Future>,
    /// How many requests have been served.
    now: usize,
    /// When each slot's page is next needed. Pages never needed again get times past the end,
    /// the latest for the first slot.
    due: Vec<u32>,
    slot_of: Vec<u32>,
    times: TimeSet,
}

impl Belady {
    /// A cache that starts full is described by putting its pages in front of `requests`.
    pub fn new(requests: Rc<Vec<Page>>, page_count: usize, slots: usize) -> Self {
        Self {
            times: TimeSet::new(requests.len() + slots),
            now: 0,
            due: vec![NEVER; slots],
            slot_of: vec![0; page_count],
            future: Rc::new(Future { next: next_uses(&requests, page_count), requests }),
        }
    }

    /// The next request was served by `slot`.
    #[inline]
    pub fn serve(&mut self, slot: usize) {
        let past_the_end = (self.future.next.len() + self.due.len() - 1 - slot) as u32;
        let due = self.future.next[self.now].min(past_the_end);
        self.slot_of[self.future.requests[self.now] as usize] = slot as u32;
        self.now += 1;
        self.due[slot] = due;
        self.times.insert(due as usize);
    }

    /// Removes and returns the slot needed furthest ahead. Times that have passed stay in the set,
    /// as they are never the greatest.
    #[inline]
    pub fn take_furthest(&mut self) -> usize {
        let time = self.times.pop_greatest();
        match self.future.requests.get(time) {
            Some(&page) => self.slot_of[page as usize] as usize,
            None => self.future.next.len() + self.due.len() - 1 - time,
        }
    }

    /// The index of the next request to the page in `slot`.
    pub fn next_use(&self, slot: usize) -> Option<usize> {
        Some(self.due[slot] as usize).filter(|&time| time < self.future.next.len())
    }
}

/// Counts the faults of Belady's rule from an empty cache. It knows a page only by its next use,
/// so it needs no table of pages, and is several times as fast as a cache that follows `Belady`.
pub struct FaultCounter {
    /// When the pages in the cache are next needed, and some times that have passed.
    due: TimeSet,
    /// Slots that are empty, or whose page is never needed again.
    spare: usize,
    now: usize,
    pub faults: u32,
}

impl FaultCounter {
    pub fn new(requests: usize, slots: usize) -> Self {
        Self { due: TimeSet::new(requests), spare: slots, now: 0, faults: 0 }
    }

    /// Serves the requests that have these `next_uses`.
    #[inline(never)]
    pub fn serve(&mut self, next_uses: &[u32]) {
        for &next in next_uses {
            if !self.due.contains(self.now) {
                self.faults += 1;
                match self.spare.checked_sub(1) {
                    Some(spare) => self.spare = spare,
                    None => _ = self.due.pop_greatest(),
                }
            }
            match next {
                NEVER => self.spare += 1,
                next => self.due.insert(next as usize),
            }
            self.now += 1;
        }
    }
}

/// A set of times as a tree of 64-bit words, each bit telling whether a word below is non-zero.
#[derive(Clone)]
struct TimeSet {
    levels: Vec<Vec<u64>>,
}

impl TimeSet {
    fn new(capacity: usize) -> Self {
        let mut levels = Vec::new();
        let mut bits = capacity.max(2);
        while bits > 1 {
            bits = bits.div_ceil(64);
            levels.push(vec![0; bits]);
        }
        Self { levels }
    }

    #[inline]
    fn contains(&self, time: usize) -> bool {
        self.levels[0][time / 64] >> (time % 64) & 1 == 1
    }

    #[inline]
    fn insert(&mut self, mut time: usize) {
        self.levels[0][time / 64] |= 1 << (time % 64);
        // The lowest level has no early exit, as the processor would often mispredict that branch.
        for level in &mut self.levels[1..] {
            time /= 64;
            let before = level[time / 64];
            level[time / 64] = before | 1 << (time % 64);
            if before != 0 {
                break;
            }
        }
    }

    /// The set must not be empty.
    #[inline]
    fn pop_greatest(&mut self) -> usize {
        let descend = |word: usize, level: &Vec<u64>| word * 64 + level[word].ilog2() as usize;
        let greatest = self.levels.iter().rev().fold(0, descend);
        let mut bit = greatest;
        for level in &mut self.levels {
            level[bit / 64] &= !(1 << (bit % 64));
            bit /= 64;
            if level[bit] != 0 {
                break;
            }
        }
        greatest
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn next_uses_are_the_same_in_any_number_of_passes() {
        let requests: Vec<Page> = (0..60).map(|time| time * time % 11 % 7).collect();
        let next = |time: usize| {
            let later = (time + 1..requests.len()).find(|&later| requests[later] == requests[time]);
            later.map_or(NEVER, |later| later as u32)
        };
        let by_search: Vec<u32> = (0..requests.len()).map(next).collect();
        for pages_in_pass in 1..=8 {
            assert_eq!(next_uses_in_passes(&requests, 7, pages_in_pass), by_search);
        }
    }
}
