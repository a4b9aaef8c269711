//! Carries the chance of each state of an algorithm from request to request.
//!
//! The real algorithm is copied for each way in which its coin can fall, and copies that have come
//! to the same state are merged.

use rustc_hash::FxHashMap;

use super::runner::Runner;
use super::{Expectation, Paid};
use crate::algorithm::Memory;
use crate::space::{Place, number};

#[derive(Clone)]
pub struct States {
    /// In the order in which they were found, so that sums round alike on every machine.
    states: Vec<(Runner, f64)>,
    max_states: usize,
}

impl States {
    pub fn new(start: Runner, max_states: usize) -> Self {
        Self { states: vec![(start, 1.0)], max_states }
    }
}

/// Each state that `request` can lead to, with its chance.
fn outcomes(mut runner: Runner, request: Place) -> Option<Vec<(Runner, f64)>> {
    let choices = runner.choices(request);
    if choices == 0 {
        runner.serve(request);
        return Some(vec![(runner, 1.0)]);
    }
    let mut outcomes = Vec::new();
    for choice in 0..choices {
        let mut next = runner.clone();
        let chance = next.serve_by(request, choice)?;
        if chance > 0.0 {
            outcomes.push((next, chance));
        }
    }
    Some(outcomes)
}

impl Expectation for States {
    fn serve(&mut self, request: Place) -> Option<Paid> {
        let (mut paid, mut memory) = (Paid::default(), Memory::default());
        let mut indices = FxHashMap::default();
        for (runner, chance) in std::mem::take(&mut self.states) {
            let before = runner.tally();
            for (next, share) in outcomes(runner, request)? {
                next.check().ok()?;
                let (chance, after) = (chance * share, next.tally());
                paid.cost += chance * number::to_f64(after.cost - before.cost);
                paid.faults += chance * f64::from(after.faults - before.faults);
                let index = *indices.entry(next.key(&mut memory)?).or_insert_with(|| {
                    self.states.push((next, 0.0));
                    self.states.len() - 1
                });
                self.states[index].1 += chance;
            }
            if self.states.len() > self.max_states {
                return None;
            }
        }
        Some(paid)
    }

    fn chance_at(&self, place: Place) -> f64 {
        let covering = self.states.iter().filter(|(runner, _)| runner.covers(place));
        covering.fold(0.0, |sum, (_, chance)| sum + chance)
    }
}
