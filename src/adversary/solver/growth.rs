//! Finds a variable that grows without limit, and so gives an algorithm endlessly many states.
//!
//! Breadth first, a count reaches only a few dozen before the states run out. So the probe follows
//! one long sequence, and always heads for the nearest state with a value not seen before.

use std::collections::VecDeque;
use std::rc::Rc;

use rustc_hash::FxHashSet;

use super::key::{Key, positions};
use super::limits::too_large;
use super::player::{Player, unsolvable};
use crate::adversary::arena::Arena;
use crate::algorithm::{Memory, Variable};
use crate::error::{Error, Result};
use crate::space::Total;
use crate::wording::grouped;

/// Smaller machines are solved sooner than they are probed.
const STATES_BEFORE_PROBING: usize = 5_000;
const MAX_VALUES: usize = 10_000;
/// With fewer values than this, a variable is not what makes a game large.
const FEW_VALUES: usize = 100;
/// The states tried for one variable, and for one new value of it.
const MAX_TRIES: usize = 20 * MAX_VALUES;
const MAX_IDLE_TRIES: usize = 1_000;

pub struct GrowthProbe<'a> {
    /// Taken once the probe has run.
    root: Option<&'a Player>,
    /// The variable that took most values, and how many.
    widest: Option<(Variable, usize)>,
}

impl<'a> GrowthProbe<'a> {
    pub fn new(root: &'a Player) -> Self {
        Self { root: Some(root), widest: None }
    }

    /// Refuses early, once there are many `states`, if a variable takes too many values.
    pub fn check(&mut self, arena: &Arena, states: usize) -> Result<()> {
        match (states > STATES_BEFORE_PROBING).then(|| self.run(arena)).flatten() {
            Some((variable, count)) if *count > MAX_VALUES => {
                let why =
                    format!("{} takes more than {} values", variable.name, grouped(MAX_VALUES));
                Err(unsolvable(arena, &why, &variable.remedy))
            }
            _ => Ok(()),
        }
    }

    /// The refusal of a machine that is too large, as `cause` says.
    pub fn explain(&mut self, arena: &Arena, cause: String) -> Error {
        if let Err(error) = self.check(arena, usize::MAX) {
            return error;
        }
        match &self.widest {
            Some((Variable { name, remedy }, count)) if *count > FEW_VALUES => {
                let why = format!("{cause}, and {name} takes at least {} values", grouped(count));
                unsolvable(arena, &why, remedy)
            }
            _ => too_large(arena, cause),
        }
    }

    fn run(&mut self, arena: &Arena) -> Option<&(Variable, usize)> {
        if let Some(root) = self.root.take() {
            self.widest = widest(arena, root);
        }
        self.widest.as_ref()
    }
}

fn widest(arena: &Arena, root: &Player) -> Option<(Variable, usize)> {
    // An empty cache has no variables yet.
    let (mut memory, mut root) = (Memory::default(), root.clone());
    for site in (0..arena.k as u32).filter(|_| arena.start().is_empty()) {
        root.request(arena, site).ok()?;
    }
    root.encode_state(arena, &mut memory).ok()?;
    let mut widest: Option<(Variable, usize)> = None;
    for index in 0..memory.lists.iter().map(Vec::len).max()? - 1 {
        let most = widest.as_ref().map_or(0, |(_, count)| *count);
        let Some(variable) = root.variable(index).filter(|_| most <= MAX_VALUES) else { continue };
        let mut seen = FxHashSet::default();
        // A failure only ends the probe: the machine reports one by its shortest sequence.
        let _ = gather(arena, &root, index, &mut seen);
        if seen.len() > most {
            widest = Some((variable, seen.len()));
        }
    }
    widest
}

/// Adds to `seen` the values that it can find at `index`.
fn gather(arena: &Arena, root: &Player, index: usize, seen: &mut FxHashSet<Total>) -> Result<()> {
    // A player may be large, so a state waits as the one before it and a request.
    let mut waiting = VecDeque::from([(Rc::new(root.clone()), None)]);
    let (mut key, mut tried) = (Key::default(), FxHashSet::default());
    for _ in 0..MAX_TRIES {
        let is_hopeful = tried.len() < MAX_IDLE_TRIES && seen.len() <= MAX_VALUES;
        let Some((before, site)) = waiting.pop_front().filter(|_| is_hopeful) else { break };
        let mut player = Rc::unwrap_or_clone(before);
        if let Some(site) = site {
            player.request(arena, site)?;
        }
        key.read(arena, &player, None)?;
        let known = seen.len();
        // The last value of each list is added by the solver, and is no variable.
        let lists = key.memory.lists.iter().filter(|list| index + 1 < list.len());
        seen.extend(lists.map(|list| list[index]));
        if seen.len() > known {
            waiting.clear();
            tried.clear();
        }
        if tried.insert(key.bytes.clone()) {
            let player = Rc::new(player);
            let sites = positions(key.groups).map(|position| key.order[position]);
            waiting.extend(sites.map(|site| (Rc::clone(&player), Some(site))));
        }
    }
    Ok(())
}
