//! Splitting the lines of a CSV, TSV or space-separated table into cells.

use std::ops::Range;

use csv_core::{ReadRecordResult, Reader, ReaderBuilder};

use super::line::trimmed;
use crate::error::{Error, Result};

const MAX_ROW_BYTES: usize = 1 << 20;
const MAX_CELLS: usize = 4096;

/// Holds the cells of the latest row. A quoted cell may run on over several lines.
pub struct Splitter {
    /// A space stands for any run of blanks.
    pub delimiter: u8,
    text: String,
    cells: Vec<Range<usize>>,
    csv: Box<Reader>,
    bytes: Vec<u8>,
    ends: Vec<usize>,
    /// How much of `bytes` and `ends` the open row has filled.
    filled: (usize, usize),
    is_open: bool,
}

fn too_large() -> Error {
    let cause = "this row is over the limit of 1 MiB or 4,096 cells";
    Error::new(cause, "Look for a quotation mark that is never closed")
}

impl Splitter {
    pub fn new(delimiter: u8) -> Self {
        Self {
            delimiter,
            text: String::new(),
            cells: Vec::new(),
            csv: Box::new(ReaderBuilder::new().delimiter(delimiter).build()),
            bytes: Vec::new(),
            ends: Vec::new(),
            filled: (0, 0),
            is_open: false,
        }
    }

    pub fn is_inside_quotes(&self) -> bool {
        self.is_open
    }

    pub fn len(&self) -> usize {
        self.cells.len()
    }

    /// Without its padding, or the quotes that padding hid from the CSV reader.
    #[inline]
    pub fn cell(&self, column: usize) -> &str {
        let cell = self.cells.get(column).and_then(|bytes| self.text.get(bytes.clone()));
        let cell = trimmed(cell.unwrap_or_default());
        cell.strip_prefix('"').and_then(|inside| inside.strip_suffix('"')).unwrap_or(cell)
    }

    pub fn cells(&self) -> impl Iterator<Item = &str> {
        (0..self.len()).map(|column| self.cell(column))
    }

    /// Makes one cell of `column` and the `more` after it.
    pub fn join(&mut self, column: usize, more: usize) {
        self.cells[column].end = self.cells[column + more].end;
        self.cells.drain(column + 1..=column + more);
    }

    /// How many cells `line` has if its quotes are only text.
    pub fn count_plainly(&self, line: &str) -> usize {
        line.bytes().filter(|&byte| byte == self.delimiter).count() + 1
    }

    /// Takes `line` as a whole row whose quotes are only text, and drops any open row.
    pub fn split_plainly(&mut self, line: &str) -> Result<()> {
        if self.is_open {
            self.csv.reset();
            (self.filled, self.is_open) = ((0, 0), false);
        }
        if line.len() > MAX_ROW_BYTES {
            return Err(too_large());
        }
        line.clone_into(&mut self.text);
        self.cells.clear();
        let (is_spaced, mut start) = (self.delimiter == b' ', 0);
        for (at, byte) in line.bytes().enumerate() {
            if byte == self.delimiter || (is_spaced && byte == b'\t') {
                if !is_spaced || at > start {
                    self.cells.push(start..at);
                }
                start = at + 1;
            }
        }
        if !is_spaced || start < line.len() {
            self.cells.push(start..line.len());
        }
        if self.len() > MAX_CELLS { Err(too_large()) } else { Ok(()) }
    }

    /// Says whether `line` ends a row.
    #[inline]
    pub fn split(&mut self, line: &str) -> Result<bool> {
        if self.delimiter == b' ' || !(self.is_open || line.contains('"')) {
            return self.split_plainly(line).map(|()| true);
        }
        self.bytes.resize(MAX_ROW_BYTES, 0);
        self.ends.resize(MAX_CELLS, 0);
        for input in [line.as_bytes(), b"\n"].into_iter().filter(|input| !input.is_empty()) {
            let (bytes, ends) = (&mut self.bytes[self.filled.0..], &mut self.ends[self.filled.1..]);
            let (result, _, byte_count, cell_count) = self.csv.read_record(input, bytes, ends);
            self.filled = (self.filled.0 + byte_count, self.filled.1 + cell_count);
            self.is_open = result != ReadRecordResult::Record;
            if matches!(result, ReadRecordResult::OutputFull | ReadRecordResult::OutputEndsFull) {
                return Err(too_large());
            }
        }
        if !self.is_open {
            let (byte_count, cell_count) = std::mem::take(&mut self.filled);
            str::from_utf8(&self.bytes[..byte_count])
                .unwrap_or_default()
                .clone_into(&mut self.text);
            let ends = self.ends[..cell_count].iter().copied();
            self.cells.clear();
            self.cells
                .extend([0].into_iter().chain(ends.clone()).zip(ends).map(|(at, end)| at..end));
        }
        Ok(!self.is_open)
    }
}
