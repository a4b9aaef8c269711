//! Dense numbers for a trace's pages. `Names` takes about a hundred bytes a page, and this sixteen.

use std::hash::BuildHasher;

use rustc_hash::FxBuildHasher;

use super::limits::{self, MAX_NAME_BYTES, MAX_PAGES};
use crate::error::Result;
use crate::space::Page;

const VACANT: Page = Page::MAX;
/// Marks a key that is the place of a name in `text`: its start in the low half, its length above.
const NAMED: u64 = 1 << 63;

/// In a key of a table with disks, the disk's index stands above this many bits of block number.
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
    pub(super) disks: Vec<String>,
    keys: Vec<u64>,
    text: String,
    /// Open addressing over a power of two.
    slots: Vec<Page>,
}

impl PageTable {
    pub(super) fn new() -> Self {
        Self {
            kind: Keys::Names,
            disks: Vec::new(),
            keys: Vec::new(),
            text: String::new(),
            slots: vec![VACANT; 1 << 12],
        }
    }

    pub fn len(&self) -> usize {
        self.keys.len()
    }

    #[cfg(feature = "web")]
    pub fn name_bytes(&self) -> usize {
        self.text.len()
    }

    pub fn name(&self, page: Page) -> String {
        let key = self.keys[page as usize];
        match self.text_of(key) {
            Some(name) => name.to_owned(),
            None if self.kind == Keys::Hex => format!("{key:x}"),
            None if self.disks.len() > 1 => {
                let (disk, block) = (key >> BLOCK_BITS, key & ((1 << BLOCK_BITS) - 1));
                format!("{}{block}", self.disks[disk as usize])
            }
            None => key.to_string(),
        }
    }

    #[inline(always)]
    pub(super) fn number(&mut self, key: u64) -> Result<Page> {
        let mut slot = self.home(key);
        loop {
            match self.slots[slot] {
                VACANT => return self.insert(slot, key),
                page if self.keys[page as usize] == key => return Ok(page),
                _ => slot = (slot + 1) & (self.slots.len() - 1),
            }
        }
    }

    /// Fetches the memory that looking up `keys` will need. Here the waits overlap, as no branch
    /// depends on what arrives.
    #[inline(always)]
    pub(super) fn prepare(&self, keys: impl Iterator<Item = u64>) {
        const FITS_IN_CACHE: usize = 1 << 16;
        if self.len() > FITS_IN_CACHE {
            let held = |key| self.keys[(self.slots[self.home(key)] as usize).min(self.len() - 1)];
            std::hint::black_box(keys.fold(0, |mixed, key| mixed ^ held(key)));
        }
    }

    pub(super) fn named(&mut self, name: &str) -> Result<Page> {
        let mut slot = self.home(FxBuildHasher.hash_one(name));
        while self.slots[slot] != VACANT {
            if self.text_of(self.keys[self.slots[slot] as usize]) == Some(name) {
                return Ok(self.slots[slot]);
            }
            slot = (slot + 1) & (self.slots.len() - 1);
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
        self.slots = Vec::new();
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
        ((mixed ^ mixed >> 32).wrapping_mul(GOLDEN) >> 32) as usize & (self.slots.len() - 1)
    }

    #[cold]
    fn insert(&mut self, slot: usize, key: u64) -> Result<Page> {
        if self.len() == MAX_PAGES {
            return Err(limits::exceeded(MAX_PAGES, "distinct pages"));
        }
        let page = self.len() as Page;
        self.slots[slot] = page;
        limits::reserve_when_large(&mut self.keys, MAX_PAGES);
        self.keys.push(key);
        // A small table stays sparse for speed, and a large one fills up to save memory.
        let eighths_full = if self.slots.len() < 1 << 20 { 1 } else { 5 };
        if self.len() > self.slots.len() / 8 * eighths_full {
            self.grow();
        }
        Ok(page)
    }

    fn grow(&mut self) {
        let size = self.slots.len() * 2;
        limits::reserve_when_large(&mut self.slots, MAX_PAGES.next_power_of_two());
        self.slots.clear();
        self.slots.resize(size, VACANT);
        for (page, &key) in self.keys.iter().enumerate() {
            let mut slot =
                self.home(self.text_of(key).map_or(key, |name| FxBuildHasher.hash_one(name)));
            while self.slots[slot] != VACANT {
                slot = (slot + 1) & (size - 1);
            }
            self.slots[slot] = page as Page;
        }
    }
}
