//! Whole curves of one long paging sequence, from an empty cache.
//!
//! LRU, OPT and FIFO have shortcuts that serve many sizes in a pass. The rest run a `Cache` for each.

mod anomaly;
mod builder;
mod fifo;
mod looseness;
mod lru;
mod opt;
mod pass;

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;

use std::sync::OnceLock;
use std::sync::atomic::AtomicUsize;
use std::sync::atomic::Ordering::Relaxed;

use serde::{Deserialize, Serialize};

pub use self::anomaly::{anomalies, anomaly_notes};
use self::builder::CurveBuilder;
pub use self::looseness::Looseness;
use self::pass::{Measured, PassRunner};
use super::plan::Sweep;
use super::row::Row;
use super::threads::spread;
use crate::algorithm::Algorithm;
use crate::analysis::MarkerExpectation;
use crate::error::Result;
use crate::rule::limits::{MAX_TRACE_STEPS, check_work};
use crate::space::Page;

/// The requests in one call of a hot loop. A browser swaps in a function's optimised code only
/// between calls, so those loops are never inlined.
const CHUNK: usize = 1 << 13;
/// The bytes that all threads together may use for their tables of pages.
const MEMORY: usize = 1 << 30;
const BYTES_PER_PAGE: usize = 16;

/// Called with the share of the work that is done.
type OnProgress<'a> = &'a mut dyn FnMut(f64);

/// How a sequence falls into phases of k distinct pages.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct PhaseCount {
    pub k: usize,
    /// P(k).
    pub later_phases: u32,
    /// N(k), which needs a second phase.
    pub mean_new_pages: Option<f64>,
}

/// Pages numbered from 0 to `page_count`, all of which are requested.
pub struct Curves<'a> {
    requests: &'a [Page],
    page_count: usize,
    /// Its sizes, algorithms, trials and seed are used, and not its source.
    sweep: &'a Sweep,
    threads: usize,
    /// Marker's pass at each size, which also counts the phases.
    expectations: Vec<Option<MarkerExpectation>>,
}

enum Message {
    Progress(f64),
    Done(Result<Measured>),
}

impl<'a> Curves<'a> {
    pub fn new(requests: &'a [Page], page_count: usize, sweep: &'a Sweep) -> Self {
        Self { requests, page_count, sweep, threads: 1, expectations: vec![None; sweep.ks.len()] }
    }

    /// The rows are the same on any number of threads.
    pub fn on_threads(self, threads: usize) -> Self {
        Self { threads: threads.min(MEMORY / BYTES_PER_PAGE / self.page_count.max(1)), ..self }
    }

    /// Refuses work that is past a limit.
    pub fn check(&self) -> Result<()> {
        let sweep = self.sweep;
        let slots: f64 = sweep.ks.iter().map(|&k| k.min(self.page_count) as f64).sum();
        let work =
            |one: &Algorithm| slots * self.requests.len() as f64 * f64::from(sweep.trials_of(one));
        check_work(&sweep.algorithms, &work, MAX_TRACE_STEPS).map_err(|error| error.at("k"))
    }

    /// Roughly the seconds spent in passes whose time grows with the number of sizes.
    pub fn divisible_seconds(&self) -> f64 {
        use self::pass::Method::{LruStack, OptStack};
        let passes = pass::plan(self.sweep, self.page_count);
        let own = passes.iter().filter(|pass| !matches!(pass.method, LruStack | OptStack));
        own.map(|pass| pass.work).sum::<f64>() * self.requests.len() as f64 / 1e9
    }

    /// Reports the share of the work done, with an algorithm's rows once its curve is whole.
    /// The quick curves come first.
    pub fn run(&mut self, report: &mut dyn FnMut(f64, Vec<Row>)) -> Result<()> {
        self.check()?;
        let Self { requests, page_count, sweep, .. } = *self;
        let (passes, copy, next_uses) =
            (pass::plan(sweep, page_count), sweep.copier(), OnceLock::new());
        // Report the error of the lowest-numbered pass, so that it does not depend on timing.
        let first_failed = AtomicUsize::new(usize::MAX);
        let body = |numbers: &mut dyn Iterator<Item = usize>, send: &mut dyn FnMut(_)| {
            let runner = PassRunner { requests, page_count, sweep: &copy(), next_uses: &next_uses };
            for number in numbers.filter(|&number| number < first_failed.load(Relaxed)) {
                let on_progress = &mut |share| send((number, Message::Progress(share)));
                let measured = runner.measure(&passes[number], on_progress);
                if measured.is_err() {
                    first_failed.fetch_min(number, Relaxed);
                }
                send((number, Message::Done(measured)));
            }
        };
        let (mut builder, mut result) = (CurveBuilder::new(sweep, page_count, &passes), Ok(()));
        spread(self.threads, passes.len(), &body, &mut |(number, message)| match message {
            Message::Progress(share) => report(builder.advance(number, share), Vec::new()),
            Message::Done(Ok(Measured { trials, expectation })) => {
                if expectation.is_some() {
                    self.expectations[passes[number].sizes.start] = expectation;
                }
                builder.add(&passes[number], trials);
                report(builder.advance(number, 1.0), builder.take_whole_curves());
            }
            Message::Done(Err(error)) if number == first_failed.load(Relaxed) => {
                result = Err(error)
            }
            Message::Done(Err(_)) => {}
        });
        result.map(|()| report(1.0, builder.take_whole_curves()))
    }

    pub fn phase_counts(&self, on_progress: OnProgress) -> Vec<PhaseCount> {
        let ks = &self.sweep.ks;
        let count = |(index, &k): (usize, &usize)| {
            on_progress(index as f64 / ks.len() as f64);
            let MarkerExpectation { later_phases, new_pages, .. } = self.expectations[index]
                .unwrap_or_else(|| pass::expectation(self.requests, self.page_count, k));
            let mean = (later_phases > 0).then(|| f64::from(new_pages) / f64::from(later_phases));
            PhaseCount { k, later_phases, mean_new_pages: mean }
        };
        ks.iter().enumerate().map(count).collect()
    }
}
