//! The algorithm alone, as a finite machine: every state that it can reach, and its answer to each
//! request. The real algorithm runs only here, once for each answer.

use std::collections::VecDeque;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::growth::GrowthProbe;
use super::key::{Key, positions, unpacked};
use super::limits::{self, Budget};
use super::numbering::Numbering;
use super::player::Player;
use crate::adversary::arena::Arena;
use crate::error::Result;
use crate::offline::WorkTable;
use crate::space::Total;

/// Its entry in the table of keys, its allocation, and its state's place in each list.
const BYTES_AROUND_A_KEY: usize = 128;

/// The answer to a request for the first site of a group.
#[derive(Clone, Copy)]
pub struct Transition {
    pub to: u32,
    /// Indices into the machine's `prices` and `permutations`.
    pub price: u32,
    pub permutation: u32,
}

pub struct Machine {
    /// The site at each position in state 0.
    pub first_order: Vec<u32>,
    /// Each state's groups, as `Key` has them.
    pub groups: Vec<u64>,
    transitions: Vec<Transition>,
    first_transitions: Vec<u32>,
    /// What the algorithm pays, and the rise in the work function if it keeps one.
    pub prices: Vec<(Total, Total)>,
    /// For each position, the one that its site has after the request.
    pub permutations: Vec<Vec<u8>>,
    pub has_work_function: bool,
    /// About how much memory it takes.
    pub bytes: usize,
}

/// The algorithm and its work function, if it reads one, after these `requests`.
fn after(arena: &Arena, requests: &[u32], key: &mut Key) -> Result<(Player, Option<WorkTable>)> {
    let mut player = Player::new(arena);
    for &site in requests {
        player.request(arena, site).map_err(arena.on_requests(requests))?;
    }
    player.encode_state(arena, &mut key.memory)?;
    let mut work = None;
    if key.memory.has_work_function {
        let table = work.insert(limits::table(arena, arena.k, limits::WORK_FUNCTION_VALUES)?);
        for &site in requests {
            table.request(site as usize);
        }
    }
    key.read(arena, &player, work.as_ref())?;
    Ok((player, work))
}

impl Machine {
    /// State 0 is the one after the `opening`.
    pub fn explore(arena: &Arena, opening: &[u32], budget: &mut Budget) -> Result<Self> {
        let (mut key, mut next_key) = (Key::default(), Key::default());
        let (root, mut work) = after(arena, opening, &mut key)?;
        let root_key: Rc<[u8]> = key.bytes[..].into();
        let mut numbers = FxHashMap::from_iter([(Rc::clone(&root_key), 0)]);
        let mut machine = Self {
            first_order: key.order.clone(),
            groups: vec![key.groups],
            transitions: Vec::new(),
            first_transitions: Vec::new(),
            prices: Vec::new(),
            permutations: Vec::new(),
            has_work_function: work.is_some(),
            bytes: 0,
        };
        let most = budget.machine_states(arena, work.as_ref());
        let player_bytes = limits::player_bytes(arena, work.as_ref());
        let (mut prices, mut permutations) = (Numbering::new(), Numbering::new());
        let mut probe = GrowthProbe::new(&root);
        let (mut key_bytes, mut permutation) = (0, vec![0; key.order.len()]);
        let mut position_of = permutation.clone();
        // The state and the request by which each was first reached.
        let mut origins = vec![(0, 0)];
        let mut waiting = VecDeque::from([(root.clone(), root_key)]);
        while let Some((player, own_key)) = waiting.pop_front() {
            let from = machine.first_transitions.len();
            machine.first_transitions.push(machine.transitions.len() as u32);
            key.read(arena, &player, None)?;
            work.iter_mut().for_each(|work| work.restore(unpacked(&own_key)));
            for site in positions(key.groups).map(|position| key.order[position]) {
                let (mut next, mut work) = (player.clone(), work.clone());
                let cost = next.request(arena, site).map_err(|error| {
                    arena.on_requests(&[opening, &steps_to(&origins, from), &[site]].concat())(
                        error,
                    )
                })?;
                let rise = work.as_mut().map_or(0, |work| work.request(site as usize));
                next_key.read(arena, &next, work.as_ref())?;
                let to = numbers.get(&next_key.bytes[..]).copied().unwrap_or_else(|| {
                    let (own_key, fresh) = (Rc::from(&next_key.bytes[..]), origins.len() as u32);
                    key_bytes += next_key.bytes.len() + BYTES_AROUND_A_KEY;
                    numbers.insert(Rc::clone(&own_key), fresh);
                    machine.groups.push(next_key.groups);
                    origins.push((from as u32, site));
                    waiting.push_back((next, own_key));
                    fresh
                });
                (0..)
                    .zip(&next_key.order)
                    .for_each(|(new, &site)| position_of[site as usize] = new);
                (0..)
                    .zip(&key.order)
                    .for_each(|(old, &site)| permutation[old] = position_of[site as usize]);
                let (price, permutation) =
                    (prices.number(&(cost, rise)), permutations.number(&permutation));
                machine.transitions.push(Transition { to, price, permutation });
            }
            let found = origins.len();
            probe.check(arena, found)?;
            machine.bytes = machine.transitions.capacity() * size_of::<Transition>()
                + prices.bytes(0)
                + permutations.bytes(permutation.len() + 16);
            let bytes = machine.bytes + key_bytes + waiting.len() * player_bytes;
            let too_many = (found > most).then(|| limits::more_than(most, "states"));
            if let Some(cause) = too_many.or_else(|| budget.memory_shortage(bytes)) {
                return Err(probe.explain(arena, cause));
            }
            budget.report(found);
        }
        (machine.prices, machine.permutations) = (prices.values, permutations.values);
        Ok(machine)
    }

    /// The first position of each group of `state`, and the answer to a request there.
    pub fn transitions(&self, state: u32) -> impl Iterator<Item = (usize, Transition)> {
        let transitions = &self.transitions[self.first_transitions[state as usize] as usize..];
        positions(self.groups[state as usize]).zip(transitions.iter().copied())
    }
}

/// The steps from state 0 to `state`. `origins` has each state's predecessor, and the step from it.
pub fn steps_to(origins: &[(u32, u32)], mut state: usize) -> Vec<u32> {
    let mut steps = Vec::new();
    while state != 0 {
        steps.push(origins[state].1);
        state = origins[state].0 as usize;
    }
    steps.reverse();
    steps
}
