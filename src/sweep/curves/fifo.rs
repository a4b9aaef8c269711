//! FIFO at up to 64 sizes in a pass.
//!
//! FIFO is not a stack algorithm, but a hit changes nothing. So each page has a word with a bit for each
//! cache that lacks it, and a request takes one lookup, and a step for each fault.

use std::mem;
use std::ops::Range;

use super::CHUNK;
use crate::space::Page;

/// The slots of the caches that run together, unless one alone has more.
const MAX_SLOTS_IN_PASS: usize = 1 << 22;
/// With more pages, each has 16 bits and not 64.
const MAX_PAGES_WITH_WORDS: usize = 1 << 21;

/// One cache's part of the shared slots.
#[derive(Clone, Copy, Default)]
struct Ring {
    start: usize,
    end: usize,
    front: usize,
    faults: u32,
}

/// The indices of the sizes that each pass takes.
pub fn groups(ks: &[usize], page_count: usize) -> Vec<Range<usize>> {
    let most = if page_count > MAX_PAGES_WITH_WORDS { 16 } else { 64 };
    let (mut groups, mut slots): (Vec<Range<usize>>, _) = (Vec::new(), 0);
    for (index, &k) in ks.iter().enumerate() {
        slots += k;
        match groups.last_mut().filter(|group| group.len() < most && slots <= MAX_SLOTS_IN_PASS) {
            Some(group) => group.end += 1,
            None => {
                groups.push(index..index + 1);
                slots = k;
            }
        }
    }
    groups
}

/// At the sizes of one group.
pub fn faults(requests: &[Page], page_count: usize, ks: &[usize]) -> Vec<u32> {
    match ks.len() {
        ..=16 => faults_in::<2>(requests, page_count, ks),
        _ => faults_in::<8>(requests, page_count, ks),
    }
}

fn faults_in<const BYTES: usize>(requests: &[Page], page_count: usize, ks: &[usize]) -> Vec<u32> {
    let (mut rings, mut slots) = ([Ring::default(); 64], 0);
    for (ring, &k) in rings.iter_mut().zip(ks) {
        *ring = Ring { start: slots, end: slots + k, front: slots, faults: 0 };
        slots += k;
    }
    // An empty slot holds a page that is never requested.
    let mut slots = vec![page_count as Page; slots];
    let mut lacking = vec![narrowed::<BYTES>(u64::MAX >> (64 - ks.len())); page_count + 1];
    for chunk in requests.chunks(CHUNK) {
        serve(&mut rings, &mut slots, &mut lacking, chunk);
    }
    rings[..ks.len()].iter().map(|ring| ring.faults).collect()
}

#[inline(always)]
fn narrowed<const BYTES: usize>(bits: u64) -> [u8; BYTES] {
    *bits.to_le_bytes().first_chunk().unwrap_or(&[0; BYTES])
}

#[inline(always)]
fn widened<const BYTES: usize>(bytes: [u8; BYTES]) -> u64 {
    let mut wide = [0; 8];
    wide[..BYTES].copy_from_slice(&bytes);
    u64::from_le_bytes(wide)
}

#[inline(never)]
fn serve<const BYTES: usize>(
    rings: &mut [Ring; 64],
    slots: &mut [Page],
    lacking: &mut [[u8; BYTES]],
    requests: &[Page],
) {
    for &page in requests {
        let mut caches = widened(mem::replace(&mut lacking[page as usize], [0; BYTES]));
        while caches != 0 {
            let cache = caches.trailing_zeros();
            caches &= caches - 1;
            let ring = &mut rings[cache as usize];
            let evicted = mem::replace(&mut slots[ring.front], page);
            let bits = &mut lacking[evicted as usize];
            *bits = narrowed(widened(*bits) | 1 << cache);
            ring.front = if ring.front + 1 == ring.end { ring.start } else { ring.front + 1 };
            ring.faults += 1;
        }
    }
}
