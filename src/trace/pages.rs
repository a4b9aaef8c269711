//! Numbers a trace's pages from 0, in sixteen bytes a page. `Names` would take about a hundred.

use std::hash::BuildHasher;

use rustc_hash::FxBuildHasher;

use super::limits::{self, MAX_NAME_BYTES, MAX_PAGES};
use crate::error::Result;
use crate::space::Page;

const VACANT: Page = Page::MAX;
/// Marks a key that is the place of a name in `text`: its start in the low half, its length above.
const NAMED: u64 = 1 << 63;

/// Many traces number their pages from 0, and such keys need no hashing.
const SMALL_KEYS: u64 = 1 << 20;

/// Three quarters full at the limit.
const MOST_SLOTS: usize = MAX_PAGES / 3 * 4;

/// In a key of a table with volumes, the volume's index stands above this many bits of block number.
pub const BLOCK_BITS: u32 = 48;

/// What a key is. One table holds keys of one kind.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Keys {
    /// A plain number below 2⁶³ stands for itself.
    Names,
    Decimal,
    Hex,
}

#[derive(Debug)]
pub struct PageTable {
    pub(super) kind: Keys,
    /// Each name ends in a slash.
    pub(super) volumes: Vec<String>,
    keys: Vec<u64>,
    text: String,
    /// For each small key, its page plus 1, or 0. Memory that stays 0 costs nothing.
    direct: Vec<Page>,
    /// The other keys' pages, by open addressing.
    slots: Vec<Page>,
    hashed: usize,
}

impl PageTable {
    pub(super) fn new() -> Self {
        Self {
            kind: Keys::Names,
            volumes: Vec::new(),
            keys: Vec::new(),
            text: String::new(),
            direct: vec![0; SMALL_KEYS as usize],
            slots: vec![VACANT; 1 << 12],
            hashed: 0,
        }
    }

    pub fn len(&self) -> usize {
        self.keys.len()
    }

    pub fn name_bytes(&self) -> usize {
        self.text.len()
    }

    pub fn name(&self, page: Page) -> String {
        let key = self.keys[page as usize];
        match self.text_of(key) {
            Some(name) => name.to_owned(),
            None if self.kind == Keys::Hex => format!("{key:x}"),
            None if self.volumes.len() > 1 => {
                let (volume, block) = (key >> BLOCK_BITS, key & ((1 << BLOCK_BITS) - 1));
                format!("{}{block}", self.volumes[volume as usize])
            }
            None => key.to_string(),
        }
    }

    #[inline(always)]
    pub(super) fn number(&mut self, key: u64) -> Result<Page> {
        if key < SMALL_KEYS {
            if self.direct[key as usize] == 0 {
                self.direct[key as usize] = self.add(key)? + 1;
            }
            return Ok(self.direct[key as usize] - 1);
        }
        let mut slot = self.home(key);
        loop {
            match self.slots[slot] {
                VACANT => return self.insert(slot, key),
                page if self.keys[page as usize] == key => return Ok(page),
                _ => slot = self.after(slot),
            }
        }
    }

    /// Loads the memory that looking up `keys` will need. No branch here depends on what is
    /// loaded, so the processor can wait for many loads at once.
    #[inline(always)]
    pub(super) fn prefetch(&self, keys: impl Iterator<Item = u64>) {
        const FITS_IN_CACHE: usize = 1 << 16;
        if self.len() > FITS_IN_CACHE {
            let held = |key| match key < SMALL_KEYS {
                true => self.direct[key as usize].into(),
                false => self.keys[(self.slots[self.home(key)] as usize).min(self.len() - 1)],
            };
            std::hint::black_box(keys.fold(0, |mixed, key| mixed ^ held(key)));
        }
    }

