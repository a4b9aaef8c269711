//! Pin's pinatrace: `0x7f00aa10: R 0x401a00`, the instruction and then the address that it touched.

use crate::error::{Error, Result};
use crate::trace::address::{self, DEFAULT_PAGE_SIZE};
use crate::trace::builder::Builder;
use crate::trace::contract::{Definition, Fit, Layout, LineReader, Lines, Opened};
use crate::trace::line::trimmed;
use crate::trace::sample::Sample;
use crate::trace::settings::Setting;
use crate::wording::quoted;

pub const FORMAT: Definition = Definition {
    id: "pinatrace",
    name: "Pin trace",
    takes: &[Setting::PageSize],
    caveat: None,
    lost_in_one_column: None,
    layout: Layout::Lines(Lines { fit, open }),
};

/// A size and a value may follow the address.
fn access(line: &str) -> Option<u64> {
    let (instruction, rest) = trimmed(line).split_once(':')?;
    address::parse(instruction, 16)?;
    let mut fields = rest.split_ascii_whitespace();
    match (fields.next()?, fields.next()?) {
        ("R" | "W", "(nil)") => Some(0),
        ("R" | "W", address) => address::parse(address, 16),
        _ => None,
    }
}

fn fit(sample: &Sample) -> Fit {
    let body = sample.below_title(&|line| access(line).is_some());
    // A short number before the colon only counts the lines.
    let is_access = |line: &str| access(line).is_some() && trimmed(line).find(':') > Some(4);
    Fit::Exact.when(body.iter().filter(|(_, line)| is_access(line)).count() * 2 >= body.len())
}

fn open(sample: &Sample, builder: &mut Builder) -> Result<Opened> {
    builder.expect_addresses(16, sample.settings.page_size.unwrap_or(DEFAULT_PAGE_SIZE));
    Opened::at(sample.below_title(&|line| access(line).is_some())[0].0, Pin)
}

struct Pin;

impl LineReader for Pin {
    fn line(&mut self, line: &str, builder: &mut Builder) -> Result<()> {
        builder.address(access(line).ok_or_else(|| {
            Error::new(
                format!(
                    "{} is not an access such as “0x7f00aa10: R 0x401a00”",
                    quoted(trimmed(line))
                ),
                "Correct or remove the line, or choose another format",
            )
        })?)
    }
}
