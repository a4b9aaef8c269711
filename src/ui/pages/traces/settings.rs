//! The page's link, read into what is to be done.

use std::ops::Range;

use crate::algorithm::Algorithm;
use crate::document::draft::MAX_TYPED_REQUESTS;
use crate::document::link::Link;
use crate::document::options::OptionsDraft;
use crate::document::settings::{Key, Linked, Value, choices, settings};
use crate::document::sweep_draft::SweepDraft;
use crate::error::{Error, Result};
use crate::plot::Scale;
use crate::space::{SpaceKind, number};
use crate::sweep::{Looseness, Sweep};
use crate::task::trace::MAX_SIZES;
use crate::text::field::{optional, whole_number, within};
use crate::text::formula;
use crate::trace::{Options, Setting};
use crate::wording::{counted, grouped};

settings! {
    /// Where the trace comes from. The first that is set counts.
    #[derive(Default)]
    pub struct Origin {
        pub is_sample as "sample": bool,
        pub file: String,
        pub text: String,
    }
}

settings! {
    /// What is true of one trace and not of the next.
    #[derive(Default)]
    pub struct PerTrace {
        pub format: String,
        pub column: String,
        pub header: String,
        pub page_size as "page-size": String,
        pub length_column as "length-column": String,
        pub count_column as "count-column": String,
        pub volume_column as "volume-column": String,
        pub start_unit as "start-unit": String,
        pub length_unit as "length-unit": String,
        pub base: String,
        pub reading: String,
        pub is_literal as "literal": bool,
        /// How many to read.
        pub requests: String,
        /// The stretch to watch.
        pub from: String,
        pub length: String,
        /// The first size in the table of numbers.
        pub rows: usize,
        /// The k at which the Phases view shows its lemma.
        pub lemma_k as "phase-k": String,
    }
}

settings! {
    pub struct Settings {
        pub k: String,
        pub algorithms: String,
        pub rules: String,
        pub predictor: String,
        pub trials: String,
        pub seed: String,
        pub view: View,
        pub k_scale as "log-k": ScaleChoice,
        pub y_scale as "log-y": ScaleChoice,
        /// Loose competitiveness's c(k) and d.
        pub c: String,
        pub d: String,
        /// For the stretch.
        pub slots: String,
        ..options: OptionsDraft,
    }
}

choices! {
    pub enum View {
        Faults = "",
        Phases = "phases",
        Loose = "loose",
    }
}

/// An axis's scale, or None to have it chosen from the data.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct ScaleChoice(pub Option<Scale>);

impl Value for ScaleChoice {
    fn parse(key: &'static str, text: &str) -> Result<Self> {
        Ok(Self(Some(if bool::parse(key, text)? { Scale::Log } else { Scale::Linear })))
    }

    fn text(&self) -> std::borrow::Cow<'_, str> {
        self.0.map_or("", |scale| if scale == Scale::Log { "1" } else { "0" }).into()
    }
}

pub const EXAMPLE: &str = "1 2 3 4 1 2 5 1 2 3 4 5";
pub const DEFAULT_C: &str = "1 + ln k";
pub const DEFAULT_D: &str = "1";
pub const DEFAULT_STRETCH: usize = 200;
pub const DEFAULT_SLOTS: usize = 4;
pub const MAX_ANIMATED_SLOTS: usize = 64;
const DEFAULT_ALGORITHMS: &str = "marker,lru,fifo,opt";

#[derive(Clone, Debug, PartialEq)]
pub enum Source {
    Example,
    Sample,
    Text(String),
    /// A link holds only a file's name.
    File(String),
}

impl Source {
    pub fn of(link: &Link) -> Self {
        match Origin::read(link) {
            Origin { is_sample: true, .. } => Self::Sample,
            Origin { file, .. } if !file.is_empty() => Self::File(file),
            Origin { text, .. } if !text.is_empty() => Self::Text(text),
            _ => Self::Example,
        }
    }

