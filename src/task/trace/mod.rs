//! Reading a trace, and sweeping it or cutting a stretch from it.

mod feed;
mod sizes;

pub use sizes::MAX_SIZES;

use std::cell::RefCell;
use std::ops::Range;

use serde::{Deserialize, Serialize};
use wasm_bindgen::prelude::*;
use web_sys::Blob;

use self::feed::Feed;
use self::sizes::{automatic_sizes, most_workers};
use super::contract::{Pace, Task};
use crate::analysis::fewer_phases::FewerPhases;
use crate::document::sweep_draft::SweepDraft;
use crate::error::{Error, Result};
use crate::space::{Page, SpaceKind};
use crate::sweep::{Curves, PhaseCount, Row, Sweep};
use crate::text::sequence;
use crate::trace::{self, Options, PageTable, Reading, Trace};

const MAX_STRETCH_BYTES: usize = 2_000_000;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct TraceTask {
    /// Tells one attached file from the next.
    pub serial: u32,
    pub options: Options,
    pub work: Work,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Work {
    /// With no k, the sizes are chosen to suit the trace.
    Curves(Box<SweepDraft>),
    /// The same, but only for every `count`th size from the one at `index`.
    Share {
        draft: Box<SweepDraft>,
        index: usize,
        count: usize,
    },
    Stretch(Range<usize>),
    /// The lemma on phases, at this k.
    FewerPhases(usize),
}

#[derive(Debug, Serialize, Deserialize)]
pub enum Update {
    /// The share of the file read.
    Reading(f64),
    Read(Reading),
    Refused(Error),
    Planned {
        ks: Vec<usize>,
        opt_with_one_slot: usize,
        /// Over how many workers the sizes may be shared out. If several, nothing more follows.
        most_workers: usize,
    },
    /// The index of a share, how much of it is done, and its curves that have become whole.
    Swept(usize, f64, Vec<Row>),
    Phases(Vec<PhaseCount>),
    FewerPhases(FewerPhases),
    /// Part of the trace, as text for the Requests field.
    Stretch(String),
}

struct Loaded {
    key: (u32, Options),
    reading: Reading,
    requests: Vec<Page>,
    pages: PageTable,
}

thread_local! {
    /// The latest trace, so that a change of sizes or algorithms does not read it again.
    static LOADED: RefCell<Option<Loaded>> = const { RefCell::new(None) };
}

impl Task for TraceTask {
    const NAME: &str = "trace";
    type Update = Update;

    async fn prepare(&self, file: &JsValue, send: &mut dyn FnMut(Update)) {
        let key = (self.serial, self.options.clone());
        // Another trace is dropped here, before this one takes memory.
        let known = LOADED.take().filter(|loaded| loaded.key == key);
        LOADED.set(if known.is_some() {
            known
        } else {
            load(file.unchecked_ref(), key, send).await
        });
    }

    fn run(self, _: JsValue, send: &mut dyn FnMut(Update)) {
        LOADED.with_borrow(|loaded| {
            let Some(loaded) = loaded else { return };
            send(Update::Read(loaded.reading.clone()));
            let result = match self.work {
                Work::Curves(draft) => loaded.plan(&draft, send),
                Work::Share { draft, index, count } => {
                    loaded.sweep_of(&draft).and_then(|mut sweep| {
                        sweep.ks = sweep.ks.into_iter().skip(index).step_by(count).collect();
                        loaded.measure(&sweep, index, send)
                    })
                }
                Work::FewerPhases(k) => {
                    send(Update::FewerPhases(FewerPhases::of(
                        &loaded.requests,
                        loaded.pages.len(),
                        k,
                    )));
                    Ok(())
                }
                Work::Stretch(range) => {
                    loaded.stretch(range).map(|text| send(Update::Stretch(text)))
                }
            };
            result.unwrap_or_else(|error| send(Update::Refused(error)));
        });
    }
}

async fn load(file: &Blob, key: (u32, Options), send: &mut dyn FnMut(Update)) -> Option<Loaded> {
    let (feed, mut pace) = (Feed::new(file), Pace::start());
    let mut pause = async || {
        feed.top_up().await;
        if pace.is_due() {
            send(Update::Reading(feed.share_fetched()));
        }
    };
    match trace::read_pausing(&mut &feed, Some(file.size() as u64), &key.1, &mut pause).await {
        (reading, Ok(Trace { requests, pages })) => Some(Loaded { key, reading, requests, pages }),
        (reading, Err(error)) => {
            send(Update::Read(reading));
            send(Update::Refused(error));
            None
        }
    }
}

impl Loaded {
    fn sweep_of(&self, draft: &SweepDraft) -> Result<Sweep> {
        let mut sweep = draft.to_trace_sweep()?;
        if draft.k.is_empty() {
            sweep.ks = automatic_sizes(self.requests.len(), self.pages.len());
        }
        Ok(sweep)
    }

    fn plan(&self, draft: &SweepDraft, send: &mut dyn FnMut(Update)) -> Result<()> {
        let sweep = self.sweep_of(draft)?;
        let curves = Curves::new(&self.requests, self.pages.len(), &sweep);
        curves.check()?;
        let most_workers =
            most_workers(self.requests.len(), &self.pages, curves.divisible_seconds())
                .min(sweep.ks.len());
        let opt_with_one_slot = self
            .requests
            .iter()
            .zip(&self.requests[1..])
            .filter(|(page, next)| page != next)
            .count();
        send(Update::Planned { ks: sweep.ks.clone(), opt_with_one_slot, most_workers });
        if most_workers > 1 { Ok(()) } else { self.measure(&sweep, 0, send) }
    }

    fn measure(&self, sweep: &Sweep, index: usize, send: &mut dyn FnMut(Update)) -> Result<()> {
        // Marker's passes count the phases too.
        let has_marker = sweep
            .algorithms
            .iter()
            .any(|algorithm| algorithm.has_exact_expectation(SpaceKind::Paging));
        let for_curves = if has_marker { 1.0 } else { 0.5 };
        let mut curves = Curves::new(&self.requests, self.pages.len(), sweep);
        let (mut pace, mut held) = (Pace::start(), Vec::new());
        curves.run(&mut |share, rows| {
            held.extend(rows);
            if pace.is_due() {
                send(Update::Swept(index, share * for_curves, std::mem::take(&mut held)));
            }
        })?;
        send(Update::Swept(index, for_curves, held));
        let counts = curves.phase_counts(&mut |share| {
            if pace.is_due() {
                send(Update::Swept(index, for_curves + share * (1.0 - for_curves), Vec::new()));
            }
        });
        send(Update::Phases(counts));
        Ok(())
    }

    fn stretch(&self, range: Range<usize>) -> Result<String> {
        let mut bytes = 0;
        let names =
            self.requests.get(range).unwrap_or_default().iter().map(|&page| self.pages.name(page));
        let text = sequence::write(names.take_while(|name| {
            bytes += name.len() + 1;
            bytes <= MAX_STRETCH_BYTES
        }));
        match bytes {
            ..=MAX_STRETCH_BYTES => Ok(text),
            _ => Err(Error::new("these requests take over 2 MB, too much for a link", "Use fewer")
                .at("length")),
        }
    }
}
