//! libCacheSim's oracleGeneral: little-endian records of u32 time, u64 id, u32 size, i64 next.

use crate::error::Result;
use crate::trace::builder::Builder;
use crate::trace::contract::{Definition, Fit, Layout, Records};

pub const FORMAT: Definition = Definition {
    id: "oracle",
    name: "oracleGeneral",
    takes: &[],
    caveat: Some("object sizes are ignored"),
    layout: Layout::Records(Records { bytes: RECORD_BYTES, fit, read, describe }),
};

const RECORD_BYTES: usize = 24;

#[inline(always)]
fn field(record: &[u8], at: usize) -> u64 {
    record[at..].first_chunk().map_or(0, |&bytes| u64::from_le_bytes(bytes))
}

/// No text has a small number or "never" in the last eight of every 24 bytes.
fn fit(head: &[u8]) -> Fit {
    let (records, _) = head.as_chunks::<RECORD_BYTES>();
    let is_next = |next: i64| (-2..1 << 35).contains(&next) || next == i64::MAX;
    let fits = records.iter().any(|record| *record != [0; RECORD_BYTES])
        && records.iter().all(|record| is_next(field(record, 16) as i64));
    if fits { Fit::Likely } else { Fit::No }
}

/// Not inlined, so that a browser can swap in its optimised code between blocks.
#[inline(never)]
fn read(records: &[u8], builder: &mut Builder) -> Result<()> {
    for record in records.as_chunks::<RECORD_BYTES>().0 {
        builder.number(field(record, 4))?;
    }
    Ok(())
}

fn describe(record: &[u8]) -> (String, String) {
    let (time, id, size) = (field(record, 0) as u32, field(record, 4), field(record, 12) as u32);
    (format!("time {time}, id {id}, size {size}"), id.to_string())
}
