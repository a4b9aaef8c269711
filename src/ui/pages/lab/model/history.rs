//! The drafts that Undo and Redo lead to.

use std::rc::Rc;

use crate::document::draft::Draft;

const DEPTH: usize = 100;

#[derive(Default)]
pub struct History {
    earlier: Vec<Rc<Draft>>,
    later: Vec<Rc<Draft>>,
    /// The field being typed in, whose keystrokes undo together.
    typing: Option<&'static str>,
}

impl History {
    /// Notes that `draft` is about to be changed.
    pub fn remember(&mut self, draft: &Rc<Draft>, typing: Option<&'static str>) {
        if typing.is_none() || typing != self.typing {
            self.earlier.push(Rc::clone(draft));
            self.earlier.drain(..self.earlier.len().saturating_sub(DEPTH));
        }
        self.typing = typing;
        self.later.clear();
    }

    pub fn can_undo(&self) -> bool {
        !self.earlier.is_empty()
    }

    pub fn can_redo(&self) -> bool {
        !self.later.is_empty()
    }

    pub fn undo(&mut self, current: &Rc<Draft>) -> Option<Rc<Draft>> {
        self.typing = None;
        self.earlier.pop().inspect(|_| self.later.push(Rc::clone(current)))
    }

    pub fn redo(&mut self, current: &Rc<Draft>) -> Option<Rc<Draft>> {
        self.typing = None;
        self.later.pop().inspect(|_| self.earlier.push(Rc::clone(current)))
    }
}
