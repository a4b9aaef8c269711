//! Measuring ratios against k or h.

use std::cell::RefCell;

use serde::{Deserialize, Serialize};
use wasm_bindgen::JsValue;

use super::contract::{Pace, Task};
use crate::algorithm::{Algorithm, opt};
use crate::document::draft::Draft;
use crate::document::sweep_draft::{SweepDraft, largest_k};
use crate::error::Result;
use crate::sweep::{Against, Outcome, Piece, Row, Sweep};

/// The settings that decide a sweep's numbers.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct SweepTask {
    pub sweep: SweepDraft,
    pub own: Option<Draft>,
}

/// One piece of a sweep, for one worker of a pool.
#[derive(Serialize, Deserialize)]
pub struct PieceTask {
    pub sweep: SweepTask,
    pub piece: Piece,
}

thread_local! {
    /// The latest sweep, so that its sequence is not parsed again for each piece.
    static LATEST: RefCell<Option<(SweepTask, Result<Sweep>)>> = const { RefCell::new(None) };
}

pub struct Measured {
    pub share: f64,
    pub rows: Vec<Row>,
}

impl SweepTask {
    pub fn to_sweep(&self) -> Result<Sweep> {
        let Some(mut own) = self.own.clone() else { return self.sweep.to_sweep(None) };
        if own.start.trim().is_empty() {
            let has_one_k = self.sweep.k.is_empty() && !self.sweep.against.is_empty();
            let k =
                if has_one_k { Against::default_k(own.kind()?) } else { largest_k(&self.sweep.k) };
            own.k = k.to_string();
        }
        // The sweep checks its own sizes against the limits.
        (own.h, own.algorithms) = ("1".to_owned(), opt::ALGORITHM.id().to_owned());
        // A predictor that the sweep names replaces the scenario's list.
        own.predictor.clear();
        let draft = own;
        let mut own = draft.to_scenario()?;
        let listed = draft.unchecked_predictions().check(
            own.problem.kind(),
            own.k,
            own.problem.request_count(),
        );
        own.algorithms = Algorithm::defaults_for(own.problem.kind());
        let sweep = self.sweep.to_sweep(Some(own))?;
        let reads_list = sweep.takes_predictions()
            && sweep.against == Against::Size
            && self.sweep.predictor.is_empty();
        listed.err().filter(|_| reads_list).map_or(Ok(sweep), Err)
    }
}

impl Task for PieceTask {
    const NAME: &str = "sweep";
    type Update = Result<Vec<Outcome>>;

    fn run(self, _: JsValue, send: &mut dyn FnMut(Self::Update)) {
        let known = LATEST.take().filter(|(task, _)| *task == self.sweep);
        let sweep = known.map_or_else(|| self.sweep.to_sweep(), |(_, sweep)| sweep);
        let (mut held, mut pace) = (Vec::new(), Pace::start());
        let mut hold = |outcome| {
            held.push(outcome);
            if pace.is_due() {
                send(Ok(std::mem::take(&mut held)));
            }
        };
        let measured = match &sweep {
            Ok(sweep) => sweep.measure(&self.piece, &mut hold),
            Err(error) => Err(error.clone()),
        };
        send(measured.map(|()| held));
        LATEST.set(Some((self.sweep, sweep)));
    }
}
