//! What has come back from the worker so far.

use std::rc::Rc;

use crate::error::Error;
use crate::sweep::{Row, Sweep};
use crate::task::sweep::Measured;

#[derive(Clone, Debug, PartialEq)]
pub enum Status {
    /// With the share done.
    Running(f64),
    Complete,
    Cancelled,
    Failed(Error),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Results {
    /// The latest sweep that could be run, which outlives a half-typed mistake.
    pub sweep: Option<Rc<Sweep>>,
    pub rows: Vec<Row>,
    pub status: Status,
}

pub enum Action {
    Start(Rc<Sweep>),
    Add(Measured),
    End(Status),
}

impl Default for Results {
    fn default() -> Self {
        Self { sweep: None, rows: Vec::new(), status: Status::Cancelled }
    }
}

impl Results {
    pub fn is_running(&self) -> bool {
        matches!(self.status, Status::Running(_))
    }

    pub fn apply(&mut self, action: Action) {
        match action {
            Action::Start(sweep) => {
                *self = Self { sweep: Some(sweep), rows: Vec::new(), status: Status::Running(0.0) };
            }
            Action::Add(Measured { share, rows }) if self.is_running() => {
                self.rows.extend(rows);
                // Workers finish in any order, and a curve joins its points as they are listed.
                if let Some(sweep) = &self.sweep {
                    sweep.sort(&mut self.rows);
                }
                self.status = Status::Running(share);
            }
            Action::End(status) if self.is_running() => self.status = status,
            Action::Add(_) | Action::End(_) => {}
        }
    }
}
