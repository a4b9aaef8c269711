//! Bytes to blocks of whole lines: UTF-8, UTF-16 or Windows-1252, with any line ends.

use std::mem;

use super::limits::{self, MAX_LINE_BYTES};
use super::unpack::{BLOCK_BYTES, Stream};
use crate::error::{Error, Result};

/// Where Windows-1252 differs from Latin-1: the bytes from 0x80 to 0x9f.
const WINDOWS_1252: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ";

type ReadUnit = fn([u8; 2]) -> u16;

pub struct Text<'a> {
    stream: Stream<'a>,
    utf16: Option<ReadUnit>,
    /// The first half of a UTF-16 pair that ended a block.
    surrogate: Option<u16>,
    /// The start of a line whose end has not come yet.
    pending: Vec<u8>,
    after_return: bool,
    is_windows_1252: bool,
    /// Met while reading ahead, and reported after the lines before it.
    failure: Option<Error>,
}

fn utf16(head: &[u8]) -> Option<ReadUnit> {
    match head {
        [0xff, 0xfe, ..] | [1..=255, 0, 1..=255, 0, ..] => Some(u16::from_le_bytes),
        [0xfe, 0xff, ..] | [0, 1..=255, 0, 1..=255, ..] => Some(u16::from_be_bytes),
        _ => None,
    }
}

/// Whether a file that starts with `head` has too many control characters to be text.
pub fn is_binary(head: &[u8]) -> bool {
    let head = &head[..head.len().min(1024)];
    let units: Vec<u16> = match utf16(head) {
        Some(read_unit) => head.as_chunks().0.iter().map(|&pair| read_unit(pair)).collect(),
        None => head.iter().map(|&byte| byte.into()).collect(),
    };
    let controls = units.iter().filter(|unit| matches!(unit, 0..=8 | 14..=25 | 28..=31)).count();
    units.iter().take(256).take_while(|&&unit| unit != 10).any(|&unit| unit == 0)
        || (controls > 1 && controls * 25 > units.len())
}

/// The likely cause of any trouble with a line that has a byte which Windows-1252 leaves unused.
pub fn garbled(line: &str) -> Option<Error> {
    line.contains(['\u{81}', '\u{8d}', '\u{8f}', '\u{90}', '\u{9d}']).then(|| {
        let cause = "this line is garbled, most likely because the file is in an older encoding, such as Shift JIS (cp932) or GBK";
        Error::new(cause, "Save it again as UTF-8")
    })
}

impl<'a> Text<'a> {
    pub fn new(stream: Stream<'a>) -> Self {
        Self {
            utf16: utf16(stream.head()),
            stream,
            surrogate: None,
            pending: Vec::new(),
            after_return: false,
            is_windows_1252: false,
            failure: None,
        }
    }

    /// The encoding met so far, unless it is UTF-8.
    pub fn encoding(&self) -> Option<&'static str> {
        self.utf16.map(|_| "UTF-16").or(self.is_windows_1252.then_some("Windows-1252"))
    }

    /// The next lines, each but the file's last ended by `\n`. Empty at the end.
    pub fn next_block(&mut self) -> Result<String> {
        loop {
            self.failure.take().map_or(Ok(()), Err)?;
            let (start, is_last) = (self.pending.len(), self.stream.head().len() < BLOCK_BYTES);
            match self.utf16 {
                Some(read_unit) => self.append_utf16(read_unit, is_last)?,
                None => self.pending.extend_from_slice(self.stream.head()),
            }
            match self.stream.refill() {
                Err(error) if is_last => return Err(error),
                refilled => self.failure = refilled.err(),
            }
            self.unify_line_ends(start);
            let fresh = &self.pending[start..];
            let first_end = fresh.iter().position(|&byte| byte == b'\n').unwrap_or(fresh.len());
            if start + first_end > MAX_LINE_BYTES {
                return Err(limits::too_long("in one line"));
            }
            let end = match fresh.iter().rposition(|&byte| byte == b'\n') {
                _ if is_last => self.pending.len(),
                Some(last_end) => start + last_end + 1,
                None => continue,
            };
            let rest = self.pending.split_off(end);
            let lines = mem::replace(&mut self.pending, rest);
            return Ok(String::from_utf8(lines).unwrap_or_else(|error| {
                self.is_windows_1252 = true;
                with_windows_1252(error.as_bytes())
            }));
        }
    }

    fn append_utf16(&mut self, read_unit: ReadUnit, is_last: bool) -> Result<()> {
        let damaged =
            || Error::new("the UTF-16 text is cut off or damaged", "Save it again as UTF-8");
        let (pairs, odd_byte) = self.stream.head().as_chunks::<2>();
        if !odd_byte.is_empty() {
            return Err(damaged());
        }
        let mut units: Vec<u16> = self.surrogate.take().into_iter().collect();
        units.extend(pairs.iter().map(|&pair| read_unit(pair)));
        self.surrogate = units.pop_if(|unit| !is_last && (0xd800..0xdc00).contains(unit));
        self.pending
            .extend_from_slice(String::from_utf16(&units).map_err(|_| damaged())?.as_bytes());
        Ok(())
    }

    /// Turns CR and CR LF into LF, in the pending bytes from `start` on.
    fn unify_line_ends(&mut self, start: usize) {
        if !self.after_return && !self.pending[start..].contains(&b'\r') {
            return;
        }
        let mut kept = start;
        for at in start..self.pending.len() {
            let byte = self.pending[at];
            self.pending[kept] = if byte == b'\r' { b'\n' } else { byte };
            kept += usize::from(!(self.after_return && byte == b'\n'));
            self.after_return = byte == b'\r';
        }
        self.pending.truncate(kept);
    }
}

/// Keeps what is valid UTF-8, so that one stray byte does not rename the other pages.
fn with_windows_1252(bytes: &[u8]) -> String {
    let mut text = String::with_capacity(bytes.len());
    for chunk in bytes.utf8_chunks() {
        text += chunk.valid();
        text.extend(chunk.invalid().iter().map(|&byte| {
            WINDOWS_1252.chars().nth(usize::from(byte & 0x7f)).unwrap_or(char::from(byte))
        }));
    }
    text
}
