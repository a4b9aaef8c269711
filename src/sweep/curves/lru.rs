//! LRU at every size in one pass, by stack distances (Mattson, Gecsei, Slutz and Traiger, 1970).
//!
//! A page's depth is the number of pages whose latest request came after its own. A binary tree
//! over the times counts them, in O(log pages) steps.

use super::{CHUNK, OnProgress};
use crate::space::Page;

const UNSEEN: u32 = u32::MAX;

/// At one size. The cache holds the pages whose latest requests lie in a window of time, so
/// there is no linked list to follow.
pub fn faults(requests: &[Page], page_count: usize, k: usize) -> u32 {
    let (latest, live) = (vec![0; page_count], vec![0; requests.len() / 64 + 1]);
    let mut window = Window { latest, live, oldest_word: 0, empty: k, now: 0, faults: 0 };
    requests.chunks(CHUNK).for_each(|chunk| window.serve(chunk));
    window.faults
}

struct Window {
    /// The time of each page's latest request, from 1.
    latest: Vec<u32>,
    /// A bit for each time that is a cached page's latest.
    live: Vec<u64>,
    /// No earlier word has a bit.
    oldest_word: usize,
    empty: usize,
    now: u32,
    faults: u32,
}

impl Window {
    #[inline(never)]
    fn serve(&mut self, requests: &[Page]) {
        for &page in requests {
            self.now += 1;
            let then = std::mem::replace(&mut self.latest[page as usize], self.now);
            let (word, bit) = (&mut self.live[then as usize / 64], 1 << (then % 64));
            if *word & bit != 0 {
                *word &= !bit;
            } else {
                self.make_room();
            }
            self.live[self.now as usize / 64] |= 1 << (self.now % 64);
        }
    }

    #[inline(always)]
    fn make_room(&mut self) {
        self.faults += 1;
        if self.empty > 0 {
            self.empty -= 1;
            return;
        }
        while self.live[self.oldest_word] == 0 {
            self.oldest_word += 1;
        }
        self.live[self.oldest_word] &= self.live[self.oldest_word] - 1;
    }
}

/// How many requests found their page under each number of others, up to `depth`.
pub fn hits_by_depth(
    requests: &[Page],
    page_count: usize,
    depth: usize,
    on_progress: OnProgress,
) -> Vec<u32> {
    let (hits, latest) = (vec![0; depth], vec![UNSEEN; page_count]);
    let mut stack =
        Stack { hits, latest, stale: Marks::new(2 * page_count + 2048), now: 0, seen: 0 };
    for (index, chunk) in requests.chunks(CHUNK).enumerate() {
        on_progress((index * CHUNK) as f64 / requests.len() as f64);
        stack.serve(chunk);
    }
    stack.hits
}

struct Stack {
    hits: Vec<u32>,
    /// The time of each page's latest request.
    latest: Vec<u32>,
    /// The times that are no page's latest.
    stale: Marks,
    now: u32,
    seen: u32,
}

impl Stack {
    #[inline(never)]
    fn serve(&mut self, requests: &[Page]) {
        for &page in requests {
            let then = self.latest[page as usize];
            if then == UNSEEN {
                self.seen += 1;
            } else if then + 1 == self.now {
                self.hits[0] += 1;
                continue;
            } else {
                let older = then - self.stale.mark(then);
                if let Some(count) = self.hits.get_mut((self.seen - 1 - older) as usize) {
                    *count += 1;
                }
            }
            self.latest[page as usize] = self.now;
            self.now += 1;
            if self.now as usize == self.stale.capacity() {
                self.renumber();
            }
        }
    }

    /// Renumbers the times without gaps, so that the tree grows with the pages and not the trace.
    fn renumber(&mut self) {
        let mut count = 0;
        let so_far = |word: &u64| {
            count += word.count_ones();
            count - word.count_ones()
        };
        let earlier: Vec<u32> = self.stale.words.iter().map(so_far).collect();
        for time in self.latest.iter_mut().filter(|time| **time != UNSEEN) {
            *time -= earlier[*time as usize / 64] + self.stale.earlier_in_word(*time);
        }
        (self.stale, self.now) = (Marks::new(self.stale.capacity()), self.seen);
    }
}

/// A bit for each time, under a tree of the counts in each word, whose root is at 1.
struct Marks {
    words: Vec<u64>,
    sums: Vec<u32>,
}

impl Marks {
    fn new(capacity: usize) -> Self {
        let words = capacity.div_ceil(64).next_power_of_two();
        Self { words: vec![0; words], sums: vec![0; 2 * words] }
    }

    fn capacity(&self) -> usize {
        self.words.len() * 64
    }

    #[inline(always)]
    fn earlier_in_word(&self, time: u32) -> u32 {
        (self.words[time as usize / 64] & ((1 << (time % 64)) - 1)).count_ones()
    }

    /// Returns how many earlier times are marked. Every climb has the same length and no branch,
    /// which makes it quicker than a Fenwick tree's shorter ones.
    #[inline(always)]
    fn mark(&mut self, time: u32) -> u32 {
        let mut count = self.earlier_in_word(time);
        self.words[time as usize / 64] |= 1 << (time % 64);
        let mut node = self.words.len() + time as usize / 64;
        let pairs = self.sums.as_chunks_mut::<2>().0;
        while node > 1 {
            let (pair, side) = (&mut pairs[node / 2], node % 2);
            count += pair[0] * side as u32;
            pair[side] += 1;
            node /= 2;
        }
        count
    }
}
