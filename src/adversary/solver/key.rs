//! A state of the algorithm as bytes, such that states with equal bytes behave alike.

use super::player::Player;
use crate::adversary::arena::Arena;
use crate::algorithm::Memory;
use crate::error::Result;
use crate::offline::WorkTable;
use crate::space::Total;

/// Its buffers are reused from one state to the next.
#[derive(Default)]
pub struct Key {
    pub bytes: Vec<u8>,
    /// The site at each *position*. Pages are in order of weight and then of role, so that states
    /// that differ only in the pages' names agree. Points keep their own order.
    pub order: Vec<u32>,
    /// A bit for the first position of each *group* of interchangeable sites.
    pub groups: u64,
    pub memory: Memory,
}

impl Key {
    /// The bytes begin with the values of the `work` function, for `unpacked` to read back.
    pub fn read(&mut self, arena: &Arena, player: &Player, work: Option<&WorkTable>) -> Result<()> {
        player.encode_state(arena, &mut self.memory)?;
        let Self { bytes, order, groups, memory } = self;
        bytes.clear();
        work.iter().flat_map(|work| work.values()).for_each(|&value| pack(bytes, value));
        pack_list(bytes, &memory.shared);
        order.clear();
        order.extend(arena.sites());
        if let Player::Servers(_) = player {
            if memory.are_servers_alike {
                memory.lists.sort_unstable();
            }
            memory.lists.iter().for_each(|list| pack_list(bytes, list));
            *groups = (1 << order.len()) - 1;
            return Ok(());
        }
        let role = |page: u32| (arena.weight(page), &memory.lists[page as usize]);
        order.sort_by_key(|&page| role(page));
        *groups = 0;
        let mut position = 0;
        for group in order.chunk_by(|&one, &other| role(one) == role(other)) {
            *groups |= 1 << position;
            position += group.len();
            bytes.push(position as u8);
            pack_list(bytes, role(group[0]).1);
        }
        Ok(())
    }
}

fn pack_list(bytes: &mut Vec<u8>, list: &[Total]) {
    pack(bytes, list.len() as Total);
    list.iter().for_each(|&value| pack(bytes, value));
}

/// Seven bits to a byte, with the sign in the lowest.
fn pack(bytes: &mut Vec<u8>, value: Total) {
    let mut rest = (value << 1 ^ value >> 127) as u128;
    while rest >= 0x80 {
        bytes.push(rest as u8 | 0x80);
        rest >>= 7;
    }
    bytes.push(rest as u8);
}

/// The numbers at the start of a key, which must not be negative.
pub fn unpacked(bytes: &[u8]) -> impl Iterator<Item = Total> {
    let value = |bytes: &[u8]| {
        bytes.iter().rev().fold(0, |high, &byte| high << 7 | Total::from(byte & 0x7F)) >> 1
    };
    bytes.split_inclusive(|&byte| byte < 0x80).map(value)
}

/// The positions whose bits are set, in order.
pub fn positions(mut bits: u64) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let position = (bits != 0).then(|| bits.trailing_zeros() as usize);
        bits &= bits.wrapping_sub(1);
        position
    })
}
