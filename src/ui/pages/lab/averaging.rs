//! Each randomised algorithm's figures over all its coins, which come from the worker.

use std::cell::{OnceCell, RefCell};
use std::rc::Rc;

use wasm_bindgen::JsValue;

use crate::analysis::{Averages, Detail, Phases};
use crate::document::draft::Draft;
use crate::error::Result;
use crate::simulation::{Problem, Scenario};
use crate::task::averages::AveragesTask;
use crate::ui::parts::worker::{self, Progress, Running};

/// Dropping it cancels the work.
pub struct Averaging {
    /// None for a deterministic algorithm.
    lanes: Vec<Option<OnceCell<Result<Averages>>>>,
    running: OnceCell<Running>,
    /// Each is called when a lane's figures arrive.
    listeners: RefCell<Vec<Rc<dyn Fn()>>>,
}

impl Averaging {
    /// Marker's formula takes one pass, so its figures are there from the start.
    pub fn new(Scenario { problem, algorithms, k, .. }: &Scenario) -> Rc<Self> {
        let lanes = algorithms.iter().map(|algorithm| {
            let known = match problem {
                Problem::Cache(pages) if algorithm.has_exact_expectation(problem.kind()) => {
                    Averages::following(problem, &mut Phases::new(pages, *k), Detail::EachStep)
                }
                _ => None,
            };
            algorithm
                .is_randomised()
                .then(|| known.map(Ok).map_or_else(OnceCell::new, OnceCell::from))
        });
        Rc::new(Self {
            lanes: lanes.collect(),
            running: OnceCell::new(),
            listeners: RefCell::default(),
        })
    }

    /// None for a deterministic algorithm, and until the figures arrive.
    pub fn of(&self, lane: usize) -> Option<&Result<Averages>> {
        self.lanes[lane].as_ref()?.get()
    }

    fn missing(&self) -> Vec<usize> {
        let is_missing = |&lane: &usize| self.lanes[lane].is_some() && self.of(lane).is_none();
        (0..self.lanes.len()).filter(is_missing).collect()
    }

    pub fn is_busy(&self) -> bool {
        !self.missing().is_empty()
    }

    /// The first listener starts the work.
    pub fn listen(self: &Rc<Self>, scenario: &Scenario, listener: Rc<dyn Fn()>) {
        if !self.is_busy() {
            return;
        }
        self.listeners.borrow_mut().push(listener);
        if self.listeners.borrow().len() > 1 {
            return;
        }
        let task = AveragesTask { draft: Draft::from_scenario(scenario), lanes: self.missing() };
        let own = Rc::downgrade(self);
        let running = worker::spawn(&task, &JsValue::NULL, move |progress| {
            let Some(own) = own.upgrade() else { return };
            let arrived = match progress {
                Progress::Update(update) => vec![update],
                Progress::Failed(error) => {
                    own.missing().into_iter().map(|lane| (lane, Err(error.clone()))).collect()
                }
                Progress::Done => return,
            };
            for (lane, found) in arrived {
                let _ = own.lanes[lane].as_ref().map(|cell| cell.set(found));
            }
            let listeners = own.listeners.borrow().clone();
            listeners.iter().for_each(|listener| listener());
        });
        let _ = self.running.set(running);
    }
}
