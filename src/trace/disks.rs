//! Numbering the disks of a block trace, since a block on one is not the same block on another.

use rustc_hash::FxHashMap;

use super::limits;
use super::pages::PageTable;
use crate::error::Result;
use crate::text::unicode::{composed, narrowed};

const MAX_DISKS: usize = 1 << 15;

#[derive(Default)]
pub struct Disks {
    /// The index for each spelling met so far.
    indices: FxHashMap<String, u64>,
    spelling: String,
}

impl Disks {
    /// The index of the disk that these cells name.
    pub fn index<'a>(
        &mut self,
        cells: impl Iterator<Item = &'a str>,
        pages: &mut PageTable,
    ) -> Result<u64> {
        self.spelling.clear();
        cells.for_each(|cell| self.spelling.extend([cell, "/"]));
        if let Some(&index) = self.indices.get(&self.spelling) {
            return Ok(index);
        }
        if pages.disks.len() == MAX_DISKS {
            return Err(limits::exceeded(MAX_DISKS, "disks"));
        }
        // A host is the same in either case, and with or without a final dot.
        let name = composed(&narrowed(&self.spelling)).to_lowercase().replace("./", "/");
        let index = *self.indices.entry(name.clone()).or_insert_with(|| {
            pages.disks.push(name);
            pages.disks.len() as u64 - 1
        });
        self.indices.insert(self.spelling.clone(), index);
        Ok(index)
    }
}
