//! What the solver knows of the adversary's game, as it is played.

use wasm_bindgen::JsValue;
use yew::prelude::*;

use crate::adversary::{Line, Ratio};
use crate::task::best_line::BestLine;
use crate::ui::parts::worker::{self, Progress, Running};

#[derive(Clone, Copy, PartialEq)]
pub enum SolverStatus {
    Solving,
    Unsolved,
    /// The best ratio from here, and the request that keeps to it, once that has arrived.
    Solved(Ratio, Option<u32>),
}

#[derive(Default)]
struct Queries {
    /// The next question waits for this one, as cancelling would make the worker forget the game.
    asking: Option<(BestLine, Running)>,
    is_busy: bool,
    /// The latest position that was answered, with its line if it could be solved.
    known: Option<(BestLine, Option<Line>)>,
}

impl Queries {
    fn status(&self, position: &BestLine) -> SolverStatus {
        let Some((known, line)) =
            self.known.as_ref().filter(|(known, _)| known.draft == position.draft)
        else {
            return SolverStatus::Solving;
        };
        let Some(line) = line else { return SolverStatus::Unsolved };
        let since = position.requests.strip_prefix(known.requests.as_slice());
        let is_on_line = |since: &&[u32]| {
            since.iter().enumerate().all(|(index, &site)| site == line.site(index))
        };
        SolverStatus::Solved(
            line.ratio,
            since.filter(is_on_line).map(|since| line.site(since.len())),
        )
    }
}

/// `position` is None in a game that the solver does not play.
#[hook]
pub fn use_solver_status(position: Option<BestLine>) -> SolverStatus {
    let (queries, redraw) = (use_mut_ref(Queries::default), use_force_update());
    let status = position
        .as_ref()
        .map_or(SolverStatus::Unsolved, |position| queries.borrow().status(position));
    use_effect(move || {
        let is_same_game = |(asked, _): &(BestLine, Running)| {
            position.as_ref().is_some_and(|position| position.draft == asked.draft)
        };
        let mut own = queries.borrow_mut();
        if own.is_busy && own.asking.as_ref().is_some_and(is_same_game) {
            return;
        }
        own.asking = None;
        let Some(position) = position
            .filter(|_| matches!(status, SolverStatus::Solving | SolverStatus::Solved(_, None)))
        else {
            return;
        };
        own.is_busy = true;
        drop(own);
        let (weak, asked) = (std::rc::Rc::downgrade(&queries), position.clone());
        let running = worker::spawn(&position, &JsValue::NULL, move |progress| {
            let Some(queries) = weak.upgrade() else { return };
            let mut queries = queries.borrow_mut();
            match progress {
                Progress::Update(line) => return queries.known = Some((asked.clone(), line.ok())),
                Progress::Failed(_) => queries.known = Some((asked.clone(), None)),
                Progress::Done => {}
            }
            queries.is_busy = false;
            redraw.force_update();
        });
        queries.borrow_mut().asking = Some((position, running));
    });
    status
}
