//! Finding the adversary's best requests from a position in its game.

use std::cell::RefCell;

use serde::{Deserialize, Serialize};
use wasm_bindgen::JsValue;

use super::contract::Task;
use crate::adversary::{Game, Line, MAX_STATES};
use crate::document::arena_draft::ArenaDraft;
use crate::error::Result;

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct BestLine {
    pub draft: ArenaDraft,
    pub requests: Vec<u32>,
}

thread_local! {
    /// The latest game, so that a move does not solve it again.
    static SOLVED: RefCell<Option<(ArenaDraft, Result<Game>)>> = const { RefCell::new(None) };
}

impl Task for BestLine {
    const NAME: &str = "best-line";
    type Update = Result<Line>;

    fn run(self, _: JsValue, send: &mut dyn FnMut(Self::Update)) {
        let known = SOLVED.take().filter(|(draft, _)| *draft == self.draft);
        let solve = || Game::solve(&self.draft.to_arena()?, MAX_STATES, &mut |_| {});
        let mut game = known.map_or_else(solve, |(_, game)| game);
        send(match &mut game {
            Ok(game) => game.line_from(&self.requests, &mut |_| {}),
            Err(error) => Err(error.clone()),
        });
        SOLVED.set(Some((self.draft, game)));
    }
}
