//! How large a trace may be. Each limit is checked as the stream goes by.

use crate::error::{Error, Result};
use crate::wording::grouped;

const MEGABYTE: usize = 1_000_000;

/// Of the file, and of what it unpacks to.
pub const MAX_BYTES: u64 = 2_000 * MEGABYTE as u64;
/// Of one line, and of a stretch without a request. A whole list may stand on one line.
pub const MAX_LINE_BYTES: usize = 64 * MEGABYTE;
pub const MAX_REQUESTS: usize = 50_000_000;
pub const MAX_PAGES: usize = 10_000_000;
/// Of the names of all distinct pages that are not plain numbers.
pub const MAX_NAME_BYTES: usize = 256 * MEGABYTE;

const STOP_SOONER: &str = "Read only its first requests";

/// The limits in a sentence.
pub fn stated() -> String {
    format!(
        "Up to {} MB, packed or unpacked, with {} requests to {} pages and {} MB in a line.",
        grouped(MAX_BYTES / MEGABYTE as u64),
        grouped(MAX_REQUESTS),
        grouped(MAX_PAGES),
        MAX_LINE_BYTES / MEGABYTE,
    )
}

pub(super) fn exceeded(limit: usize, what: &str) -> Error {
    let cause = format!("the trace is over the limit of {} {what}", grouped(limit));
    Error::new(cause, STOP_SOONER)
}

pub(super) fn exceeded_bytes(limit: usize, what: &str) -> Error {
    exceeded(limit / MEGABYTE, &format!("MB {what}"))
}

/// For a stretch of text that is over the limit of a line.
pub(super) fn too_long(what: &str) -> Error {
    let cause = format!("the trace is over the limit of {} MB {what}", MAX_LINE_BYTES / MEGABYTE);
    Error::new(cause, "Put its requests on lines of their own, or check that it is a trace")
}

pub(super) fn is_eased_by_stopping(error: &Error) -> bool {
    error.to_string().contains(STOP_SOONER)
}

/// A round number of requests that is within every limit, given that `read` requests were.
pub(super) fn part_that_fits(read: usize) -> usize {
    match read {
        0 => 1_000_000,
        _ => read - read % 10_usize.pow(read.ilog10()),
    }
}

pub(super) fn check_bytes(bytes: u64) -> Result<()> {
    match bytes {
        ..=MAX_BYTES => Ok(()),
        _ => Err(exceeded_bytes(MAX_BYTES as usize, "packed or unpacked")),
    }
}

/// Makes room for `ahead` items once there are many. WebAssembly never gives memory back, so
/// each doubling would leave a hole, whereas room that is never touched costs nothing.
#[inline(always)]
pub(super) fn reserve_when_large<T>(items: &mut Vec<T>, ahead: usize) {
    const LARGE: usize = 1 << 18;
    if items.len() == LARGE {
        items.reserve_exact(ahead - LARGE);
    }
}
