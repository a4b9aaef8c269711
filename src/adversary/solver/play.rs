//! Perfect play from any position.

use serde::{Deserialize, Serialize};

use super::limits::Budget;
use super::potential::Paths;
use super::ratio::Ratio;
use super::replay::too_long;
use super::solved::Solved;
use super::walk::Walk;
use crate::adversary::arena::Arena;
use crate::error::Result;

/// The best requests from a position: the lead, and then the cycle for ever.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Line {
    /// What cost / OPT then tends to. No play from the position does better.
    pub ratio: Ratio,
    pub lead: Vec<u32>,
    pub cycle: Vec<u32>,
}

impl Line {
    /// The request that comes after `index` others.
    pub fn site(&self, index: usize) -> u32 {
        match index.checked_sub(self.lead.len()) {
            Some(later) => self.cycle[later % self.cycle.len()],
            None => self.lead[index],
        }
    }
}

/// A solved game, kept to answer one position after another.
pub struct Game {
    arena: Arena,
    max_states: usize,
    whole: PerfectPlay,
    /// Solved from the latest position that had no path to the whole game's best cycle.
    fallback: Option<PerfectPlay>,
}

struct PerfectPlay {
    solved: Solved,
    paths: Paths,
}

impl Game {
    /// Gives up past `max_states`. `progress` is called with the count of states found.
    pub fn solve(
        arena: &Arena,
        max_states: usize,
        progress: &mut dyn FnMut(usize),
    ) -> Result<Self> {
        let whole = PerfectPlay::new(arena, &[], &mut Budget::new(max_states, progress))?;
        Ok(Self { arena: arena.clone(), max_states, whole, fallback: None })
    }

    /// The line after these `requests`, in time proportional to their number. Against Marker it is
    /// the oblivious adversary's. A position outside the game as solved is solved afresh.
    pub fn line_from(&mut self, requests: &[u32], progress: &mut dyn FnMut(usize)) -> Result<Line> {
        for play in std::iter::once(&self.whole).chain(&self.fallback) {
            if let Some(line) = play.line_from(requests)? {
                return Ok(line);
            }
        }
        let mut budget = Budget::new(self.max_states, progress);
        let fallback = self.fallback.insert(PerfectPlay::new(&self.arena, requests, &mut budget)?);
        Ok(fallback.line_from(requests)?.expect("a root reaches its own best cycle"))
    }
}

impl PerfectPlay {
    fn new(arena: &Arena, requests: &[u32], budget: &mut Budget) -> Result<Self> {
        let solved = Solved::new(arena, requests.to_vec(), budget)?;
        let paths = solved.proof.towards(&solved.graph, &solved.candidates()?[0].edges);
        Ok(Self { solved, paths })
    }

    /// None if the position does not follow from the opening, or has lost the best cycle.
    fn line_from(&self, requests: &[u32]) -> Result<Option<Line>> {
        let Solved { graph, ratio, opening, root, .. } = &self.solved;
        let Some(later) = requests.strip_prefix(&opening[..]) else { return Ok(None) };
        let mut walk = root.clone();
        for &site in later {
            let Some(edge) = self.reply(&mut walk, site) else { return Ok(None) };
            walk.take(graph, edge);
        }
        let mut lead = Vec::new();
        while let Some((edge, 1..)) = self.paths.next(walk.state) {
            lead.push(walk.take(graph, edge));
        }
        let (mut edges, mut state) = (Vec::new(), walk.state);
        while edges.is_empty() || state != walk.state {
            let Some((edge, _)) = self.paths.next(state) else { return Ok(None) };
            edges.push(edge as u32);
            state = graph.target(edge);
        }
        let cycle = walk.unrolled(graph, &edges).ok_or_else(|| too_long(*ratio))?;
        Ok(Some(Line { ratio: *ratio, lead, cycle }))
    }

    /// The adversary's best way to serve a request that may not be the one it wanted.
    fn reply(&self, walk: &mut Walk, site: u32) -> Option<usize> {
        let (graph, paths) = (&self.solved.graph, &self.paths);
        let (position, (wanted, _)) = (walk.present(graph, site), paths.next(walk.state)?);
        let serving =
            graph.moves(walk.state).into_iter().filter(|(_, step)| step.position == position);
        serving
            .map(|(edge, _)| edge)
            .max_by_key(|&edge| (paths.gain_by(graph, edge), edge == wanted))
    }
}
