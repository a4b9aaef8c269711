//! What is known of the trace so far. It knows no browser.

use std::rc::Rc;

use crate::error::Error;
use crate::sweep::{PhaseCount, Row, Sweep};
use crate::task::trace::Update;
use crate::trace::Reading;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Activity {
    #[default]
    Idle,
    /// With the share done, once it is known.
    Reading(Option<f64>),
    Sweeping(f64),
    Cancelled,
}

/// The results of one sweep, as far as it has come.
#[derive(Clone, Debug, PartialEq)]
pub struct Outcome {
    pub sweep: Sweep,
    pub requests: usize,
    pub opt_with_one_slot: usize,
    pub rows: Vec<Row>,
    pub phases: Vec<PhaseCount>,
}

#[derive(Debug, Default)]
pub struct Model {
    pub activity: Activity,
    pub reading: Option<Reading>,
    pub refusal: Option<Error>,
    /// The last good picture stays until the first curve of the next arrives.
    pub shown: Option<Rc<Outcome>>,
    coming: Option<Outcome>,
}

pub enum Action {
    /// `keeps_picture` if the trace is the same, or is being typed.
    Start {
        sweep: Sweep,
        keeps_picture: bool,
    },
    Update(Update),
    Finish,
    Cancel,
}

impl Model {
    pub fn reduce(&mut self, action: Action) {
        match action {
            Action::Start { sweep, keeps_picture } => {
                if !keeps_picture {
                    (self.reading, self.shown) = (None, None);
                }
                (self.activity, self.refusal) = (Activity::Reading(None), None);
                self.coming = Some(Outcome {
                    sweep,
                    requests: 0,
                    opt_with_one_slot: 0,
                    rows: Vec::new(),
                    phases: Vec::new(),
                });
            }
            Action::Update(update) => self.learn(update),
            Action::Finish => self.activity = Activity::Idle,
            Action::Cancel => self.activity = Activity::Cancelled,
        }
    }

    fn learn(&mut self, update: Update) {
        match update {
            Update::Reading(share) => self.activity = Activity::Reading(Some(share)),
            Update::Read(reading) => self.reading = Some(reading),
            Update::Refused(error) => (self.activity, self.refusal) = (Activity::Idle, Some(error)),
            Update::Planned { ks, opt_with_one_slot } => {
                self.activity = Activity::Sweeping(0.0);
                if let Some((coming, reading)) = self.coming.as_mut().zip(self.reading.as_ref()) {
                    (coming.sweep.ks, coming.requests) = (ks, reading.requests);
                    coming.opt_with_one_slot = opt_with_one_slot;
                }
            }
            Update::Swept(share, rows) => {
                self.activity = Activity::Sweeping(share);
                if !rows.is_empty() {
                    self.show(|outcome| outcome.rows.extend(rows));
                }
            }
            Update::Phases(phases) => self.show(|outcome| outcome.phases = phases),
            Update::Stretch(_) | Update::FewerPhases(_) => {}
        }
    }

    fn show(&mut self, change: impl FnOnce(&mut Outcome)) {
        if let Some(coming) = self.coming.take() {
            self.shown = Some(Rc::new(coming));
        }
        if let Some(shown) = &mut self.shown {
            change(Rc::make_mut(shown));
        }
    }

    pub fn is_busy(&self) -> bool {
        matches!(self.activity, Activity::Reading(_) | Activity::Sweeping(_))
    }
}
