//! Holding the start of a text until it shows enough to decide its format.
//!
//! Each line counts once however often it comes, so that repeating rows changes no decision.

use std::hash::BuildHasher;
use std::ops::Range;

use rustc_hash::{FxBuildHasher, FxHashSet};

use super::line::{Line, is_hash_key, skip_reason, trimmed};

const ENOUGH_LINES: usize = 200;
const ENOUGH_BYTES: usize = 1 << 20;

#[derive(Default)]
pub struct Head {
    pub text: String,
    /// The number of the last line taken in.
    count: usize,
    distinct: Vec<(usize, Range<usize>)>,
    hashes: FxHashSet<u64>,
}

impl Head {
    pub fn push(&mut self, block: String) {
        let mut start = self.text.len();
        self.text = if start == 0 { block } else { std::mem::take(&mut self.text) + &block };
        for line in self.text[start..].split_terminator('\n') {
            if self.distinct.len() == ENOUGH_LINES {
                break;
            }
            self.count += 1;
            if (skip_reason(line).is_none() || self.may_be_row(line))
                && self.hashes.insert(FxBuildHasher.hash_one(trimmed(line)))
            {
                self.distinct.push((self.count, start..start + line.len()));
            }
            start += line.len() + 1;
        }
    }

    /// Whether a seeming comment has the columns of the first line, and so may be a row.
    fn may_be_row(&self, line: &str) -> bool {
        let Some((_, first)) = self.distinct.first().filter(|_| is_hash_key(line)) else {
            return false;
        };
        [',', ';', '\t'].into_iter().any(|delimiter| {
            let count = line.matches(delimiter).count();
            count > 0 && count == self.text[first.clone()].matches(delimiter).count()
        })
    }

    /// Whether it holds nothing but blank lines and comments.
    pub fn is_empty(&self) -> bool {
        self.distinct.is_empty()
    }

    pub fn is_enough(&self) -> bool {
        self.distinct.len() == ENOUGH_LINES || self.text.len() >= ENOUGH_BYTES
    }

    pub fn take_text(&mut self) -> String {
        std::mem::take(&mut self.text)
    }

    pub fn lines(&self) -> Vec<Line<'_>> {
        self.distinct.iter().map(|(number, bytes)| (*number, &self.text[bytes.clone()])).collect()
    }
}
