//! The priority queue of the flow's searches.
//!
//! A search improves each node many times. The standard library's heap cannot lower a key, and
//! keeping stale copies instead makes the whole search several times slower.

use crate::space::Total;

const ARITY: usize = 4;
const NOT_QUEUED: u32 = u32::MAX;

/// The distances of a search, and a heap of the nodes that it has reached but not settled.
pub struct Frontier {
    distances: Vec<Total>,
    heap: Vec<(Total, u32)>,
    positions: Vec<u32>,
}

impl Frontier {
    pub fn new(nodes: usize) -> Self {
        Self {
            distances: vec![Total::MAX; nodes],
            heap: Vec::new(),
            positions: vec![NOT_QUEUED; nodes],
        }
    }

    pub fn distance(&self, node: usize) -> Total {
        self.distances[node]
    }

    /// Records `distance` if it is the best so far for `node`, and tells whether it was.
    #[inline]
    pub fn improve(&mut self, node: usize, distance: Total) -> bool {
        if distance >= self.distances[node] {
            return false;
        }
        self.distances[node] = distance;
        let mut position = self.positions[node] as usize;
        if position == NOT_QUEUED as usize {
            position = self.heap.len();
            self.heap.push((distance, node as u32));
        }
        while position > 0 {
            let parent = (position - 1) / ARITY;
            if self.heap[parent].0 <= distance {
                break;
            }
            self.put(position, self.heap[parent]);
            position = parent;
        }
        self.put(position, (distance, node as u32));
        true
    }

    /// Settles the nearest node.
    pub fn pop(&mut self) -> Option<usize> {
        let last = self.heap.pop()?;
        let Some(&(_, nearest)) = self.heap.first() else { return Some(last.1 as usize) };
        let mut position = 0;
        loop {
            let children = position * ARITY + 1..self.heap.len().min((position + 1) * ARITY + 1);
            let least = children.min_by_key(|&child| self.heap[child].0);
            let Some(child) = least.filter(|&child| self.heap[child].0 < last.0) else { break };
            self.put(position, self.heap[child]);
            position = child;
        }
        self.put(position, last);
        Some(nearest as usize)
    }

    #[inline]
    fn put(&mut self, position: usize, entry: (Total, u32)) {
        self.heap[position] = entry;
        self.positions[entry.1 as usize] = position as u32;
    }
}