    pub(super) fn named(&mut self, name: &str) -> Result<Page> {
        let mut slot = self.home(FxBuildHasher.hash_one(name));
        while self.slots[slot] != VACANT {
            if self.text_of(self.keys[self.slots[slot] as usize]) == Some(name) {
                return Ok(self.slots[slot]);
            }
            slot = self.after(slot);
        }
        if self.text.len() + name.len() > MAX_NAME_BYTES {
            return Err(limits::exceeded_bytes(MAX_NAME_BYTES, "of distinct names"));
        }
        let key = NAMED | (name.len() as u64) << 32 | self.text.len() as u64;
        self.text += name;
        self.insert(slot, key)
    }

    /// Keeps the first `count` pages, and frees the index, which only reading needs.
    pub(super) fn close(&mut self, count: usize) {
        self.keys.truncate(count);
        (self.direct, self.slots) = (Vec::new(), Vec::new());
        self.keys.shrink_to_fit();
    }

    fn text_of(&self, key: u64) -> Option<&str> {
        let (start, length) = (key as u32 as usize, ((key & !NAMED) >> 32) as usize);
        (self.kind == Keys::Names && key >= NAMED).then(|| &self.text[start..start + length])
    }

    /// Two rounds, because ids in steps of a power of two would crowd together after one.
    #[inline(always)]
    fn home(&self, key: u64) -> usize {
        const GOLDEN: u64 = 0x9e37_79b9_7f4a_7c15;
        let mixed = key.wrapping_mul(GOLDEN);
        let hash = (mixed ^ mixed >> 32).wrapping_mul(GOLDEN) >> 32;
        ((hash * self.slots.len() as u64) >> 32) as usize
    }

    #[inline(always)]
    fn after(&self, slot: usize) -> usize {
        if slot + 1 == self.slots.len() { 0 } else { slot + 1 }
    }

    #[cold]
    fn add(&mut self, key: u64) -> Result<Page> {
        if self.len() == MAX_PAGES {
            return Err(limits::exceeded(MAX_PAGES, "distinct pages"));
        }
        limits::reserve_when_large(&mut self.keys, MAX_PAGES);
        self.keys.push(key);
        Ok(self.len() as Page - 1)
    }

    #[cold]
    fn insert(&mut self, slot: usize, key: u64) -> Result<Page> {
        let page = self.add(key)?;
        self.slots[slot] = page;
        self.hashed += 1;
        // A small table stays sparse for speed, and a large one fills up to save memory.
        let eighths_full = if self.slots.len() < 1 << 20 { 1 } else { 5 };
        if self.hashed > self.slots.len() / 8 * eighths_full && self.slots.len() < MOST_SLOTS {
            self.grow();
        }
        Ok(page)
    }

    fn grow(&mut self) {
        let size = MOST_SLOTS.min(self.slots.len() * 2);
        limits::reserve_when_large(&mut self.slots, MOST_SLOTS);
        self.slots.clear();
        self.slots.resize(size, VACANT);
        for (page, &key) in self.keys.iter().enumerate().filter(|&(_, &key)| key >= SMALL_KEYS) {
            let mut slot =
                self.home(self.text_of(key).map_or(key, |name| FxBuildHasher.hash_one(name)));
            while self.slots[slot] != VACANT {
                slot = self.after(slot);
            }
            self.slots[slot] = page as Page;
        }
    }
}

#[cfg(test)]
mod tests {
    use std::collections::HashMap;

    use super::*;
    use crate::random::Coin;

    #[test]
    fn pages_are_numbered_as_they_first_come_on_both_sides_of_the_small_keys() {
        let (mut table, mut known) = (PageTable::new(), HashMap::new());
        let mut coin = Coin::new(1, "test");
        for _ in 0..40_000 {
            let base = [0, SMALL_KEYS - 1_000, 1 << 32][coin.below(3) as usize];
            let key = base + u64::from(coin.below(2_000));
            let (name, page) = match coin.below(4) {
                0 => (format!("p{key}"), table.named(&format!("p{key}"))),
                _ => (key.to_string(), table.number(key)),
            };
            let (page, next) = (page.unwrap(), known.len() as Page);
            assert_eq!(table.name(page), name);
            assert_eq!(page, *known.entry(name).or_insert(next));
        }
    }
}
