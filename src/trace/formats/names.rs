//! One page a line, whose name is the whole line, with any spaces, commas and brackets.

use crate::error::Result;
use crate::trace::builder::Builder;
use crate::trace::contract::{Definition, Fit, Layout, LineReader, Lines, Opened};
use crate::trace::line::{has_word, is_hash_key, trimmed};
use crate::trace::sample::Sample;

pub const FORMAT: Definition = Definition {
    id: "lines",
    name: "One name a line",
    takes: &[],
    caveat: None,
    lost_in_one_column: None,
    layout: Layout::Lines(Lines { fit, open }),
};

/// Paths and URLs hold commas and brackets that are no part of a list.
fn fit(sample: &Sample) -> Fit {
    let is_path =
        |line: &str| line.starts_with('/') || line.starts_with("http") && line.contains("://");
    let is_one_path = |line: &str| {
        is_path(line)
            && !line.contains(char::is_whitespace)
            && !line.contains(",/")
            && !line.contains(",http")
            && !line.ends_with([',', ';'])
    };
    let is_name = |line: &str| {
        !line.contains(char::is_numeric) || (has_word(line) && !line.contains([',', ';', '\t']))
    };
    let has_columns = sample
        .grid
        .as_ref()
        .is_some_and(|grid| grid.width > 1 && grid.regular_rows().count() == sample.lines.len());
    match !has_columns && sample.lines.iter().all(|(_, line)| is_one_path(trimmed(line))) {
        true => Fit::Likely,
        false => Fit::Offered.when(sample.lines.iter().all(|(_, line)| is_name(line))),
    }
}

fn open(sample: &Sample, _: &mut Builder) -> Result<Opened> {
    Opened::at(0, Names { takes_hash_keys: sample.settings.is_literal })
}

struct Names {
    takes_hash_keys: bool,
}

impl LineReader for Names {
    fn line(&mut self, line: &str, builder: &mut Builder) -> Result<()> {
        builder.word(trimmed(line))
    }

    fn claims(&mut self, line: &str) -> bool {
        self.takes_hash_keys && is_hash_key(line)
    }
}
