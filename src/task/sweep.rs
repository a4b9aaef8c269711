//! Measuring ratios against k or h.

use serde::{Deserialize, Serialize};
use wasm_bindgen::JsValue;

use super::contract::{Pace, Task};
use crate::document::draft::Draft;
use crate::document::sweep_draft::{SweepDraft, largest_k};
use crate::error::Result;
use crate::sweep::{Row, Sweep};

/// All that decides the numbers.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct SweepTask {
    pub sweep: SweepDraft,
    pub own: Option<Draft>,
}

#[derive(Serialize, Deserialize)]
pub struct Measured {
    pub share: f64,
    pub rows: Vec<Row>,
}

impl SweepTask {
    pub fn to_sweep(&self) -> Result<Sweep> {
        let Some(mut own) = self.own.clone() else { return self.sweep.to_sweep(None) };
        if own.start.trim().is_empty() {
            own.k = largest_k(&self.sweep.k).to_string();
        }
        // The sweep checks its own sizes against the limits.
        own.h = "1".to_owned();
        self.sweep.to_sweep(Some(own.to_scenario()?))
    }
}

impl Task for SweepTask {
    const NAME: &str = "sweep";
    type Update = Result<Measured>;

    fn run(self, _: JsValue, send: &mut dyn FnMut(Self::Update)) {
        let (mut rows, mut pace) = (Vec::new(), Pace::start());
        let mut report = |share, row| {
            rows.extend(row);
            if pace.is_due() {
                send(Ok(Measured { share, rows: std::mem::take(&mut rows) }));
            }
        };
        let outcome = self.to_sweep().and_then(|sweep| sweep.run(&mut report));
        send(outcome.map(|()| Measured { share: 1.0, rows }));
    }
}
