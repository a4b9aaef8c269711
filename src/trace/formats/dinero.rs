//! Dinero's `din`: a label (0 read, 1 write, 2 fetch), a hex address, and anything after it.

use crate::error::{Error, Result};
use crate::text::shape::is_digits;
use crate::trace::address::{self, has_prefix};
use crate::trace::builder::Builder;
use crate::trace::contract::{Definition, Fit, Layout, LineReader, Lines, Opened};
use crate::trace::line::{most, trimmed};
use crate::trace::sample::Sample;
use crate::trace::settings::Setting;
use crate::wording::quoted;

pub const FORMAT: Definition = Definition {
    id: "dinero",
    name: "Dinero trace",
    takes: &[Setting::PageSize, Setting::Base],
    caveat: None,
    lost_in_one_column: None,
    layout: Layout::Lines(Lines { fit, open }),
};

fn record(line: &str) -> Option<(u8, &str)> {
    let mut fields = trimmed(line).split_ascii_whitespace();
    let (&[label @ b'0'..=b'5'], address) = (fields.next()?.as_bytes(), fields.next()?) else {
        return None;
    };
    address::parse(address, 16).map(|_| (label - b'0', address))
}

fn fit(sample: &Sample) -> Fit {
    let body = sample.below_title(&|line| record(line).is_some());
    let records: Vec<(u8, &str)> = body.iter().filter_map(|(_, line)| record(line)).collect();
    if records.len() * 2 < body.len()
        || sample.grid.as_ref().is_some_and(|grid| grid.header.is_some())
    {
        return Fit::No;
    }
    let is_long = |least: usize| most(&records, |(_, at)| at.len() >= least || has_prefix(at));
    let has_letters = records.iter().any(|(_, address)| !is_digits(address));
    let has_more_numbers =
        most(body, |(_, line)| line.split_whitespace().nth(2).is_some_and(is_digits));
    // The first column of another table may number its first few rows.
    let counts_rows =
        records.len() > 1 && records.windows(2).all(|pair| pair[0].0 + 1 == pair[1].0);
    let is_sure = match has_letters {
        true => {
            is_long(if counts_rows { 6 } else { 3 })
                || (!counts_rows && sample.settings.page_size.is_some())
        }
        false => is_long(6) && !counts_rows && !has_more_numbers && records.len() > 1,
    };
    match () {
        _ if is_sure && records.iter().all(|&(label, _)| label <= 4) => Fit::Exact,
        _ if has_letters || !has_more_numbers => Fit::Offered,
        _ => Fit::No,
    }
}

fn open(sample: &Sample, builder: &mut Builder) -> Result<Opened> {
    let has_letters = |line| record(line).is_some_and(|(_, address)| !is_digits(address));
    let is_hex = sample.lines.iter().any(|(_, line)| has_letters(line));
    builder.expect_accesses(is_hex, FORMAT.id, &sample.settings);
    Opened::at(sample.below_title(&|line| record(line).is_some())[0].0, Din)
}

struct Din;

impl LineReader for Din {
    /// Lines of a label, one space and an address.
    fn plain_lines(&mut self, text: &str, builder: &mut Builder) -> usize {
        let mut rest = text.as_bytes();
        while builder.is_hex()
            && let [b'0'..=b'3', b' ', after @ ..] = rest
            && let Some((address, [b'\n', after @ ..])) = address::hex(after)
            && builder.address(address).is_ok()
        {
            (builder.log.line, rest) = (builder.log.line + 1, after);
        }
        text.len() - rest.len()
    }

    fn line(&mut self, line: &str, builder: &mut Builder) -> Result<()> {
        match record(line) {
            Some((..=3, address)) => {
                builder.word(address)?;
                builder.review(false)
            }
            Some(_) => {
                builder.log.skip("flush record");
                Ok(())
            }
            None => Err(Error::new(
                format!("{} is not a Dinero record such as “2 401a00”", quoted(trimmed(line))),
                "Correct or remove the line, or choose another format",
            )),
        }
    }
}
