//! The loop over the records of a binary file.

use super::contract::{Fit, Records};
use super::formats::Format;
use super::pages::Keys;
use super::progress::{FIRST_ROWS, Progress};
use super::unpack::Stream;
use crate::error::{Error, Result};
use crate::wording::{counted, grouped};

pub async fn read_records(
    (format, records): (Format, &Records),
    mut stream: Stream<'_>,
    progress: &mut Progress<'_>,
    pause: &mut impl AsyncFnMut(),
) -> Result<()> {
    progress.choose(format)?;
    check_fit(format, (records.fit)(stream.head()), progress)?;
    match progress.options.page_size {
        Some(page_size) => progress.builder.expect_addresses(10, page_size),
        None => progress.builder.pages.kind = Keys::Decimal,
    }
    let mut bytes = Vec::new();
    while !stream.head().is_empty() {
        bytes.extend_from_slice(stream.head());
        let mut whole = &bytes[..bytes.len() - bytes.len() % records.bytes];
        let length = whole.len();
        while progress.rows.len() < FIRST_ROWS
            && let Some((record, rest)) = whole.split_at_checked(records.bytes)
        {
            let before = progress.builder.requests.len();
            (records.read)(record, &mut progress.builder)?;
            progress.show(progress.builder.log.line, &(records.describe)(record), before);
            whole = rest;
        }
        (records.read)(whole, &mut progress.builder)?;
        bytes.drain(..length);
        pause().await;
        stream.refill()?;
    }
    if bytes.is_empty() {
        return Ok(());
    }
    let (found, wanted) = (counted(bytes.len(), "byte"), records.bytes);
    let cause = format!("the file is cut off after {found} of this record's {wanted}");
    let place = format!("record {}", grouped(progress.builder.log.line + 1));
    Err(Error::new(cause, "Copy or download it again").at(place))
}

fn check_fit(format: Format, fit: Fit, progress: &mut Progress) -> Result<()> {
    let unlike = format!("bytes do not look like {}", format.name());
    match fit {
        Fit::No => Err(Error::new(format!("these {unlike}"), "Choose another format")),
        Fit::Doubtful => {
            progress.builder.log.note(&format!("Its {unlike}, so check the first requests."));
            Ok(())
        }
        _ => Ok(()),
    }
}
