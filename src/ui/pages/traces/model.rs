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
    /// How much of each worker's share is done.
    shares: Vec<f64>,
    /// Parts of curves, which wait for the other workers' parts.
    rows: Vec<Row>,
    phases: Vec<PhaseCount>,
}

pub enum Action {
    /// `keeps_picture` if the trace is the same, or is being typed.
    Start {
        sweep: Sweep,
        keeps_picture: bool,
    },
    Update(Update),
    /// The sizes are shared out among this many workers.
    Share(usize),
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
                self.shares = vec![0.0];
                self.coming = Some(Outcome {
                    sweep,
                    requests: 0,
                    opt_with_one_slot: 0,
                    rows: Vec::new(),
                    phases: Vec::new(),
                });
            }
            Action::Update(update) => self.learn(update),
            Action::Share(count) => self.shares = vec![0.0; count],
            Action::Finish => self.activity = Activity::Idle,
            Action::Cancel => self.activity = Activity::Cancelled,
        }
    }

    fn learn(&mut self, update: Update) {
        match update {
            Update::Reading(share) => self.activity = Activity::Reading(Some(share)),
            Update::Read(reading) => self.reading = Some(reading),
            Update::Refused(error) => (self.activity, self.refusal) = (Activity::Idle, Some(error)),
            Update::Planned { ks, opt_with_one_slot, .. } => {
                (self.rows, self.phases) = (Vec::new(), Vec::new());
                self.activity = Activity::Sweeping(0.0);
                if let Some((coming, reading)) = self.coming.as_mut().zip(self.reading.as_ref()) {
                    (coming.sweep.ks, coming.requests) = (ks, reading.requests);
                    coming.opt_with_one_slot = opt_with_one_slot;
                }
            }
            Update::Swept(index, share, rows) => {
                if let Some(done) = self.shares.get_mut(index) {
                    *done = share;
                }
                let done = self.shares.iter().sum::<f64>() / self.shares.len() as f64;
                self.activity = Activity::Sweeping(done);
                rows.into_iter().for_each(|row| self.gather(row));
            }
            Update::Phases(phases) => {
                for count in phases {
                    self.phases.insert(self.phases.partition_point(|it| it.k < count.k), count);
                }
                if self.phases.len() == self.size_count() {
                    let phases = std::mem::take(&mut self.phases);
                    self.show(|outcome| outcome.phases = phases);
                }
            }
            Update::Stretch(_) | Update::FewerPhases(_) => {}
        }
    }

    fn size_count(&self) -> usize {
        self.coming.as_ref().or(self.shown.as_deref()).map_or(0, |outcome| outcome.sweep.ks.len())
    }

    /// Keeps the waiting rows in order of algorithm and size, and shows each curve once it is whole.
    fn gather(&mut self, row: Row) {
        let start = self.rows.partition_point(|it| it.algorithm < row.algorithm);
        let count = self.rows[start..].partition_point(|it| it.algorithm == row.algorithm);
        let place = self.rows[start..start + count].partition_point(|it| it.k < row.k);
        self.rows.insert(start + place, row);
        if count + 1 == self.size_count() {
            let curve: Vec<Row> = self.rows.drain(start..=start + count).collect();
            self.show(|outcome| outcome.rows.extend(curve));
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

    pub fn is_shared(&self) -> bool {
        self.shares.len() > 1
    }

    pub fn is_busy(&self) -> bool {
        matches!(self.activity, Activity::Reading(_) | Activity::Sweeping(_))
    }
}
