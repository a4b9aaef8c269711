//! What the solver knows of the adversary's game, as it is played.

use wasm_bindgen::JsValue;
use yew::prelude::*;

use crate::adversary::{Line, Ratio};
use crate::task::best_line::BestLine;
use crate::ui::parts::worker::{self, Progress, Running};

#[derive(Clone, Copy, PartialEq)]
pub enum Coaching {
    Solving,
    Unsolved,
    /// The best ratio from here, and the request that keeps to it, once that has arrived.
    Solved(Ratio, Option<u32>),
}

#[derive(Default)]
struct Coach {
    /// The next question waits for this one, as cancelling would make the worker forget the game.
    asking: Option<(BestLine, Running)>,
    is_busy: bool,
    /// The latest position that was answered, with its line if it could be solved.
    known: Option<(BestLine, Option<Line>)>,
}

impl Coach {
    fn coaching(&self, position: &BestLine) -> Coaching {
        let Some((known, line)) =
            self.known.as_ref().filter(|(known, _)| known.draft == position.draft)
        else {
            return Coaching::Solving;
        };
        let Some(line) = line else { return Coaching::Unsolved };
        let since = position.requests.strip_prefix(known.requests.as_slice());
        let is_on_line = |since: &&[u32]| {
            since.iter().enumerate().all(|(index, &site)| site == line.site(index))
        };
        Coaching::Solved(line.ratio, since.filter(is_on_line).map(|since| line.site(since.len())))
    }
}

/// `position` is None in a game that the solver does not play.
#[hook]
pub fn use_coaching(position: Option<BestLine>) -> Coaching {
    let (coach, redraw) = (use_mut_ref(Coach::default), use_force_update());
    let coaching =
        position.as_ref().map_or(Coaching::Unsolved, |position| coach.borrow().coaching(position));
    use_effect(move || {
        let is_same_game = |(asked, _): &(BestLine, Running)| {
            position.as_ref().is_some_and(|position| position.draft == asked.draft)
        };
        let mut own = coach.borrow_mut();
        if own.is_busy && own.asking.as_ref().is_some_and(is_same_game) {
            return;
        }
        own.asking = None;
        let Some(position) =
            position.filter(|_| matches!(coaching, Coaching::Solving | Coaching::Solved(_, None)))
        else {
            return;
        };
        own.is_busy = true;
        drop(own);
        let (heard, asked) = (std::rc::Rc::downgrade(&coach), position.clone());
        let running = worker::spawn(&position, &JsValue::NULL, move |progress| {
            let Some(coach) = heard.upgrade() else { return };
            let mut coach = coach.borrow_mut();
            match progress {
                Progress::Update(line) => return coach.known = Some((asked.clone(), line.ok())),
                Progress::Failed(_) => coach.known = Some((asked.clone(), None)),
                Progress::Done => {}
            }
            coach.is_busy = false;
            redraw.force_update();
        });
        coach.borrow_mut().asking = Some((position, running));
    });
    coaching
}
