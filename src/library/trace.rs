//! Reading a trace, and sweeping algorithms over it.

use std::fmt;
use std::io::Read;

use super::cores::cores;
use crate::algorithm::Algorithm;
use crate::document::sweep_draft::{MAX_SIZES, SweepDraft};
use crate::document::unchecked;
use crate::error::{Error, Result};
use crate::simulation::{Scenario, limits};
use crate::sweep::{Curves, Row};
use crate::trace::{self, Options, Reading};

/// A long sequence of requests from a file. It displays as how the file was read, which is worth
/// showing, as the format is detected: a line of counts, and a line for what was skipped or noted.
pub struct Trace {
    requests: Vec<u32>,
    pages: trace::PageTable,
    reading: Reading,
    is_of_points: bool,
}

/// One algorithm at one size. For a randomised one, the figures are expectations or means.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Measurement {
    /// The number of slots or servers.
    pub k: usize,
    /// The algorithm's [`id`](Algorithm::id).
    pub algorithm: String,
    /// The pages evicted, or the distance moved.
    pub cost: f64,
    /// The requests that were not already covered.
    pub faults: f64,
    /// The cost over OPT's, unless OPT paid nothing.
    pub ratio: Option<f64>,
    /// The ratio's 95% interval, where it was sampled.
    pub interval: Option<(f64, f64)>,
}

impl Trace {
    /// Reads requests to pages, in any format that `kserver-lab sweep --trace` detects.
    ///
    /// # Errors
    /// If it cannot be read, has more than one likely reading, or is past a limit.
    pub fn of_pages(source: impl Read) -> Result<Self> {
        Self::of_pages_with(source, &[])
    }

    /// As [`of_pages`](Self::of_pages), with settings for what cannot be detected. They are named
    /// as in a link: `format`, `column`, `length-column`, `count-column`, `header`, `page-size`,
    /// `base`, `literal` and `requests`.
    ///
    /// ```
    /// let text = "R 3000000004\nW 3000001100\nR 3000009000\n".as_bytes();
    /// assert!(kserver_lab::Trace::of_pages(text).is_err(), "it could be hex or decimal");
    /// let trace = kserver_lab::Trace::of_pages_with(text, &[("base", "10"), ("requests", "2")])?;
    /// assert!(trace.to_string().starts_with("2 requests to 2 pages"));
    /// # Ok::<(), kserver_lab::Error>(())
    /// ```
    ///
    /// # Errors
    /// As for [`of_pages`](Self::of_pages), or if a setting is unknown or does not suit the file.
    pub fn of_pages_with(mut source: impl Read, settings: &[(&str, &str)]) -> Result<Self> {
        Self::read(&mut source, &Options::parse(settings)?)
    }

    /// Reads numbers as points on a line, for algorithms that move servers.
    ///
    /// # Errors
    /// As for [`of_pages`](Self::of_pages), or if a request is no number.
    pub fn of_points(mut source: impl Read) -> Result<Self> {
        Self::read(&mut source, &Options { coordinates: true, ..Options::default() })
    }

    fn read(source: &mut dyn Read, options: &Options) -> Result<Self> {
        let (reading, read) = trace::read(source, None, options);
        let trace::Trace { requests, pages } = read?;
        Ok(Self { requests, pages, reading, is_of_points: options.coordinates })
    }

    /// Measures each algorithm at each size, in order of size and then of `algorithms`.
    ///
    /// ```
    /// use kserver_lab::{Algorithm, Trace};
    ///
    /// let trace = Trace::of_pages("1 2 3 4 1 2 5 1 2 3 4 5".as_bytes())?;
    /// let curve = trace.sweep(3..=4, &[Algorithm::find("fifo")?])?;
    /// assert_eq!([curve[0].faults, curve[1].faults], [9.0, 10.0]);
    /// # Ok::<(), kserver_lab::Error>(())
    /// ```
    ///
    /// # Errors
    /// If there is no size, an algorithm cannot serve such requests, or the work is past a limit.
    pub fn sweep(
        &self,
        sizes: impl IntoIterator<Item = usize>,
        algorithms: &[Algorithm],
    ) -> Result<Vec<Measurement>> {
        let sizes: Vec<usize> = sizes.into_iter().take(MAX_SIZES as usize + 1).collect();
        let Some(&largest) = sizes.iter().max() else {
            return Err(Error::new("there is no size", "Give at least one").at("k"));
        };
        let k = sizes.iter().map(usize::to_string).collect::<Vec<_>>().join(",");
        let own = match self.is_of_points {
            true if self.requests.len() > limits::MAX_FLOW_REQUESTS => {
                return Err(limits::too_many_requests(limits::MAX_FLOW_REQUESTS));
            }
            true => unchecked::on_a_line(&self.requests, &self.pages, largest as u64)?,
            false => Scenario::paging(1, [0; 0])?,
        };
        let draft = SweepDraft { k, ..SweepDraft::default() };
        let sweep = draft.to_sweep(Some(own.with_algorithms(algorithms)?))?;
        let mut rows = Vec::new();
        if self.is_of_points {
            sweep.run(cores(), &mut |_, row| rows.extend(row))?;
        } else {
            Curves::new(&self.requests, self.pages.len(), &sweep)
                .on_threads(cores())
                .run(&mut |_, more| rows.extend(more))?;
        }
        sweep.sort(&mut rows);
        let measurement = |Row { k, algorithm, cost, faults, ratio, interval, .. }| Measurement {
            k,
            algorithm,
            cost,
            faults,
            ratio,
            interval,
        };
        Ok(rows.into_iter().map(measurement).collect())
    }
}

impl fmt::Display for Trace {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.reading.summary(self.is_of_points))
    }
}

impl fmt::Debug for Trace {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Trace({self})")
    }
}
