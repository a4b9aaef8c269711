//! Numbering a trace's volumes, since a block on one is not the same block on another.

use rustc_hash::FxHashMap;

use super::limits;
use super::pages::PageTable;
use crate::error::Result;
use crate::text::unicode::{composed, narrowed};

const MAX_VOLUMES: usize = 1 << 15;

#[derive(Default)]
pub struct Volumes {
    /// The index for each spelling met so far.
    indices: FxHashMap<String, u64>,
    spelling: String,
}

impl Volumes {
    /// The index of the volume that these cells name.
    pub fn index(
        &mut self,
        cells: impl Iterator<Item = impl AsRef<str>>,
        pages: &mut PageTable,
    ) -> Result<u64> {
        self.spelling.clear();
        cells.for_each(|cell| self.spelling.extend([cell.as_ref(), "/"]));
        if let Some(&index) = self.indices.get(&self.spelling) {
            return Ok(index);
        }
        if pages.volumes.len() == MAX_VOLUMES {
            return Err(limits::exceeded(MAX_VOLUMES, "volumes"));
        }
        // A host is the same in either case, and with or without a final dot.
        let name = composed(&narrowed(&self.spelling)).to_lowercase().replace("./", "/");
        let index = *self.indices.entry(name.clone()).or_insert_with(|| {
            pages.volumes.push(name);
            pages.volumes.len() as u64 - 1
        });
        self.indices.insert(self.spelling.clone(), index);
        Ok(index)
    }
}
