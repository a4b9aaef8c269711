//! One column of a CSV, TSV or space-separated table.

use csv_core::{ReadRecordResult, Reader, ReaderBuilder};

use super::builder::Builder;
use super::lines::trimmed;
use crate::error::{Error, Result, counted};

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

pub struct Table {
    pub splitter: Splitter,
    pub column: usize,
    /// The fewest cells that a row may have, and the most that it may fill.
    pub widths: (usize, usize),
    /// The column's name. A row that repeats it is a header again, as in files joined together.
    pub heading: Option<String>,
    pub cell: String,
    pub opened_on: usize,
    /// Whether the latest row is labelled as a spreadsheet's sums are.
    pub ends_in_total: bool,
}

impl Table {
    pub fn is_inside_quotes(&self) -> bool {
        self.splitter.is_open
    }

    pub fn line(&mut self, line: &str, number: usize, builder: &mut Builder) -> Result<()> {
        if !self.is_inside_quotes() {
            self.opened_on = number;
        }
        let (mut count, mut is_blank, mut overflows) = (0, true, false);
        let (fewest, most) = self.widths;
        self.cell.clear();
        let is_whole = self.splitter.split(line, &mut |cell| {
            if count == self.column {
                self.cell.push_str(cleaned(cell));
            } else if count == 0 && !cell.is_empty() {
                self.ends_in_total = cell.eq_ignore_ascii_case("total");
            }
            is_blank = is_blank && trimmed(cell).is_empty();
            overflows |= count >= most && !trimmed(cell).is_empty();
            count += 1;
        })?;
        if !is_whole || is_blank {
            Ok(())
        } else if count < fewest || overflows {
            let cause =
                format!("this row has {}, and the others have {most}", counted(count, "cell"));
            Err(Error::new(cause, "Correct or remove the row, or choose the format “list”"))
        } else if self.cell.is_empty() {
            Err(Error::new(
                format!("column {} is empty", self.column + 1),
                "Fill it in or remove the row",
            ))
        } else if self.heading.as_ref() == Some(&self.cell) {
            Ok(())
        } else {
            builder.word(&self.cell)
        }
    }

    pub fn finish(&self) -> Result<()> {
        let error = match self.is_inside_quotes() {
            true => Error::new("a quotation mark is never closed", "Close it or remove it"),
            false if self.ends_in_total => {
                Error::new("the last row is a total, not a request", "Remove it")
            }
            false => return Ok(()),
        };
        Err(error.at(format!("line {}", self.opened_on)))
    }
}
