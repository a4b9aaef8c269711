//! Splitting the lines of a CSV, TSV or space-separated table into cells.

use csv_core::{ReadRecordResult, Reader, ReaderBuilder};

use super::line::trimmed;
use crate::error::{Error, Result};

const MAX_ROW_BYTES: usize = 1 << 20;
const MAX_CELLS: usize = 4096;

/// Splits lines into cells. A quoted cell may run on over several lines.
pub struct Splitter {
    delimiter: u8,
    csv: Box<Reader>,
    bytes: Vec<u8>,
    ends: Vec<usize>,
    /// How much of `bytes` and `ends` the open row has filled.
    filled: (usize, usize),
    is_open: bool,
}

impl Splitter {
    /// A space stands for any run of blanks.
    pub fn new(delimiter: u8) -> Self {
        let csv = Box::new(ReaderBuilder::new().delimiter(delimiter).build());
        Self {
            delimiter,
            csv,
            bytes: vec![0; MAX_ROW_BYTES],
            ends: vec![0; MAX_CELLS],
            filled: (0, 0),
            is_open: false,
        }
    }

    pub fn is_inside_quotes(&self) -> bool {
        self.is_open
    }

    /// Hands over each cell of the row that `line` ends, and says whether it ends one.
    #[inline]
    pub fn split(&mut self, line: &str, take: &mut dyn FnMut(&str)) -> Result<bool> {
        if self.delimiter == b' ' {
            line.split_ascii_whitespace().for_each(take);
            return Ok(true);
        }
        for input in [line.as_bytes(), b"\n"].into_iter().filter(|input| !input.is_empty()) {
            let (bytes, ends) = (&mut self.bytes[self.filled.0..], &mut self.ends[self.filled.1..]);
            let (result, _, byte_count, cell_count) = self.csv.read_record(input, bytes, ends);
            self.filled = (self.filled.0 + byte_count, self.filled.1 + cell_count);
            self.is_open = result != ReadRecordResult::Record;
            if matches!(result, ReadRecordResult::OutputFull | ReadRecordResult::OutputEndsFull) {
                let cause = "this row is over the limit of 1 MiB or 4,096 cells";
                return Err(Error::new(cause, "Look for a quotation mark that is never closed"));
            }
        }
        if !self.is_open {
            let (byte_count, cell_count) = std::mem::take(&mut self.filled);
            let text = str::from_utf8(&self.bytes[..byte_count]).unwrap_or_default();
            let mut start = 0;
            for &end in &self.ends[..cell_count] {
                take(text.get(start..end).unwrap_or_default());
                start = end;
            }
        }
        Ok(!self.is_open)
    }
}

/// A cell without its padding, or the quotes that padding hid from the CSV reader.
pub fn cleaned(cell: &str) -> &str {
    let cell = trimmed(cell);
    cell.strip_prefix('"').and_then(|inside| inside.strip_suffix('"')).unwrap_or(cell)
}
