//! What Undo does in a game: it takes back a move, or a change of settings, or a fresh start.

use crate::document::arena_draft::ArenaDraft;
use crate::document::link::Link;
use crate::document::settings::Linked;

/// A game as its parameters, and how many moves it has.
#[derive(Clone, Default)]
struct Position {
    link: Link,
    moves: usize,
}

pub struct History {
    /// The game's parameters, beside the arena's.
    keys: &'static [&'static str],
    /// The latest game that could be played.
    shown: Position,
    /// Where the player's own move or Undo leads.
    expected: Option<Link>,
    /// Games that were left, each with the number of moves that its successor began with.
    left: Vec<(Position, usize)>,
}

impl History {
    pub fn new(keys: &'static [&'static str]) -> Self {
        Self { keys, shown: Position::default(), expected: None, left: Vec::new() }
    }

    /// `into`, with the game that `from` holds.
    fn copied(&self, from: &Link, into: Link) -> Link {
        let keys = ArenaDraft::keys().into_iter().chain(self.keys.iter().copied());
        keys.fold(into, |link, key| link.with_value_from(from, key))
    }

    /// Records the game on screen. Unless a move or Undo led here, the last game is kept for Undo.
    pub fn see(&mut self, link: &Link, moves: usize) {
        let link = self.copied(link, Link::default());
        if link == self.shown.link {
            return;
        }
        let is_expected = self.expected.take().is_some_and(|expected| expected == link);
        let before = std::mem::replace(&mut self.shown, Position { link, moves });
        match self.left.last_mut() {
            _ if is_expected => {}
            _ if before.moves > 0 => self.left.push((before, moves)),
            Some((_, began_with)) => *began_with = moves,
            None => {}
        }
    }

    pub fn expect(&mut self, link: &Link) {
        self.expected = Some(self.copied(link, Link::default()));
    }

    /// The game that Undo would bring back, unless it would take back a move.
    fn earlier(&self) -> Option<&Position> {
        let latest = self.left.last().filter(|(_, began_with)| self.shown.moves <= *began_with);
        latest.map(|(position, _)| position)
    }

    /// How many moves Undo would bring back to a game that has none.
    pub fn moves_put_aside(&self) -> Option<usize> {
        self.earlier().filter(|_| self.shown.moves == 0).map(|position| position.moves)
    }

    pub fn can_undo(&self, is_broken: bool) -> bool {
        is_broken || self.shown.moves > 0 || self.earlier().is_some()
    }

    /// The link that Undo leads to from `link`, which `is_broken` if its settings hold a mistake.
    /// `shorter` is `link` without its last move.
    pub fn undo(&mut self, link: &Link, is_broken: bool, shorter: Link) -> Link {
        let back = match self.earlier() {
            _ if is_broken => self.copied(&self.shown.link, link.clone()),
            Some(earlier) => {
                let back = self.copied(&earlier.link, link.clone());
                self.left.pop();
                back
            }
            None => shorter,
        };
        self.expect(&back);
        back
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn link(parameters: &str) -> Link {
        Link::parse(&format!("#/adversary?{parameters}"))
    }

    /// Shows a game, whose moves are single letters.
    fn show(history: &mut History, link: &Link) {
        history.see(link, link.get("moves").len());
    }

    fn undo(history: &mut History, from: &Link) -> Link {
        let moves = from.get("moves");
        let shorter = from.clone().with("moves", &moves[..moves.len().saturating_sub(1)]);
        let back = history.undo(from, false, shorter);
        show(history, &back);
        back
    }

    #[test]
    fn undo_walks_back_through_moves_changes_and_fresh_starts() {
        let mut history = History::new(&["moves"]);
        let steps = [
            ("k=2", false),
            ("k=2&moves=a", true),
            ("algorithm=lru&k=2&moves=a", false),
            ("algorithm=lru&k=2&moves=ab", true),
            ("k=3", false),
            ("k=3&moves=c", true),
            ("k=3", false),
        ];
        for (parameters, is_move) in steps {
            if is_move {
                history.expect(&link(parameters));
            }
            show(&mut history, &link(parameters));
        }
        let mut now = link("k=3");
        for (parameters, _) in steps.iter().rev().skip(1) {
            assert!(history.can_undo(false));
            now = undo(&mut history, &now);
            assert_eq!(now, link(parameters));
        }
        assert!(!history.can_undo(false));
    }

    #[test]
    fn one_undo_returns_from_a_run_of_changes_or_from_a_mistake() {
        let mut history = History::new(&["moves"]);
        for parameters in ["k=2&moves=abc", "k=3", "k=4"] {
            show(&mut history, &link(parameters));
        }
        assert_eq!(history.moves_put_aside(), Some(3));
        assert_eq!(undo(&mut history, &link("k=4")), link("k=2&moves=abc"));
        assert_eq!(history.undo(&link("k=x"), true, link("k=x")), link("k=2&moves=abc"));
    }
}
