//! libCacheSim's oracleGeneral: little-endian records of u32 time, u64 id, u32 size, i64 next.

use super::FirstRow;
use super::builder::Builder;
use super::lines::FIRST_ROWS;
use super::pages::Keys;
use super::unpack::Stream;
use crate::error::{Error, Result, counted, grouped};

const RECORD_BYTES: usize = 24;

#[inline(always)]
fn field(record: &[u8; RECORD_BYTES], at: usize) -> u64 {
    record[at..].first_chunk().map_or(0, |&bytes| u64::from_le_bytes(bytes))
}

/// No text has a small number or "never" in the last eight of every 24 bytes.
pub fn recognises(head: &[u8]) -> bool {
    let (records, _) = head.as_chunks::<RECORD_BYTES>();
    let is_next = |next: i64| (-2..1 << 35).contains(&next) || next == i64::MAX;
    records.iter().any(|record| *record != [0; RECORD_BYTES])
        && records.iter().all(|record| is_next(field(record, 16) as i64))
}

pub async fn read(
    stream: &mut Stream<'_>,
    builder: &mut Builder,
    first_rows: &mut Vec<FirstRow>,
    pause: &mut impl AsyncFnMut(),
) -> Result<()> {
    builder.pages.kind = Keys::Decimal;
    let (records, _) = stream.head().as_chunks::<RECORD_BYTES>();
    first_rows.extend((1..=FIRST_ROWS).zip(records).map(|(number, record)| {
        let (time, id, size) =
            (field(record, 0) as u32, field(record, 4), field(record, 12) as u32);
        FirstRow {
            number,
            text: format!("time {time}, id {id}, size {size}"),
            pages: id.to_string(),
        }
    }));
    let mut bytes = Vec::new();
    while !stream.head().is_empty() {
        bytes.extend_from_slice(stream.head());
        let (records, rest) = bytes.as_chunks::<RECORD_BYTES>();
        take(records, builder)?;
        bytes.drain(..bytes.len() - rest.len());
        pause().await;
        stream.refill()?;
    }
    if bytes.is_empty() {
        return Ok(());
    }
    let cause =
        format!("the file is cut off after {} of this record's 24", counted(bytes.len(), "byte"));
    let place = format!("record {}", grouped(builder.requests.len() + 1));
    Err(Error::new(cause, "Copy or download it again").at(place))
}

/// Not inlined, so that a browser can swap in its optimised code between blocks.
#[inline(never)]
fn take(records: &[[u8; RECORD_BYTES]], builder: &mut Builder) -> Result<()> {
    for record in records {
        builder.number(field(record, 4))?;
    }
    Ok(())
}