    pub fn name(&self) -> &str {
        match self {
            Self::Example => "Example: Belady’s anomaly",
            Self::Sample => "Sample: sort, recorded with valgrind",
            Self::Text(_) => "Pasted text",
            Self::File(name) => name,
        }
    }
}

/// The link for another trace. Settings for reading the last one are kept only if this is it.
pub fn with_source(link: &Link, source: Source) -> Link {
    let is_same = match (Source::of(link), &source) {
        (Source::Text(_), Source::Text(_)) => true,
        (before, source) => before == *source,
    };
    let mut link = link.clone();
    Origin::default().write(&mut link);
    if !is_same {
        PerTrace::default().write(&mut link);
    }
    match source {
        Source::Example => link,
        Source::Sample => link.having(Origin::is_sample, true),
        Source::Text(text) => link.having(Origin::text, text),
        Source::File(name) => link.having(Origin::file, name),
    }
}

pub fn options(link: &Link) -> Result<Options> {
    Options::parse(&Setting::ALL.map(|setting| (setting.key(), link.get(setting.key()))))
}

fn or_default<'a>(text: &'a str, default: &'a str) -> &'a str {
    if text.trim().is_empty() { default } else { text }
}

pub fn sweep_draft(link: &Link) -> SweepDraft {
    let Settings { k, algorithms, rules, predictor, trials, seed, options, .. } =
        Settings::read(link);
    let algorithms = or_default(&algorithms, DEFAULT_ALGORITHMS).to_owned();
    SweepDraft {
        k: k.trim().to_owned(),
        algorithms,
        rules,
        predictor,
        trials,
        seed,
        options,
        ..SweepDraft::default()
    }
}

pub fn algorithms(link: &Link) -> Vec<Algorithm> {
    sweep_draft(link).algorithms_on(SpaceKind::Paging).unwrap_or_default()
}

pub fn sweep(link: &Link) -> Result<Sweep> {
    let sweep = sweep_draft(link).to_trace_sweep()?;
    if sweep.ks.len() > MAX_SIZES {
        let cause = format!("the page draws at most {}", counted(MAX_SIZES, "size"));
        return Err(Error::new(cause, "Use a shorter range or a list, or the command line").at("k"));
    }
    Ok(sweep)
}

pub fn looseness(link: &Link, ks: &[usize], opt_with_one_slot: usize) -> Result<Looseness> {
    let Settings { c, d, .. } = Settings::read(link);
    let bound = |&k: &usize| Ok((k, formula::evaluate(or_default(&c, DEFAULT_C), k)?));
    let bounds = ks.iter().map(bound).collect::<Result<_>>().map_err(within("c(k)"))?;
    let d = number::parse_positive(or_default(&d, DEFAULT_D).trim()).map_err(within("d"))?;
    Ok(Looseness::new(bounds, opt_with_one_slot, number::to_f64(d)))
}

/// The indices of the requests to open in the Paging page, and the slots to give them.
pub fn stretch(link: &Link, requests: usize) -> Result<(Range<usize>, usize)> {
    let count = |key: Key<String>, default: usize, most: usize| match optional(
        &link.value(key),
        key.name,
        whole_number,
    )? {
        None => Ok(default),
        Some(given) if (1..=most as u64).contains(&given) => Ok(given as usize),
        Some(given) => {
            let remedy = format!("Use a number from 1 to {}", grouped(most));
            Err(Error::new(format!("{} is out of range", grouped(given)), remedy).at(key.name))
        }
    };
    let start = count(PerTrace::from, 1, requests)? - 1;
    let end = requests.min(start + count(PerTrace::length, DEFAULT_STRETCH, MAX_TYPED_REQUESTS)?);
    Ok((start..end, count(Settings::slots, DEFAULT_SLOTS, MAX_ANIMATED_SLOTS)?))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_column_is_remembered_only_for_its_own_file() {
        let link = Link::parse("#/traces?k=4&column=2&file=a.csv");
        assert_eq!(with_source(&link, Source::File("a.csv".into())), link);
        assert_eq!(
            with_source(&link, Source::File("b.csv".into())).to_string(),
            "#/traces?k=4&file=b.csv"
        );
    }
}
