//! The loop over the records of a binary file.

use super::builder::Builder;
use super::contract::Records;
use super::pages::Keys;
use super::reading::{FIRST_ROWS, FirstRow, Reading};
use super::unpack::Stream;
use crate::error::{Error, Result, counted, grouped};

pub async fn read_records(
    records: &Records,
    stream: &mut Stream<'_>,
    builder: &mut Builder,
    reading: &mut Reading,
    pause: &mut impl AsyncFnMut(),
) -> Result<()> {
    builder.pages.kind = Keys::Decimal;
    for (number, record) in (1..=FIRST_ROWS).zip(stream.head().chunks_exact(records.bytes)) {
        let (text, pages) = (records.describe)(record);
        reading.first_rows.push(FirstRow { number, text, pages });
    }
    let (mut bytes, mut done) = (Vec::new(), 0);
    while !stream.head().is_empty() {
        bytes.extend_from_slice(stream.head());
        let count = bytes.len() / records.bytes;
        (records.read)(&bytes[..count * records.bytes], builder)?;
        bytes.drain(..count * records.bytes);
        done += count;
        pause().await;
        stream.refill()?;
    }
    if bytes.is_empty() {
        return Ok(());
    }
    let (found, wanted) = (counted(bytes.len(), "byte"), records.bytes);
    let cause = format!("the file is cut off after {found} of this record's {wanted}");
    Err(Error::new(cause, "Copy or download it again").at(format!("record {}", grouped(done + 1))))
}
