//! libCacheSim's oracleGeneral: little-endian records of u32 time, u64 id, u32 size, i64 next.

use rustc_hash::FxHashSet;

use crate::error::Result;
use crate::trace::builder::Builder;
use crate::trace::contract::{Definition, Fit, Layout, Records};
use crate::trace::grid::steps;
use crate::trace::line::most;

pub const FORMAT: Definition = Definition {
    id: "oracle",
    name: "oracleGeneral",
    takes: &[],
    caveat: Some("object sizes are ignored"),
    lost_in_one_column: None,
    layout: Layout::Records(Records { bytes: RECORD_BYTES, fit, read, describe }),
};

const RECORD_BYTES: usize = 24;

struct Record {
    time: u32,
    id: u64,
    size: u32,
    /// The number of the next request for the same object.
    next: i64,
}

impl Record {
    #[inline(always)]
    fn of(bytes: &[u8]) -> Self {
        let field = |at: usize| bytes[at..].first_chunk().map_or(0, |&it| u64::from_le_bytes(it));
        Self { time: field(0) as u32, id: field(4), size: field(12) as u32, next: field(16) as i64 }
    }

    fn is_last(&self) -> bool {
        matches!(self.next, -2..=0 | i64::MAX)
    }
}

/// No text has a small number or "never" in the last eight of every 24 bytes. Bare ids may, but
/// their times would not rise, or their sizes would all be 0.
fn fit(head: &[u8]) -> Fit {
    let mut seen = FxHashSet::default();
    let distinct = head.chunks_exact(RECORD_BYTES).filter(|&bytes| seen.insert(bytes));
    let records: Vec<Record> = distinct.map(Record::of).collect();
    let has_next_below = |record: &Record, bits: u32| record.is_last() || record.next >> bits == 0;
    if !most(&records, |record| has_next_below(record, 35)) || records.iter().all(|it| it.size == 0)
    {
        return Fit::No;
    }
    let times: Vec<u64> = records.iter().map(|record| record.time.into()).collect();
    // A next request's number tells which object it is for, and lies ahead.
    let mut nexts = FxHashSet::default();
    let mut has_next = (1..).zip(&records).filter(|(_, record)| !record.is_last());
    let are_nexts_sound =
        has_next.all(|(number, record)| record.next >= number && nexts.insert(record.next));
    let is_sure = records.iter().all(|record| has_next_below(record, 35))
        && most(&records, |record| has_next_below(record, 32))
        && (steps(&times, |one, next| one <= next) || are_nexts_sound);
    if is_sure { Fit::Exact } else { Fit::Doubtful }
}

/// Not inlined, so that a browser can swap in its optimised code between blocks.
#[inline(never)]
fn read(records: &[u8], builder: &mut Builder) -> Result<()> {
    for batch in records.as_chunks::<RECORD_BYTES>().0.chunks(256) {
        builder.pages.prefetch(batch.iter().map(|bytes| Record::of(bytes).id));
        for bytes in batch {
            builder.log.line += 1;
            match Record::of(bytes) {
                // As libCacheSim does.
                Record { size: 0, .. } => builder.log.skip("zero-size record"),
                Record { id, .. } => builder.number(id)?,
            }
        }
    }
    Ok(())
}

fn describe(bytes: &[u8]) -> String {
    let Record { time, id, size, .. } = Record::of(bytes);
    format!("time {time}, id {id}, size {size}")
}
